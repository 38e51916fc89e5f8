package org.shopwright.language.validation;

import java.util.HashMap;
import java.util.Map;
import org.shopwright.language.model.LinkedShop;
import org.shopwright.language.problems.Code;
import org.shopwright.language.text.FindingList;
import org.shopwright.language.text.ShopLimits;
import org.shopwright.language.text.Span;
import org.shopwright.report.Severity;

/** Takes the checks' findings. It drops those on a line with a syntax error, and caps each kind. */
public final class FindingCollector {
  private final LinkedShop shop;
  private final FindingList findings;
  private final int mostOfAKind;
  private final Map<FindingKind, Integer> counts = new HashMap<>();

  private record FindingKind(Severity severity, Code code) {}

  public FindingCollector(LinkedShop shop, FindingList findings, int mostOfAKind) {
    this.shop = shop;
    this.findings = findings;
    this.mostOfAKind = mostOfAKind;
  }

  public void add(Severity severity, Code code, Span span, String message) {
    if (shop.syntax(span.source()).isBroken(span)) {
      return;
    }
    int count = counts.merge(new FindingKind(severity, code), 1, Integer::sum);
    if (count <= mostOfAKind) {
      findings.add(severity, code, span, message);
    } else if (count - 1 == mostOfAKind) {
      String more = "Here and below are more problems of the kind %s; the first %s are listed.";
      findings.add(
          severity,
          Code.TOO_MANY_PROBLEMS,
          span,
          more.formatted(code.id(), ShopLimits.grouped(mostOfAKind)));
    }
  }
}
