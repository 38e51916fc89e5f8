package org.shopwright.engine.problem;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** One step of one job. */
public final class Operation {
  private final int index;
  private final int job;
  private final int step;
  private final @Nullable String name;
  private final List<Option> options;
  private final String family;
  private final long waitAfter;
  private final boolean nonstop;
  private final long earliestStart;
  private final OptionalLong latestStart;

  Operation(int index, int job, int step, StepBuilder from, long earliest, OptionalLong latest) {
    this.index = index;
    this.job = job;
    this.step = step;
    this.name = from.name;
    this.options = List.copyOf(from.options);
    this.family = from.family;
    this.waitAfter = from.waitAfter;
    this.nonstop = from.nonstop;
    this.earliestStart = earliest;
    this.latestStart = latest;
  }

  /** Returns its position in {@link Problem#operations()}. */
  public int index() {
    return index;
  }

  /** Returns the index of its job. */
  public int job() {
    return job;
  }

  /** Returns its position in its job, from 1. */
  public int step() {
    return step;
  }

  /** Returns its name, if it has one. */
  public Optional<String> name() {
    return Optional.ofNullable(name);
  }

  /** Returns the ways to do it: at least one, each on another machine. */
  public List<Option> options() {
    return options;
  }

  /** Returns its duration on a machine, if it may run there. */
  public OptionalLong durationOn(int machine) {
    for (Option option : options) {
      if (option.machine() == machine) {
        return OptionalLong.of(option.duration());
      }
    }
    return OptionalLong.empty();
  }

  /** Returns the family that decides its changeovers. */
  public String family() {
    return family;
  }

  /** Returns the least elapsed time before its job's next step; 0 for a last step. */
  public long waitAfter() {
    return waitAfter;
  }

  /** Tells whether it may not pause. */
  public boolean nonstop() {
    return nonstop;
  }

  /**
   * Returns the paper's planned E: the job's release plus the shortest durations and the waits of
   * the steps before this one.
   */
  public long earliestStart() {
    return earliestStart;
  }

  /**
   * Returns the paper's planned L, if the job has a due date: that date less the shortest durations
   * and the waits from this step on. It is negative where the date is too near.
   */
  public OptionalLong latestStart() {
    return latestStart;
  }
}
