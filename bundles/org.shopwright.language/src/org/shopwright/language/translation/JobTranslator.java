package org.shopwright.language.translation;

import java.util.List;
import java.util.Objects;
import java.util.OptionalLong;
import org.shopwright.engine.problem.Choice;
import org.shopwright.engine.problem.JobBuilder;
import org.shopwright.engine.problem.Lag;
import org.shopwright.engine.problem.Pin;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.problem.ProblemBuilder;
import org.shopwright.engine.problem.Resumption;
import org.shopwright.engine.problem.StepBuilder;
import org.shopwright.language.model.Declarations;
import org.shopwright.language.model.JobProgress;
import org.shopwright.language.model.LinkedShop;
import org.shopwright.language.model.NumericValues;
import org.shopwright.language.model.StepRun;
import org.shopwright.language.model.Times;
import org.shopwright.language.shop.JobDeclaration;
import org.shopwright.language.shop.PlanLine;
import org.shopwright.language.shop.Predecessor;
import org.shopwright.language.shop.ShopPackage.Literals;
import org.shopwright.language.shop.StateName;
import org.shopwright.language.shop.Step;

/** Adds jobs with the steps that are left, and the lines of the plan. */
record JobTranslator(
    LinkedShop shop,
    SourceMap map,
    RemainingWork work,
    RunningLoads loads,
    PinnedPeople pins,
    ProblemBuilder builder) {
  void add(JobProgress progress) {
    JobDeclaration declared = progress.job();
    boolean begun = progress.stepsBegun() > 0;
    JobBuilder job = builder.job(declared.getName()).weight(NumericValues.weight(declared));
    // An order that was released before the shop's start is simply there.
    long release = Math.max(0, times().of(declared, Literals.JOB_DECLARATION__RELEASE));
    job.release(begun ? Math.min(release, times().present()) : release);
    times().optional(declared, Literals.JOB_DECLARATION__DUE).ifPresent(job::due);
    times().optional(declared, Literals.JOB_DECLARATION__DEADLINE).ifPresent(job::deadline);
    if (!begun) {
      addPredecessors(job, declared);
    } else if (progress.stepsDone() > 0) {
      job.resume(resumption(progress, progress.stepsDone()));
    }
    addSteps(job, progress);
  }

  /** A finished job is not in the problem, but its last step's wait may still hold others back. */
  private void addPredecessors(JobBuilder job, JobDeclaration declared) {
    long ready = 0;
    for (Predecessor other : declared.getPredecessors()) {
      if (map.isLeft(other.getJob())) {
        job.after(map.index(other.getJob()));
      } else if (other.getJob() != null) { // Otherwise it has left the export, and so is finished.
        ready = Math.max(ready, shop.progress().of(other.getJob()).jobEnd(times()).orElse(0));
      }
    }
    if (ready > times().present()) {
      job.resume(new Resumption(0, Math.min(ready, Problem.MAX_TIME), OptionalLong.empty()));
    }
  }

  private void addSteps(JobBuilder job, JobProgress progress) {
    long pieces = NumericValues.pieces(progress.job());
    List<Step> steps = Declarations.stepsOf(progress.job());
    int done = progress.stepsDone();
    boolean mayRun = true;
    for (int index = done; index < steps.size(); index++) {
      Step declared = steps.get(index);
      List<StepRun> runs = progress.runs(index + 1);
      StepRun last = runs.isEmpty() ? null : runs.get(runs.size() - 1);
      boolean running = mayRun && last != null && last.is(StateName.STARTED);
      List<Choice> own = work.of(declared, pieces, runs);
      List<Choice> choices = last != null && running ? loads.staffed(last, own) : own;
      StepBuilder step =
          add(
              job,
              declared,
              pins.narrow(map.operation(progress.job(), index + 1).orElseThrow(), choices));
      step.pieces(Math.max(1, pieces - madeBeforeStops(runs)));

      if (last != null && running) {
        step.running(last.start().orElse(times().present()));
      } else if (last != null && last.is(StateName.STOPPED)) {
        step.stopped();
      }
      boolean splits = work.lots().splits(declared, pieces);
      mayRun = running && splits;
      long wait = times().of(declared, Literals.STEP__WAIT);
      // Once the next step has begun, the time between the two is history, but for the last lot.
      if (index + 1 >= progress.stepsBegun()) {
        addLags(step, declared);
        work.firstLotDone(declared, pieces, runs, choices.get(0)).ifPresent(step::firstLotDone);
      } else if (splits) {
        step.waitAfter(wait).firstLotDone(times().present() - wait);
      }
    }
  }

  /** Those pieces take no room in a later load. */
  private static long madeBeforeStops(List<StepRun> runs) {
    return runs.stream()
        .filter(run -> run.is(StateName.STOPPED))
        .flatMapToLong(run -> run.made().stream())
        .max()
        .orElse(0);
  }

  private Times times() {
    return shop.times();
  }

  /** What the last finished step asks of the next, unless that has begun. */
  private Resumption resumption(JobProgress progress, int done) {
    if (progress.stepsBegun() > done) {
      return new Resumption(done, 0, OptionalLong.empty());
    }
    List<Step> steps = Declarations.stepsOf(progress.job());
    Step last = steps.get(done - 1);
    long end = progress.end(done).orElse(times().now().orElseThrow());
    long headStart =
        work.lots().headStart(last, steps.get(done), NumericValues.pieces(progress.job()));
    long wait = Math.max(0, times().of(last, Literals.STEP__WAIT) - headStart);
    long earliest = wait == 0 && progress.end(done).isEmpty() ? 0 : Math.max(0, end + wait);
    OptionalLong latest =
        times().optional(last, Literals.STEP__WITHIN).stream().map(lag -> end + lag).findFirst();
    return new Resumption(done, Math.min(earliest, Problem.MAX_TIME), latest);
  }

  void add(PlanLine line) {
    Pin pin = Pin.at(map.operation(line), times().of(line, Literals.STEP_LINE__START));
    if (line.getMachine() != null) {
      pin = pin.on(map.index(line.getMachine()));
    }
    builder.pin(line.getEnd() == null ? pin : pin.until(times().of(line, Literals.STEP_LINE__END)));
  }

  private StepBuilder add(JobBuilder job, Step declared, List<Choice> choices) {
    StepBuilder step = job.step(choices.get(0));
    choices.subList(1, choices.size()).forEach(step::or);
    step.family(Objects.requireNonNull(Declarations.familyOf(declared)));
    if (declared.getName() != null) {
      step.named(declared.getName());
    }
    if (declared.isNonstop()) {
      step.nonstop();
    }
    return step;
  }

  private void addLags(StepBuilder step, Step declared) {
    step.waitAfter(times().of(declared, Literals.STEP__WAIT));
    if (declared.getWithin() != null) {
      step.lag(new Lag(1, 0, OptionalLong.of(times().of(declared, Literals.STEP__WITHIN))));
    }
  }
}
