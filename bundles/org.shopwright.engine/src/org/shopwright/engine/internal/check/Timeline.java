package org.shopwright.engine.internal.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.shopwright.engine.problem.Interval;
import org.shopwright.engine.problem.WorkingTime;
import org.shopwright.engine.result.ResourceUse;
import org.shopwright.engine.result.Schedule;
import org.shopwright.engine.result.StaffedChangeover;

/**
 * What each step of a schedule does when. It also takes the sketch of a plan that cannot be kept.
 */
public final class Timeline {
  private Timeline() {}

  /** Returns the stretches in which an operation works. */
  public static List<Interval> stretches(Schedule schedule, int operation) {
    long start = schedule.start(operation);
    long end = schedule.end(operation);
    WorkingTime machine =
        schedule.problem().machines().get(schedule.machine(operation)).workingTime();
    if (schedule.resources(operation).isEmpty() || !hasResources(schedule, operation)) {
      return machine.stretchesBetween(start, end);
    }
    List<Interval> stretches = new ArrayList<>();
    long time = start;
    for (Interval attended : WorkPattern.of(schedule, operation).from(start).attended()) {
      boolean joins = !stretches.isEmpty() && attended.start() == time;
      stretches.add(
          new Interval(
              joins ? stretches.remove(stretches.size() - 1).start() : attended.start(),
              attended.end()));
      time = attended.end();
    }
    for (Interval rest : time < end ? machine.stretchesBetween(time, end) : List.<Interval>of()) {
      boolean joins = !stretches.isEmpty() && rest.start() == time;
      stretches.add(
          new Interval(
              joins ? stretches.remove(stretches.size() - 1).start() : rest.start(), rest.end()));
    }
    return stretches;
  }

  /**
   * Returns the uses of resources, each under the first step of its load; those of one operation
   * that follow each other are joined.
   */
  public static List<ResourceUse> uses(Schedule schedule) {
    List<ResourceUse> uses = new ArrayList<>();
    for (int operation = 0; operation < schedule.problem().operations().size(); operation++) {
      add(changeoverHolds(schedule, operation), true, uses);
      if (!schedule.resources(operation).isEmpty()
          && hasResources(schedule, operation)
          && LoadedSteps.leadOf(schedule, operation) == operation) {
        add(
            WorkPattern.of(schedule, operation).from(schedule.start(operation)).holds(),
            false,
            uses);
      }
    }
    return uses;
  }

  /** Returns what the changeover before an operation holds. */
  public static List<Hold> changeoverHolds(Schedule schedule, int operation) {
    StaffedChangeover staffed = schedule.staffedChangeover(operation).orElse(null);
    return staffed == null
            || !Need.areServed(schedule.changeoverDemands(operation), staffed.resources())
        ? List.of()
        : WorkPattern.ofChangeover(schedule, operation).from(staffed.start()).holds();
  }

  private static boolean hasResources(Schedule schedule, int operation) {
    return schedule
        .choice(operation)
        .filter(it -> Need.areServed(it.demands(), schedule.resources(operation)))
        .isPresent();
  }

  private static void add(List<Hold> holds, boolean forChangeover, List<ResourceUse> uses) {
    Map<Integer, Integer> latest = new HashMap<>();
    for (Hold hold : holds) {
      if (hold.pool().isMachine() || hold.to() >= Stretches.NEVER) {
        continue;
      }
      int resource = hold.pool().index();
      Integer place = latest.get(resource);
      ResourceUse before = place == null ? null : uses.get(place);
      if (place != null
          && before != null
          && before.span().end() == hold.from()
          && before.units() == hold.units()) {
        uses.set(
            place,
            new ResourceUse(
                resource,
                hold.operation(),
                forChangeover,
                new Interval(before.span().start(), hold.to()),
                before.units()));
      } else {
        latest.put(resource, uses.size());
        uses.add(
            new ResourceUse(
                resource,
                hold.operation(),
                forChangeover,
                new Interval(hold.from(), hold.to()),
                (int) hold.units()));
      }
    }
  }
}
