package org.shopwright.engine.internal.scenario;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shopwright.engine.internal.baseline.BaselineMatch;
import org.shopwright.engine.internal.check.Precedence;
import org.shopwright.engine.internal.explain.Explainer;
import org.shopwright.engine.internal.serial.ListSolution;
import org.shopwright.engine.internal.serial.Rebooking;
import org.shopwright.engine.problem.Job;
import org.shopwright.engine.problem.Machine;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.problem.Option;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.problem.WorkingTime;
import org.shopwright.engine.result.Explanation;
import org.shopwright.engine.result.Schedule;

/**
 * Brings the new steps of a schedule forward, one after the other, as far as the deadlines of the
 * planned jobs allow. A step either passes steps that have the slack for it, or changes places with
 * one whose job can wait.
 */
final class StepAdvance {
  /** The places that are booked in full for one step, since slack only suggests them. */
  private static final int MOST_TRIES = 6;

  /** Each step takes a pass over the whole shop, so further ones only fill gaps. */
  private static final int MOST_STEPS = 20;

  /**
   * A place on a machine.
   *
   * @param holder the planned step that has it
   * @param exchanged whether that step takes the new one's place, instead of following it
   * @param end when the new step would end there
   */
  private record Place(int holder, boolean exchanged, long end) {}

  private final BaselineMatch match;
  private final Problem problem;
  private final Rebooking booking;

  StepAdvance(BaselineMatch match, Rebooking booking) {
    this.match = match;
    this.booking = booking;
    problem = match.problem;
  }

  /** Returns a valid schedule with no more tardiness than a valid one. */
  Schedule from(Schedule start, BooleanSupplier cancelled) {
    Schedule best = start;
    Schedule current = start;
    Explanation slack = Explainer.explain(current);
    int[] steps =
        IntStream.range(0, match.known.length)
            .filter(op -> !match.known[op] && !problem.isPinned(op))
            .limit(MOST_STEPS)
            .toArray();
    for (int i = 0; i < steps.length && !cancelled.getAsBoolean(); i++) {
      Optional<Schedule> moved = sooner(current, slack, steps[i]);
      if (moved.isPresent()) {
        current = moved.get();
        slack = Explainer.explain(current);
        best = current.weightedTardiness() < best.weightedTardiness() ? current : best;
      }
    }
    return best;
  }

  /** Exchanges fail more often, so both kinds of place get their share of the tries. */
  private Optional<Schedule> sooner(Schedule known, Explanation slack, int op) {
    List<Place> places = places(known, slack, op);
    return Stream.of(false, true)
        .flatMap(kind -> places.stream().filter(it -> it.exchanged() == kind).limit(MOST_TRIES))
        .sorted(Comparator.comparingLong(Place::end))
        .map(it -> booking.withStepBefore(known, op, it.holder(), it.exchanged()))
        .filter(ListSolution::isFeasible)
        .map(ListSolution::schedule)
        .filter(it -> it.end(op) < known.end(op) && ValidSchedules.isValid(it))
        .findFirst();
  }

  private List<Place> places(Schedule known, Explanation slack, int op) {
    long ready = Math.max(problem.now(), new Precedence(known).jobReady(op));
    List<Place> places = new ArrayList<>();
    for (Option option : step(op).options()) {
      for (int holder : known.sequence(option.machine())) {
        if (known.end(holder) <= ready
            || !match.known[holder]
            || match.frozen[holder]
            || step(holder).isRunning()) {
          continue;
        }
        long end = endAt(known, holder, op, option.duration(), ready);
        if (end >= known.end(op)) {
          break;
        }
        if (leavesRoom(known, slack, op, end, holder)) {
          places.add(new Place(holder, false, end));
        } else if (leavesRoom(known, slack, op, end, known.nextOnMachine(holder))
            && canWait(known, slack, holder, op)) {
          places.add(new Place(holder, true, end));
        }
      }
    }
    places.sort(Comparator.comparingLong(Place::end));
    return places;
  }

  /** Returns when a step would end in the place of another. */
  private long endAt(Schedule known, int holder, int op, long work, long ready) {
    Machine machine = problem.machines().get(known.machine(holder));
    WorkingTime time = machine.workingTime();
    int previous = known.previousOnMachine(holder);
    long free =
        previous < 0 || machine.capacity() > 1
            ? ready
            : time.endOfWork(known.end(previous), changeover(machine, previous, op));
    return time.endOfWork(Math.min(Problem.MAX_TIME, Math.max(ready, free)), work);
  }

  private boolean leavesRoom(Schedule known, Explanation slack, int op, long end, int next) {
    if (next < 0 || next == op) {
      return true;
    }
    Machine machine = problem.machines().get(known.machine(next));
    return machine.workingTime().endOfWork(end, changeover(machine, op, next))
        <= known.start(next) + slack.slack(next);
  }

  /** Tells whether a planned step's job could do with that step in the new one's place. */
  private boolean canWait(Schedule known, Explanation slack, int holder, int op) {
    Job job = problem.jobs().get(step(holder).job());
    OptionalLong work = step(holder).durationOn(known.machine(op));
    long latest =
        step(holder) == job.last()
            ? job.deadline().orElse(Problem.MAX_TIME)
            : known.start(holder + 1) + slack.slack(holder + 1);
    return work.isPresent()
        && !problem.isPinned(holder)
        && endAt(known, op, holder, work.getAsLong(), known.start(holder))
                + step(holder).waitAfter()
            <= latest;
  }

  private long changeover(Machine machine, int from, int to) {
    return machine.changeovers().between(step(from).family(), step(to).family());
  }

  private Operation step(int op) {
    return problem.operations().get(op);
  }
}
