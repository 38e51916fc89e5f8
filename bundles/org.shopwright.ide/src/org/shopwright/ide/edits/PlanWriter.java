package org.shopwright.ide.edits;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.shopwright.engine.Timing;
import org.shopwright.engine.problem.Choice;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.problem.Pin;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.result.Schedule;
import org.shopwright.ide.data.Edit;
import org.shopwright.language.Analysis;
import org.shopwright.language.formatting.ShopFormatter;
import org.shopwright.language.model.JobProgress;
import org.shopwright.language.model.Spans;
import org.shopwright.language.shop.JobDeclaration;
import org.shopwright.language.shop.Plan;
import org.shopwright.language.shop.PlanLine;
import org.shopwright.language.shop.ShopPackage.Literals;
import org.shopwright.language.text.Names;
import org.shopwright.language.text.Span;
import org.shopwright.language.translation.SourceMap;
import org.shopwright.language.translation.Staffing;

/** Writes pins into the main source's plan. It changes only the values that differ. */
public final class PlanWriter {
  private final Analysis analysis;
  private final Problem problem;
  private final SourceMap map;
  private final EditWriter writer;
  private final List<String> added = new ArrayList<>();

  /** The steps that share a load with the one that is being pinned, and so its end. */
  private List<Integer> load = List.of();

  /** For an analysis that has a problem. */
  public PlanWriter(Analysis analysis) {
    this.analysis = analysis;
    problem = analysis.problem().orElseThrow();
    map = analysis.sourceMap().orElseThrow();
    writer = new EditWriter(analysis.syntax());
  }

  /** Returns the edits that remove plan lines, and any plan that has nothing else in it. */
  public static List<Edit> remove(Analysis analysis, List<PlanLine> lines) {
    EditWriter writer = new EditWriter(analysis.syntax());
    remove(analysis, writer, lines);
    return writer.edits();
  }

  static void remove(Analysis analysis, EditWriter writer, List<PlanLine> lines) {
    Set<PlanLine> doomed = new HashSet<>(lines);
    for (Plan plan : analysis.inMainSource(Plan.class)) {
      boolean emptied = !plan.getLines().isEmpty() && doomed.containsAll(plan.getLines());
      if (emptied && !writer.holdsComment(Spans.of(plan))) {
        writer.removeDeclaration(Spans.of(plan));
      } else {
        runs(plan.getLines(), doomed).forEach(writer::remove);
      }
    }
  }

