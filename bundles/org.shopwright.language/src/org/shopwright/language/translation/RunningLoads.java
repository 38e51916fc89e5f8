package org.shopwright.language.translation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.shopwright.engine.problem.Choice;
import org.shopwright.language.model.Declarations;
import org.shopwright.language.model.JobProgress;
import org.shopwright.language.model.LinkedShop;
import org.shopwright.language.model.NumericValues;
import org.shopwright.language.model.StepRun;
import org.shopwright.language.shop.MachineDeclaration;
import org.shopwright.language.shop.MachineList;
import org.shopwright.language.shop.StateName;
import org.shopwright.language.shop.Step;

/**
 * The steps of one family that are under way on a machine with {@code batch}. They are one load,
 * however their lines differ in who is named and in what is left.
 */
final class RunningLoads {
  private final RunMachines machines;
  private final Map<MachineAndFamily, List<LoadedStep>> loads = new HashMap<>();

  private record MachineAndFamily(MachineDeclaration machine, @Nullable String family) {}

  /** {@code whole} is its time from the start. */
  private record LoadedStep(StepRun run, long whole, RemainingWork.Rest rest) {}

  RunningLoads(LinkedShop shop, RunMachines machines, RemainingWork work) {
    this.machines = machines;
    for (JobProgress job : shop.progress().begun()) {
      int position = job.stepsDone() + 1;
      StepRun run = job.lastRun(position).filter(it -> it.is(StateName.STARTED)).orElse(null);
      if (run != null && ((MachineList) keyOf(run).machine().eContainer()).getBatch() != null) {
        long pieces = NumericValues.pieces(job.job());
        LoadedStep member =
            new LoadedStep(
                run,
                work.of(stepOf(run), pieces, List.of()).get(0).duration(),
                work.underWay(stepOf(run), pieces, job.runs(position)));
        loads.computeIfAbsent(keyOf(run), unused -> new ArrayList<>()).add(member);
      }
    }
  }

  /**
   * Gives a step the people and tools of its load: of a line that names any, or of the longest
   * step.
   */
  List<Choice> staffed(StepRun run, List<Choice> own) {
    List<LoadedStep> load = loadOf(run);
    if (load.size() < 2) {
      return own;
    }
    LoadedStep leader =
        Collections.max(
            load,
            Comparator.<LoadedStep, Boolean>comparing(
                    it -> !it.run().line().getParticipants().isEmpty())
                .thenComparingLong(LoadedStep::whole));
    long rest = own.stream().mapToLong(Choice::duration).min().orElseThrow();
    return leader.rest().choices().stream()
        .map(
            way ->
                leader.run().line() == run.line()
                    ? way
                    : new Choice(way.machine(), rest, way.demands()))
        .toList();
  }

  /** A step stays in its load until the longest ends, so only that one's overrun counts. */
  long overrun(StepRun run, long own) {
    return loadOf(run).stream().mapToLong(it -> it.rest().overrun()).min().orElse(own);
  }

  private List<LoadedStep> loadOf(StepRun run) {
    List<LoadedStep> load = loads.isEmpty() ? List.of() : loads.getOrDefault(keyOf(run), List.of());
    return load.stream().anyMatch(it -> it.run().line() == run.line()) ? load : List.of();
  }

  private MachineAndFamily keyOf(StepRun run) {
    return new MachineAndFamily(machines.of(run).orElseThrow(), Declarations.familyOf(stepOf(run)));
  }

  private static Step stepOf(StepRun run) {
    return Declarations.stepsOf(run.line().getJob()).get(run.step() - 1);
  }
}
