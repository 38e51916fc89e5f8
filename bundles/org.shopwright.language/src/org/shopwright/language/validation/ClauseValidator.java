package org.shopwright.language.validation;

import java.util.List;
import java.util.Objects;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.validation.Check;
import org.shopwright.language.clauses.Clause;
import org.shopwright.language.clauses.ClauseTable;
import org.shopwright.language.model.Spans;
import org.shopwright.language.problems.Code;
import org.shopwright.language.shop.Header;
import org.shopwright.language.shop.ShopFile;
import org.shopwright.language.syntax.Tokens;
import org.shopwright.language.text.Names;
import org.shopwright.language.text.Span;

/** A file has one header, and no clause overrides an earlier one unnoticed. */
final class ClauseValidator extends TopicValidator {

  @Check
  void checkClausesStandOnce(EObject object) {
    for (Clause clause : ClauseTable.clausesOf(object.eClass())) {
      if (clause.isOnceOnly() && object.eGet(clause.feature()) != null) {
        once(object, clause);
      }
    }
  }

  @Check
  void checkOneHeader(ShopFile file) {
    shop()
        .sources()
        .forEach(
            source ->
                oneHeader(EcoreUtil2.typeSelect(source.model().getDeclarations(), Header.class)));
  }

  private void oneHeader(List<Header> headers) {
    for (int i = 1; i < headers.size(); i++) {
      Tokens tokens = syntaxOf(headers.get(i)).tokens();
      int keyword = tokens.indexAt(Spans.of(headers.get(i)).offset());
      Span span = tokens.span(Math.min(keyword, tokens.size() - 1));
      error(
          Code.REPEATED_CLAUSE,
          span,
          "A file has one header, and this one's is on %s. Move these settings there.",
          shop().lineOf(Spans.of(headers.get(0)), span));
    }
  }

  private void once(EObject object, Clause clause) {
    List<Span> values = Spans.all(object, Objects.requireNonNull(clause.feature()));
    for (int i = 1; i < values.size(); i++) {
      error(
          Code.REPEATED_CLAUSE,
          Spans.withKeyword(syntaxOf(object).tokens(), values.get(i)),
          "`%s` is already given, as %s on %s. Keep one of the two.",
          clause.keyword(),
          Names.cited(values.get(0).in(syntaxOf(object).tokens().text())),
          shop().lineOf(values.get(0), values.get(i)));
    }
  }
}
