package org.shopwright.engine.internal.proof.clauses;

import java.util.Optional;
import org.shopwright.engine.internal.check.Need;
import org.shopwright.engine.internal.proof.model.MeterTimes;
import org.shopwright.engine.internal.proof.model.ProofStep;
import org.shopwright.engine.internal.proof.model.StepMode;
import org.shopwright.engine.internal.proof.model.TimeMap;
import org.shopwright.engine.internal.proof.model.WorkProfile;

/**
 * Units of a person, a tool or a machine with a capacity that some work takes in one solution.
 *
 * @param work its variables
 * @param step the step that it is; empty for a changeover
 * @param mode its mode
 * @param need the units; a machine stands for a resource by the complement of its index
 * @param start when the work starts
 * @param end when it gives the units back
 */
record Occupation(
    WorkVariables work, Optional<ProofStep> step, StepMode mode, Need need, long start, long end) {

  boolean lastsToEnd() {
    return need.until() == Long.MAX_VALUE;
  }

  /** Returns the variable from which its end follows. */
  int endSource() {
    return lastsToEnd() ? work.end : work.start;
  }

  TimeMap endMap() {
    return lastsToEnd()
        ? ShopVariables.AT_ONCE
        : mode.profile().done(Math.min(need.until(), mode.duration()));
  }

  /** Returns the first phase that could work at a time; the number of phases if none could. */
  int firstOpenPhase(long time) {
    WorkProfile profile = mode.profile();
    int phase = 0;
    while (phase < profile.phases() && MeterTimes.opening(profile.hours(phase), time) > time) {
      phase++;
    }
    return phase;
  }

  /** Returns the map from the start to the beginning of a phase. */
  TimeMap beginning(int phase) {
    return phase == 0
        ? ShopVariables.AT_ONCE
        : mode.profile().done(mode.profile().workBefore(phase));
  }

  /** Tells whether the work goes on at a time, between its start and its end. */
  boolean worksAt(long time) {
    int phase = firstOpenPhase(time);
    return phase < mode.profile().phases() && beginning(phase).apply(start) <= time;
  }

  /** Returns when it may next begin or cease to work, between its start and its end. */
  long nextChange(long time) {
    long next = end;
    for (int phase = 0; phase < mode.profile().phases(); phase++) {
      long begins = beginning(phase).apply(start);
      next = Math.min(next, MeterTimes.nextChange(mode.profile().hours(phase), time));
      next = begins > time ? Math.min(next, begins) : next;
    }
    return next;
  }

  /**
   * Returns the literal that says that the work has a mode which takes the units just like this.
   *
   * @param phase the phase from which that matters, or -1 if pauses do not
   */
  long taken(int phase) {
    return work.anyOf(
        other ->
            other.duration() > 0
                && (need.resource() < 0
                    ? other.machine() == mode.machine()
                    : other.needs().contains(need))
                && (other.profile() == mode.profile()
                    || lastsToEnd()
                        && (phase < 0
                            || phase == 0 && other.profile().hours(0) == mode.profile().hours(0))));
  }
}
