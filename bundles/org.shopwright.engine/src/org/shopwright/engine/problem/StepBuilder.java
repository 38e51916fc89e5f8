package org.shopwright.engine.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Describes one step; {@link JobBuilder#step} makes it. */
public final class StepBuilder {
  final List<Choice> choices = new ArrayList<>(1);
  @Nullable String name;
  String family;
  boolean nonstop;
  boolean stopped;
  OptionalLong runningSince = OptionalLong.empty();
  OptionalLong firstLotDone = OptionalLong.empty();
  long pieces = 1;
  long waitAfter;
  private final List<Lag> lags = new ArrayList<>(0);

  StepBuilder(String family, Choice choice) {
    this.family = family;
    choices.add(choice);
  }

  /** Adds another machine that could do the step instead. */
  public StepBuilder or(int machine, long duration) {
    return or(new Choice(machine, duration, List.of()));
  }

  /** Adds another way to do the step. */
  public StepBuilder or(Choice choice) {
    choices.add(choice);
    return this;
  }

  /** Names the step. */
  public StepBuilder named(String stepName) {
    name = stepName;
    return this;
  }

  /** Sets the family that decides changeovers; the default is the job's name. */
  public StepBuilder family(String familyName) {
    family = familyName;
    return this;
  }

  /** Sets a least lag to the job's next step; after its last step, to its end. */
  public StepBuilder waitAfter(long time) {
    waitAfter = RangeChecks.time("A wait", time);
    return this;
  }

  /** Adds a lag from this step's end. All lags hold; one past the job's last step is dropped. */
  public StepBuilder lag(Lag lag) {
    lags.add(lag);
    return this;
  }

  /** Sets how much room the step takes in a load; the default is 1. */
  public StepBuilder pieces(long count) {
    RangeChecks.positive("The number of pieces", count, RangeChecks.MAX_TIME);
    pieces = count;
    return this;
  }

  /**
   * Says that a step which has begun had its first lot done then, so that the next need not wait
   * for it.
   */
  public StepBuilder firstLotDone(long time) {
    RangeChecks.time("The distance of a first lot from 0", Math.abs(time));
    firstLotDone = OptionalLong.of(time);
    return this;
  }

  /** Forbids the step to pause. */
  public StepBuilder nonstop() {
    nonstop = true;
    return this;
  }

  /**
   * Says that the step is under way. Its choices must name one machine, with the work that is left.
   * It goes on at {@link Problem#now}, before other work there, and may pause. The steps before it
   * that are left must run too, and it cannot be pinned.
   *
   * @param since when it began; of two on one machine, the earlier goes on first
   */
  public StepBuilder running(long since) {
    runningSince = OptionalLong.of(since);
    return this;
  }

  /**
   * Says that the step is the rest of an interrupted one, so its place in a baseline may be past.
   */
  public StepBuilder stopped() {
    stopped = true;
    return this;
  }

  /** Returns one lag for each later step that has any, nearest first. */
  List<Lag> lags(int laterSteps) {
    if (lags.isEmpty() && waitAfter == 0) {
      return List.of();
    }
    SortedMap<Integer, Lag> merged = new TreeMap<>();
    if (waitAfter > 0) {
      merged.put(1, new Lag(1, waitAfter, OptionalLong.empty()));
    }
    lags.forEach(lag -> merged.merge(lag.ahead(), lag, Lag::and));
    return List.copyOf(merged.headMap(laterSteps + 1).values());
  }
}
