package org.shopwright.language.validation;

import java.util.List;
import org.shopwright.language.model.LinkedShop;
import org.shopwright.language.model.NumericValues;
import org.shopwright.language.model.Spans;
import org.shopwright.language.problems.Code;
import org.shopwright.language.shop.JobDeclaration;
import org.shopwright.language.shop.Named;
import org.shopwright.language.shop.RoutingDeclaration;
import org.shopwright.language.shop.ShopPackage.Literals;
import org.shopwright.language.syntax.Tokens;
import org.shopwright.language.text.Names;
import org.shopwright.language.text.Span;

/** Every job has one chain of steps, and numbers that can be taken. */
record JobChecks(LinkedShop shop, FindingCollector verdicts) {
  void run() {
    List<JobDeclaration> jobs = shop.declarations().jobs();
    if (jobs.isEmpty() && shop.syntax().findings().isEmpty()) {
      Tokens tokens = shop.syntax().tokens();
      int first = tokens.next(-1);
      verdicts.warning(
          Code.NO_JOBS,
          first < tokens.size() ? tokens.span(first) : new Span(0, 0),
          "There is nothing to schedule yet. Add machines and jobs, as in"
              + " `machine Saw  job A { on Saw for 3 }`.");
    }
    jobs.forEach(this::job);
    for (RoutingDeclaration routing : shop.declarations().routings()) {
      if (routing.getSteps().isEmpty() && isIntact(routing)) {
        verdicts.error(
            Code.NO_STEPS,
            Spans.ofName(routing),
            "Routing %s has no steps (constraint 1). Add one, such as `on Saw for 3`.",
            Names.shown(routing.getName()));
      }
    }
  }

  /** Steps that a syntax error swallowed are not missing. */
  private boolean isIntact(Named owner) {
    return !shop.syntax().isBroken(Spans.of(owner));
  }

  private void job(JobDeclaration job) {
    verdicts.read(job, Literals.JOB_DECLARATION__QUANTITY, () -> NumericValues.pieces(job));
    verdicts.read(job, Literals.JOB_DECLARATION__WEIGHT, () -> NumericValues.weight(job));
    if (job.getRouting() != null && !job.getSteps().isEmpty()) {
      verdicts.error(
          Code.STEPS_AND_ROUTING,
          Spans.of(job, Literals.JOB_DECLARATION__ROUTING),
          "%s follows routing %s and has steps of its own. Keep one of the two: a job is one chain"
              + " of steps (constraint 2).",
          Names.shown(job.getName()),
          Names.shown(job.getRouting().getName()));
    } else if (job.getSteps().isEmpty()
        && isIntact(job)
        && Spans.all(job, Literals.JOB_DECLARATION__ROUTING).isEmpty()) {
      verdicts.error(
          Code.NO_STEPS,
          Spans.ofName(job),
          "Job %s has no steps (constraint 1). Add some, as in `{ on Saw for 3 }`, or name a routing"
              + " with `makes`.",
          Names.shown(job.getName()));
    }
  }
}
