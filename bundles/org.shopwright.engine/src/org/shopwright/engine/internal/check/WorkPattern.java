package org.shopwright.engine.internal.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import org.shopwright.engine.internal.check.Hold.Pool;
import org.shopwright.engine.problem.Capacity;
import org.shopwright.engine.problem.Choice;
import org.shopwright.engine.problem.Demand;
import org.shopwright.engine.problem.Interval;
import org.shopwright.engine.problem.Lag;
import org.shopwright.engine.problem.Machine;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.problem.WorkingTime;
import org.shopwright.engine.result.Schedule;

/**
 * When a step works and pauses, given its choice and its resources. Only calendars decide that;
 * whether other steps leave it the units is a question for {@link Usage}.
 */
public final class WorkPattern {
  /** A step that meets more changes of shift than this counts as one that never ends. */
  private static final int MOST_CHANGES = 1_000_000;

  /**
   * The step's course from one start.
   *
   * @param end when it ends, or {@link Stretches#NEVER}
   * @param firstPause when it first pauses; its end, if it never does
   * @param holds what it takes of resources and of a machine with a capacity
   * @param attended the stretches in which it works with resources
   */
  public record Course(long end, long firstPause, List<Hold> holds, List<Interval> attended) {}

  private final Problem problem;
  private final Operation operation;
  private final Choice choice;
  private final Machine machine;
  private final List<Need> needs;
  private final Recurrence recurrence;
  private final boolean nonstop;

  /** Makes the pattern of one of an operation's choices. */
  public WorkPattern(Problem problem, Operation operation, Choice choice, List<Need> needs) {
    this(problem, operation, choice, needs, operation.nonstop());
  }

  /** Makes the pattern of work for an operation that may not be its own, such as its changeover. */
  public WorkPattern(
      Problem problem, Operation operation, Choice choice, List<Need> needs, boolean nonstop) {
    this.nonstop = nonstop;
    this.problem = problem;
    this.operation = operation;
    this.choice = choice;
    this.needs = List.copyOf(needs);
    machine = problem.machines().get(choice.machine());
    recurrence = needs.isEmpty() ? new Recurrence(0, 1) : Recurrence.of(calendars());
  }

  /** Returns the pattern of an operation that has a choice, and units for all its demands. */
  public static WorkPattern of(Schedule schedule, int operation) {
    return LoadedSteps.of(schedule, operation).patternOf(operation);
  }

  /** Returns the pattern of the changeover before an operation, which has units for its demands. */
  public static WorkPattern ofChangeover(Schedule schedule, int operation) {
    Problem problem = schedule.problem();
    List<Demand> demands = schedule.changeoverDemands(operation);
    Choice work = new Choice(schedule.machine(operation), schedule.changeover(operation), demands);
    List<Integer> units = schedule.staffedChangeover(operation).orElseThrow().resources();
    return new WorkPattern(
        problem, problem.operations().get(operation), work, Need.of(demands, units), false);
  }

  Operation operation() {
    return operation;
  }

  /** Returns the step's machine and duration. */
  public Choice choice() {
    return choice;
  }

  /** Tells whether the step needs just a machine of capacity 1, so that it has no holds. */
  public boolean isPlain() {
    return needs.isEmpty() && machine.capacity() == 1;
  }

  /**
   * Tells whether starting late may let other steps fit or share its load, or keep a greatest lag.
   */
  boolean mayNeedToWait() {
    boolean tied = false;
    for (Lag lag : operation.lags()) {
      tied |= lag.greatest().isPresent();
    }
    return tied || !isPlain() || machine.batch().isPresent();
  }

  /** Tells whether the step could run if it had the shop to itself, be it only in overtime. */
  public boolean isEverPossible() {
    if (firstStart(recurrence.from()) < Stretches.NEVER && !calendar().shifts().isEmpty()) {
      return true;
    }
    boolean overtime = calendars().stream().anyMatch(it -> !it.overtime().isEmpty());
    long start = overtime ? firstStart(problem.notBefore(operation.index())) : Stretches.NEVER;
    return start < Stretches.NEVER && from(start).end() < Stretches.NEVER;
  }

  /** Returns the first start from {@code ready} on that the calendars allow, or never. */
  public long firstStart(long ready) {
    if (needs.isEmpty()) {
      return Stretches.firstStart(calendar(), ready, choice.duration(), nonstop);
    }
    long start = nextWorking(ready, 0);
    for (int tries = 0; nonstop && start < Stretches.NEVER; tries++) {
      long pause = from(start).firstPause();
      if (pause == start + choice.duration()) {
        break;
      }
      boolean hopeless = pause > recurrence.horizon(ready) || tries > MOST_CHANGES;
      start = hopeless ? Stretches.NEVER : nextWorking(pause, 0);
    }
    return start;
  }

