package org.shopwright.engine.result;

import java.util.List;
import java.util.Optional;

/** Why one job is late. Only the engine implements it. */
public interface Lateness {
  /** What a stretch of a late job's time went to. */
  enum Cause {
    /** The job's own steps. */
    OWN_WORK,
    /** The least lags between its steps. */
    OWN_WAIT,
    /** Waiting for the job's release. */
    RELEASE,
    /** Waiting for a job that it comes after. */
    OTHER_JOB,
    /** Waiting for a machine that worked on other jobs, or was kept for them. */
    MACHINE_BUSY,
    /** Waiting for a changeover. */
    CHANGEOVER,
    /** Waiting or pausing while the machine or a resource was off shift or closed. */
    CLOSED,
    /** Waiting for the time that the plan fixes. */
    PIN,
    /** Waiting for people or tools that worked on other jobs, or were kept for them. */
    RESOURCE_BUSY,
    /** Starting later than it could, as a greatest lag to a later step may require. */
    HELD_BACK,
    /**
     * Waiting or pausing in downtime, while the machine or a resource would otherwise have worked.
     */
    DOWN
  }

  /**
   * One share of the time from now to the job's end.
   *
   * @param cause what the time went to
   * @param duration how long it was
   * @param operation the job's step that ran or waited
   * @param machine that step's machine
   * @param jobs the other jobs that it waited for, the most costly first: at most {@link
   *     #MAX_JOBS}, and of a very long queue only those near its end
   */
  record Part(Cause cause, long duration, int operation, int machine, List<Integer> jobs) {
    /** The most jobs that a part names; a list of this length may leave some out. */
    public static final int MAX_JOBS = 12;

    /** Keeps its own copy of the jobs. */
    public Part {
      jobs = List.copyOf(jobs);
    }
  }

  /** A proof that lateness cannot be avoided. */
  sealed interface Proof {}

  /**
   * The job is late even with the shop to itself.
   *
   * @param earliestEnd the earliest that it could end
   */
  record TooLong(long earliestEnd) implements Proof {}

  /**
   * No schedule meets the due dates of all these jobs, which include the late one.
   *
   * @param machine the machine that they all need
   * @param jobs the jobs
   * @param from the earliest that their work there can start
   * @param by the latest that it may end
   * @param work the working time that they need
   * @param available the working time that the machine has between the two
   */
  record Overload(int machine, List<Integer> jobs, long from, long by, long work, long available)
      implements Proof {
    /** Keeps its own copy of the jobs. */
    public Overload {
      jobs = List.copyOf(jobs);
    }
  }

  /**
   * The same as {@link Overload}, for machines that share the work. It is no {@link Proof} only
   * because programs may rely on that type having exactly two kinds.
   *
   * @param machines the machines, among which each of the steps must choose
   * @param jobs the jobs
   * @param from the earliest that their work there can start
   * @param by the latest that it may end
   * @param work the working time that they need, each step on its quickest machine
   * @param available the working time that the machines have together between the two
   */
  record GroupOverload(
      List<Integer> machines, List<Integer> jobs, long from, long by, long work, long available) {
    /** Keeps its own copies of the lists. */
    public GroupOverload {
      machines = List.copyOf(machines);
      jobs = List.copyOf(jobs);
    }
  }

  /** Returns the late job. */
  int job();

  /**
   * Returns the shares in order of time; their durations add up to the time from now to the job's
   * end.
   */
  List<Part> parts();

  /** Returns a proof from the job's own length or from one machine, if there is one. */
  Optional<Proof> proof();

  /** Returns a proof from a group of machines, if there is one and {@link #proof} is empty. */
  Optional<GroupOverload> groupOverload();
}
