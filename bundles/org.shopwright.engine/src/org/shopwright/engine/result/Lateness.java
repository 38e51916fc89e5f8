package org.shopwright.engine.result;

import java.util.List;
import java.util.Optional;
import org.shopwright.engine.problem.Demand;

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
    DOWN,
    /** Waiting for the other steps of its load to arrive, or for a longer one to end. */
    LOAD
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

  /**
   * The same as {@link GroupOverload}, for people or tools. Work and time count for each unit.
   *
   * @param resources those that alone can do the work
   */
  record ResourceOverload(
      List<Integer> resources, List<Integer> jobs, long from, long by, long work, long available) {
    /** Keeps its own copies of the lists. */
    public ResourceOverload {
      resources = List.copyOf(resources);
      jobs = List.copyOf(jobs);
    }
  }

  /**
   * Why a step lacked people or tools, at one telling moment of its wait.
   *
   * @param demand what it lacked
   * @param forChangeover whether its changeover had that demand
   * @param at the moment
   * @param candidates how each of the demand's candidates stood then
   */
  record ResourceWait(Demand demand, boolean forChangeover, long at, List<Whereabouts> candidates) {
    /** Keeps its own copy of the candidates. */
    public ResourceWait {
      candidates = List.copyOf(candidates);
    }
  }

  /**
   * How one resource stood at a moment.
   *
   * @param resource its index
   * @param onShift how many of its units worked then
   * @param down whether downtime kept any from working
   * @param jobs the jobs that had units of it, at most {@link Part#MAX_JOBS}. If there are none and
   *     it is on shift, it was free, but not for long enough, or it was kept for other work.
   */
  record Whereabouts(int resource, long onShift, boolean down, List<Integer> jobs) {
    /** Keeps its own copy of the jobs. */
    public Whereabouts {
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

  /** Returns a proof from people or tools, if there is one and the machines give none. */
  Optional<ResourceOverload> resourceOverload();

  /**
   * Returns jobs whose due dates no schedule meets together, as an exact search has shown: this
   * one, and perhaps some that are on time. It is empty if there is another proof, or none was
   * found.
   */
  List<Integer> conflictingDates();

  /**
   * Returns whom one of its parts waited for: always for {@link Cause#RESOURCE_BUSY}, and for
   * closed time and downtime in which the machine itself worked for a while.
   */
  Optional<ResourceWait> resourceWait(Part part);
}
