package org.shopwright.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EcoreFactory;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.junit.jupiter.api.Test;
import org.shopwright.language.clauses.Clause;
import org.shopwright.language.clauses.ClauseTable;
import org.shopwright.language.shop.PlanLine;
import org.shopwright.language.shop.ShopPackage;
import org.shopwright.language.shop.ShopPackage.Literals;
import org.shopwright.language.syntax.Keywords;
import org.shopwright.language.syntax.ShopGrammar;

/** The scopes and the clause table cover the grammar, whatever is added to it. */
class ExtensionPointsTest {
  private final IScopeProvider scopes =
      new ShopStandaloneSetup()
          .createInjectorAndDoEMFRegistration()
          .getInstance(IScopeProvider.class);
  private final Analysis analysis =
      ShopPipeline.analyze(
          "machines M, N group G { M } routing R { cut on G for 1 } job A makes R"
              + " job B { mill on N for 1 } plan { A step cut at 0 }");
  private final PlanLine line = analysis.declarations().all(PlanLine.class).get(0);

  @Test
  void aScopeHoldsTheNamesThatItsReferenceCanSee() {
    assertThat(names(Literals.STEP_LINE__JOB)).containsExactly("A", "B");
    assertThat(names(Literals.STEP_LINE__STEP)).containsExactly("cut");
    assertThat(names(Literals.STEP_LINE__MACHINE)).containsExactly("M", "N", "G");
  }

  @Test
  void everyReferenceOfTheGrammarHasAScope() {
    assertThat(EcoreUtil2.getAllContentsOfType(ShopPackage.eINSTANCE, EReference.class))
        .filteredOn(reference -> !reference.isContainment())
        .isNotEmpty()
        .allSatisfy(reference -> assertThat(scopes.getScope(line, reference)).isNotNull());
  }

  @Test
  void aReferenceWithoutAScopeIsRefused() {
    EReference added = EcoreFactory.eINSTANCE.createEReference();
    added.setName("tool");
    added.setEType(Literals.STATION);
    assertThatThrownBy(() -> scopes.getScope(line, added))
        .hasMessageContainingAll("no scope", "tool");
  }

  /** The other direction needs no test: a keyword without a row stops the grammar from loading. */
  @Test
  void everyRowOfTheClauseTableIsInTheGrammar() {
    List<String> keywords =
        EcoreUtil2.getAllContentsOfType(ShopGrammar.access().getGrammar(), Keyword.class).stream()
            .map(Keyword::getValue)
            .toList();
    assertThat(ClauseTable.all()).extracting(Clause::keyword).isSubsetOf(keywords);
  }

  @Test
  void everyKeywordHasHelp() {
    assertThat(ClauseTable.all())
        .filteredOn(clause -> Keywords.all().contains(clause.keyword()))
        .isNotEmpty()
        .allSatisfy(clause -> assertThat(clause.help()).as(clause.keyword()).endsWith("."));
  }

  private List<String> names(EReference reference) {
    List<String> names = new ArrayList<>();
    scopes
        .getScope(line, reference)
        .getAllElements()
        .forEach(found -> names.add(found.getName().toString()));
    return names;
  }
}
