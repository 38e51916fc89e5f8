package org.shopwright.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.shopwright.engine.problem.Goal;
import org.shopwright.engine.problem.Job;
import org.shopwright.engine.problem.Machine;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.result.Explanation;
import org.shopwright.engine.result.Result;
import org.shopwright.engine.result.Schedule;
import org.shopwright.engine.result.Status;

/**
 * The headline figures of a valid schedule. It holds no schedule, so it is cheap to keep.
 *
 * @param now the present moment, if the shop names one
 * @param jobs how many jobs have work left
 * @param dueJobs how many jobs have a due date
 * @param bottleneck the name of the machine, skill, person or tool that holds the shop up most
 * @param goals those that the shop names, in order of rank
 */
public record Summary(
    TimeFormat time,
    Status status,
    OptionalLong now,
    int jobs,
    long makespan,
    long lowerBound,
    long weightedTardiness,
    long tardinessLowerBound,
    int lateJobs,
    int dueJobs,
    double utilization,
    Optional<String> bottleneck,
    List<GoalValue> goals) {
  private static final String FINISHED = "Nothing is left to do";

  /** One figure, with its label and a note. */
  public record Figure(String label, String value, String note) {}

  /** Keeps its own copy of the goals. */
  public Summary {
    goals = List.copyOf(goals);
  }

  /** The figures of a report, if it is valid. */
  public static Optional<Summary> of(ShopReport report) {
    Result result = report.result();
    if (result == null || !report.isValid()) {
      return Optional.empty();
    }
    Schedule schedule = result.schedule().orElseThrow();
    List<Job> jobs = schedule.problem().jobs();
    return Optional.of(
        new Summary(
            report.timeFormat().forReading(),
            result.status(),
            report.hasPresent() ? OptionalLong.of(schedule.problem().now()) : OptionalLong.empty(),
            jobs.size(),
            schedule.makespan(),
            result.lowerBound(),
            schedule.weightedTardiness(),
            result.tardinessLowerBound(),
            (int) jobs.stream().filter(job -> schedule.tardiness(job.index()) > 0).count(),
            (int) jobs.stream().filter(job -> job.due().isPresent()).count(),
            schedule.utilization(),
            result.explanation().flatMap(it -> bottleneck(it, StaffNames.of(report))),
            report.context().goals().stream()
                .map(goal -> GoalValue.of(result, goal).since(schedule.problem().now()))
                .toList()));
  }

  private static Optional<String> bottleneck(Explanation explanation, StaffNames names) {
    List<Machine> machines = names.problem().machines();
    return explanation
        .resourceBottleneck()
        .map(names::all)
        .or(
            () ->
                explanation.bottleneck().stream()
                    .mapToObj(it -> machines.get(it).name())
                    .findAny());
  }

  /** One line for any report: its figures, or why it has none. */
  public static String line(ShopReport report) {
    Optional<Summary> summary = of(report);
    if (summary.isPresent()) {
      return summary.get().line();
    }
    long errors = report.count(Severity.ERROR);
    String counted = errors == 0 ? "" : ": " + Phrasing.count(errors, "error");
    return report
            .schedule()
            .map(drawn -> drawn.problem().pins().isEmpty() ? "The nearest schedule" : "The plan")
            .map(drawn -> drawn + " breaks constraints")
            .orElse("No schedule")
        + counted;
  }

  /**
   * "Makespan 33 (optimal, gap 0%) · no job late · utilisation 96.2% · bottleneck M1". Where the
   * shop names other goals than tardiness and makespan, its goals lead.
   */
  public String line() {
    if (isFinished()) {
      return FINISHED;
    }
    List<GoalValue> leading = goals.stream().allMatch(GoalValue::isStandard) ? List.of() : goals;
    List<String> parts = new ArrayList<>(leading.stream().map(this::inBrief).toList());
    List<Goal> said = leading.stream().map(GoalValue::goal).toList();
    if (!said.contains(Goal.MAKESPAN)) {
      parts.add(makespanInBrief());
    }
    if (dueJobs > 0 && !said.contains(Goal.LATE_JOBS)) {
      String late = lateInBrief();
      String open =
          " (weighted tardiness "
              + tardiness().duration(weightedTardiness)
              + ", bound "
              + tardiness().duration(tardinessLowerBound)
              + ")";
      parts.add(
          weightedTardiness > tardinessLowerBound && !said.contains(Goal.TARDINESS)
              ? late + open
              : late);
    }
    parts.add("utilisation " + Phrasing.percent(utilization, 1));
    bottleneck.ifPresent(name -> parts.add("bottleneck " + Phrasing.printable(name)));
    return Phrasing.capitalized(String.join(" · ", parts));
  }

  String lateInBrief() {
    return lateJobs == 0 ? "no job late" : Phrasing.count(lateJobs, "job") + " late";
  }

  String makespanInBrief() {
    if (isOutranked()) {
      return "makespan " + length() + " (optimal by the ranked goals)";
    }
    return "makespan "
        + length()
        + (status == Status.OPTIMAL ? " (optimal, gap " : " (gap ")
        + gapText()
        + ")";
  }

  /** Tells whether any shorter schedule is worse in a goal that ranks higher, so no gap is open. */
  private boolean isOutranked() {
    return status == Status.OPTIMAL && fromNow(makespan) > fromNow(lowerBound);
  }

  private String inBrief(GoalValue goal) {
    if (goal.goal() == Goal.MAKESPAN) {
      return makespanInBrief();
    }
    TimeFormat format = goal.format(time);
    return goal.words()
        + " "
        + format.duration(goal.value())
        + (goal.value() > goal.lowerBound()
            ? " (bound " + format.duration(goal.lowerBound()) + ")"
            : "");
  }

  /** "8 jobs, 32 operations, 4 machines", for a report that has a schedule. */
  public static String size(ShopReport report) {
    Problem problem = report.schedule().orElseThrow().problem();
    int finished = report.context().history().finishedJobs().size();
    return Phrasing.count(problem.jobs().size(), "job")
        + (finished == 0 ? "" : " left (" + finished + " finished)")
        + ", "
        + Phrasing.count(problem.operations().size(), "operation")
        + ", "
        + Phrasing.count(problem.machines().size(), "machine")
        + counted(problem, "person", "people")
        + counted(problem, "crew", "crews")
        + counted(problem, "tool", "tools");
  }

  private static String counted(Problem problem, String kind, String plural) {
    long count = problem.resources().stream().map(StaffNames::kind).filter(kind::equals).count();
    return count == 0 ? "" : ", " + count + " " + (count == 1 ? kind : plural);
  }

  /** How far the makespan is above its lower bound, as a share of that bound from now. */
  public double gap() {
    return (double) (fromNow(makespan) - fromNow(lowerBound)) / Math.max(1, fromNow(lowerBound));
  }

  /** The figures for the top of a report. */
  public List<Figure> figures() {
    List<Figure> figures = new ArrayList<>();
    if (isFinished()) {
      figures.add(new Figure("Status", FINISHED, ""));
      return figures;
    }
    figures.add(
        status == Status.OPTIMAL
            ? new Figure("Status", "optimal", "proved: no schedule is better")
            : new Figure("Status", "feasible", "a better schedule may exist"));
    figures.addAll(goalFigures());
    String bound =
        ("lower bound " + time.duration(fromNow(lowerBound)))
            + (isOutranked()
                ? "; any shorter schedule is worse in a higher goal"
                : ", gap " + gapText());
    figures.add(new Figure("Makespan", length(), bound));
    if (time.isDated() || now.isPresent()) {
      figures.add(new Figure("Ends", time.momentWithDay(makespan), ""));
    }
    if (dueJobs > 0) {
      figures.add(new Figure("Late jobs", lateJobs + " of " + dueJobs, tardinessText()));
    }
    String whole = "of all working time" + (now.isPresent() ? " from now" : "");
    figures.add(new Figure("Utilisation", Phrasing.percent(utilization, 1), whole));
    bottleneck.ifPresent(name -> figures.add(new Figure("Bottleneck", name, "")));
    return figures;
  }

  /** Tardiness or makespan alone is among the other figures. */
  private List<Figure> goalFigures() {
    List<Figure> figures = new ArrayList<>();
    for (GoalValue goal :
        goals.size() == 1 && goals.get(0).isStandard() ? List.<GoalValue>of() : goals) {
      TimeFormat format = goal.format(time);
      figures.add(
          new Figure(
              goals.size() == 1 ? "Goal" : "Goal " + (figures.size() + 1),
              goal.words() + " " + format.duration(goal.value()),
              "lower bound " + format.duration(goal.lowerBound())));
    }
    return figures;
  }

  private boolean isFinished() {
    return jobs == 0 && now.isPresent();
  }

  /** The makespan, which counts from now where there is one. */
  String length() {
    return time.duration(fromNow(makespan)) + (now.isPresent() ? " from now" : "");
  }

  private long fromNow(long moment) {
    return Math.max(0, moment - now.orElse(0));
  }

  private TimeFormat tardiness() {
    return time.tellingApart(weightedTardiness, tardinessLowerBound);
  }

  private String tardinessText() {
    String tardiness = "weighted tardiness " + tardiness().duration(weightedTardiness);
    return lateJobs == 0
        ? "every due date is met"
        : tardiness + ", lower bound " + tardiness().duration(tardinessLowerBound);
  }

  /** Never rounds a gap down to nothing, which would claim a proof. */
  private String gapText() {
    if (fromNow(makespan) == fromNow(lowerBound)) {
      return "0%";
    }
    return gap() < 0.001 ? "under 0.1%" : Phrasing.percent(gap(), 1);
  }
}
