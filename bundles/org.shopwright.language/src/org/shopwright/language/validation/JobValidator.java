package org.shopwright.language.validation;

import org.eclipse.xtext.validation.Check;
import org.shopwright.language.model.NumericValues;
import org.shopwright.language.model.Spans;
import org.shopwright.language.problems.Citation;
import org.shopwright.language.problems.Code;
import org.shopwright.language.shop.JobDeclaration;
import org.shopwright.language.shop.Named;
import org.shopwright.language.shop.RoutingDeclaration;
import org.shopwright.language.shop.Scenario;
import org.shopwright.language.shop.ShopFile;
import org.shopwright.language.shop.ShopPackage.Literals;
import org.shopwright.language.syntax.Original;
import org.shopwright.language.syntax.Tokens;
import org.shopwright.language.text.Names;

/** Every job has one chain of steps, and numbers that can be taken. */
final class JobValidator extends TopicValidator {
  @Check
  void checkShopHasJobs(ShopFile file) {
    if (shop().declarations().jobs().isEmpty()
        && !shop().declarations().isPlantOnly()
        && !shop().hasSyntaxErrors()) {
      Tokens tokens = syntaxOf(file).tokens();
      int first = tokens.next(-1);
      warning(
          Code.NO_JOBS,
          first < tokens.size() ? tokens.span(first) : tokens.between(0, 0),
          "There is nothing to schedule yet. Add machines and jobs, as in"
              + " `machine Saw  job A { on Saw for 3 }`.");
    }
  }

  @Check
  @PaperConstraint(1)
  void checkRoutingHasSteps(RoutingDeclaration routing) {
    if (routing.getSteps().isEmpty() && isIntact(routing)) {
      error(
          Code.NO_STEPS,
          Spans.ofName(routing),
          "Routing %s has no steps " + Citation.KNOWN + ". Add one, such as `on Saw for 3`.",
          Names.shown(routing.getName()));
    }
  }

  @Check
  void checkQuantityAndWeight(JobDeclaration job) {
    read(job, Literals.JOB_DECLARATION__QUANTITY, () -> NumericValues.pieces(job));
    read(job, Literals.JOB_DECLARATION__WEIGHT, () -> NumericValues.weight(job));
  }

  @Check
  @PaperConstraint(2)
  void checkJobIsOneChain(JobDeclaration job) {
    if (job.getRouting() != null && !job.getSteps().isEmpty()) {
      error(
          Code.STEPS_AND_ROUTING,
          Spans.of(job, Literals.JOB_DECLARATION__ROUTING),
          "%s follows routing %s and has steps of its own. Keep one of the two: a job is one chain"
              + " of steps "
              + Citation.CHAIN
              + ".",
          Names.shown(job.getName()),
          Names.shown(job.getRouting().getName()));
    }
  }

  @Check
  @PaperConstraint(1)
  void checkJobHasSteps(JobDeclaration job) {
    if (job.getSteps().isEmpty()
        && isIntact(job)
        && Spans.all(job, Literals.JOB_DECLARATION__ROUTING).isEmpty()) {
      error(
          Code.NO_STEPS,
          Spans.ofName(job),
          Original.of(job).eContainer() instanceof Scenario
              ? "Job %s has no steps. A scenario replaces a job as a whole, so repeat its steps or its `makes` too."
              : "Job %s has no steps "
                  + Citation.KNOWN
                  + ". Add some, as in `{ on Saw for 3 }`, or name a routing"
                  + " with `makes`.",
          Names.shown(job.getName()));
    }
  }

  /** Steps that a syntax error swallowed are not missing. */
  private static boolean isIntact(Named owner) {
    return !syntaxOf(owner).isBroken(Spans.of(owner));
  }
}
