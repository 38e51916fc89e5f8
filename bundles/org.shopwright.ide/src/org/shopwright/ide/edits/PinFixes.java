package org.shopwright.ide.edits;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.shopwright.engine.Timing;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.problem.Option;
import org.shopwright.engine.problem.Pin;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.result.HardRule.RuleKind;
import org.shopwright.engine.result.Violation;
import org.shopwright.ide.data.Edit;
import org.shopwright.ide.data.Fix;
import org.shopwright.language.Analysis;
import org.shopwright.language.model.Spans;
import org.shopwright.language.problems.Code;
import org.shopwright.language.shop.PlanLine;
import org.shopwright.language.shop.ShopPackage.Literals;
import org.shopwright.language.text.Names;
import org.shopwright.language.text.Span;

/** Moves or removes a plan line that breaks a constraint. */
final class PinFixes {
  private static final int MOST_MACHINES = 5;

  private final Analysis analysis;
  private final Problem problem;
  private final List<Violation> violations;
  private final PlanLine line;
  private final Pin pin;
  private final Operation operation;

  private PinFixes(Analysis analysis, List<Violation> violations, PlanLine line) {
    this.analysis = analysis;
    this.violations = violations;
    this.line = line;
    problem = analysis.problem().orElseThrow();
    pin = problem.pins().get(analysis.sourceMap().orElseThrow().index(line));
    operation = problem.operations().get(pin.operation());
  }

  static List<Fix> of(Analysis analysis, List<Violation> violations, Code code, int offset) {
    List<Fix> fixes = new ArrayList<>();
    for (PlanLine line : analysis.inMainSource(PlanLine.class)) {
      Span span = Spans.of(line);
      if (span.offset() <= offset && offset < span.end()) {
        if (analysis.sourceMap().filter(map -> map.isInForce(line)).isPresent()) {
          fixes.addAll(new PinFixes(analysis, violations, line).changes(code));
        }
        fixes.add(new Fix("Remove this pin", PlanWriter.remove(analysis, List.of(line))));
      }
    }
    return fixes;
  }

  private List<Fix> changes(Code code) {
    return switch (code) {
      case PLANNED_TWICE,
          RESUMED_TOO_LATE,
          DEADLINE_IMPOSSIBLE,
          DEADLINE_NOT_MET,
          FORBIDDEN_CHANGEOVER,
          CHANGEOVER_NOT_AVOIDED ->
          List.of();
      case WRONG_RESOURCES -> anyone();
      case RESOURCE_OFF_SHIFT, RESOURCE_OVERLAP ->
          Stream.concat(later().stream(), anyone().stream()).toList();
      case WRONG_END -> machine().stream().mapToObj(this::correctEnd).toList();
      case NEEDLESS_IDLE -> earlier();
      case RULES_CONFLICT -> behindOtherRules();
      case WRONG_MACHINE -> elsewhere();
      case MACHINE_OVERLAP,
          LOAD_TOO_FULL,
          MACHINE_STILL_RUNNING,
          CHANGEOVER_TOO_SHORT,
          STARTS_WHEN_CLOSED,
          NONSTOP_PAUSED -> {
        List<Fix> fixes = new ArrayList<>(later());
        fixes.addAll(elsewhere());
        yield fixes;
      }
      default -> later();
    };
  }

  private List<Fix> anyone() {
    EditWriter writer = new EditWriter(analysis.syntax());
    WithText.remove(analysis.syntax(), writer, line);
    return line.getParticipants().isEmpty()
        ? List.of()
        : List.of(new Fix("Remove `with`, so that the scheduler chooses", writer.edits()));
  }

  /** When the first of the other pinned steps that crowd a resource or a machine ends. */
  private long firstRivalEnd(Violation crowding) {
    return problem.pins().stream()
        .filter(
            other ->
                other.operation() != operation.index()
                    && crowding.operations().contains(other.operation()))
        .flatMapToLong(
            other ->
                Timing.of(
                    problem,
                    other.operation(),
                    other
                        .machine()
                        .orElse(
                            problem.operations().get(other.operation()).choices().get(0).machine()))
                    .end(other.start())
                    .stream())
        .min()
        .orElse(0);
  }

  private Fix correctEnd(int machine) {
    // In a load the end is that of the longest step, which only the engine knows.
    List<Edit> edits =
        violations.stream()
            .filter(Violation.WrongEnd.class::isInstance)
            .map(Violation.WrongEnd.class::cast)
            .filter(
                it ->
                    it.operation() == operation.index()
                        && problem.machines().get(machine).batch().isPresent())
            .map(
                it ->
                    List.of(
                        Edit.replace(
                            Spans.of(line, Literals.STEP_LINE__END),
                            analysis.timeFormat().exactMoment(it.trueEnd()))))
            .findFirst()
            .orElseGet(() -> moved(machine, pin.start()));
    return new Fix("Correct the end after `until`", edits);
  }

