package org.shopwright.report.gantt;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.shopwright.engine.problem.Interval;
import org.shopwright.engine.problem.Job;
import org.shopwright.engine.problem.Machine;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.result.Explanation;
import org.shopwright.engine.result.Result;
import org.shopwright.engine.result.Schedule;
import org.shopwright.report.ChangeList;
import org.shopwright.report.OperationText;
import org.shopwright.report.ShopReport;
import org.shopwright.report.TimeFormat;

/**
 * All that a chart shows of one report, worked out once so that painting is quick. It is immutable;
 * building it takes time in proportion to the shop, so do that off a UI thread.
 */
public final class Gantt {
  /** Caps the times that are drawn: a broken plan may hold work that never ends. */
  static final long FARTHEST = 2 * Problem.MAX_TIME;

  private final ShopReport report;
  private final Schedule schedule;
  private final OperationText text;
  private final Labels jobLabels;
  private final Labels machineLabels;
  private final int[] jobs;
  private final int[] jobColours;
  private final long[] dues;
  private final long[] changeoverStarts;
  private final long[] changeoverEnds;
  private final BitSet critical = new BitSet();
  private final BitSet paused = new BitSet();
  private final BitSet faulty = new BitSet();
  private final double[] utilizations;
  private final double[] activeUtilizations;
  private final List<DateMark> dates;
  private final boolean hasQuantities;
  private final int bottleneck;
  private final List<Integer> resourceBottleneck;
  private final Workload workload;
  private final PastWork past;
  private final Optional<ChangeList> changes;
  private final BaselineBars baselineBars;
  private final ChartRange range;
  private final RowGroups groups;

  private Gantt(ShopReport report, Result result, Schedule schedule) {
    this.report = report;
    this.schedule = schedule;
    Problem problem = schedule.problem();
    text = new OperationText(result, report.timeFormat(), report.context());
    jobs = problem.operations().stream().mapToInt(Operation::job).toArray();
    jobColours = Palette.jobColours(problem.jobs(), report.context().history().jobOrder());
    dues = problem.jobs().stream().mapToLong(job -> job.due().orElse(Long.MAX_VALUE)).toArray();
    changeoverStarts = new long[jobs.length];
    changeoverEnds = new long[jobs.length];
    for (int operation = 0; operation < jobs.length; operation++) {
      Interval changeover = schedule.changeoverBefore(operation).orElse(new Interval(0, 0));
      changeoverStarts[operation] = changeover.start();
      changeoverEnds[operation] = changeover.end();
      paused.set(operation, text.pause(operation) > 0);
      faulty.set(operation, text.breaksConstraint(operation));
    }
    List<Machine> machines = problem.machines();
    jobLabels = new Labels(problem.jobs().stream().map(Job::name).toList());
    machineLabels = new Labels(machines.stream().map(Machine::name).toList());
    utilizations = machines.stream().mapToDouble(m -> schedule.utilization(m.index())).toArray();
    activeUtilizations =
        machines.stream().mapToDouble(m -> schedule.activeUtilization(m.index())).toArray();
    dates = DateMark.all(schedule);
    hasQuantities = report.context().quantities().stream().anyMatch(pieces -> pieces != 1);
    Optional<Explanation> explanation = result.explanation();
    explanation.ifPresent(known -> known.criticalPath().forEach(critical::set));
    bottleneck = explanation.map(known -> known.bottleneck().orElse(-1)).orElse(-1);
    resourceBottleneck = explanation.flatMap(Explanation::resourceBottleneck).orElse(List.of());
    workload = new Workload(schedule, paused);
    past = new PastWork(report, problem);
    changes = ChangeList.of(report, text);
    baselineBars = new BaselineBars(problem, text, changes);
    range = ChartRange.of(this);
    groups = new RowGroups(this);
  }

  /** The chart of a report's schedule, valid or broken; empty where it has none. */
  public static Optional<Gantt> of(ShopReport report) {
    Result result = report.result();
    return result == null
        ? Optional.empty()
        : result.schedule().map(schedule -> new Gantt(report, result, schedule));
  }

  public ShopReport report() {
    return report;
  }

  public Schedule schedule() {
    return schedule;
  }

  public Problem problem() {
    return schedule.problem();
  }

