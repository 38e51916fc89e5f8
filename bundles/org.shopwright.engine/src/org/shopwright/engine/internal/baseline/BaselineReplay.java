package org.shopwright.engine.internal.baseline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.shopwright.engine.internal.check.WorkPattern;
import org.shopwright.engine.problem.Choice;
import org.shopwright.engine.problem.Demand;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.result.Baseline;
import org.shopwright.engine.result.Schedule;
import org.shopwright.engine.result.StaffedChangeover;

/** A baseline's own times as a schedule of today's problem, which the checker may yet refuse. */
public final class BaselineReplay {
  private final BaselineMatch match;
  private final Problem problem;

  private BaselineReplay(BaselineMatch match) {
    this.match = match;
    problem = match.problem;
  }

  /** Returns that schedule, unless an operation is new or has lost its machine. */
  public static Optional<Schedule> of(BaselineMatch match) {
    return match.newShare() > 0
        ? Optional.empty()
        : Optional.of(new BaselineReplay(match).replay());
  }

  private Schedule replay() {
    int size = match.known.length;
    List<List<Integer>> lists = new ArrayList<>();
    problem.machines().forEach(any -> lists.add(new ArrayList<>()));
    Arrays.stream(match.byPlannedTime()).forEach(op -> lists.get(match.machine[op]).add(op));
    int[][] sequences = new int[lists.size()][];
    Arrays.setAll(sequences, m -> lists.get(m).stream().mapToInt(Integer::intValue).toArray());
    long[] ends = IntStream.range(0, size).mapToLong(op -> match.step(op).end()).toArray();
    Schedule schedule = Schedule.of(problem, sequences, match.start, ends);
    if (!problem.resources().isEmpty()) {
      schedule = withResources(schedule);
    }
    long[] starts = match.start.clone();
    for (Operation step : problem.running()) {
      int op = step.index();
      if (canRun(schedule, op)) {
        starts[op] = WorkPattern.of(schedule, op).firstStart(Math.max(problem.now(), starts[op]));
      }
    }
    schedule = Schedule.of(problem, sequences, starts, ends);
    return problem.resources().isEmpty() ? schedule : withChangeovers(withResources(schedule));
  }

  private static boolean canRun(Schedule schedule, int op) {
    return schedule
        .choice(op)
        .filter(it -> units(it.demands()) == schedule.resources(op).size())
        .isPresent();
  }

  private Schedule withResources(Schedule timed) {
    List<Choice> choices = new ArrayList<>();
    List<List<Integer>> taken = new ArrayList<>();
    for (Operation operation : problem.operations()) {
      int op = operation.index();
      Optional<PlannedWay> way = PlannedWay.of(match, op);
      choices.add(way.map(PlannedWay::choice).orElse(timed.choice(op).orElseThrow()));
      taken.add(way.map(PlannedWay::units).orElse(List.of()));
    }
    return timed.with(choices, taken);
  }

  private Schedule withChangeovers(Schedule schedule) {
    Map<Integer, StaffedChangeover> changeovers = new HashMap<>();
    for (int op = 0; op < match.known.length; op++) {
      Baseline.PlannedChangeover planned = match.step(op).changeover().orElse(null);
      List<Demand> demands = schedule.changeoverDemands(op);
      if (planned != null && !demands.isEmpty()) {
        List<Integer> units =
            PlannedWay.serve(demands, match.resources(planned.resources())).orElse(List.of());
        long start =
            problem.isPinned(op) ? planned.start() : Math.max(problem.now(), planned.start());
        changeovers.put(op, new StaffedChangeover(start, planned.end(), units));
      }
    }
    return schedule.withChangeovers(changeovers);
  }

  private static int units(List<Demand> demands) {
    return demands.stream().mapToInt(Demand::count).sum();
  }
}
