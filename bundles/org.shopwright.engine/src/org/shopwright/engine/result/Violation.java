package org.shopwright.engine.result;

import java.util.List;
import org.shopwright.engine.problem.Demand;

/**
 * Something that is wrong or doubtful, as data: the caller words it. Jobs, operations, machines and
 * resources are a problem's indexes; the constraint numbers are the paper's. Later releases may add
 * kinds.
 */
public interface Violation {
  /** Tells whether this makes the result invalid. */
  default boolean isError() {
    return true;
  }

  /** Returns the operations at fault, for marking in a chart. */
  default List<Integer> operations() {
    return List.of();
  }

  /** A violation that concerns one operation. */
  interface OfOperation extends Violation {
    /** Returns the operation at fault. */
    int operation();

    @Override
    default List<Integer> operations() {
      return List.of(operation());
    }
  }

  /** A violation that concerns two operations. */
  interface OfPair extends Violation {
    /** Returns the operation that comes, or should come, first. */
    int first();

    /** Returns the other operation. */
    int second();

    @Override
    default List<Integer> operations() {
      return List.of(first(), second());
    }
  }

  /** Constraint 2: each of these jobs comes after the next, and the last after the first. */
  record Circle(List<Integer> jobs) implements Violation {
    /** Keeps its own copy of the jobs. */
    public Circle {
      jobs = List.copyOf(jobs);
    }
  }

  /** None of an operation's machines ever works; {@code machine} is the first of them. */
  record NoWorkingTime(int operation, int machine) implements OfOperation {}

  /** A nonstop step fits no stretch of working time; {@code machine} comes nearest. */
  record NonstopTooLong(int operation, int machine, long duration, long longestStretch)
      implements OfOperation {}

  /** A job would end past the largest time, or its weighted tardiness would overflow. */
  record BeyondLimit(int job) implements Violation {}

  /** A warning: a job ends at {@code earliestEnd} at best, after its due date. */
  record DueTooEarly(int job, long work, long earliestEnd) implements Violation {
    @Override
    public boolean isError() {
      return false;
    }
  }

  /** Constraint 3: two steps of one job both run from {@code from} to {@code to}. */
  record JobOverlap(int first, int second, long from, long to) implements OfPair {}

  /** Constraints 4 and 11: a machine has two operations from {@code from} to {@code to}. */
  record MachineOverlap(int machine, int first, int second, long from, long to) implements OfPair {}

  /** Constraint 5: an operation is put on a machine that cannot do it. */
  record WrongMachine(int operation, int machine) implements OfOperation {}

  /** Constraint 5: two pins, by their index in the plan, name one operation. */
  record PlannedTwice(int operation, int firstPin, int secondPin) implements OfOperation {}

  /** Constraint 7: an operation's stated end is not the one that its start and duration give. */
  record WrongEnd(int operation, long start, long duration, long statedEnd, long trueEnd)
      implements OfOperation {}

  /** Constraint 8: an operation could start earlier. It is an error unless a pin asks for it. */
  record NeedlessIdle(int operation, long start, long earliest, boolean pinned)
      implements OfOperation {
    @Override
    public boolean isError() {
      return !pinned;
    }
  }

  /** Constraint 9: an operation starts before its job's release, which is 0 by default. */
  record BeforeRelease(int operation, long start, long release) implements OfOperation {}

  /**
   * Constraint 10: {@code second} starts before the end of {@code first} plus their least lag. They
   * are steps of one job, or of two jobs joined by {@code after}.
   */
  record OutOfOrder(int first, int second, long firstEnd, long waitTime, long secondStart)
      implements OfPair {}

  /** An operation starts while its machine is closed; it opens at {@code nextOpen}. */
  record StartsWhenClosed(int operation, int machine, long start, long nextOpen)
      implements OfOperation {}

  /** A nonstop operation would pause at {@code pause}. */
  record NonstopPaused(int operation, int machine, long start, long pause) implements OfOperation {}

  /** Two consecutive operations leave too little working time for their changeover. */
  record ChangeoverTooShort(int machine, int first, int second, long needed, long available)
      implements OfPair {}

  /** Proved impossible: the work before a pinned operation ends at {@code earliest} at best. */
  record NoRoomBeforePin(int operation, long pinned, long earliest) implements OfOperation {}

  /** No way found: the best schedule found starts a pinned operation at {@code achieved}. */
  record PinNotMet(int operation, long pinned, long achieved) implements OfOperation {}

  /** {@code second} starts later after the end of {@code first} than their greatest lag allows. */
  record LagExceeded(int first, int second, long firstEnd, long greatest, long secondStart)
      implements OfPair {}

  /** Proved impossible: least lags and the steps between take {@code needed}, which is too long. */
  record LagTooShort(int first, int second, long greatest, long needed) implements OfPair {}

  /** Proved impossible: the machines' calendars never let a job keep its greatest lags. */
  record LagNeverFits(int first, int second, long greatest) implements OfPair {}

  /** No way found: the best schedule found leaves {@code achieved} between two steps. */
  record LagNotMet(int first, int second, long greatest, long achieved) implements OfPair {}

