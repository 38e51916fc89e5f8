package org.shopwright.engine.internal.proof.prefixes;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.shopwright.engine.internal.proof.model.ProofMachine;
import org.shopwright.engine.internal.proof.model.ProofMethod;
import org.shopwright.engine.internal.proof.model.ProofSchedule;
import org.shopwright.engine.internal.proof.model.ProofShop;
import org.shopwright.engine.internal.proof.model.ProofStep.StepLink;
import org.shopwright.engine.internal.proof.model.StepMode;
import org.shopwright.engine.internal.proof.model.TimeMap;
import org.shopwright.engine.internal.support.WorkCounter;
import org.shopwright.engine.problem.Goal;

/**
 * A branch and bound that decides which step comes next on the machine that could finish one first:
 * each of those that are available, or else none of them. It remembers its dead ends, so the many
 * orders of the same steps on a bottleneck cost little more than one.
 */
public final class PrefixSearch implements ProofMethod {
  private static final int MODE_WORK = 14;

  /** A step that could come next on its machine. */
  private record NextStep(int step, StepMode mode, long start, long end) {}

  private final PrefixShop shop;
  private final SchedulePrefix prefix;
  private final PrefixBounds bounds;
  private final DeadEnds deadEnds;
  private final WorkCounter counter;
  private final long[] timingWork;

  /** Whether only the changeovers count, and no time. */
  private final boolean timeless;

  private long untilWork;
  private @Nullable ProofSchedule found;
  private boolean exhausted;

  /** Prepares a search in which these goals can get ceilings. */
  public PrefixSearch(ProofShop proved, Set<Goal> goals, WorkCounter counter) {
    this.counter = counter;
    shop = new PrefixShop(proved);
    prefix = new SchedulePrefix(shop);
    bounds = new PrefixBounds(prefix, goals, counter);
    timeless = goals.equals(Set.of(Goal.CHANGEOVERS)) && shop.hasNoTimeLimits();
    deadEnds = new DeadEnds(prefix, timeless, counter);
    timingWork = new long[shop.size];
    for (int step = 0; step < shop.size; step++) {
      for (StepMode mode : shop.modes[step]) {
        timingWork[step] += mode.profile().isAlwaysOpen() ? MODE_WORK : 3 * MODE_WORK;
      }
    }
  }

  /** A set of steps must fit a long, and steps that overlap have no order here. */
  public static boolean suits(ProofShop shop) {
    return shop.steps().size() < Long.SIZE
        && shop.steps().stream().flatMap(it -> it.links().stream()).noneMatch(StepLink::lots);
  }

  @Override
  public void limit(Goal goal, long ceiling) {
    bounds.limit(goal, ceiling);
  }

  @Override
  public Optional<ProofSchedule> find(long until) {
    untilWork = until;
    found = null;
    exhausted = exhausted || isDeadEnd(true);
    return Optional.ofNullable(found);
  }

  @Override
  public boolean isExhausted() {
    return exhausted;
  }

  @Override
  public boolean isFaithful() {
    return shop.isFaithful();
  }

  /**
   * Returns false if it has found a schedule or must stop. A step is barred only once its coming
   * next has proved a dead end, so what holds with the bars holds without them too.
   */
  private boolean isDeadEnd(boolean extended) {
    if (!counter.isBelow(untilWork)) {
      return false;
    }
    for (long rest = prefix.open; rest != 0; rest &= rest - 1) {
      counter.spend(timingWork[Long.numberOfTrailingZeros(rest)]);
    }
    if (!bounds.allowJobs()) {
      return true;
    }
    long[] state = deadEnds.state(bounds.spent);
    if (deadEnds.covers(state) || !bounds.allowMachines()) {
      return true;
    }
    if (prefix.open == 0) {
      found = prefix.schedule();
      return false;
    }
    if (!branch()) {
      return false;
    }
    if (extended) {
      deadEnds.add(state);
    }
    return true;
  }

