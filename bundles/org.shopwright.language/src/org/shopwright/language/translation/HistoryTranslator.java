package org.shopwright.language.translation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.shopwright.language.model.Declarations;
import org.shopwright.language.model.JobProgress;
import org.shopwright.language.model.LinkedShop;
import org.shopwright.language.model.NumericValues;
import org.shopwright.language.model.StepRun;
import org.shopwright.language.shop.JobDeclaration;
import org.shopwright.language.shop.MachineDeclaration;
import org.shopwright.language.shop.Named;
import org.shopwright.language.shop.ShopPackage.Literals;
import org.shopwright.language.shop.StateName;
import org.shopwright.language.shop.Step;
import org.shopwright.report.History;
import org.shopwright.report.History.Fact;
import org.shopwright.report.History.FactState;
import org.shopwright.report.History.FinishedJob;

/** Turns a shop's progress into the history that reports show. */
record HistoryTranslator(LinkedShop shop, SourceMap map, RunMachines machines, RemainingWork work) {
  History history() {
    if (shop.progress().begun().isEmpty()) {
      return History.NONE;
    }
    List<FinishedJob> finished = new ArrayList<>();
    List<Fact> facts = new ArrayList<>();
    for (JobDeclaration job : shop.declarations().jobs()) {
      JobProgress progress = shop.progress().of(job);
      for (int step = 1; step <= progress.stepsBegun(); step++) {
        addFacts(progress, step, facts);
      }
      if (!map.isLeft(job)) {
        finished.add(
            new FinishedJob(
                job.getName(),
                Math.max(0, shop.times().of(job, Literals.JOB_DECLARATION__RELEASE)),
                shop.times().optional(job, Literals.JOB_DECLARATION__DUE),
                NumericValues.weight(job),
                progress.jobEnd(shop.times()),
                shop.times().optional(job, Literals.JOB_DECLARATION__DEADLINE)));
      }
    }
    return new History(
        finished, facts, shop.declarations().jobs().stream().map(Named::getName).toList());
  }

  private void addFacts(JobProgress progress, int position, List<Fact> facts) {
    JobDeclaration job = progress.job();
    Step step = Declarations.stepsOf(job).get(position - 1);
    Optional<String> name = Optional.ofNullable(step.getName());
    long pieces = NumericValues.pieces(job);
    OptionalInt operation = map.operation(job, position);
    List<StepRun> runs = progress.runs(position);
    for (int index = 0; index < runs.size(); index++) {
      StepRun run = runs.get(index);
      facts.add(
          new Fact(
              job.getName(),
              position,
              name,
              FactState.valueOf(run.line().getState().name()),
              pieces,
              indexOf(machines.of(run)),
              run.start(),
              run.is(StateName.DONE) ? progress.end(position) : run.end(),
              operation,
              work.madeShare(step, pieces, runs.subList(0, index + 1)),
              map.units(run.line())));
    }
    if (operation.isEmpty()
        && progress.lastRun(position).filter(run -> run.is(StateName.DONE)).isEmpty()) {
      facts.add(
          new Fact(
              job.getName(),
              position,
              name,
              FactState.DONE,
              pieces,
              indexOf(machines.expected(job, position)),
              OptionalLong.empty(),
              progress.end(position),
              operation,
              1));
    }
  }

  private OptionalInt indexOf(Optional<MachineDeclaration> machine) {
    return machine.stream().mapToInt(map::index).findFirst();
  }
}
