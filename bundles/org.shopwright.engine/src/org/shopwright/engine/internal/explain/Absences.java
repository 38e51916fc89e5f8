package org.shopwright.engine.internal.explain;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.shopwright.engine.internal.check.Headcount;
import org.shopwright.engine.internal.check.LoadedSteps;
import org.shopwright.engine.internal.check.Precedence;
import org.shopwright.engine.internal.check.WorkPattern;
import org.shopwright.engine.problem.Capacity;
import org.shopwright.engine.problem.Demand;
import org.shopwright.engine.problem.Interval;
import org.shopwright.engine.problem.WorkingTime;
import org.shopwright.engine.result.Lateness;
import org.shopwright.engine.result.Schedule;

/** Says where the people and tools were that a step waited for. */
record Absences(Schedule schedule, Precedence precedence, ResourceWaits waits) {
  /** An off-shift moment is sought among this many changes of shift. */
  private static final int MOST_CHANGES = 200;

  Optional<Lateness.ResourceWait> of(Lateness.Part part) {
    int step = LoadedSteps.leadOf(schedule, part.operation());
    long ready = precedence.jobReady(part.operation());
    return switch (part.cause()) {
      case RESOURCE_BUSY -> busy(step, ready, part.duration());
      case CLOSED, DOWN ->
          off(step, Math.max(schedule.problem().now(), ready), part.cause() == Lateness.Cause.DOWN);
      default -> Optional.empty();
    };
  }

  /**
   * A step can have two such parts, for its changeover and for itself; their lengths tell which.
   */
  private Optional<Lateness.ResourceWait> busy(int step, long ready, long duration) {
    List<ResourceWaits.Delay> own = waits.inQueue(step, ready);
    own.addAll(forResources(waits.of(step, Math.max(ready, precedence.machineReady(step)))));
    boolean forChangeover =
        schedule.staffedChangeover(step).isPresent()
            && own.stream().mapToLong(ResourceWaits.Delay::work).sum() != duration;
    int previous = schedule.previousOnMachine(step);
    List<ResourceWaits.Delay> delays =
        forChangeover
            ? forResources(
                waits.ofChangeover(
                    step, Math.max(ready, previous < 0 ? 0 : schedule.end(previous))))
            : own;
    return delays.stream()
        .max(Comparator.comparingLong(ResourceWaits.Delay::work))
        .map(
            it ->
                snapshot(step, forChangeover, it.shortage().pool().index(), it.shortage().from()));
  }

  private static List<ResourceWaits.Delay> forResources(ResourceWaits.Delays found) {
    return found.delays().stream().filter(it -> !it.forMachine()).toList();
  }

  private Optional<Lateness.ResourceWait> off(int step, long ready, boolean down) {
    int previous = precedence.previousOnMachine(step);
    long free = Math.max(ready, previous < 0 ? 0 : schedule.end(previous));
    return schedule
        .staffedChangeover(step)
        .flatMap(
            it ->
                off(
                    step,
                    true,
                    down,
                    it.resources(),
                    new Interval(Math.min(free, it.end()), it.end())))
        .or(
            () ->
                off(
                    step,
                    false,
                    down,
                    schedule.resources(step),
                    new Interval(Math.min(ready, attendedUntil(step)), attendedUntil(step))));
  }

  private long attendedUntil(int step) {
    List<Interval> attended = WorkPattern.of(schedule, step).from(schedule.start(step)).attended();
    return attended.isEmpty() ? schedule.start(step) : attended.get(attended.size() - 1).end();
  }

  /** Finds the first moment at which the machine works but one of the resources does not. */
  private Optional<Lateness.ResourceWait> off(
      int step, boolean forChangeover, boolean down, List<Integer> units, Interval span) {
    WorkingTime machine = precedence.workingTime(step);
    List<Capacity> all = new ArrayList<>(List.of(new Capacity(1, machine)));
    units.forEach(resource -> all.addAll(capacities(resource)));
    long time = span.start();
    for (int changes = 0; changes < MOST_CHANGES && time < span.end(); changes++) {
      for (int resource : machine.worksAt(time) ? units : List.<Integer>of()) {
        if (Headcount.at(capacities(resource), time) < Collections.frequency(units, resource)
            && isDown(resource, time) == down) {
          return Optional.of(snapshot(step, forChangeover, resource, time));
        }
      }
      time = Headcount.nextChange(all, time, span.end());
    }
    return Optional.empty();
  }

  private Lateness.ResourceWait snapshot(int step, boolean forChangeover, int lacking, long time) {
    List<Demand> demands =
        forChangeover
            ? schedule.changeoverDemands(step)
            : schedule.choice(step).orElseThrow().demands();
    List<Integer> units =
        forChangeover
            ? schedule.staffedChangeover(step).orElseThrow().resources()
            : schedule.resources(step);
    Demand demand =
        demands.stream()
            .flatMap(it -> Collections.nCopies(it.count(), it).stream())
            .skip(units.indexOf(lacking))
            .findFirst()
            .orElseThrow();
    List<Lateness.Whereabouts> candidates = new ArrayList<>();
    for (int resource : demand.candidates()) {
      List<Integer> jobs =
          waits.holders(resource, time).stream()
              .filter(other -> other != step)
              .map(other -> schedule.problem().operations().get(other).job())
              .distinct()
              .toList();
      candidates.add(
          new Lateness.Whereabouts(
              resource, Headcount.at(capacities(resource), time), isDown(resource, time), jobs));
    }
    return new Lateness.ResourceWait(demand, forChangeover, time, candidates);
  }

  private boolean isDown(int resource, long time) {
    return capacities(resource).stream()
        .anyMatch(it -> it.workingTime().downtimeBetween(time, time + 1) > 0);
  }

  private List<Capacity> capacities(int resource) {
    return schedule.problem().resources().get(resource).capacities();
  }
}
