package org.shopwright.language.validation;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.eclipse.xtext.validation.Check;
import org.shopwright.language.model.Declarations;
import org.shopwright.language.model.JobProgress;
import org.shopwright.language.model.Spans;
import org.shopwright.language.model.StepRun;
import org.shopwright.language.problems.Code;
import org.shopwright.language.shop.JobDeclaration;
import org.shopwright.language.shop.ShopFile;
import org.shopwright.language.shop.StateName;
import org.shopwright.language.text.Names;
import org.shopwright.language.text.Span;

/** The progress lines of a job do not contradict each other. */
final class ProgressOrderValidator extends TopicValidator {
  @Check
  void checkLinesAgree(ShopFile file) {
    for (JobProgress job : shop().progress().begun()) {
      List<StepRun> whole = job.wholeJob();
      for (int index = 1; index < whole.size(); index++) {
        conflict(
            whole.get(index),
            whole.get(0),
            "%s is already done, on %s. Keep one of the two.",
            Names.shown(job.job().getName()));
      }
      for (int step = 1; step <= job.stepsBegun(); step++) {
        runsFollowEachOther(job.runs(step));
        if (!whole.isEmpty()) {
          job.lastRun(step).ifPresent(run -> isWithinFinishedJob(job, run, whole.get(0)));
        }
      }
      stepsFinishInOrder(job);
    }
  }

  private void runsFollowEachOther(List<StepRun> runs) {
    StepRun counted = null;
    for (int index = 0; index < runs.size(); index++) {
      StepRun run = runs.get(index);
      StepRun before = index == 0 ? null : runs.get(index - 1);
      if (before != null && !before.is(StateName.STOPPED)) {
        conflict(
            run,
            before,
            "%s is already %s, on %s. Keep one of the two: only a `stopped` line can have another after it.",
            step(run),
            state(before));
      } else if (before != null
          && run.latestTime().orElse(Long.MAX_VALUE) < before.start().orElse(Long.MIN_VALUE)) {
        conflict(
            run,
            before,
            "This run of %s is earlier than the one on %s. Write a step's lines in order of time.",
            step(run));
      } else if (counted != null
          && run.made().orElse(Long.MAX_VALUE) < counted.made().getAsLong()) {
        conflict(
            run,
            counted,
            "%s had already made %s, on %s. `made` counts all pieces so far.",
            step(run),
            counted.made().getAsLong());
      }
      counted = run.made().isPresent() ? run : counted;
    }
  }

  private void isWithinFinishedJob(JobProgress job, StepRun run, StepRun whole) {
    long end = whole.end().orElse(Long.MAX_VALUE);
    if (run.is(StateName.STARTED)) {
      conflict(run, whole, "%s cannot be under way: the whole job is done, on %s.", step(run));
    } else if (run.latestTime().orElse(end) > end) {
      conflict(
          run,
          whole,
          "%s ran after the end of %s, which is on %s.",
          step(run),
          Names.shown(job.job().getName()));
    }
  }

  private void stepsFinishInOrder(JobProgress job) {
    int open = job.stepsDone() + 1;
    for (int step = open + 1; step <= job.stepsBegun(); step++) {
      if (job.isDone(step)) {
        StepRun unfinished = job.lastRun(open).orElseThrow();
        StepRun later = job.lastRun(step).orElse(job.runAfter(step).orElse(unfinished));
        String claim =
            later.step() == step
                ? step(later) + " cannot be done"
                : "This says that step " + step + " is done, which cannot be";
        conflict(
            later,
            unfinished,
            "%s while %s is only %s, on %s.",
            claim,
            step(unfinished),
            state(unfinished));
        return;
      }
    }
  }

  /** The last {@code %s} of the message stands for the other line. */
  private void conflict(StepRun here, StepRun other, String message, Object... values) {
    Span span = Spans.of(here.line());
    Object[] all = Arrays.copyOf(values, values.length + 1);
    all[values.length] = shop().lineOf(Spans.of(other.line()), span);
    error(Code.CONFLICTING_PROGRESS, span, message, all);
  }

  private static String step(StepRun run) {
    JobDeclaration job = run.line().getJob();
    String name = Declarations.stepsOf(job).get(run.step() - 1).getName();
    return Names.shown(job.getName()) + " step " + (name == null ? run.step() : Names.shown(name));
  }

  private static String state(StepRun run) {
    return run.line().getState().name().toLowerCase(Locale.ROOT);
  }
}