  /** Chosen lines that follow one another make one span, so that their edits cannot overlap. */
  private static List<Span> runs(List<PlanLine> lines, Set<PlanLine> chosen) {
    List<Span> runs = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      if (chosen.contains(lines.get(i))) {
        Span span = Spans.of(lines.get(i));
        boolean continues = i > 0 && chosen.contains(lines.get(i - 1));
        runs.add(continues ? runs.remove(runs.size() - 1).through(span) : span);
      }
    }
    return runs;
  }

  /** Whether a pin would hold. A step that has begun goes by its progress, unless it is stopped. */
  public static boolean canPin(Analysis analysis, int index) {
    Operation operation = analysis.problem().orElseThrow().operations().get(index);
    JobDeclaration job = analysis.sourceMap().orElseThrow().job(operation.job());
    JobProgress progress = analysis.progress().of(job);
    return operation.step() > progress.stepsBegun() || progress.stop(operation.step()).isPresent();
  }

  /** Pins an operation as it is scheduled. People and tools are written where it has a choice. */
  public void pinInPlace(Schedule schedule, int index) {
    int machine = schedule.machine(index);
    List<Choice> ways = choicesOn(index, machine);
    boolean hasChoice =
        ways.size() > 1
            || ways.stream()
                .flatMap(way -> way.demands().stream())
                .anyMatch(demand -> demand.candidates().size() > 1);
    load = schedule.batchOf(index);
    pin(index, machine, schedule.start(index), hasChoice ? schedule.resources(index) : List.of());
  }

  /** Pins the steps of a load to one start. */
  public void pinTogether(List<Integer> steps, int machine, long start) {
    load = steps;
    steps.forEach(step -> pin(step, machine, start, List.of()));
  }

  /**
   * Pins an operation, if it can be. The machine is written only where the step has a choice.
   * Without units, a line keeps its people and tools if they suit the machine.
   */
  public void pin(int index, int machine, long start, List<Integer> units) {
    if (!canPin(analysis, index)
        || !map.planLinesOf(index).stream().allMatch(analysis::isInMainSource)) {
      return;
    }
    Operation operation = problem.operations().get(index);
    boolean hasChoice =
        analysis.listedChoices(index).stream().anyMatch(way -> way.machine() != machine);
    String with = units.isEmpty() ? "" : " with " + WithText.of(problem, units);
    List<PlanLine> lines = map.planLinesOf(index);
    if (lines.isEmpty()) {
      String job = Names.quote(problem.jobs().get(operation.job()).name());
      String step = operation.name().map(Names::quote).orElse(Integer.toString(operation.step()));
      String text =
          job + " step " + step + (hasChoice ? on(machine) : "") + " at " + moment(start) + with;
      superseded(operation)
          .ifPresentOrElse(old -> writer.rewrite(Spans.of(old), text), () -> added.add(text));
      return;
    }
    PlanLine line = lines.get(0);
    if (line.getMachine() == null && hasChoice) {
      writer.insert(stepOf(line).end(), on(machine));
    } else if (line.getMachine() != null && map.index(line.getMachine()) != machine) {
      writer.replace(Spans.of(line, Literals.STEP_LINE__MACHINE), name(machine));
    }
    move(line, machine, start);
    List<Integer> named = map.units(line);
    boolean stays =
        units.isEmpty()
            ? choicesOn(index, machine).stream().anyMatch(way -> new Staffing(way, named).fits())
            : units.equals(named);
    if (!stays) {
      WithText.remove(analysis.syntax(), writer, line);
      if (!with.isEmpty()) {
        writer.insert(Spans.of(line).end(), with);
      }
    }
  }

  /** The line that pinned a stopped step before it began. */
  private Optional<PlanLine> superseded(Operation step) {
    return !step.isStopped()
        ? Optional.empty()
        : analysis.inMainSource(PlanLine.class).stream()
            .filter(
                line ->
                    line.getJob() == map.job(step.job())
                        && analysis.declarations().position(line) == step.step())
            .findFirst();
  }

  private List<Choice> choicesOn(int operation, int machine) {
    return analysis.listedChoices(operation).stream()
        .filter(way -> way.machine() == machine)
        .toList();
  }

  /** Moves a plan line's start, and its end with it if it states one. */
  void move(PlanLine line, int machine, long start) {
    Pin pin = problem.pins().get(map.index(line));
    if (pin.start() != start) {
      writer.replace(Spans.of(line, Literals.STEP_LINE__START), moment(start));
    }
    boolean canRun = problem.operations().get(pin.operation()).durationOn(machine).isPresent();
    if (pin.end().isPresent() && canRun) {
      long end =
          Stream.concat(Stream.of(pin.operation()), load.stream())
              .flatMapToLong(step -> Timing.of(problem, step, machine).end(start).stream())
              .max()
              .orElse(pin.end().getAsLong());
      if (end != pin.end().getAsLong()) {
        writer.replace(Spans.of(line, Literals.STEP_LINE__END), moment(end));
      }
    }
  }

  /** Returns the edits, with the new lines at the end of the last plan, or in a new one. */
  public List<Edit> finish() {
    List<Plan> plans = analysis.inMainSource(Plan.class);
    if (!added.isEmpty() && plans.isEmpty()) {
      String indent = "\n" + ShopFormatter.INDENT;
      String plan = "plan {" + indent + String.join(indent, added) + "\n}";
      writer.addLast(ShopFormatter.format(plan).strip());
    } else if (!added.isEmpty()) {
      Plan last = plans.get(plans.size() - 1);
      writer.addEntries(last, last.getLines().stream().map(Spans::of).toList(), added);
    }
    return writer.edits();
  }

  private static Span stepOf(PlanLine line) {
    return Spans.of(
        line, line.getStep() == null ? Literals.STEP_LINE__POSITION : Literals.STEP_LINE__STEP);
  }

  private String on(int machine) {
    return " on " + name(machine);
  }

  private String name(int machine) {
    return Names.quote(problem.machines().get(machine).name());
  }

  private String moment(long time) {
    return analysis.timeFormat().exactMoment(time);
  }
}
