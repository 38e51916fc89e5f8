package org.shopwright.language.validation;

import java.util.List;
import java.util.Objects;
import org.eclipse.emf.ecore.EObject;
import org.shopwright.language.clauses.Clause;
import org.shopwright.language.clauses.ClauseTable;
import org.shopwright.language.model.LinkedShop;
import org.shopwright.language.model.Spans;
import org.shopwright.language.problems.Code;
import org.shopwright.language.shop.Header;
import org.shopwright.language.syntax.Tokens;
import org.shopwright.language.text.Names;
import org.shopwright.language.text.Span;

/** There is one header, and no clause overrides an earlier one unnoticed. */
record ClauseChecks(LinkedShop shop, FindingCollector verdicts) {

  void run() {
    for (EObject object : shop.declarations().objects()) {
      for (Clause clause : ClauseTable.clausesOf(object.eClass())) {
        if (clause.isOnceOnly() && object.eGet(clause.feature()) != null) {
          once(object, clause);
        }
      }
    }
    List<Header> headers = shop.declarations().all(Header.class);
    for (int i = 1; i < headers.size(); i++) {
      Tokens tokens = shop.syntax().tokens();
      verdicts.error(
          Code.REPEATED_CLAUSE,
          tokens.span(
              Math.min(tokens.indexAt(Spans.of(headers.get(i)).offset()), tokens.size() - 1)),
          "A file is one shop, and its header is on line %s. Move these settings there.",
          shop.line(Spans.of(headers.get(0))));
    }
  }

  private void once(EObject object, Clause clause) {
    List<Span> values = Spans.all(object, Objects.requireNonNull(clause.feature()));
    for (int i = 1; i < values.size(); i++) {
      verdicts.error(
          Code.REPEATED_CLAUSE,
          Spans.withKeyword(shop.syntax().tokens(), values.get(i)),
          "`%s` is already given, as %s on line %s. Keep one of the two.",
          clause.keyword(),
          Names.cited(values.get(0).in(shop.syntax().tokens().text())),
          shop.line(values.get(0)));
    }
  }
}