  /** An operation's resources are not, in number or kind, what its choice demands. */
  record WrongResources(int operation) implements OfOperation {}

  /** The changeover before an operation lacks its resources, or its times are not possible. */
  record WrongChangeover(int operation) implements OfOperation {}

  /** The resources that a machine's changeovers need are never there while it works. */
  record ChangeoverNeverStaffed(int machine, List<Demand> demands) implements Violation {
    /** Keeps its own copy of the demands. */
    public ChangeoverNeverStaffed {
      demands = List.copyOf(demands);
    }
  }

  /** A resource has too few units on shift when a step starts, or while a nonstop step runs. */
  record ResourceOffShift(int operation, int resource, long at) implements OfOperation {}

  /** From {@code at} on, these operations need more units of a resource than it has. */
  record ResourceOverCapacity(
      int resource, List<Integer> operations, long at, long needed, long available)
      implements Violation {
    /** Keeps its own copy of the operations. */
    public ResourceOverCapacity {
      operations = List.copyOf(operations);
    }
  }

  /**
   * Proved impossible: at one instant, pinned operations need more units than these resources have.
   */
  record TooFewForPins(
      List<Integer> resources, List<Integer> operations, long at, long needed, long available)
      implements Violation {
    /** Keeps its own copies of the lists. */
    public TooFewForPins {
      resources = List.copyOf(resources);
      operations = List.copyOf(operations);
    }
  }

  /** From {@code at} on, a machine holds these operations, which are more than its capacity. */
  record MachineOverCapacity(int machine, List<Integer> operations, long at) implements Violation {
    /** Keeps its own copy of the operations. */
    public MachineOverCapacity {
      operations = List.copyOf(operations);
    }
  }

  /** Proved impossible: while the machine works, a demand finds {@code available} units at most. */
  record TooFewResources(int operation, int machine, Demand demand, long available)
      implements OfOperation {}

  /** Proved impossible: a step's demands are never all met, or too briefly for a nonstop step. */
  record ResourcesNeverTogether(int operation, int machine) implements OfOperation {}

  /** An operation that no pin puts there starts before the present moment. */
  record BeforeNow(int operation, long start, long now) implements OfOperation {}

  /** A job's next step starts before the least lag after its last finished step is over. */
  record ResumedTooSoon(int operation, long start, long earliest) implements OfOperation {}

  /**
   * A job's next step starts later than the greatest lag after its last finished step allows.
   *
   * @param operation that step
   * @param start when it starts at best if {@code proved}; otherwise in the schedule at hand
   * @param latest when it must start
   * @param proved whether no schedule can keep the lag
   */
  record ResumedTooLate(int operation, long start, long latest, boolean proved)
      implements OfOperation {}

  /** {@code second} takes a machine before the running step {@code first} has ended there. */
  record MachineStillRunning(int machine, int first, int second, long until) implements OfPair {}

  /**
   * A machine's first operation leaves too little time to change over from what it is set up for.
   */
  record FirstChangeoverTooShort(int operation, int machine, long needed, long available)
      implements OfOperation {}

  /**
   * A step fits only into overtime, and too little of that is left for it.
   *
   * @param operation the step
   * @param machine a machine whose regular shifts cannot hold it
   * @param proved whether that is so even with the shop to itself; otherwise no way was found
   */
  record OutOfWorkingTime(int operation, int machine, boolean proved) implements OfOperation {}

  /**
   * A job ends at {@code end}: at best if {@code proved}, and otherwise in the schedule at hand.
   */
  record DeadlineMissed(int operation, int job, long end, long deadline, boolean proved)
      implements OfOperation {}

  /**
   * Proved impossible: for their deadlines, steps need more work of these machines than they have.
   */
  record DeadlinesOverload(
      List<Integer> machines,
      List<Integer> operations,
      long from,
      long by,
      long work,
      long available)
      implements Violation {
    /** Keeps its own copies of the lists. */
    public DeadlinesOverload {
      machines = List.copyOf(machines);
      operations = List.copyOf(operations);
    }
  }

  /**
   * {@code second} may not follow {@code first}, which is -1 for what the machine is set up for. If
   * {@code proved}, no order avoids that; otherwise they are neighbours in the schedule at hand.
   */
  record ForbiddenChangeover(int machine, int first, int second, boolean proved)
      implements Violation {
    @Override
    public List<Integer> operations() {
      return first < 0 ? List.of(second) : List.of(first, second);
    }
  }

  /**
   * {@code second} starts before {@code readyAt}, so its first or its last lot would not be there.
   */
  record LotNotReady(int first, int second, boolean lastLot, long readyAt, long start)
      implements OfPair {}

  /** The steps of one load have more pieces than the machine's batch. */
  record LoadTooFull(int machine, List<Integer> operations, long pieces, long batch)
      implements Violation {
    /** Keeps its own copy of the operations. */
    public LoadTooFull {
      operations = List.copyOf(operations);
    }
  }

  /**
   * A warning: the optimizer failed or reported something untrue, so the search's result stands.
   */
  record OptimizerFailed(String reason) implements Violation {
    @Override
    public boolean isError() {
      return false;
    }
  }
}
