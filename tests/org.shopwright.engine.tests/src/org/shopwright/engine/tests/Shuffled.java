package org.shopwright.engine.tests;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.shopwright.engine.problem.Capacity;
import org.shopwright.engine.problem.Changeovers;
import org.shopwright.engine.problem.Choice;
import org.shopwright.engine.problem.Demand;
import org.shopwright.engine.problem.Job;
import org.shopwright.engine.problem.JobBuilder;
import org.shopwright.engine.problem.Machine;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.problem.Pin;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.problem.ProblemBuilder;
import org.shopwright.engine.problem.Resource;
import org.shopwright.engine.problem.StepBuilder;

/** The same shop, declared in another order. */
final class Shuffled {
  private final Problem problem;
  private final Random random;
  private final List<Machine> machines;
  private final List<Resource> resources;

  private Shuffled(Problem problem, long seed) {
    this.problem = problem;
    random = new Random(seed);
    machines = shuffled(problem.machines());
    resources = shuffled(problem.resources());
  }

  static Problem of(Problem problem, long seed) {
    return new Shuffled(problem, seed).build();
  }

  private Problem build() {
    ProblemBuilder shop = Problem.builder().minimize(problem.goals()).now(problem.now());
    for (Machine it : machines) {
      if (it.capacity() > 1) {
        shop.machine(it.name(), new Capacity(it.capacity(), it.workingTime()));
      } else {
        Map<Changeovers.Change, List<Demand>> own = new HashMap<>();
        it.changeovers()
            .ownDemands()
            .forEach((change, demands) -> own.put(change, demands(demands)));
        int index =
            shop.machine(
                it.name(),
                it.workingTime(),
                it.changeovers().needing(demands(it.changeovers().standardDemands()), own));
        it.setup().ifPresent(setup -> shop.setUp(index, setup));
        it.batch().ifPresent(pieces -> shop.batch(index, pieces));
      }
    }
    for (Resource it : resources) {
      if (it.isTool()) {
        shop.tool(it.name(), it.capacities().get(0));
      } else {
        shop.people(it.name(), shuffled(it.capacities()));
      }
    }
    List<Job> jobs = shuffled(problem.jobs());
    List<Integer> operations = new ArrayList<>();
    for (Job job : jobs) {
      JobBuilder copy =
          shop.job(job.name()).weight(job.weight()).release(job.release()).resume(job.resumption());
      job.due().ifPresent(copy::due);
      job.deadline().ifPresent(copy::deadline);
      shuffled(job.after()).forEach(it -> copy.after(jobs.indexOf(problem.jobs().get(it))));
      job.operations().forEach(it -> addStep(copy, it));
      job.operations().forEach(it -> operations.add(it.index()));
    }
    for (Pin pin : shuffled(problem.pins())) {
      shop.pin(
          new Pin(
              operations.indexOf(pin.operation()),
              pin.start(),
              pin.machine().stream().map(this::machine).findAny(),
              pin.end()));
    }
    return shop.build();
  }

  private void addStep(JobBuilder job, Operation operation) {
    List<Choice> choices = shuffled(operation.choices()).stream().map(this::choice).toList();
    StepBuilder step =
        job.step(choices.get(0))
            .family(operation.family())
            .pieces(operation.pieces())
            .waitAfter(operation.waitAfter());
    operation.firstLotDone().ifPresent(step::firstLotDone);
    choices.stream().skip(1).forEach(step::or);
    operation.lags().forEach(step::lag);
    operation.runningSince().ifPresent(step::running);
    if (operation.nonstop()) {
      step.nonstop();
    }
  }

  private Choice choice(Choice choice) {
    return new Choice(
        machine(choice.machine()),
        choice.duration(),
        demands(choice.demands()),
        choice.firstLot(),
        choice.lastLot());
  }

  private List<Demand> demands(List<Demand> declared) {
    List<Demand> demands = new ArrayList<>();
    for (Demand demand : shuffled(declared)) {
      List<Integer> candidates =
          demand.candidates().stream()
              .map(problem.resources()::get)
              .map(resources::indexOf)
              .toList();
      demands.add(new Demand(candidates, demand.count(), demand.first()));
    }
    return demands;
  }

  private int machine(int declared) {
    return machines.indexOf(problem.machines().get(declared));
  }

  private <T> List<T> shuffled(List<T> things) {
    List<T> copy = new ArrayList<>(things);
    Collections.shuffle(copy, random);
    return copy;
  }
}
