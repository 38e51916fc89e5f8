package org.shopwright.ide.help;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.shopwright.engine.problem.Job;
import org.shopwright.engine.problem.Machine;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.result.Lateness;
import org.shopwright.engine.result.Result;
import org.shopwright.engine.result.Schedule;
import org.shopwright.ide.edits.WithText;
import org.shopwright.report.FlowText;
import org.shopwright.report.History.Fact;
import org.shopwright.report.History.FactState;
import org.shopwright.report.History.FinishedJob;
import org.shopwright.report.LatenessText;
import org.shopwright.report.OperationText;
import org.shopwright.report.Phrasing;
import org.shopwright.report.ShopContext;
import org.shopwright.report.ShopReport;
import org.shopwright.report.TimeFormat;

/** The numbers in a hover: the problem's own, and the schedule's where there is a valid one. */
final class HoverFigures {
  private static final int MOST_JOBS = 8;
  private static final int MOST_LINKS = 20;
  static final String NOT_SCHEDULED = "Not scheduled yet: save to schedule";

  private final Problem problem;
  private final TimeFormat time;
  private final ShopContext context;
  private final @Nullable Result result;
  private final String whyNoSchedule;

  HoverFigures(Problem problem, TimeFormat time, ShopContext context, @Nullable ShopReport report) {
    this.context = context;
    this.problem = problem;
    this.time = time.forReading();
    result = report != null && report.isValid() ? report.result() : null;
    whyNoSchedule = whyNoSchedule(report);
  }

  static String whyNoSchedule(@Nullable ShopReport report) {
    return report == null ? NOT_SCHEDULED : "Not scheduled: the file has errors";
  }

  List<String> machine(String name) {
    for (Machine machine : problem.machines()) {
      if (machine.name().equals(name)) {
        Result valid = result;
        return valid == null ? plannedLoad(machine.index()) : load(valid, machine.index());
      }
    }
    return List.of();
  }

  List<String> job(String name) {
    List<String> lines = new ArrayList<>();
    for (FinishedJob job : context.history().finishedJobs()) {
      if (job.name().equals(name)) {
        lines.add("Finished" + clause(" ", job.end()));
      }
    }
    for (Job job : jobs(List.of(name))) {
      int done = job.resumption().stepsDone();
      if (done > 0) {
        lines.add(Phrasing.count(done, "step") + " done");
      }
      long work = job.operations().stream().mapToLong(Operation::shortestDuration).sum();
      lines.add(
          (done > 0 || job.first().isRunning() ? "Own work left" : "Own work")
              + ": at least "
              + time.duration(work));
      job.due().ifPresent(due -> lines.add("Due " + time.momentWithDay(due)));
      job.deadline().ifPresent(end -> lines.add("Deadline " + time.momentWithDay(end)));
      Result valid = result;
      lines.addAll(valid == null ? List.of(whyNoSchedule) : outcome(valid, job));
    }
    return lines;
  }

  /** One job's step in full; a step that several jobs share, a line a job. */
  List<String> step(List<String> jobNames, int position) {
    List<Operation> operations =
        jobs(jobNames).stream()
            .filter(job -> job.first().step() <= position && position <= job.last().step())
            .map(job -> job.operations().get(position - job.first().step()))
            .toList();
    List<String> lines = new ArrayList<>(facts(jobNames, position));
    Result valid = result;
    if (operations.size() == 1) {
      lines.add("Earliest start " + window(operations.get(0)));
      if (valid != null) {
        lines.addAll(details(valid, operations.get(0)));
      }
    } else {
      operations.stream().limit(MOST_JOBS).forEach(operation -> lines.add(inBrief(operation)));
      if (operations.size() > MOST_JOBS) {
        lines.add("and " + Phrasing.count(operations.size() - MOST_JOBS, "more job"));
      }
    }
    if (valid == null && !operations.isEmpty()) {
      lines.add(whyNoSchedule);
    }
    return lines;
  }

  /** One job's runs of a step; for several jobs, how many have finished it. */
  private List<String> facts(List<String> jobNames, int position) {
    Set<String> names = new HashSet<>(jobNames);
    List<Fact> facts =
        context.history().facts().stream()
            .filter(it -> it.step() == position && names.contains(it.job()))
            .toList();
    if (names.size() == 1) {
      return facts.stream().map(this::describe).toList();
    }
    long done = facts.stream().filter(fact -> fact.state() == FactState.DONE).count();
    return done == 0 ? List.of() : List.of("Done for " + Phrasing.count(done, "job"));
  }

  private String describe(Fact fact) {
    OptionalInt machine = fact.machine();
    String run =
        (machine.isEmpty() ? "" : " on " + problem.machines().get(machine.getAsInt()).name())
            + with(fact.resources())
            + clause(" from ", fact.start())
            + clause(" until ", fact.end());
    return switch (fact.state()) {
      case DONE -> "Done" + run;
      case STOPPED -> "Stopped after running" + run;
      case STARTED ->
          "Under way"
              + run
              + ", "
              + time.duration(
                  problem.operations().get(fact.operation().orElseThrow()).shortestDuration())
              + " left";
    };
  }

