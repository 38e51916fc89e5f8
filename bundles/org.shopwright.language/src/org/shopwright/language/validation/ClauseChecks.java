package org.shopwright.language.validation;

import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.shopwright.language.model.LinkedShop;
import org.shopwright.language.model.Spans;
import org.shopwright.language.problems.Code;
import org.shopwright.language.shop.Header;
import org.shopwright.language.shop.ShopPackage.Literals;
import org.shopwright.language.syntax.Tokens;
import org.shopwright.language.text.Names;
import org.shopwright.language.text.Span;

/** There is one header, and no clause overrides an earlier one unnoticed. */
record ClauseChecks(LinkedShop shop, FindingCollector verdicts) {
  /** The clauses that come in any order but only once, with their keywords. */
  private static final Map<EStructuralFeature, String> SINGLE =
      Map.ofEntries(
          Map.entry(Literals.HEADER__START, "start"),
          Map.entry(Literals.HEADER__GOAL, "minimize"),
          Map.entry(Literals.HEADER__SOLVER, "solver"),
          Map.entry(Literals.HEADER__LIMIT, "limit"),
          Map.entry(Literals.HEADER__SEED, "seed"),
          Map.entry(Literals.JOB_DECLARATION__ROUTING, "makes"),
          Map.entry(Literals.JOB_DECLARATION__RELEASE, "release"),
          Map.entry(Literals.JOB_DECLARATION__DUE, "due"),
          Map.entry(Literals.JOB_DECLARATION__WEIGHT, "weight"),
          Map.entry(Literals.STEP__FAMILY, "family"),
          Map.entry(Literals.STEP__WAIT, "wait"),
          Map.entry(Literals.PLAN_LINE__MACHINE, "on"),
          Map.entry(Literals.PLAN_LINE__START, "at"),
          Map.entry(Literals.PLAN_LINE__END, "until"));

  void run() {
    for (EObject object : shop.declarations().objects()) {
      for (EStructuralFeature feature : object.eClass().getEAllStructuralFeatures()) {
        if (SINGLE.containsKey(feature) && object.eGet(feature) != null) {
          once(object, feature);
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

  private void once(EObject object, EStructuralFeature feature) {
    List<Span> values = Spans.all(object, feature);
    for (int i = 1; i < values.size(); i++) {
      verdicts.error(
          Code.REPEATED_CLAUSE,
          Spans.withKeyword(shop.syntax().tokens(), values.get(i)),
          "`%s` is already given, as %s on line %s. Keep one of the two.",
          SINGLE.get(feature),
          Names.cited(values.get(0).in(shop.syntax().tokens().text())),
          shop.line(values.get(0)));
    }
  }
}
