package org.shopwright.exact.model;

import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.Literal;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.shopwright.engine.problem.Choice;
import org.shopwright.engine.problem.Interval;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.problem.Problem;
import org.shopwright.exact.time.OpenHours;
import org.shopwright.exact.time.ShopHours;
import org.shopwright.exact.time.StepWindows;
import org.shopwright.exact.time.WorkWay;

/** One operation in the model. */
final class ModelStep {
  final Operation operation;
  final TimedWork work;
  final TimePoint start;
  final TimePoint end;
  final Literal inside;
  private final ModelWriter model;

  /**
   * Orders steps of length 0 at one instant, so that they never wait for each other in a circle.
   */
  private final @Nullable IntVar turn;

  ModelStep(
      ModelWriter model,
      Problem problem,
      Operation operation,
      StepWindows windows,
      ShopHours hours,
      OptionalLong longestLoad) {
    this.model = model;
    this.operation = operation;
    List<WorkWay> ways = new ArrayList<>();
    for (Choice choice : new LinkedHashSet<>(operation.choices())) {
      boolean loads = problem.machines().get(choice.machine()).batch().isPresent();
      long longest = Math.max(choice.duration(), loads ? longestLoad.orElse(0) : 0);
      ways.addAll(WorkWay.of(choice, longest, hours));
    }
    start = new TimePoint(model, windows.earliestStart(operation), windows.latestEnd(operation));
    end = new TimePoint(model, start.earliest, start.latest);
    inside = windows.isOpen(operation) ? model.flag() : model.always;
    work = new TimedWork(model, problem, start, end, ways, model.always, inside, longestLoad);
    boolean instant = operation.choices().stream().anyMatch(it -> it.duration() == 0);
    turn = instant ? model.number(0, problem.operations().size()) : null;
    model.atLeast(start.time, StepWindows.released(problem, operation));
    if (operation.nonstop()) {
      work.runWithoutStop();
    }
    if (windows.isOpen(operation)) {
      cutOffAt(windows.horizon());
    }
  }

  Literal isOn(int machine) {
    return work.takes(way -> way.machine() == machine);
  }

  /** Lets this start only when another has ended. */
  void follow(ModelStep earlier, Literal... when) {
    model.atLeast(start.time, earlier.end.time, when);
    takeTurnAfter(earlier, when);
  }

  void takeTurnAfter(ModelStep earlier, Literal... when) {
    IntVar own = turn;
    IntVar other = earlier.turn;
    if (own != null && other != null) {
      model.atLeast(own, ModelWriter.plus(other, 1), when);
    }
  }

  /** Returns what orders the steps of a machine that have the same times. */
  long turnIn(ModelValues values) {
    IntVar own = turn;
    if (own != null && values.of(start.time) == values.of(end.time)) {
      return values.of(own);
    }
    return values.holds(work.leads) ? 0 : 1;
  }

  /** A step reaches the horizon only from a start that is near enough. */
  private void cutOffAt(long horizon) {
    model.atMost(end.time, horizon - 1, inside);
    model.equal(end.time, horizon, inside.not());
    long longest = work.ways.stream().mapToLong(work::longest).max().orElse(0);
    work.forEach(
        WorkWay::firstHours,
        (hours, taken) -> {
          List<Interval> starts = new ArrayList<>(hours.stretches());
          starts.add(new Interval(horizon, horizon + 1));
          model.within(start.time, start.starts(OpenHours.of(starts)), taken);
          long near = hours.workBefore(horizon - 1) - longest;
          model.atLeast(
              start.worked(hours), near, taken, inside.not(), work.takes(WorkWay::loose).not());
        });
  }
}
