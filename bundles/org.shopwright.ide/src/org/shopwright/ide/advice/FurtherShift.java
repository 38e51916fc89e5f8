package org.shopwright.ide.advice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.shopwright.engine.problem.Demand;
import org.shopwright.engine.problem.Interval;
import org.shopwright.engine.problem.Machine;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.problem.WorkingTime;
import org.shopwright.engine.result.Schedule;
import org.shopwright.ide.advice.DelayChains.ChainStep;
import org.shopwright.language.shop.Station;
import org.shopwright.language.text.Names;
import org.shopwright.report.Phrasing;
import org.shopwright.report.TimeFormat;

/** A further shift after each working day, where the chains of late jobs stand still longest. */
final class FurtherShift {
  private static final int CHOICE = 3;
  private static final long SHIFT = 8 * TimeFormat.HOUR;
  private static final long WEEK = 7 * TimeFormat.DAY;

  /** Nobody plans shifts further ahead than this. */
  private static final long HORIZON = 13 * WEEK;

  /** A larger shop's estimate has no search, so it misses what the first days would gain. */
  private static final int SEARCHED_SIZE = 300;

  /** With longer days than this, the further shift is the third. */
  private static final long ONE_SHIFT_A_DAY = 12 * TimeFormat.HOUR;

  /** The further shifts of some days in a row, with the estimate of their schedule. */
  private record ShiftRun(List<Interval> worked, Trial trial) {}

  private final Trials trials;
  private final Schedule schedule;
  private final Problem problem;
  private final Station station;
  private final Days days;
  private final Stations stations;

  /** For each skill that the work on these machines needs, one who has it. */
  private final Map<Station, Integer> skills = new LinkedHashMap<>();

  private final List<Interval> shifts = new ArrayList<>();
  private boolean third;

  private FurtherShift(Trials trials, Station station, List<ChainStep> steps) {
    this.trials = trials;
    this.station = station;
    schedule = trials.schedule();
    problem = schedule.problem();
    days = Days.of(trials.shop());
    stations = new Stations(trials.shop(), schedule);
    for (ChainStep step : steps) {
      for (int resource : schedule.resources(step.op())) {
        if (!problem.resources().get(resource).isTool()) {
          skills.putIfAbsent(stations.skillOf(step.op(), resource), resource);
        }
      }
    }
    findShifts(steps.stream().mapToLong(it -> schedule.end(it.op())).max().orElseThrow());
  }

  /** Returns the most helpful further shift, for as few days as it needs. */
  static List<Trial> of(Trials trials, List<ChainStep> chains) {
    if (!trials.shop().timeFormat().isDated()) {
      return List.of();
    }
    Schedule schedule = trials.schedule();
    Stations stations = new Stations(trials.shop(), schedule);
    Map<Station, List<ChainStep>> steps = new HashMap<>();
    Map<Station, Double> blame = new LinkedHashMap<>();
    for (ChainStep step : chains) {
      int op = step.op();
      long still =
          schedule.end(op) - step.from() - schedule.workingTime(op) - schedule.changeover(op);
      blame.merge(stations.of(op), step.pressure() * still, Double::sum);
      steps.computeIfAbsent(stations.of(op), any -> new ArrayList<>()).add(step);
    }
    Map<Measure, FurtherShift> choice = new LinkedHashMap<>();
    for (Station station : DelayChains.worst(blame, CHOICE)) {
      FurtherShift shift = new FurtherShift(trials, station, steps.get(station));
      if (!shift.shifts.isEmpty()) {
        choice.put(shift.measure(shift.shifts), shift);
      }
    }
    return trials.helpful(List.copyOf(choice.keySet())).stream()
        .limit(1)
        .map(it -> choice.get(it.measure()).shortened(it))
        .toList();
  }

  /** The shifts follow those of the machine or the skill that works least. */
  private void findShifts(long until) {
    long now = problem.now();
    List<List<WorkingTime>> needed = new ArrayList<>();
    needed.add(stations.machines(station).stream().map(Machine::workingTime).toList());
    for (Station skill : skills.keySet()) {
      needed.add(
          trials.shop().sourceMap().orElseThrow().resources(skill).stream()
              .flatMap(it -> Stations.timesOf(problem.resources().get(it)).stream())
              .toList());
    }
    long end = Math.min(until, now + HORIZON);
    List<Interval> closed =
        needed.stream()
            .map(times -> Stations.closedBetween(times, now, end + WEEK))
            .max(Comparator.comparingLong(it -> it.stream().mapToLong(Interval::length).sum()))
            .orElseThrow();
    for (Interval night : closed) {
      if (night.start() > now && night.start() < end && night.length() >= SHIFT / 2) {
        shifts.add(new Interval(night.start(), night.start() + Math.min(SHIFT, night.length())));
      }
      third |=
          night.start() > now
              && night.length() >= SHIFT / 2
              && night.length() < TimeFormat.DAY - ONE_SHIFT_A_DAY;
    }
  }

