package org.shopwright.report;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;

/**
 * What has happened in a shop. The engine's problem holds only the work that is left; reports show
 * this beside it. Machines and operations are that problem's indexes.
 *
 * @param finishedJobs the jobs that are no longer in the problem
 * @param jobOrder the names of all jobs, finished or not, as the shop declares them; may be empty
 * @param facts every finished step, every interrupted run of a step, and every step under way
 */
public record History(List<FinishedJob> finishedJobs, List<Fact> facts, List<String> jobOrder) {
  public static final History NONE = new History(List.of(), List.of());

  /** How a run of a step stands. */
  public enum FactState {
    DONE,
    STOPPED,
    STARTED
  }

  /**
   * A job with no step left.
   *
   * @param end when it ended, if that is recorded; after now while its last step's wait lasts
   */
  public record FinishedJob(
      String name,
      long release,
      OptionalLong due,
      long weight,
      OptionalLong end,
      OptionalLong deadline) {
    /** One without a deadline. */
    public FinishedJob(String name, long release, OptionalLong due, long weight, OptionalLong end) {
      this(name, release, due, weight, end, OptionalLong.empty());
    }
  }

  /**
   * One run of a step. Machine and times are present as far as they are recorded.
   *
   * @param step its position in its job, from 1
   * @param quantity the pieces of its job
   * @param operation the operation that is left of it, unless the step is finished
   * @param madeShare how much of the step was made by the end of this run, or by now: 0 to 1
   * @param resources the resource of each unit of its people and tools, as far as recorded
   */
  public record Fact(
      String job,
      int step,
      Optional<String> name,
      FactState state,
      long quantity,
      OptionalInt machine,
      OptionalLong start,
      OptionalLong end,
      OptionalInt operation,
      double madeShare,
      List<Integer> resources) {
    /** Keeps its own copy of the resources. */
    public Fact {
      resources = List.copyOf(resources);
    }

    /** A run for which no people or tools are recorded. */
    public Fact(
        String job,
        int step,
        Optional<String> name,
        FactState state,
        long quantity,
        OptionalInt machine,
        OptionalLong start,
        OptionalLong end,
        OptionalInt operation,
        double madeShare) {
      this(job, step, name, state, quantity, machine, start, end, operation, madeShare, List.of());
    }
  }

  /** Keeps its own copies of the lists. */
  public History {
    finishedJobs = List.copyOf(finishedJobs);
    facts = List.copyOf(facts);
    jobOrder = List.copyOf(jobOrder);
  }

  /** A history whose finished jobs come before all others. */
  public History(List<FinishedJob> finishedJobs, List<Fact> facts) {
    this(finishedJobs, facts, List.of());
  }

  /** This history without some of its finished jobs. */
  public History without(Set<String> jobs) {
    return new History(
        finishedJobs.stream().filter(job -> !jobs.contains(job.name())).toList(),
        facts.stream().filter(fact -> !jobs.contains(fact.job())).toList(),
        jobOrder.stream().filter(job -> !jobs.contains(job)).toList());
  }

  /** Returns when each job began, by its name: the earliest start that is recorded. */
  public Map<String, Long> firstStarts() {
    Map<String, Long> starts = new HashMap<>();
    facts.forEach(
        fact -> fact.start().ifPresent(start -> starts.merge(fact.job(), start, Math::min)));
    return starts;
  }
}