  private List<Fix> earlier() {
    for (Violation violation : violations) {
      if (violation instanceof Violation.NeedlessIdle idle
          && idle.operation() == operation.index()) {
        return List.of(move(machine().orElse(-1), idle.earliest()));
      }
    }
    return List.of();
  }

  private List<Fix> behindOtherRules() {
    return FlowFixes.earliest(violations, RuleKind.PIN, operation.index())
        .filter(start -> start > pin.start())
        .mapToObj(start -> move(machine().orElse(-1), start))
        .toList();
  }

  /** The first free start, unless that would take the step past a later one of its own job. */
  private List<Fix> later() {
    long ready = Math.max(pin.start(), ready());
    long best = Long.MAX_VALUE;
    int bestMachine = -1;
    for (Option option : operation.options()) {
      if (pin.machine().orElse(option.machine()) == option.machine()) {
        long start = firstFree(option.machine(), ready);
        bestMachine = start < best ? option.machine() : bestMachine;
        best = Math.min(best, start);
      }
    }
    boolean helps = best != pin.start() && best < startOfNextPinnedStep();
    return helps ? List.of(move(bestMachine, best)) : List.of();
  }

  private List<Fix> elsewhere() {
    boolean onWrongMachine = machine().isEmpty() && pin.machine().isPresent();
    return operation.options().stream()
        .map(Option::machine)
        .filter(machine -> pin.machine().isPresent() && pin.machine().getAsInt() != machine)
        .filter(machine -> onWrongMachine || firstFree(machine, pin.start()) == pin.start())
        .limit(MOST_MACHINES)
        .map(this::moveToMachine)
        .toList();
  }

  private Fix moveToMachine(int machine) {
    PlanWriter writer = new PlanWriter(analysis);
    writer.pin(operation.index(), machine, pin.start(), List.of());
    String name = Names.shown(problem.machines().get(machine).name());
    return new Fix("Move this pin to " + name, writer.finish());
  }

  private Fix move(int machine, long start) {
    return new Fix(
        "Move this pin to " + analysis.timeFormat().moment(start), moved(machine, start));
  }

  private List<Edit> moved(int machine, long start) {
    PlanWriter writer = new PlanWriter(analysis);
    writer.move(line, machine, start);
    return writer.finish();
  }

  private long firstFree(int machine, long from) {
    return Timing.of(problem, operation.index(), machine)
        .firstFreeStart(from)
        .orElse(Long.MAX_VALUE);
  }

  /** The earliest start that the job allows, raised by any violation that the engine reported. */
  private long ready() {
    long ready = operation.earliestStart();
    for (Violation violation : violations) {
      if (violation instanceof Violation.OutOfOrder order && order.second() == operation.index()) {
        ready = Math.max(ready, order.firstEnd() + order.waitTime());
      } else if (violation instanceof Violation.LotNotReady lot
          && lot.second() == operation.index()) {
        ready = Math.max(ready, lot.readyAt());
      } else if (violation instanceof Violation.NoRoomBeforePin early
          && early.operation() == operation.index()) {
        ready = Math.max(ready, early.earliest());
      } else if (violation instanceof Violation.PinNotMet missed
          && missed.operation() == operation.index()) {
        ready = Math.max(ready, missed.achieved());
      } else if ((violation instanceof Violation.ResourceOverCapacity
              || violation instanceof Violation.TooFewForPins
              || violation instanceof Violation.LoadTooFull
              || violation instanceof Violation.MachineOverCapacity)
          && violation.operations().contains(operation.index())) {
        ready = Math.max(ready, firstRivalEnd(violation));
      }
    }
    return ready;
  }

  private long startOfNextPinnedStep() {
    int last = problem.jobs().get(operation.job()).last().index();
    return problem.pins().stream()
        .filter(other -> operation.index() < other.operation() && other.operation() <= last)
        .mapToLong(Pin::start)
        .min()
        .orElse(Long.MAX_VALUE);
  }

  /** The machine that the step runs on, if that is settled and can do it. */
  private OptionalInt machine() {
    List<Option> options = operation.options();
    boolean planDecides = pin.machine().isPresent() || options.size() > 1;
    return (planDecides ? pin.machine() : OptionalInt.of(options.get(0).machine()))
        .stream().filter(machine -> operation.durationOn(machine).isPresent()).findFirst();
  }
}