  /** Finds the fewest days in a row that gain as much as all of them. */
  private Trial shortened(Trial full) {
    ShiftRun first = fewest(new ShiftRun(shifts, full), full, count -> shifts.subList(0, count));
    if (problem.operations().size() > SEARCHED_SIZE) {
      return first.trial();
    }
    int last = first.worked().size();
    return fewest(first, full, count -> shifts.subList(last - count, last)).trial();
  }

  /** Bisects for the shortest part of a run that gains enough. */
  private ShiftRun fewest(ShiftRun whole, Trial enough, IntFunction<List<Interval>> part) {
    ShiftRun best = whole;
    int fails = 0;
    while (best.worked().size() - fails > 1) {
      List<Interval> worked = part.apply((fails + best.worked().size()) / 2);
      Optional<Trial> tried =
          trials
              .estimate(measure(worked))
              .filter(it -> !trials.isBetter(enough.schedule(), it.schedule()));
      if (tried.isPresent()) {
        best = new ShiftRun(worked, tried.get());
      } else {
        fails = worked.size();
      }
    }
    return best;
  }

  private Measure measure(List<Interval> worked) {
    int count = worked.size();
    ScenarioText text = new ScenarioText(trials.shop());
    List<Machine> machines = stations.machines(station);
    List<String> closed =
        machines.stream()
            .filter(
                it ->
                    it.workingTime().workBetween(0, WEEK)
                            + it.workingTime().downtimeBetween(0, WEEK)
                        < WEEK)
            .map(Machine::name)
            .toList();
    if (!closed.isEmpty()) {
      List<String> subjects =
          closed.size() == machines.size() ? List.of(station.getName()) : closed;
      worked.forEach(it -> text.add(days.line("open", subjects, it)));
    }
    String which = third ? "third shift" : "second shift";
    int hands = staff(text, worked, Phrasing.capitalized(which), machines.size());
    Interval first = worked.get(0);
    String when =
        count == 1
            ? "on " + days.day(first.start())
            : "on the "
                + count
                + " working days from "
                + days.day(first.start())
                + " to "
                + days.day(worked.get(count - 1).start());
    return new Measure(
        Measure.Effort.FURTHER_SHIFT,
        Phrasing.capitalized(which) + " on " + station.getName(),
        ("A " + which + " on " + station.getName())
            + (hands == 0 ? "" : " with " + hands + " more " + (hands == 1 ? "person" : "people"))
            + (", " + days.clock(first.start()) + " to " + days.clock(first.end()) + " " + when),
        text.declarations());
  }

  /** Nobody works two shifts, so each skill gets new people. Returns their number. */
  private int staff(ScenarioText text, List<Interval> worked, String name, int machines) {
    if (skills.isEmpty()) {
      return 0;
    }
    String calendar = text.freeName(name);
    text.add(
        worked.stream()
            .map(it -> days.line("open", List.of(), it))
            .collect(
                Collectors.joining("\n", "calendar " + Names.quote(calendar) + " {\n", "\n}")));
    Reinforcements more = new Reinforcements(trials.shop(), text);
    int hands = 0;
    for (Map.Entry<Station, Integer> skill : skills.entrySet()) {
      int count = mostNeeded(skill.getValue(), machines);
      more.resources(
          skill.getKey(), stations.resource(skill.getValue()), count, Optional.of(calendar));
      hands += count;
    }
    return hands;
  }

  /** One for each machine, as far as the first shift has so many, and all that one step needs. */
  private int mostNeeded(int resource, int machines) {
    Set<Machine> own = Set.copyOf(stations.machines(station));
    return IntStream.range(0, problem.operations().size())
        .filter(op -> own.contains(problem.machines().get(schedule.machine(op))))
        .boxed()
        .flatMap(op -> schedule.choice(op).orElseThrow().demands().stream())
        .filter(it -> it.candidates().contains(resource))
        .mapToInt(it -> Math.max(it.count(), Math.min(machines * it.count(), units(it))))
        .max()
        .orElse(1);
  }

  private int units(Demand demand) {
    return demand.candidates().stream()
        .mapToInt(it -> problem.resources().get(it).capacities().get(0).units())
        .sum();
  }
}
