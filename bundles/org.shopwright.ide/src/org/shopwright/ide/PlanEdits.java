package org.shopwright.ide;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.shopwright.engine.Timing;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.result.Schedule;
import org.shopwright.ide.data.Edit;
import org.shopwright.ide.data.EditRefusedException;
import org.shopwright.ide.edits.PlanWriter;
import org.shopwright.ide.edits.Refusals;
import org.shopwright.language.Analysis;
import org.shopwright.language.shop.Plan;
import org.shopwright.language.shop.PlanLine;
import org.shopwright.language.translation.SourceMap;

/**
 * What a planner does in the Gantt, as edits of the main source's plan. The analysis must have a
 * problem, whose indexes name the operations and machines. No edits mean that there is nothing to
 * change.
 */
public final class PlanEdits {
  private PlanEdits() {}

  /** Whether an operation can be pinned: one that is under way goes by its progress. */
  public static boolean canPin(Analysis analysis, int operation) {
    return PlanWriter.canPin(analysis, operation);
  }

  /** Refuses an operation whose pin stands in a used file, which other shops may share. */
  public static void requireOwnPin(Analysis analysis, int operation) throws EditRefusedException {
    for (PlanLine line : analysis.sourceMap().orElseThrow().planLinesOf(operation)) {
      if (!analysis.isInMainSource(line)) {
        throw Refusals.inOtherFile(analysis, line);
      }
    }
  }

  /** Pins an operation, or moves its pin. A new start in the past becomes the first free one. */
  public static List<Edit> pin(Analysis analysis, int operation, int machine, long start) {
    return pin(analysis, List.of(operation), machine, start);
  }

  /** The same for the steps of a load, which get one start. */
  public static List<Edit> pin(Analysis analysis, List<Integer> load, int machine, long start) {
    int operation = load.get(0);
    PlanWriter writer = new PlanWriter(analysis);
    Problem problem = analysis.problem().orElseThrow();
    boolean past = start < problem.now() && start != problem.notBefore(operation);
    writer.pinTogether(
        load,
        machine,
        past
            ? Timing.of(problem, operation, machine)
                .firstFreeStart(problem.now())
                .orElse(problem.now())
            : start);
    return writer.finish();
  }

  /** Pins an operation where a schedule of this text has it, with its people and tools. */
  public static List<Edit> pinInPlace(Analysis analysis, Schedule schedule, int operation) {
    return pinInPlace(analysis, schedule, List.of(operation));
  }

  /** The same for several. */
  public static List<Edit> pinInPlace(
      Analysis analysis, Schedule schedule, List<Integer> operations) {
    PlanWriter writer = new PlanWriter(analysis);
    operations.forEach(operation -> writer.pinInPlace(schedule, operation));
    return writer.finish();
  }

  /** Pins every operation that starts before a moment where a schedule of this text has it. */
  public static List<Edit> pinAllBefore(Analysis analysis, Schedule schedule, long moment) {
    PlanWriter writer = new PlanWriter(analysis);
    IntStream.range(0, schedule.problem().operations().size())
        .filter(operation -> schedule.start(operation) < moment)
        .boxed()
        .sorted(Comparator.comparingLong(schedule::start))
        .forEach(operation -> writer.pinInPlace(schedule, operation));
    return writer.finish();
  }

  public static List<Edit> unpin(Analysis analysis, int operation) {
    return unpin(analysis, List.of(operation));
  }

  public static List<Edit> unpin(Analysis analysis, List<Integer> operations) {
    SourceMap map = analysis.sourceMap().orElseThrow();
    return PlanWriter.remove(
        analysis, operations.stream().flatMap(it -> map.planLinesOf(it).stream()).toList());
  }

  public static List<Edit> unpinAll(Analysis analysis) {
    return PlanWriter.remove(
        analysis,
        analysis.inMainSource(Plan.class).stream().flatMap(it -> it.getLines().stream()).toList());
  }
}
