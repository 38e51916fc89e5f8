package org.shopwright.language.validation;

import java.util.List;
import org.shopwright.language.model.LinkedShop;
import org.shopwright.language.text.FindingList;
import org.shopwright.report.Finding;

/** Runs every check that needs no engine. Without errors, the model can become a problem. */
public final class Checks {
  private Checks() {}

  /** The syntax errors and what the checks find, in the order of the text. */
  public static List<Finding> of(LinkedShop shop) {
    FindingList findings = new FindingList(shop.syntax().lines());
    findings.addAll(shop.syntax().findings());
    if (shop.syntax().isReadToEnd()) {
      FindingCollector verdicts = new FindingCollector(shop.syntax(), findings);
      new NameChecks(shop, verdicts).run();
      new ReferenceChecks(shop, verdicts).run();
      new ClauseChecks(shop, verdicts).run();
      new TimeChecks(shop, verdicts).run();
      new CalendarChecks(shop, verdicts).run();
      new MachineChecks(shop, verdicts).run();
      new JobChecks(shop, verdicts).run();
      new PlanChecks(shop, verdicts).run();
      if (new SizeChecks(shop, verdicts).fits()) {
        new StepChecks(shop, verdicts).run();
      }
    }
    return findings.sorted();
  }
}