  private String clause(String word, OptionalLong moment) {
    return moment.isEmpty() ? "" : word + time.momentWithDay(moment.getAsLong());
  }

  private List<String> plannedLoad(int machine) {
    long certain = 0;
    long possible = 0;
    for (Operation operation : problem.operations()) {
      long duration = operation.durationOn(machine).orElse(0);
      possible += duration;
      certain += operation.options().size() == 1 ? duration : 0;
    }
    if (problem.machines().get(machine).batch().isPresent()) {
      return List.of("Load: at most " + time.work(possible), whyNoSchedule);
    }
    String upTo = possible == certain ? "" : " to " + time.work(possible);
    return List.of("Load: " + time.work(certain) + upTo, whyNoSchedule);
  }

  private List<String> load(Result valid, int machine) {
    Schedule schedule = valid.schedule().orElseThrow();
    int count = schedule.sequence(machine).length;
    List<String> lines = new ArrayList<>();
    lines.add(
        "Load: " + time.work(schedule.load(machine)) + " in " + Phrasing.count(count, "operation"));
    new FlowText(schedule, time).describeLoadsOn(machine).ifPresent(lines::add);
    if (count > 0) {
      lines.add(
          String.format(
              Locale.ROOT,
              "Utilisation: %.0f %% up to the makespan, %.0f %% from its first start to its last end",
              100 * schedule.utilization(machine),
              100 * schedule.activeUtilization(machine)));
    }
    if (valid.explanation().filter(e -> e.bottleneck().orElse(-1) == machine).isPresent()) {
      lines.add("It is the bottleneck");
    }
    return lines;
  }

  private List<String> outcome(Result valid, Job job) {
    Schedule schedule = valid.schedule().orElseThrow();
    String standing = new OperationText(valid, time).standing(job);
    List<String> lines = new ArrayList<>();
    lines.add("Starts " + time.momentWithDay(schedule.start(job.first().index())));
    lines.add(
        "Ends "
            + time.momentWithDay(schedule.jobEnd(job.index()))
            + (standing.isEmpty() ? "" : ": " + standing));
    if (job.due().isEmpty()) {
      long slack = schedule.makespan() - schedule.jobEnd(job.index());
      lines.add("Slack: " + time.duration(slack) + " before the makespan");
    }
    if (schedule.tardiness(job.index()) > 0) {
      valid.explanation().stream()
          .flatMap(explanation -> explanation.lateJobs().stream())
          .filter(lateness -> lateness.job() == job.index())
          .forEach(lateness -> lines.addAll(chain(valid, lateness)));
    }
    return lines;
  }

  private List<String> chain(Result valid, Lateness lateness) {
    LatenessText text = new LatenessText(valid, time, context);
    List<String> links = text.chainLines(lateness);
    List<String> lines = new ArrayList<>(List.of("Where the time goes:"));
    links.stream().limit(MOST_LINKS).forEach(link -> lines.add("• " + link));
    if (links.size() > MOST_LINKS) {
      lines.add("• and " + (links.size() - MOST_LINKS) + " more, which the HTML report lists");
    }
    lines.add(text.verdict(lateness));
    return lines;
  }

  private List<String> details(Result valid, Operation operation) {
    OperationText text = new OperationText(valid, time);
    List<String> lines = new ArrayList<>(List.of("Scheduled " + placement(valid, operation)));
    text.flow().describeLoad(operation.index()).ifPresent(lines::add);
    text.describeSlack(operation.index()).ifPresent(lines::add);
    List<String> notes = text.notes(operation.index());
    if (!notes.isEmpty()) {
      lines.add("Note: " + String.join("; ", notes));
    }
    return lines;
  }

  private String inBrief(Operation operation) {
    Result valid = result;
    return problem.jobs().get(operation.job()).name()
        + ": earliest start "
        + window(operation)
        + (valid == null ? "" : ", scheduled " + placement(valid, operation));
  }

  private String window(Operation operation) {
    OptionalLong latest = operation.latestStart();
    return time.moment(operation.earliestStart())
        + (latest.isPresent() ? ", latest start " + time.moment(latest.getAsLong()) : "");
  }

  private String placement(Result valid, Operation operation) {
    Schedule schedule = valid.schedule().orElseThrow();
    int index = operation.index();
    return time.span(schedule.start(index), schedule.end(index))
        + " on "
        + problem.machines().get(schedule.machine(index)).name()
        + with(schedule.resources(index));
  }

  private String with(List<Integer> units) {
    return units.isEmpty() ? "" : " with " + WithText.of(problem, units);
  }

  private List<Job> jobs(List<String> names) {
    Set<String> wanted = new HashSet<>(names);
    return problem.jobs().stream().filter(job -> wanted.contains(job.name())).toList();
  }
}
