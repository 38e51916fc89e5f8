package org.shopwright.language.validation;

import java.util.List;
import java.util.Optional;
import org.eclipse.xtext.validation.Check;
import org.shopwright.language.model.Declarations;
import org.shopwright.language.model.NumericValues;
import org.shopwright.language.model.Spans;
import org.shopwright.language.problems.Code;
import org.shopwright.language.shop.GroupDeclaration;
import org.shopwright.language.shop.JobDeclaration;
import org.shopwright.language.shop.ShopFile;
import org.shopwright.language.shop.ShopPackage.Literals;
import org.shopwright.language.shop.Step;
import org.shopwright.language.shop.StepOption;
import org.shopwright.language.text.Names;
import org.shopwright.language.text.ShopLimits;
import org.shopwright.language.text.Span;

/** The shop stays within the limits once its routings, groups and quantities are multiplied out. */
final class SizeValidator extends TopicValidator {
  private static final long BYTES_PER_OPERATION = 300;
  private static final long BYTES_PER_OPTION = 40;

  @Check
  void checkSize(ShopFile file) {
    if (!fits()) {
      run().markTooLarge();
    }
  }

  private boolean fits() {
    List<JobDeclaration> jobs = shop().declarations().jobs();
    long total = jobs.stream().mapToLong(job -> Declarations.stepsOf(job).size()).sum();
    long operations = 0;
    for (JobDeclaration job : jobs) {
      operations += Declarations.stepsOf(job).size();
      if (operations > ShopLimits.MAX_OPERATIONS) {
        error(Code.LIMIT_EXCEEDED, Spans.ofName(job), "%s", ShopLimits.tooManyOperations(total));
        return false;
      }
    }
    long bytes = jobs.stream().mapToLong(job -> bytesOf(Declarations.stepsOf(job))).sum();
    Optional<String> refusal = ShopLimits.tooLargeForHeap(bytes);
    refusal.ifPresent(
        message -> error(Code.LIMIT_EXCEEDED, new Span(shop().main().id(), 0, 0), "%s", message));
    if (refusal.isEmpty()) {
      jobs.forEach(this::batch);
    }
    return refusal.isEmpty();
  }

  private static long bytesOf(List<Step> steps) {
    long options = 0;
    for (Step step : steps) {
      for (StepOption option : step.getOptions()) {
        options +=
            option.getStation() instanceof GroupDeclaration group ? group.getMembers().size() : 1;
      }
    }
    return steps.size() * BYTES_PER_OPERATION + options * BYTES_PER_OPTION;
  }

  private void batch(JobDeclaration job) {
    long pieces = quietly(() -> NumericValues.pieces(job)).orElse(1L);
    for (Step step : Declarations.stepsOf(job)) {
      for (StepOption option : step.getOptions()) {
        if (option.getPerPiece() != null && isTooLong(option, pieces)) {
          error(
              Code.LIMIT_EXCEEDED,
              pieces > 1 ? Spans.of(job, Literals.JOB_DECLARATION__QUANTITY) : Spans.of(option),
              "With %s at %s %s, a step of %s is past the limit for times, 10^12 units or seconds.",
              ShopLimits.grouped(pieces) + (pieces == 1 ? " piece" : " pieces"),
              option.getPerPiece(),
              option.getLoadSize() == null ? "each" : "per " + option.getLoadSize(),
              Names.shown(job.getName()));
          return;
        }
      }
    }
  }

  private boolean isTooLong(StepOption option, long pieces) {
    return quietly(() -> shop().times().of(option, pieces) > ShopLimits.MAX_TIME).orElse(false);
  }
}