  public TimeFormat timeFormat() {
    return report.timeFormat();
  }

  /** Tooltips, pins and slack. */
  public OperationText text() {
    return text;
  }

  /** Lays the chart out for paper, where nothing folds or collapses. */
  public Rows rows(RowMode mode, String filter) {
    return new Rows(this, ChartLayout.DEFAULT.withMode(mode).withFilter(filter), Medium.PAPER);
  }

  /** Lays the chart out in rows, in time proportional to the shop. */
  public Rows rows(ChartLayout layout, Medium medium) {
    return new Rows(this, layout, medium);
  }

  public RowGroups groups() {
    return groups;
  }

  public Workload workload() {
    return workload;
  }

  public PastWork past() {
    return past;
  }

  /** What has changed since the baseline, if there is one. */
  public Optional<ChangeList> changes() {
    return changes;
  }

  /** For how long from now the plan is frozen; 0 if it is not. */
  public long freeze() {
    return changes.isPresent() ? report.context().freeze() : 0;
  }

  /** The first moment that the fitted chart shows. A long past lies before it. */
  public long from() {
    return range.from();
  }

  /** The last moment that the whole chart shows. */
  public long to() {
    return range.to();
  }

  /**
   * The duration that this share of the bars reach or exceed. The HTML page chooses its zoom by it.
   */
  public long lengthReachedBy(double share) {
    long[] lengths =
        IntStream.range(0, jobs.length)
            .mapToLong(operation -> end(operation) - start(operation))
            .filter(length -> length > 0)
            .sorted()
            .toArray();
    return lengths.length == 0
        ? to() - from()
        : lengths[(int) ((lengths.length - 1) * (1 - share))];
  }

  /** The index of an operation's job. */
  public int job(int operation) {
    return jobs[operation];
  }

  /** Whether any job makes another number of pieces than one. */
  public boolean hasQuantities() {
    return hasQuantities;
  }

  public boolean isCritical(int operation) {
    return critical.get(operation);
  }

  public boolean isLate(int job) {
    return schedule.jobEnd(job) > dues[job];
  }

  /** Whether an operation, or the wait after a last one, runs past its job's due date. */
  public boolean isLateWork(int operation) {
    return end(operation) + text.flow().lastWait(operation) > dues[jobs[operation]];
  }

  public boolean isFaulty(int operation) {
    return faulty.get(operation);
  }

  /** How far back a window can scroll. */
  long earliest() {
    return range.earliest();
  }

  BaselineBars baselineBars() {
    return baselineBars;
  }

  /** The palette's index for a job, or for a machine. */
  int colour(RowMode of, int owner) {
    return of == RowMode.JOBS ? jobColours[owner] : owner;
  }

  Labels labels(RowMode of) {
    return of == RowMode.MACHINES ? machineLabels : jobLabels;
  }

  /**
   * Whether a bar too thin for a mark gets a flag: for a fault in a broken plan, otherwise for a
   * pin.
   */
  boolean isFlagged(int operation) {
    return hasFaults() ? isFaulty(operation) : text.isPinned(operation);
  }

  boolean hasFaults() {
    return !faulty.isEmpty();
  }

  boolean hasCriticalPath() {
    return !critical.isEmpty();
  }

  long start(int operation) {
    return Math.min(FARTHEST, schedule.start(operation));
  }

  long end(int operation) {
    return Math.min(FARTHEST, schedule.end(operation));
  }

  /** {@link Long#MAX_VALUE} for a job without a due date. */
  long due(int job) {
    return dues[job];
  }

  long changeoverStart(int operation) {
    return changeoverStarts[operation];
  }

  /** Equal to the start where there is no changeover. */
  long changeoverEnd(int operation) {
    return changeoverEnds[operation];
  }

  boolean isPaused(int operation) {
    return paused.get(operation);
  }

  double utilization(int machine) {
    return utilizations[machine];
  }

  double activeUtilization(int machine) {
    return activeUtilizations[machine];
  }

  List<DateMark> dates() {
    return dates;
  }

  boolean isBottleneck(RowOwner it) {
    return resourceBottleneck.isEmpty()
        ? it.kind() == RowKind.MACHINE && it.index() == bottleneck
        : it.kind() == RowKind.RESOURCE && resourceBottleneck.contains(it.index());
  }
}
