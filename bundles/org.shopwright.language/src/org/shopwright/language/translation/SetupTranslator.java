package org.shopwright.language.translation;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.shopwright.engine.problem.ProblemBuilder;
import org.shopwright.engine.problem.Setup;
import org.shopwright.language.model.Declarations;
import org.shopwright.language.model.JobProgress;
import org.shopwright.language.model.LinkedShop;
import org.shopwright.language.model.StepRun;
import org.shopwright.language.shop.FactLine;
import org.shopwright.language.shop.JobDeclaration;
import org.shopwright.language.shop.MachineDeclaration;
import org.shopwright.language.shop.MachineList;
import org.shopwright.language.shop.ProgressEntry;
import org.shopwright.language.shop.SetupLine;
import org.shopwright.language.shop.ShopPackage.Literals;

/**
 * Finds what each machine is set up for: the family of the latest fact about it, or else what it
 * holds at first. A fact without a time comes after the lines above it.
 */
final class SetupTranslator {
  private final LinkedShop shop;
  private final RunMachines machines;
  private final Map<MachineDeclaration, LatestSetup> latest = new HashMap<>();

  /** {@code job} is the one that left the machine so, if one did. */
  private record LatestSetup(Setup setup, long time, Optional<JobDeclaration> job) {}

  SetupTranslator(LinkedShop shop, RunMachines machines) {
    this.shop = shop;
    this.machines = machines;
    for (MachineList list : shop.declarations().all(MachineList.class)) {
      if (list.getHolds() != null) {
        LatestSetup first =
            new LatestSetup(new Setup(list.getHolds(), 0), Long.MIN_VALUE, Optional.empty());
        list.getMachines().forEach(machine -> latest.put(machine, first));
      }
    }
    for (ProgressEntry entry : shop.declarations().all(ProgressEntry.class)) {
      if (entry instanceof SetupLine line) {
        add(line);
      } else {
        add(shop.progress().of((FactLine) entry).orElseThrow());
      }
    }
  }

  void addTo(ProblemBuilder builder, SourceMap map) {
    latest.forEach((machine, known) -> builder.setUp(map.index(machine), known.setup()));
  }

  /** The jobs that some machine ran last. */
  Set<JobDeclaration> lastJobs() {
    return latest.values().stream()
        .flatMap(known -> known.job().stream())
        .collect(Collectors.toSet());
  }

  private void add(SetupLine line) {
    Setup setup = new Setup(line.getFamily(), shop.times().of(line, Literals.SETUP_LINE__REST));
    long time =
        shop.times().optional(line, Literals.SETUP_LINE__SINCE).orElse(timeOf(line.getHolder()));
    offer(line.getHolder(), new LatestSetup(setup, time, Optional.empty()));
  }

  private void add(StepRun run) {
    JobDeclaration job = run.line().getJob();
    JobProgress progress = shop.progress().of(job);
    int last = run.step() == 0 ? progress.stepsBegun() : run.step() - 1;
    int first = last + 1;
    while (first > 1 && progress.runs(first - 1).isEmpty()) {
      first--;
    }
    // The steps that this line implies ended before the time that it records.
    long by = run.start().orElse(run.end().orElse(Long.MAX_VALUE));
    if (run.step() == 0 || progress.runs(run.step()).get(0).line() == run.line()) {
      for (int step = first; step <= last; step++) {
        Optional<MachineDeclaration> machine = machines.expected(job, step);
        if (machine.isPresent()) {
          ran(
              machine.get(),
              job,
              step,
              progress.end(step).orElse(Math.min(by, timeOf(machine.get()))));
        }
      }
    }
    if (run.step() > 0) {
      machines
          .of(run)
          .ifPresent(
              machine -> ran(machine, job, run.step(), run.latestTime().orElse(timeOf(machine))));
    }
  }

  private void ran(MachineDeclaration machine, JobDeclaration job, int step, long time) {
    String family =
        Objects.requireNonNull(Declarations.familyOf(Declarations.stepsOf(job).get(step - 1)));
    offer(machine, new LatestSetup(new Setup(family, 0), time, Optional.of(job)));
  }

  private void offer(MachineDeclaration machine, LatestSetup fact) {
    if (fact.time() >= timeOf(machine)) {
      latest.put(machine, fact);
    }
  }

  private long timeOf(MachineDeclaration machine) {
    LatestSetup known = latest.get(machine);
    return known == null ? Long.MIN_VALUE : known.time();
  }
}