  /** Follows the step from a start. */
  public Course from(long start) {
    if (isPlain() && calendar().isAlways()) {
      return new Course(start + choice.duration(), start + choice.duration(), List.of(), List.of());
    }
    List<Hold> holds = new ArrayList<>();
    List<Interval> attended = new ArrayList<>();
    long firstPause = Stretches.NEVER;
    long time = start;
    long done = 0;
    for (int changes = 0; done < choice.duration() && time < Stretches.NEVER; changes++) {
      Map<Integer, Long> units = unitsNeeded(done);
      if (units.isEmpty()) {
        long rest = choice.duration() - done;
        long stop = Stretches.nextStop(calendar(), time, time + rest);
        firstPause = Math.min(firstPause, stop);
        time = Stretches.endOfWork(calendar(), time, rest);
        break;
      }
      long resumed = changes > MOST_CHANGES ? Stretches.NEVER : nextWorking(time, done);
      firstPause = resumed > time ? Math.min(firstPause, time) : firstPause;
      long stop = resumed == Stretches.NEVER ? resumed : nextChange(resumed, done);
      for (Map.Entry<Integer, Long> need : units.entrySet()) {
        long taken = problem.resources().get(need.getKey()).isTool() ? time : resumed;
        holds.add(hold(false, need.getKey(), taken, stop, need.getValue()));
      }
      attended.add(new Interval(resumed, stop));
      done += stop - resumed;
      time = stop;
    }
    if (machine.capacity() > 1) {
      holds.add(hold(true, machine.index(), start, time, 1));
    }
    holds.removeIf(hold -> hold.from() == hold.to());
    return new Course(time, Math.min(firstPause, time), holds, attended);
  }

  /** Returns how long, between two instants, the machine and all of the step's resources work. */
  public long workingTimeBetween(long from, long to) {
    if (needs.isEmpty()) {
      return calendar().workBetween(from, to);
    }
    long sum = 0;
    long time = nextWorking(from, 0);
    while (time < to) {
      long stop = nextShiftChange(time, to);
      sum += stop - time;
      time = nextWorking(stop, 0);
    }
    return sum;
  }

  /** Returns how much of the work is done by an instant, if it begins at a start. */
  public long workDone(long start, long instant) {
    long done = 0;
    long time = start;
    for (Interval stretch : from(start).attended()) {
      done += Math.max(0, Math.min(instant, stretch.end()) - stretch.start());
      time = stretch.end();
    }
    return Math.min(choice.duration(), done + calendar().workBetween(time, instant));
  }

  /** Returns a resource that has too few units on shift once so much of the work is done. */
  OptionalInt lacking(long time, long done) {
    for (Map.Entry<Integer, Long> need : unitsNeeded(done).entrySet()) {
      if (Headcount.at(capacities(need.getKey()), time) < need.getValue()) {
        return OptionalInt.of(need.getKey());
      }
    }
    return OptionalInt.empty();
  }

  private long nextWorking(long from, long done) {
    long time = Stretches.nextOpen(calendar(), from);
    for (int tries = 0; time <= recurrence.horizon(from) && tries < MOST_CHANGES; tries++) {
      OptionalInt absent = lacking(time, done);
      if (absent.isEmpty()) {
        return time;
      }
      time =
          Stretches.nextOpen(
              calendar(), Headcount.nextArrival(capacities(absent.getAsInt()), time));
    }
    return Stretches.NEVER;
  }

  /** Returns when a shift changes, a need ends or the step ends, if it works from an instant on. */
  private long nextChange(long time, long done) {
    long goal = choice.duration();
    for (Need need : needs) {
      goal = need.until() > done ? Math.min(goal, need.until()) : goal;
    }
    return nextShiftChange(time, time + goal - done);
  }

  private long nextShiftChange(long time, long limit) {
    long next = Stretches.nextStop(calendar(), time, limit);
    for (Need need : needs) {
      next = Headcount.nextChange(capacities(need.resource()), time, next);
    }
    return next;
  }

  private Map<Integer, Long> unitsNeeded(long done) {
    if (needs.isEmpty()) {
      return Map.of();
    }
    Map<Integer, Long> units = new TreeMap<>();
    for (Need need : needs) {
      if (need.until() > done) {
        units.merge(need.resource(), (long) need.units(), Long::sum);
      }
    }
    return units;
  }

  private Hold hold(boolean isMachine, int index, long from, long to, long units) {
    return new Hold(new Pool(isMachine, index), operation.index(), from, to, units);
  }

  private List<WorkingTime> calendars() {
    List<WorkingTime> all = new ArrayList<>(List.of(calendar()));
    needs.forEach(need -> capacities(need.resource()).forEach(it -> all.add(it.workingTime())));
    return all;
  }

  private List<Capacity> capacities(int resource) {
    return problem.resources().get(resource).capacities();
  }

  private WorkingTime calendar() {
    return machine.workingTime();
  }
}
