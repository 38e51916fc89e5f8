package org.shopwright.report;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.shopwright.engine.problem.Job;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.problem.Resource;
import org.shopwright.engine.result.Lateness;
import org.shopwright.engine.result.Lateness.Cause;
import org.shopwright.engine.result.Lateness.GroupOverload;
import org.shopwright.engine.result.Lateness.Overload;
import org.shopwright.engine.result.Lateness.ResourceOverload;
import org.shopwright.engine.result.Lateness.TooLong;
import org.shopwright.engine.result.Result;
import org.shopwright.engine.result.Schedule;
import org.shopwright.engine.result.Status;

/** Says in a planner's words why the jobs of one result are late. */
public final class LatenessText {
  private final Schedule schedule;
  private final Problem problem;
  private final TimeFormat time;
  private final StaffNames names;
  private final List<StationGroup> groups;
  private final boolean leastPossible;
  private final boolean optimal;

  /** One link of the chain; the links' durations add up to the time from now to the job's end. */
  public record ChainLink(Cause cause, long duration, String text) {}

  /** For a report that has a schedule. */
  public static LatenessText of(ShopReport report) {
    return new LatenessText(
        Objects.requireNonNull(report.result()), report.timeFormat(), report.context());
  }

  /** For a result that has a schedule. */
  public LatenessText(Result result, TimeFormat time, ShopContext context) {
    this.schedule = result.schedule().orElseThrow();
    this.problem = schedule.problem();
    this.time = time.forReading();
    this.names = new StaffNames(problem, context.skills());
    this.groups = context.groups();
    this.leastPossible = schedule.weightedTardiness() == result.tardinessLowerBound();
    this.optimal = result.status() == Status.OPTIMAL;
  }

  /** Two sentences for a marker: how late and chiefly why, and whether it can be helped. */
  public String summary(Lateness lateness) {
    Job job = job(lateness);
    long end = schedule.jobEnd(job.index());
    TimeFormat clock = time.forSpan(end, job.due().orElse(0));
    return job.name()
        + " is late by "
        + time.duration(schedule.tardiness(job.index()))
        + " (due "
        + clock.deadline(job.due().orElse(0))
        + ", ends "
        + clock.moment(end)
        + "): "
        + present(job)
        + reasons(lateness)
        + ". "
        + verdict(lateness);
  }

  /** What a job's time chiefly goes to: "it waits 6 for Press behind B; its own work takes 6". */
  public String reasons(Lateness lateness) {
    return chief(lateness).sentence();
  }

  /** A few words for a table: "queue at Welders", "own work; overdue before the start". */
  public String mainCause(Lateness lateness) {
    boolean overdue = job(lateness).due().orElse(0) < 0;
    return chief(lateness).inBrief() + (overdue ? "; overdue before the start" : "");
  }

  /** The late jobs by their weighted tardiness, for a list that is read from the top. */
  public List<Lateness> costliestFirst(List<Lateness> lateJobs) {
    Comparator<Lateness> byCost =
        Comparator.comparingDouble(
            lateness -> (double) job(lateness).weight() * schedule.tardiness(lateness.job()));
    return lateJobs.stream().sorted(byCost.reversed()).toList();
  }

  /** Where all the time from now to the job's end went, in order. */
  public List<ChainLink> chain(Lateness lateness) {
    return delays(lateness).chain();
  }

  /** The chain as lines of text, each beginning with its duration. */
  public List<String> chainLines(Lateness lateness) {
    return chain(lateness).stream()
        .map(link -> time.duration(link.duration()) + " " + link.text())
        .toList();
  }

  /** One sentence: proved unavoidable, or true of this schedule only. */
  public String verdict(Lateness lateness) {
    Lateness.Proof proof = lateness.proof().orElse(null);
    if (proof instanceof TooLong alone) {
      return "No schedule meets this date: even without any queue it could not end before "
          + time.moment(alone.earliestEnd())
          + ".";
    }
    if (proof instanceof Overload it) {
      return overloaded(
          new GroupOverload(
              List.of(it.machine()), it.jobs(), it.from(), it.by(), it.work(), it.available()));
    }
    if (lateness.groupOverload().isPresent()) {
      return overloaded(lateness.groupOverload().get());
    }
    if (lateness.resourceOverload().isPresent()) {
      return overloaded(lateness.resourceOverload().get());
    }
    if (!lateness.conflictingDates().isEmpty()) {
      return conflicting(lateness.conflictingDates())
          + (leastPossible ? ", and no schedule has less weighted tardiness." : ".");
    }
    if (leastPossible) {
      return "No schedule has less weighted tardiness, though another might make a different job late.";
    }
    return optimal
        ? "No schedule has less weighted tardiness, unless it is worse in a goal that ranks higher."
        : "That is true of this schedule; it is not proved unavoidable.";
  }

  private String conflicting(List<Integer> jobs) {
    String who = (jobs.size() == 1 ? "" : "one of ") + named(jobs);
    return noSchedule(jobs) + "it is unavoidable that " + who + " is late";
  }

  /** The time before now is in no chain, so a due date that has passed is named apart. */
  private String present(Job job) {
    long overdue = problem.now() - job.due().orElse(problem.now());
    String by = " overdue by " + time.duration(overdue);
    if (problem.now() > 0) {
      return (overdue > 0 ? "it is already" + by + "; " : "") + "from now, ";
    }
    return overdue > 0 ? "it was" + by + " before the plan starts; from then, " : "";
  }

  private DelayText delays(Lateness lateness) {
    return new DelayText(schedule, time, names, groups, lateness);
  }

  private ChiefReasons chief(Lateness lateness) {
    return new ChiefReasons(delays(lateness).delays(), schedule.tardiness(lateness.job()), time);
  }

  private String overloaded(GroupOverload it) {
    List<String> machines = it.machines().stream().map(this::machineName).toList();
    return needs(it.jobs(), it.work(), it.available())
        + (" on " + Phrasing.list(machines, DelayText.NAMES_IN_THE_CHAIN))
        + (machines.size() == 1 ? ", which has" : ", which together have")
        + only(it.work(), it.available(), it.from(), it.by());
  }

  private String overloaded(ResourceOverload it) {
    Resource first = names.resource(it.resources().get(0));
    boolean one = it.resources().size() == 1 && !StaffNames.isShared(first);
    return needs(it.jobs(), it.work(), it.available())
        + (" of " + names.all(it.resources()))
        + (first.isTool() ? ", which" : ", who")
        + (one ? " has" : " together have")
        + only(it.work(), it.available(), it.from(), it.by());
  }

  private String needs(List<Integer> jobs, long work, long available) {
    return (noSchedule(jobs) + named(jobs))
        + (jobs.size() == 1 ? " needs " : " need ")
        + time.tellingApart(work, available).work(work);
  }

  private static String noSchedule(List<Integer> jobs) {
    int count = jobs.size();
    String dates = count == 1 ? "this date" : count == 2 ? "both dates" : "all " + count + " dates";
    return "No schedule meets " + dates + ": ";
  }

  private String named(List<Integer> jobs) {
    List<String> who = jobs.stream().map(job -> problem.jobs().get(job).name()).toList();
    return Phrasing.list(who, DelayText.NAMES_IN_THE_CHAIN);
  }

  private String only(long work, long available, long from, long by) {
    return (" only " + time.tellingApart(work, available).work(available))
        + (" from " + time.moment(from) + " to " + time.moment(by) + ".");
  }

  private String machineName(int machine) {
    return problem.machines().get(machine).name();
  }

  private Job job(Lateness lateness) {
    return problem.jobs().get(lateness.job());
  }
}
