package org.shopwright.language.scenarios;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.shopwright.language.model.LinkedShop;
import org.shopwright.language.model.Spans;
import org.shopwright.language.problems.Code;
import org.shopwright.language.shop.Scenario;
import org.shopwright.language.shop.ShopPackage.Literals;
import org.shopwright.language.text.FileNames;
import org.shopwright.language.text.FindingList;
import org.shopwright.language.text.Names;
import org.shopwright.language.text.Span;
import org.shopwright.report.Finding;

/** What a file's reader is told about its scenarios. Each finding lies in its scenario. */
final class ScenarioFindings {
  /** How many errors on the shop's own lines are told on a scenario's name. */
  private static final int MOST_MOVED = 5;

  private final LinkedShop shop;
  private final Set<List<Object>> known = new HashSet<>();
  private final Map<String, Scenario> firsts = new HashMap<>();
  private final FindingList found;

  /** Takes the shop's own findings, which are not repeated. */
  ScenarioFindings(LinkedShop shop, List<Finding> own) {
    this.shop = shop;
    own.forEach(finding -> known.add(placeOf(finding)));
    found = shop.newFindings();
  }

  /** Takes all findings of the shop with that scenario folded in. */
  void add(Scenario scenario, List<Finding> findings) {
    Span span = Spans.of(scenario);
    Span title = Spans.of(scenario, Literals.SCENARIO__TITLE);
    checkName(scenario, title);
    Set<String> moved = new HashSet<>();
    for (Finding finding : findings) {
      if (known.contains(placeOf(finding))) {
        continue;
      }
      if (span.holds(finding.source(), finding.offset())) {
        found.addAll(List.of(finding));
      } else if (finding.isError() && moved.size() < MOST_MOVED && moved.add(finding.message())) {
        found.error(
            Code.of(finding.code()).orElse(Code.INVALID_SCENARIO),
            title,
            FileNames.placeOf(finding, span.source()) + ", in this scenario: " + finding.message());
      }
    }
  }

  List<Finding> all() {
    return found.sorted();
  }

  private void checkName(Scenario scenario, Span title) {
    String name = scenario.getTitle();
    Scenario first = name == null ? null : firsts.putIfAbsent(name, scenario);
    if (name != null && name.isBlank()) {
      found.error(Code.EMPTY_NAME, title, "A scenario's name cannot be empty.");
    } else if (first != null) {
      found.error(
          Code.DUPLICATE_NAME,
          title,
          "There already is a scenario named %s, on %s. Give each its own name."
              .formatted(Names.inQuotes(name), shop.lineOf(Spans.of(first), title)));
    }
  }

  private static List<Object> placeOf(Finding finding) {
    return List.of(finding.code(), finding.source(), finding.line(), finding.column());
  }
}
