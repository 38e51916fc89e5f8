package org.shopwright.language.wording;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.shopwright.engine.result.Explanation;
import org.shopwright.engine.result.Lateness;
import org.shopwright.engine.result.Result;
import org.shopwright.engine.result.Violation;
import org.shopwright.engine.result.Violation.DueTooEarly;
import org.shopwright.language.model.LinkedShop;
import org.shopwright.language.problems.Code;
import org.shopwright.language.shop.JobDeclaration;
import org.shopwright.language.shop.ShopPackage.Literals;
import org.shopwright.language.text.FindingList;
import org.shopwright.language.text.Span;
import org.shopwright.language.translation.Translation;
import org.shopwright.report.LatenessText;
import org.shopwright.report.Severity;

/** Turns what the engine found into findings. */
public final class Wording {
  private Wording() {}

  /** Adds the findings of a diagnosis. */
  public static void add(
      LinkedShop shop, Translation translation, List<Violation> violations, FindingList findings) {
    ProblemTerms terms = new ProblemTerms(translation.problem(), shop.times().format());
    JobWording jobs = new JobWording(shop, translation.sourceMap(), terms, findings);
    PlanWording plan = new PlanWording(shop, translation.sourceMap(), terms, findings);
    for (Violation violation : violations) {
      if (!jobs.add(violation) && !plan.add(violation)) {
        throw new IllegalArgumentException("There are no words for " + violation);
      }
    }
  }

  /** Adds the findings of a result. A late job gets one warning, which holds all that is known. */
  public static void add(
      LinkedShop shop, Translation translation, Result result, FindingList findings) {
    List<Lateness> lateJobs = result.explanation().map(Explanation::lateJobs).orElse(List.of());
    Set<Integer> late = lateJobs.stream().map(Lateness::job).collect(Collectors.toSet());
    List<Violation> violations =
        result.violations().stream()
            .filter(found -> !(found instanceof DueTooEarly early && late.contains(early.job())))
            .toList();
    add(shop, translation, violations, findings);
    if (!lateJobs.isEmpty()) {
      LatenessText text = new LatenessText(result, shop.times().format());
      for (Lateness lateness : lateJobs) {
        JobDeclaration job = translation.sourceMap().job(lateness.job());
        Span due = shop.clause(job, Literals.JOB_DECLARATION__DUE);
        findings.add(Severity.WARNING, Code.LATE_JOB, due, text.summary(lateness));
      }
    }
  }
}
