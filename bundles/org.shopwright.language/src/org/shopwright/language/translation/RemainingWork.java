package org.shopwright.language.translation;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import org.shopwright.engine.problem.WorkingTime;
import org.shopwright.language.model.Declarations;
import org.shopwright.language.model.StepRun;
import org.shopwright.language.model.Times;
import org.shopwright.language.shop.MachineDeclaration;
import org.shopwright.language.shop.ShopPackage.Literals;
import org.shopwright.language.shop.StateName;
import org.shopwright.language.shop.Step;
import org.shopwright.language.shop.StepOption;

/** How much working time a step needs, given its progress. */
final class RemainingWork {
  private final Times times;
  private final SourceMap map;
  private final RunMachines machines;
  private final List<WorkingTime> workingTimes;

  RemainingWork(Times times, SourceMap map, RunMachines machines, List<WorkingTime> workingTimes) {
    this.times = times;
    this.map = map;
    this.machines = machines;
    this.workingTimes = workingTimes;
  }

  /** By the index of each machine on which an unfinished step can go on. */
  Map<Integer, Long> of(Step step, long pieces, List<StepRun> runs) {
    StepRun last = runs.isEmpty() ? null : runs.get(runs.size() - 1);
    if (last == null || !last.is(StateName.STARTED)) {
      return afterStops(step, pieces, runs);
    }
    int machine = map.index(machines.of(last).orElseThrow());
    long rest;
    if (last.left().isPresent()) {
      rest = last.left().getAsLong();
    } else if (last.made().isPresent()) {
      rest =
          on(machine, durations(step, option -> unmade(option, pieces, last.made().getAsLong())));
    } else {
      rest = Math.max(0, on(machine, afterStops(step, pieces, runs)) - worked(last, machine));
    }
    return Map.of(machine, rest);
  }

  /** By how much a started step has outlasted its time, if only its start says how far it is. */
  long overrun(Step step, long pieces, List<StepRun> runs) {
    StepRun last = runs.get(runs.size() - 1);
    int machine = map.index(machines.of(last).orElseThrow());
    return last.isMeasured()
        ? 0
        : Math.max(0, worked(last, machine) - on(machine, afterStops(step, pieces, runs)));
  }

  /** How much of a step is made after these runs, from 0 to 1. */
  double madeShare(Step step, long pieces, List<StepRun> runs) {
    StepRun last = runs.get(runs.size() - 1);
    if (last.is(StateName.DONE)) {
      return 1;
    }
    if (last.made().isPresent()) {
      return (double) last.made().getAsLong() / pieces;
    }
    if (last.is(StateName.STOPPED) && !last.isMeasured()) {
      return runs.size() == 1 ? 0 : madeShare(step, pieces, runs.subList(0, runs.size() - 1));
    }
    int machine = machines.of(last).map(map::index).orElse(-1);
    long whole = on(machine, afterStops(step, pieces, List.of()));
    return whole == 0 ? 0 : Math.max(0, 1 - (double) on(machine, of(step, pieces, runs)) / whole);
  }

  /** What the last stop that says how far it came has left over; without one, the whole step. */
  private Map<Integer, Long> afterStops(Step step, long pieces, List<StepRun> runs) {
    for (int index = runs.size() - 1; index >= 0; index--) {
      StepRun run = runs.get(index);
      if (run.is(StateName.STOPPED) && run.isMeasured()) {
        return durations(
            step,
            option ->
                run.left().orElseGet(() -> times.of(option, pieces - run.made().getAsLong())));
      }
    }
    return durations(step, option -> times.of(option, pieces));
  }

  /** Without a time per piece, each piece takes an equal share of the step's time. */
  private long unmade(StepOption option, long pieces, long made) {
    if (option.getPerPiece() != null) {
      return times.of(option, Literals.STEP_OPTION__PER_PIECE) * (pieces - made);
    }
    return BigDecimal.valueOf(times.of(option, pieces))
        .multiply(BigDecimal.valueOf(pieces - made))
        .divide(BigDecimal.valueOf(pieces), 0, RoundingMode.CEILING)
        .longValueExact();
  }

  private long worked(StepRun run, int machine) {
    long now = times.now().orElseThrow();
    return workingTimes.get(machine).workBetween(run.start().orElse(now), now);
  }

  /** On a machine that the step does not list, it takes as long as on its quickest. */
  private static long on(int machine, Map<Integer, Long> durations) {
    Long listed = durations.get(machine);
    return listed == null ? Collections.min(durations.values()) : listed;
  }

  /** By machine; where a step names one twice, the shorter time. */
  private Map<Integer, Long> durations(Step step, ToLongFunction<StepOption> time) {
    Map<Integer, Long> durations = new LinkedHashMap<>();
    for (StepOption option : step.getOptions()) {
      long duration = time.applyAsLong(option);
      for (MachineDeclaration machine : Declarations.machinesOf(option.getStation())) {
        durations.merge(map.index(machine), duration, Math::min);
      }
    }
    return durations;
  }
}
