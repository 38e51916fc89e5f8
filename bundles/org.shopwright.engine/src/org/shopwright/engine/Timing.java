package org.shopwright.engine;

import java.util.List;
import java.util.OptionalLong;
import org.shopwright.engine.internal.check.Precedence;
import org.shopwright.engine.internal.check.Timeline;
import org.shopwright.engine.internal.diagnosis.StepOnMachine;
import org.shopwright.engine.problem.Interval;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.result.ResourceUse;
import org.shopwright.engine.result.Schedule;

/**
 * When one operation can run on one machine, for editors that place it by hand. It takes the choice
 * and the resources that give the earliest answer, and no time on a machine that cannot do it. An
 * answer is empty where it would lie past {@link Problem#MAX_TIME}.
 */
public final class Timing {
  private final StepOnMachine step;

  private Timing(StepOnMachine step) {
    this.step = step;
  }

  /** Returns the timing of an operation on a machine, both by their index. */
  public static Timing of(Problem problem, int operation, int machine) {
    return new Timing(new StepOnMachine(problem, operation, machine));
  }

  /**
   * Returns when an operation's job is ready for it in a schedule: by now, release, order and lags.
   */
  public static long jobReady(Schedule schedule, int operation) {
    return Math.max(schedule.problem().now(), new Precedence(schedule).jobReady(operation));
  }

  /** Returns the stretches in which an operation of a schedule works; between them it pauses. */
  public static List<Interval> stretches(Schedule schedule, int operation) {
    return Timeline.stretches(schedule, operation);
  }

  /** Returns every use of people and tools in a schedule, by operation. */
  public static List<ResourceUse> resourceUses(Schedule schedule) {
    return Timeline.uses(schedule);
  }

  /** Returns the first start from an instant on that the calendars allow. */
  public OptionalLong firstStart(long from) {
    return withinLimit(step.firstStart(from));
  }

  /**
   * Returns the first such start, from now on, that leaves the machine's running steps, its other
   * pins and their changeovers free.
   */
  public OptionalLong firstFreeStart(long from) {
    return withinLimit(step.firstFreeStart(from));
  }

  /** Returns when it ends, after any pauses, if it starts then. */
  public OptionalLong end(long start) {
    return withinLimit(step.end(start));
  }

  private static OptionalLong withinLimit(long time) {
    return time > Problem.MAX_TIME ? OptionalLong.empty() : OptionalLong.of(time);
  }
}