  private boolean branch() {
    List<NextStep> options = options();
    if (options.isEmpty()) {
      return true;
    }
    for (NextStep option : timeless ? options : List.<NextStep>of()) {
      if (!changesOver(option.step())) {
        return isDeadEndWith(option);
      }
    }
    NextStep first = options.get(0);
    for (NextStep option : options) {
      first = option.end() < first.end() ? option : first;
    }
    int machine = first.mode().machine();
    // A step that can end no sooner anywhere may as well fill the time before any that starts
    // later.
    boolean fills =
        first.end() == prefix.ends[first.step()]
            && (shop.removable >> first.step() & 1) != 0
            && !(bounds.countsChangeovers() && changesOver(first.step()));
    List<NextStep> rivals = new ArrayList<>();
    long bars = 0;
    for (NextStep option : options) {
      if (option.mode().machine() == machine
          && (shop.single[machine] || option.step() == first.step())) {
        bars |= 1L << option.step();
        if (option == first || !fills || !leavesRoom(first, option.step(), option.start())) {
          rivals.add(option);
        }
      }
    }
    rivals.sort(Comparator.comparingLong(option -> prefix.latest[option.step()]));
    long otherEnd = TimeMap.NEVER;
    boolean settled = fills;
    long others = shop.single[machine] ? shop.eligible[machine] & prefix.open : 0;
    for (others &= ~bars & ~prefix.barred[machine]; others != 0; others &= others - 1) {
      int step = Long.numberOfTrailingZeros(others);
      if (!prefix.isAvailable(step)) {
        long start = Math.max(prefix.starts[step], prefix.free[machine]);
        otherEnd = Math.min(otherEnd, Math.max(prefix.ends[step], start + shop.shortest[step]));
        settled &= leavesRoom(first, step, start);
      }
    }
    for (NextStep rival : rivals) {
      if (!isDeadEndWith(rival)) {
        return false;
      }
    }
    return settled || isDeadEndWithout(machine, bars, otherEnd);
  }

  private List<NextStep> options() {
    List<NextStep> options = new ArrayList<>();
    for (long rest = prefix.open; rest != 0; rest &= rest - 1) {
      int step = Long.numberOfTrailingZeros(rest);
      for (int i = 0; prefix.isAvailable(step) && i < shop.modes[step].length; i++) {
        StepMode mode = shop.modes[step][i];
        long start =
            prefix.isBarred(step, mode.machine()) ? TimeMap.NEVER : prefix.startNext(step, mode);
        counter.spend(5L * MODE_WORK);
        if (start < TimeMap.NEVER) {
          options.add(new NextStep(step, mode, start, mode.profile().end().apply(start)));
        }
      }
    }
    return options;
  }

  private boolean changesOver(int step) {
    for (StepMode mode : shop.modes[step]) {
      if (shop.changesOver(mode.machine())) {
        return true;
      }
    }
    return false;
  }

  private boolean leavesRoom(NextStep first, int step, long start) {
    ProofMachine machine = shop.machines[first.mode().machine()];
    return step != first.step() && machine.readyNext(first.step(), first.end(), step) <= start;
  }

  private boolean isDeadEndWith(NextStep next) {
    int step = next.step();
    int machine = next.mode().machine();
    int last = prefix.last[machine];
    long free = prefix.free[machine];
    long barred = prefix.barred[machine];
    long changeovers = prefix.changeovers;
    prefix.order[shop.size - Long.bitCount(prefix.open)] = step;
    prefix.open ^= 1L << step;
    prefix.modes[step] = next.mode();
    prefix.starts[step] = next.start();
    prefix.ends[step] = next.end();
    if (shop.single[machine]) {
      prefix.changeovers += shop.machines[machine].changeover(last, step);
      prefix.last[machine] = step;
      prefix.free[machine] = next.end();
      prefix.barred[machine] = 0;
    }
    boolean dead = isDeadEnd(true);
    prefix.open ^= 1L << step;
    prefix.last[machine] = last;
    prefix.free[machine] = free;
    prefix.barred[machine] = barred;
    prefix.changeovers = changeovers;
    return dead;
  }

  private boolean isDeadEndWithout(int machine, long steps, long otherEnd) {
    long barred = prefix.barred[machine];
    long until = prefix.barredUntil[machine];
    prefix.barred[machine] |= steps;
    prefix.barredUntil[machine] = otherEnd;
    boolean dead = isDeadEnd(false);
    prefix.barred[machine] = barred;
    prefix.barredUntil[machine] = until;
    return dead;
  }
}
