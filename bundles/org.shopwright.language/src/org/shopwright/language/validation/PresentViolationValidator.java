package org.shopwright.language.validation;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.xtext.validation.Check;
import org.eclipse.xtext.validation.CheckType;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.problem.Setup;
import org.shopwright.engine.result.Violation.BeforeNow;
import org.shopwright.engine.result.Violation.FirstChangeoverTooShort;
import org.shopwright.engine.result.Violation.MachineStillRunning;
import org.shopwright.engine.result.Violation.OutOfWorkingTime;
import org.shopwright.engine.result.Violation.ResumedTooLate;
import org.shopwright.engine.result.Violation.ResumedTooSoon;
import org.shopwright.language.model.Declarations;
import org.shopwright.language.model.JobProgress;
import org.shopwright.language.model.Spans;
import org.shopwright.language.model.StepRun;
import org.shopwright.language.problems.Code;
import org.shopwright.language.shop.FactLine;
import org.shopwright.language.shop.ShopFile;
import org.shopwright.language.shop.ShopPackage.Literals;
import org.shopwright.language.text.Names;
import org.shopwright.language.text.Span;
import org.shopwright.language.translation.Attendance;
import org.shopwright.language.translation.StartedStep;

/** What had to be assumed about steps under way, and what clashes with the present. */
final class PresentViolationValidator extends ViolationValidator {
  @Check(CheckType.NORMAL)
  void checkStartedStepsAreClear(ShopFile file) {
    for (StartedStep started : run().verdict().translation().startedSteps()) {
      FactLine line = started.run().line();
      String step = terms().step(started.operation());
      String machine = Names.shown(started.machine().getName());
      if (started.assumed()) {
        warning(
            Code.ASSUMED_MACHINE,
            Spans.of(line),
            "%s could be on several machines, and is taken to be on %s. Say which with `on`.",
            step,
            machine);
      } else if (!Declarations.machinesOf(map().step(started.operation()))
          .contains(started.machine())) {
        warning(
            Code.UNLISTED_MACHINE,
            Spans.of(line, Literals.STEP_LINE__MACHINE),
            "%s has no time on %s. Unless `left` says more, it takes as long there as on its quickest machine.",
            step,
            machine);
      }
      if (started.unstaffed()) {
        warning(
            Code.NEVER_ON_SHIFT,
            Spans.ofWith(line),
            "Those named here are never on shift while %s works, or not so many, so the rest of %s goes to whoever its step lists. Add overtime with `open` if they go on.",
            machine,
            step);
      }
      if (started.overrun() > 0) {
        warning(
            Code.OVERRUN,
            Spans.of(line),
            "%s has run %s longer than planned, and is taken to end now. Say how far it is with `made` or `left`, or write `done`.",
            step,
            terms().duration(started.overrun()));
      }
    }
  }

  /** The work done is counted in the named people's hours, which is wrong after a handover. */
  @Check(CheckType.NORMAL)
  void checkStartedWorkIsCounted(ShopFile file) {
    Problem problem = terms().problem();
    Attendance attendance = new Attendance(problem);
    for (StartedStep started : run().verdict().translation().startedSteps()) {
      StepRun run = started.run();
      if (run.isMeasured() || run.start().isEmpty() || started.unstaffed()) {
        continue;
      }
      long start = run.start().getAsLong();
      map().units(run.line()).stream()
          .filter(it -> attendance.onShift(List.of(it), start) == 0)
          .findFirst()
          .map(it -> Names.shown(problem.resources().get(it).name()))
          .ifPresent(
              name ->
                  warning(
                      Code.UNCOUNTED_WORK,
                      Spans.ofWith(run.line()),
                      "%s began at %s, when %s was not at work, and only their hours count as done. If they took it over, say how far it is with `made` or `left`.",
                      terms().step(started.operation()),
                      terms().moment(start),
                      name));
    }
  }

  @Check(CheckType.NORMAL)
  void checkNothingStartsInThePast(ShopFile file) {
    for (BeforeNow early : violations(BeforeNow.class)) {
      atStarts(
          Code.BEFORE_NOW,
          early,
          "%s starts at %s, which is before now, %s.",
          terms().step(early.operation()),
          terms().moment(early.start()),
          terms().moment(early.now()));
    }
  }

  @Check(CheckType.NORMAL)
  void checkJobWaitsAfterFinishedStep(ShopFile file) {
    for (ResumedTooSoon early : violations(ResumedTooSoon.class)) {
      atStarts(
          Code.RESUMED_TOO_SOON,
          early,
          "%s starts at %s, but the finished step before it lets it start at %s at best.",
          terms().step(early.operation()),
          terms().moment(early.start()),
          terms().moment(early.earliest()));
    }
  }

  @Check(CheckType.NORMAL)
  void checkJobGoesOnInTime(ShopFile file) {
    for (ResumedTooLate late : violations(ResumedTooLate.class)) {
      Operation next = terms().problem().operations().get(late.operation());
      JobProgress progress = shop().progress().of(map().job(next.job()));
      List<Span> spans = new ArrayList<>();
      progress.lastRun(next.step() - 1).ifPresent(run -> spans.add(Spans.of(run.line())));
      map()
          .planLinesOf(late.operation())
          .forEach(line -> spans.add(Spans.ofClause(line, Literals.STEP_LINE__START)));
      String outcome =
          late.proved()
              ? "but can start at %s at best. This is proved impossible"
              : "but no way was found to start it before %s";
      for (Span span : spans) {
        error(
            Code.RESUMED_TOO_LATE,
            span,
            "By the `within` of the finished step before it, %s must start by %s, %s. Allow more time, or correct the progress.",
            terms().step(late.operation()),
            terms().moment(late.latest()),
            outcome.formatted(terms().moment(late.start())));
      }
    }
  }

  @Check(CheckType.NORMAL)
  void checkRunningStepKeepsItsMachine(ShopFile file) {
    for (MachineStillRunning busy : violations(MachineStillRunning.class)) {
      atStarts(
          Code.MACHINE_STILL_RUNNING,
          busy,
          "%s needs %s, but %s is under way there until %s.",
          terms().step(busy.second()),
          terms().machine(busy.machine()),
          terms().step(busy.first()),
          terms().moment(busy.until()));
    }
  }

  @Check(CheckType.NORMAL)
  void checkFirstChangeoverFits(ShopFile file) {
    for (FirstChangeoverTooShort change : violations(FirstChangeoverTooShort.class)) {
      String held =
          terms()
              .problem()
              .machines()
              .get(change.machine())
              .setup()
              .map(Setup::family)
              .orElse(null);
      atStarts(
          Code.CHANGEOVER_TOO_SHORT,
          change,
          "%s is set up for %s and needs %s to change over to %s, but has only %s of working time before %s.",
          terms().machine(change.machine()),
          Names.shown(held),
          terms().duration(change.needed()),
          terms().family(change.operation()),
          terms().duration(change.available()),
          terms().step(change.operation()));
    }
  }

  @Check(CheckType.NORMAL)
  void checkOvertimeSuffices(ShopFile file) {
    for (OutOfWorkingTime step : violations(OutOfWorkingTime.class)) {
      error(
          Code.OUT_OF_WORKING_TIME,
          map().operationSpan(step.operation()),
          "%s fits no regular shift of %s, and %s. Add some with `open`, or lengthen a shift.",
          terms().step(step.operation()),
          terms().machine(step.machine())
              + (terms().isAttended(step.operation()) ? " with its people and tools" : ""),
          step.proved()
              ? "too little extra time is left for it"
              : "no way was found to fit it into the extra time that is left");
    }
  }
}
