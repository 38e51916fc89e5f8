package org.shopwright.language.translation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.shopwright.language.model.Declarations;
import org.shopwright.language.model.LinkedShop;
import org.shopwright.language.model.StepRun;
import org.shopwright.language.shop.FactLine;
import org.shopwright.language.shop.JobDeclaration;
import org.shopwright.language.shop.MachineDeclaration;
import org.shopwright.language.shop.PlanLine;
import org.shopwright.language.shop.StateName;
import org.shopwright.language.shop.Step;

/** On which machine a step ran or runs, also where its line does not say. */
final class RunMachines {
  private final LinkedShop shop;
  private final Map<String, MachineDeclaration> byName = new HashMap<>();
  private final Map<Step, List<MachineDeclaration>> options = new IdentityHashMap<>();
  private final Map<FactLine, MachineDeclaration> started = new IdentityHashMap<>();
  private final List<StepRun> assumed = new ArrayList<>();

  /** Takes which machines work at the present moment. */
  RunMachines(LinkedShop shop, Predicate<MachineDeclaration> works) {
    this.shop = shop;
    shop.declarations()
        .all(MachineDeclaration.class)
        .forEach(machine -> byName.put(machine.getName(), machine));
    Map<List<Object>, MachineDeclaration> pinned = new HashMap<>();
    for (PlanLine line : shop.declarations().all(PlanLine.class)) {
      pinned.putIfAbsent(
          List.of(line.getJob(), shop.declarations().position(line)), line.getMachine());
    }
    for (FactLine line : shop.declarations().all(FactLine.class)) {
      if (line.getState() == StateName.STARTED) {
        StepRun run = shop.progress().of(line).orElseThrow();
        Optional.ofNullable(line.getMachine())
            .or(
                () ->
                    Optional.ofNullable(pinned.get(List.of(line.getJob(), run.step())))
                        .filter(optionsOf(line.getJob(), run.step())::contains))
            .or(() -> expected(line.getJob(), run.step()))
            .ifPresentOrElse(machine -> started.put(line, machine), () -> assumed.add(run));
      }
    }
    Set<MachineDeclaration> busy = new HashSet<>(started.values());
    Comparator<MachineDeclaration> freeFirst =
        Comparator.<MachineDeclaration, Boolean>comparing(busy::contains)
            .thenComparing(machine -> !works.test(machine));
    for (StepRun run : assumed) {
      MachineDeclaration machine =
          Collections.min(optionsOf(run.line().getJob(), run.step()), freeFirst);
      started.put(run.line(), machine);
      busy.add(machine);
    }
  }

  /** A step's machine by one of its lines. A step that is under way always has one. */
  Optional<MachineDeclaration> of(StepRun run) {
    FactLine line = run.line();
    if (run.is(StateName.STARTED)) {
      return Optional.of(started.get(line));
    }
    return Optional.ofNullable(line.getMachine())
        .or(
            () ->
                run.is(StateName.STOPPED) ? beforeStop(run) : expected(line.getJob(), run.step()));
  }

  /** A step's only machine, or else the baseline's. */
  Optional<MachineDeclaration> expected(JobDeclaration job, int step) {
    return only(job, step).or(() -> shop.baseline().machineOf(job, step).map(byName::get));
  }

  /** The started steps for which nothing names a machine, so that a free one was taken. */
  List<StepRun> assumed() {
    return assumed;
  }

  /** A baseline that was set after the stop has the step's rest, and knows nothing of this run. */
  private Optional<MachineDeclaration> beforeStop(StepRun run) {
    JobDeclaration job = run.line().getJob();
    long stop = run.end().orElse(shop.times().present());
    return only(job, run.step())
        .or(
            () ->
                shop.baseline()
                    .plannedStep(job, run.step())
                    .filter(step -> step.start() < stop)
                    .map(step -> byName.get(step.machine())));
  }

  private Optional<MachineDeclaration> only(JobDeclaration job, int step) {
    List<MachineDeclaration> machines = optionsOf(job, step);
    return machines.size() == 1 ? Optional.of(machines.get(0)) : Optional.empty();
  }

  private List<MachineDeclaration> optionsOf(JobDeclaration job, int step) {
    return options.computeIfAbsent(
        Declarations.stepsOf(job).get(step - 1), Declarations::machinesOf);
  }
}
