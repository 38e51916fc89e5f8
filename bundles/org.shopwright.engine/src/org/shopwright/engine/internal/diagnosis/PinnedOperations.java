package org.shopwright.engine.internal.diagnosis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.shopwright.engine.internal.check.Hold;
import org.shopwright.engine.internal.check.Placement;
import org.shopwright.engine.internal.check.Stretches;
import org.shopwright.engine.problem.Machine;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.problem.Option;
import org.shopwright.engine.problem.Pin;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.problem.WorkingTime;
import org.shopwright.engine.result.Violation;
import org.shopwright.engine.result.Violation.PlannedTwice;

/** What the pins settle for certain: when each pinned step runs, and for most of them where. */
final class PinnedOperations {
  /** The machine of a placement that more than one machine could take; its end is the earliest. */
  static final int OPEN = -1;

  private final Problem problem;
  private final Map<Integer, Placement> placements = new HashMap<>();
  private final Map<Integer, TreeSet<Placement>> byMachine = new HashMap<>();
  private final Map<Integer, Long> latestEnds = new HashMap<>();
  private final List<Hold> holds = new ArrayList<>();
  private final List<PinWays> attended = new ArrayList<>();

  /** Keeps the diagnosis linear. Once none are left, earliest times are weaker but still true. */
  private long retriesLeft;

  private PinnedOperations(Problem problem) {
    this.problem = problem;
    retriesLeft = 100_000 + 8L * problem.operations().size();
  }

  static PinnedOperations none(Problem problem) {
    return new PinnedOperations(problem);
  }

  /** Reads the pins, and adds what is wrong with each on its own to {@code found}. */
  static PinnedOperations read(Problem problem, Assignments assignments, List<Violation> found) {
    PinnedOperations plan = new PinnedOperations(problem);
    Map<Integer, Integer> firstPins = new HashMap<>();
    List<List<Placement>> undecided = new ArrayList<>();
    for (int line = 0; line < problem.pins().size(); line++) {
      Pin pin = problem.pins().get(line);
      Integer earlier = firstPins.putIfAbsent(pin.operation(), line);
      if (earlier != null) {
        found.add(new PlannedTwice(pin.operation(), earlier, line));
        continue;
      }
      PinWays possible = new PinWays(problem, pin, assignments);
      found.addAll(possible.faults());
      plan.latestEnds.put(pin.operation(), possible.latestEnd());
      plan.holds.addAll(possible.certainHolds());
      if (!problem.resources().isEmpty() && possible.latestEnd() < Stretches.NEVER) {
        plan.attended.add(possible);
      }
      List<Placement> ways = possible.placements();
      if (ways.size() == 1) {
        plan.settle(ways.get(0));
      } else if (!ways.isEmpty()) {
        undecided.add(ways);
      }
    }
    undecided.sort(Comparator.comparingLong(ways -> ways.get(0).start()));
    undecided.forEach(plan::narrow);
    return plan;
  }

  @Nullable Placement placement(int operation) {
    return placements.get(operation);
  }

  /** Returns an end that a pinned operation cannot pass; its placement has the earliest. */
  long latestEnd(int operation) {
    return latestEnds.get(operation);
  }

  /** Returns the pins that can be kept on their own, in a shop that has resources. */
  List<PinWays> attended() {
    return attended;
  }

  /** Returns what the pinned steps hold whatever is chosen. */
  List<Hold> holds() {
    return holds;
  }

  /** Tells whether an operation's time and machine are known, and it has that machine to itself. */
  boolean isSettled(int operation) {
    Placement placement = placements.get(operation);
    return placement != null && byMachine.containsKey(placement.machine());
  }

  /** Returns the steps that are sure to run on a machine, in order of time. */
  List<Placement> on(int machine) {
    TreeSet<Placement> settled = byMachine.get(machine);
    return settled == null ? List.of() : List.copyOf(settled);
  }

  /** Returns the first place for an unpinned step that the calendar and the pins leave. */
  Placement firstFree(Operation operation, Option option, long ready) {
    WorkingTime time = problem.machines().get(option.machine()).workingTime();
    boolean fitsShifts =
        !operation.nonstop() || Stretches.shiftsHold(time, option.duration(), true);
    long from = ready;
    while (true) {
      from = fitsShifts ? from : Stretches.firstStart(time, from, option.duration(), true);
      Placement tried = place(operation, option, Stretches.nextOpen(time, from));
      Placement obstacle = obstacle(tried);
      boolean pauses = tried.end() - tried.start() > option.duration();
      if (obstacle == null && !(operation.nonstop() && pauses) || retriesLeft-- <= 0) {
        return tried;
      }
      from =
          obstacle == null ? Stretches.nextStop(time, tried.start(), tried.end()) : obstacle.end();
    }
  }

  /** Rules out the machines that other pins hold. If all are held, one is taken and reported. */
  private void narrow(List<Placement> ways) {
    List<Placement> free = ways.stream().filter(way -> obstacle(way) == null).toList();
    if (free.size() == 1) {
      settle(free.get(0));
      return;
    }
    Placement soonest = Collections.min(free.isEmpty() ? ways : free, Placement.BY_TIME);
    if (free.isEmpty()) {
      settle(soonest);
    } else {
      int operation = soonest.operation();
      placements.put(operation, new Placement(operation, OPEN, soonest.start(), soonest.end()));
    }
  }

  private void settle(Placement placement) {
    placements.put(placement.operation(), placement);
    Machine shared = problem.machines().get(placement.machine());
    if (shared.capacity() > 1 || shared.batch().isPresent()) {
      return;
    }
    byMachine
        .computeIfAbsent(
            placement.machine(),
            machine -> new TreeSet<>(Placement.BY_TIME.thenComparingInt(Placement::operation)))
        .add(placement);
  }

  private @Nullable Placement obstacle(Placement tried) {
    TreeSet<Placement> settled = byMachine.get(tried.machine());
    if (settled == null) {
      return null;
    }
    Placement last = settled.lower(new Placement(0, 0, tried.end(), Long.MIN_VALUE));
    return last != null && last.overlaps(tried) ? last : null;
  }

  private Placement place(Operation operation, Option option, long start) {
    WorkingTime time = problem.machines().get(option.machine()).workingTime();
    long end = Stretches.endOfWork(time, start, option.duration());
    return new Placement(operation.index(), option.machine(), start, end);
  }
}
