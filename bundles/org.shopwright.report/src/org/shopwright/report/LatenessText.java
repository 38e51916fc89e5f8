package org.shopwright.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.shopwright.engine.problem.Job;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.result.Lateness;
import org.shopwright.engine.result.Lateness.Cause;
import org.shopwright.engine.result.Lateness.GroupOverload;
import org.shopwright.engine.result.Lateness.Overload;
import org.shopwright.engine.result.Lateness.Part;
import org.shopwright.engine.result.Lateness.TooLong;
import org.shopwright.engine.result.Result;
import org.shopwright.engine.result.Schedule;

/** Says in a planner's words why the jobs of one result are late. */
public final class LatenessText {
  private static final int NAMES_IN_A_SENTENCE = 3;
  private static final int NAMES_IN_THE_CHAIN = 8;

  private final Schedule schedule;
  private final Problem problem;
  private final TimeFormat time;
  private final DowntimeText downtime;
  private final boolean leastPossible;

  /** One link of the chain; the links' durations add up to the time from now to the job's end. */
  public record ChainLink(Cause cause, long duration, String text) {}

  private record DelaySource(Cause cause, int machine) {}

  /** For a result that has a schedule. */
  public LatenessText(Result result, TimeFormat time) {
    this.schedule = result.schedule().orElseThrow();
    this.problem = schedule.problem();
    this.time = time;
    this.downtime = new DowntimeText(schedule, time);
    this.leastPossible = schedule.weightedTardiness() == result.tardinessLowerBound();
  }

