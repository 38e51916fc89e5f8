package org.shopwright.engine.problem;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Describes one step; {@link JobBuilder#step} makes it. */
public final class StepBuilder {
  final List<Option> options = new ArrayList<>(1);
  @Nullable String name;
  String family;
  long waitAfter;
  boolean nonstop;

  StepBuilder(String family, Option option) {
    this.family = family;
    options.add(option);
  }

  /** Adds another machine that could do the step instead. */
  public StepBuilder or(int machine, long duration) {
    options.add(new Option(machine, duration));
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

  /** Sets the least elapsed time before the job's next step. */
  public StepBuilder waitAfter(long time) {
    waitAfter = RangeChecks.time("A wait", time);
    return this;
  }

  /** Forbids the step to pause. */
  public StepBuilder nonstop() {
    nonstop = true;
    return this;
  }

  long shortestDuration() {
    long shortest = Long.MAX_VALUE;
    for (Option option : options) {
      shortest = Math.min(shortest, option.duration());
    }
    return shortest;
  }
}
