package org.shopwright.engine.tests;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.shopwright.engine.problem.Objective;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.problem.Option;
import org.shopwright.engine.problem.Pin;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.result.Schedule;

/** Tries every order and every choice of machines of a tiny shop. */
final class BruteForce {
  private final Problem problem;
  private final Draft draft;
  private final Map<Integer, Pin> pins = new HashMap<>();
  private final List<Schedule> schedules = new ArrayList<>();

  private BruteForce(Problem problem) {
    this.problem = problem;
    draft = new Draft(problem);
    problem.pins().forEach(pin -> pins.put(pin.operation(), pin));
  }

  /** Returns every valid schedule, some of them more than once. */
  static List<Schedule> schedules(Problem problem) {
    BruteForce search = new BruteForce(problem);
    search.extend(0);
    return search.schedules;
  }

  /** Orders schedules from best to worst. */
  static Comparator<Schedule> by(Objective objective) {
    Comparator<Schedule> makespan = Comparator.comparingLong(Schedule::makespan);
    Comparator<Schedule> tardiness = Comparator.comparingLong(Schedule::weightedTardiness);
    return objective == Objective.MAKESPAN
        ? makespan.thenComparing(tardiness)
        : tardiness.thenComparing(makespan);
  }

  /** Every schedule can be built in order of its starts, so no start goes back before the last. */
  private void extend(long lastStart) {
    if (draft.isComplete()) {
      schedules.add(Schedule.of(problem, draft.sequences(), draft.starts, draft.ends));
    }
    for (Operation operation : draft.available()) {
      Pin pin = pins.get(operation.index());
      for (Option option : operation.options()) {
        long start = draft.start(operation, option, pin == null ? 0 : pin.start());
        if (start >= lastStart) {
          draft.add(operation, option, start);
          if (pin == null || meets(pin, option)) {
            extend(start);
          }
          draft.remove(operation, option);
        }
      }
    }
  }

  private boolean meets(Pin pin, Option option) {
    long end = draft.ends[pin.operation()];
    return draft.starts[pin.operation()] == pin.start()
        && pin.machine().orElse(option.machine()) == option.machine()
        && pin.end().orElse(end) == end;
  }
}