  /** Two sentences for a marker: how late and chiefly why, and whether it can be helped. */
  public String summary(Lateness lateness) {
    Job job = job(lateness);
    return job.name()
        + " is late by "
        + time.duration(schedule.tardiness(job.index()))
        + " (due "
        + time.deadline(job.due().orElse(0))
        + ", ends "
        + time.moment(schedule.jobEnd(job.index()))
        + "): "
        + present(job)
        + chiefCause(lateness.parts())
        + ". "
        + verdict(lateness);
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
    List<ChainLink> links = new ArrayList<>();
    int begun = -1;
    for (Part part : lateness.parts()) {
      begun = part.cause() == Cause.OWN_WORK ? part.operation() : begun;
      if (part.duration() > 0) {
        String text = describe(part, begun == part.operation());
        links.add(new ChainLink(part.cause(), part.duration(), text));
      }
    }
    return links;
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
      return "No schedule meets this date: even without any queue it would end at "
          + time.moment(alone.earliestEnd())
          + " at best.";
    }
    if (proof instanceof Overload it) {
      return overloaded(
          new GroupOverload(
              List.of(it.machine()), it.jobs(), it.from(), it.by(), it.work(), it.available()));
    }
    if (lateness.groupOverload().isPresent()) {
      return overloaded(lateness.groupOverload().get());
    }
    return leastPossible
        ? "No schedule has less weighted tardiness, though another might make a different job late."
        : "That is true of this schedule; it is not proved unavoidable.";
  }

  /** The time before now is in no chain, so a due date that has passed is named apart. */
  private String present(Job job) {
    long overdue = problem.now() - job.due().orElse(problem.now());
    String already = overdue > 0 ? "it is already overdue by " + time.duration(overdue) + "; " : "";
    return already + (problem.now() > 0 ? "from now, " : "");
  }

  private String overloaded(GroupOverload overload) {
    List<String> machines = overload.machines().stream().map(this::machineName).toList();
    int count = overload.jobs().size();
    String dates = count == 1 ? "this date" : count == 2 ? "both dates" : "all " + count + " dates";
    return "No schedule meets "
        + dates
        + ": "
        + jobNames(overload.jobs(), NAMES_IN_THE_CHAIN)
        + (count == 1 ? " needs " : " need ")
        + time.duration(overload.work())
        + " on "
        + Phrasing.list(machines, NAMES_IN_THE_CHAIN)
        + (machines.size() == 1 ? ", which has only " : ", which together have only ")
        + time.duration(overload.available())
        + " from "
        + time.moment(overload.from())
        + " to "
        + time.moment(overload.by())
        + ".";
  }

  /**
   * Names the longest hold-up. In most dated shops that is closed time, which a planner can hardly
   * change, so the longest queue is named as well. A breakdown is always named.
   */
  private String chiefCause(List<Part> parts) {
    long work = 0;
    Map<DelaySource, List<Part>> delays = new LinkedHashMap<>();
    for (Part part : parts) {
      if (part.cause() == Cause.OWN_WORK) {
        work += part.duration();
      } else if (part.duration() > 0) {
        boolean ofMachine = part.cause() == Cause.MACHINE_BUSY || part.cause() == Cause.DOWN;
        int machine = ofMachine ? part.machine() : -1;
        delays
            .computeIfAbsent(new DelaySource(part.cause(), machine), k -> new ArrayList<>())
            .add(part);
      }
    }
    List<Part> longest =
        delays.values().stream()
            .map(LatenessText::sum)
            .sorted(Comparator.comparingLong(Part::duration).reversed())
            .toList();
    String own = "its own work takes " + time.duration(work);
    if (longest.isEmpty()) {
      return own;
    }
    int first = longest.get(0).cause() == Cause.CLOSED ? Math.min(2, longest.size()) : 1;
    List<Part> named = new ArrayList<>(longest.subList(0, first));
    longest.stream()
        .filter(part -> part.cause() == Cause.DOWN)
        .limit(1)
        .filter(part -> !named.contains(part))
        .forEach(named::add);
    long rest = longest.stream().filter(it -> !named.contains(it)).mapToLong(Part::duration).sum();
    return (own + ", and it waits ")
        + Phrasing.list(named.stream().map(this::delay).toList(), named.size())
        + (rest > 0 ? ", plus " + time.duration(rest) + " elsewhere" : "");
  }

  private static Part sum(List<Part> parts) {
    Set<Integer> jobs = new LinkedHashSet<>();
    parts.stream()
        .sorted(Comparator.comparingLong(Part::duration).reversed())
        .forEach(part -> jobs.addAll(part.jobs()));
    Part last = parts.get(parts.size() - 1);
    long duration = parts.stream().mapToLong(Part::duration).sum();
    return new Part(last.cause(), duration, last.operation(), last.machine(), List.copyOf(jobs));
  }

  private String delay(Part part) {
    return time.duration(part.duration())
        + switch (part.cause()) {
          case OWN_WORK, OWN_WAIT -> " between its own steps";
          case RELEASE -> " for its release";
          case OTHER_JOB -> " for " + others(part, NAMES_IN_A_SENTENCE) + " to end";
          case MACHINE_BUSY -> " for " + queue(part, NAMES_IN_A_SENTENCE);
          case CHANGEOVER -> " for changeovers";
          case CLOSED -> " in closed time";
          case PIN -> " for the start that the plan fixes";
          case RESOURCE_BUSY -> " for people or tools" + behind(part, NAMES_IN_A_SENTENCE);
          case DOWN -> " while " + downtime.upToEnd(part.operation());
          case HELD_BACK -> " so that later steps can follow in time";
        };
  }

  private String describe(Part part, boolean begun) {
    Operation operation = problem.operations().get(part.operation());
    String step = Phrasing.step(operation);
    String rest = operation.isRunning() || operation.isStopped() ? "the rest of " : "";
    String machine = machineName(part.machine());
    return switch (part.cause()) {
      case OWN_WORK -> "own work: " + rest + step + " on " + machine;
      case OWN_WAIT -> "own wait between steps";
      case RELEASE -> "waiting for its release";
      case OTHER_JOB -> "waiting for " + others(part, NAMES_IN_THE_CHAIN) + " to end";
      case MACHINE_BUSY -> "waiting for " + queue(part, NAMES_IN_THE_CHAIN);
      case CHANGEOVER -> "waiting for a changeover on " + machine;
      case CLOSED -> "closed time on " + machine;
      case PIN -> "waiting for the start that the plan fixes for " + step;
      case RESOURCE_BUSY -> "waiting for people or tools" + behind(part, NAMES_IN_THE_CHAIN);
      case DOWN ->
          begun
              ? "paused while " + downtime.during(part.operation())
              : "waiting while " + downtime.before(part.operation());
      case HELD_BACK -> "holding " + step + " back so that later steps can follow in time";
    };
  }

  private String queue(Part part, int most) {
    return machineName(part.machine()) + behind(part, most);
  }

  private String behind(Part part, int most) {
    return part.jobs().isEmpty() ? "" : " behind " + others(part, most);
  }

  /** The engine cuts a part's list of jobs short, so a full one cannot be counted. */
  private String others(Part part, int most) {
    if (part.jobs().size() < Part.MAX_JOBS) {
      return jobNames(part.jobs(), most);
    }
    return String.join(", ", part.jobs().stream().limit(most).map(this::jobName).toList())
        + " and others";
  }

  private String jobName(int job) {
    return problem.jobs().get(job).name();
  }

  private String jobNames(List<Integer> jobs, int most) {
    return Phrasing.list(jobs.stream().map(this::jobName).toList(), most);
  }

  private String machineName(int machine) {
    return problem.machines().get(machine).name();
  }

  private Job job(Lateness lateness) {
    return problem.jobs().get(lateness.job());
  }
}
