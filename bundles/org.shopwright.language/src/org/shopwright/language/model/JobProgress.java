package org.shopwright.language.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.TreeMap;
import org.shopwright.language.shop.JobDeclaration;
import org.shopwright.language.shop.ShopPackage.Literals;
import org.shopwright.language.shop.StateName;

/** The progress lines of one job. Steps count from 1. Only {@link ProgressLog} changes it. */
public final class JobProgress {
  private final JobDeclaration job;
  private final List<StepRun> wholeJob = new ArrayList<>(0);
  private final NavigableMap<Integer, List<StepRun>> steps = new TreeMap<>();

  JobProgress(JobDeclaration job) {
    this.job = job;
  }

  void add(StepRun run) {
    (run.step() == 0 ? wholeJob : steps.computeIfAbsent(run.step(), unused -> new ArrayList<>(1)))
        .add(run);
  }

  public JobDeclaration job() {
    return job;
  }

  /** The lines that say that the whole job is done: one at most, in a shop without errors. */
  public List<StepRun> wholeJob() {
    return Collections.unmodifiableList(wholeJob);
  }

  /** A step's lines, in the order written. */
  public List<StepRun> runs(int step) {
    return Collections.unmodifiableList(steps.getOrDefault(step, List.of()));
  }

  /** The line that says how a step stands. */
  public Optional<StepRun> lastRun(int step) {
    List<StepRun> runs = runs(step);
    return runs.isEmpty() ? Optional.empty() : Optional.of(runs.get(runs.size() - 1));
  }

  /** The first line of a later step, or else of the whole job: what implies that a step is done. */
  public Optional<StepRun> runAfter(int step) {
    Map.Entry<Integer, List<StepRun>> later = steps.higherEntry(step);
    return (later == null ? wholeJob : later.getValue()).stream().findFirst();
  }

  /** The last step that has begun, or 0. All before it have begun too. */
  public int stepsBegun() {
    if (!wholeJob.isEmpty()) {
      return Declarations.stepsOf(job).size();
    }
    return steps.isEmpty() ? 0 : steps.lastKey();
  }

  /** Whether a line says that a step is finished, or implies it. */
  public boolean isDone(int step) {
    return !wholeJob.isEmpty()
        || step <= stepsBegun() && lastRun(step).map(run -> run.is(StateName.DONE)).orElse(true);
  }

  /** The line by which a step is interrupted, unless it has gone on since. */
  public Optional<StepRun> stop(int step) {
    return lastRun(step).filter(run -> run.is(StateName.STOPPED) && !isDone(step));
  }

  /** How many steps are finished before the first that is not. */
  public int stepsDone() {
    int done = 0;
    while (done < stepsBegun() && isDone(done + 1)) {
      done++;
    }
    return done;
  }

  public boolean isFinished() {
    return stepsBegun() > 0 && stepsDone() == Declarations.stepsOf(job).size();
  }

  /**
   * When a finished job ended, or ends: its last step's wait may not be over. A line for the whole
   * job says that it is. Empty where nothing is recorded and nothing is waited for.
   */
  public OptionalLong jobEnd(Times times) {
    long wait = times.of(Declarations.stepsOf(job).get(stepsBegun() - 1), Literals.STEP__WAIT);
    if (wait == 0) {
      return end(stepsBegun());
    }
    if (wholeJob.isEmpty()) {
      return OptionalLong.of(end(stepsBegun()).orElse(times.present()) + wait);
    }
    return wholeJob.get(0).end();
  }

  /** When a finished step ended, if that is recorded. The job's end is its last step's. */
  public OptionalLong end(int step) {
    OptionalLong own =
        lastRun(step)
            .filter(run -> run.is(StateName.DONE))
            .map(StepRun::end)
            .orElse(OptionalLong.empty());
    return own.isEmpty() && !wholeJob.isEmpty() && step == stepsBegun()
        ? wholeJob.get(0).end()
        : own;
  }
}
