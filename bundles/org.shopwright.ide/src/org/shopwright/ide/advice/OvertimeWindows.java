package org.shopwright.ide.advice;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.shopwright.engine.problem.Interval;
import org.shopwright.engine.problem.Machine;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.problem.Resource;
import org.shopwright.engine.problem.WorkingTime;
import org.shopwright.engine.result.Schedule;
import org.shopwright.ide.advice.DelayChains.ChainStep;
import org.shopwright.language.Analysis;
import org.shopwright.language.shop.Station;
import org.shopwright.report.TimeFormat;

/** Finds the closed times that the chains of late jobs wait through, and who would have to stay. */
final class OvertimeWindows {
  /** The longest that a shift is extended, and the length of an extra day. */
  private static final long EXTENSION = 4 * TimeFormat.HOUR;

  private static final long EXTRA_DAY = 8 * TimeFormat.HOUR;

  /** A shorter stop is a break, which people need. */
  private static final long SHORTEST_STOP = 90 * TimeFormat.MINUTE;

  /** A stop is looked at with so much around it, to see where it begins and ends. */
  private static final long MARGIN = 14 * TimeFormat.DAY;

  /** Of a step that pauses for many nights, only the first few are tried. */
  private static final int MOST_STOPS = 5;

  /** What a stretch counts for that helps only if the pieces come sooner than they do now. */
  private static final double UNLIKELY = 0.5;

  private final Stations stations;
  private final Schedule schedule;
  private final Problem problem;
  private final Days days;
  private final Map<ExtraHours, Double> blame = new LinkedHashMap<>();

  private OvertimeWindows(Analysis shop, Schedule schedule) {
    this.schedule = schedule;
    stations = new Stations(shop, schedule);
    problem = schedule.problem();
    days = Days.of(shop);
  }

  /** Returns so many stretches at most, those first that most lateness waits through. */
  static List<ExtraHours> of(Analysis shop, Schedule schedule, Optional<String> job, int count) {
    OvertimeWindows windows = new OvertimeWindows(shop, schedule);
    if (shop.timeFormat().isDated()) {
      DelayChains.of(schedule, job).forEach(windows::add);
    }
    return DelayChains.worst(windows.blame, count);
  }

  private void add(ChainStep step) {
    int op = step.op();
    List<List<WorkingTime>> needed = new ArrayList<>();
    needed.add(List.of(problem.machines().get(schedule.machine(op)).workingTime()));
    staff(op).forEach(it -> needed.add(Stations.timesOf(problem.resources().get(it))));
    long end = schedule.end(op);
    for (List<WorkingTime> times : needed) {
      if (times.stream().noneMatch(it -> it.workBetween(step.from(), end) == end - step.from())) {
        Stations.closedBetween(times, Math.max(problem.now(), step.from() - MARGIN), end + MARGIN)
            .stream()
            .filter(
                it -> it.end() > step.from() && it.start() < end && it.length() >= SHORTEST_STOP)
            .limit(MOST_STOPS)
            .forEach(stop -> add(step, stop));
      }
    }
  }

  private void add(ChainStep step, Interval stop) {
    long length = Math.min(EXTENSION, stop.length());
    // Staying on helps most if the pieces are there by then; else an early start does.
    boolean staysOn = step.from() <= stop.start() + length / 2 && stop.start() > problem.now();
    if (stop.start() > problem.now()) {
      add(step, new Interval(stop.start(), stop.start() + length), false, staysOn ? 1 : UNLIKELY);
    }
    if (!staysOn) {
      add(step, new Interval(stop.end() - length, stop.end()), true, 1);
    }
    long morning = stop.end();
    while (days.later(morning, -1) >= Math.max(step.from(), stop.start() + EXTRA_DAY)) {
      morning = days.later(morning, -1);
    }
    if (morning < stop.end()) {
      add(step, new Interval(morning, morning + EXTRA_DAY), false, 1);
    }
  }

  private void add(ChainStep step, Interval span, boolean early, double chance) {
    int op = step.op();
    Machine machine = problem.machines().get(schedule.machine(op));
    Stream<WorkingTime> hours =
        Stream.concat(
            Stream.of(machine.workingTime()),
            staff(op).stream()
                .flatMap(it -> Stations.timesOf(problem.resources().get(it)).stream()));
    if (hours.anyMatch(
        it ->
            it.downtime().stream()
                .anyMatch(down -> down.start() < span.end() && span.start() < down.end()))) {
      return;
    }
    boolean closed = isOff(machine.workingTime(), span);
    List<String> people =
        staff(op).stream()
            .map(problem.resources()::get)
            .filter(it -> Stations.timesOf(it).stream().allMatch(time -> isOff(time, span)))
            .map(Resource::name)
            .toList();
    List<String> machines = closed ? List.of(machine.name()) : List.of();
    double gain = chance * step.pressure() * Math.sqrt(span.length());
    blame.merge(
        new ExtraHours(machines, people, machines.size() + people.size(), span, early),
        gain,
        Double::sum);
    Station group = stations.of(op);
    List<Machine> members = stations.machines(group);
    // The blame of a group is marked down, so that it is tried only if most of it is short.
    if (people.isEmpty()
        && members.size() > 1
        && members.stream().allMatch(it -> isOff(it.workingTime(), span))) {
      blame.merge(
          new ExtraHours(List.of(group.getName()), people, members.size(), span, early),
          gain / Math.sqrt(members.size()),
          Double::sum);
    }
  }

  private List<Integer> staff(int op) {
    Stream<Integer> setters =
        schedule.staffedChangeover(op).stream().flatMap(it -> it.resources().stream());
    return Stream.concat(schedule.resources(op).stream(), setters).distinct().toList();
  }

  private static boolean isOff(WorkingTime time, Interval span) {
    return time.workBetween(span.start(), span.end())
            + time.downtimeBetween(span.start(), span.end())
        < span.length();
  }
}
