package org.shopwright.engine.internal.transform;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.shopwright.engine.problem.Capacity;
import org.shopwright.engine.problem.Changeovers;
import org.shopwright.engine.problem.Choice;
import org.shopwright.engine.problem.Demand;
import org.shopwright.engine.problem.Job;
import org.shopwright.engine.problem.JobBuilder;
import org.shopwright.engine.problem.Machine;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.problem.ProblemBuilder;
import org.shopwright.engine.problem.Resource;
import org.shopwright.engine.problem.StepBuilder;

/** Copies the parts of a problem into a builder. A new fact of the model must be copied here. */
final class Copies {
  private Copies() {}

  /** Copies a machine whose changeovers find each resource under a new number. */
  static void machine(Machine machine, int[] numbers, ProblemBuilder into) {
    if (machine.capacity() > 1) {
      into.machine(machine.name(), new Capacity(machine.capacity(), machine.workingTime()));
      return;
    }
    Changeovers times = machine.changeovers();
    if (!times.allDemands().isEmpty()) {
      Map<Changeovers.Change, List<Demand>> own = new HashMap<>();
      times.ownDemands().forEach((change, demands) -> own.put(change, demands(demands, numbers)));
      times = times.needing(demands(times.standardDemands(), numbers), own);
    }
    int index = unit(machine, times, into);
    machine.batch().ifPresent(pieces -> into.batch(index, pieces));
  }

  /** Copies a machine with other changeovers, and as if its capacity were 1. */
  static int unit(Machine machine, Changeovers changeovers, ProblemBuilder into) {
    int index = into.machine(machine.name(), machine.workingTime(), changeovers);
    if (machine.setup().isPresent()) {
      into.setUp(index, machine.setup().get());
    }
    return index;
  }

  static void resource(Resource resource, ProblemBuilder into) {
    if (resource.isTool()) {
      into.tool(resource.name(), resource.capacities().get(0));
    } else {
      into.people(resource.name(), resource.capacities());
    }
  }

  /** Copies a job without its steps, its deadline and its {@code after}. */
  static JobBuilder job(Job job, ProblemBuilder into) {
    JobBuilder copy =
        into.job(job.name()).release(job.release()).weight(job.weight()).resume(job.resumption());
    job.due().ifPresent(copy::due);

    return copy;
  }

  /** Copies a step with other choices, without its lags, and as if it were not running. */
  static StepBuilder step(Operation operation, List<Choice> choices, JobBuilder into) {
    StepBuilder copy =
        into.step(choices.get(0)).family(operation.family()).pieces(operation.pieces());
    choices.subList(1, choices.size()).forEach(copy::or);
    operation.name().ifPresent(copy::named);
    if (operation.isStopped()) {
      copy.stopped();
    }
    return operation.nonstop() ? copy.nonstop() : copy;
  }

  /** Returns a demand in which each resource has a new number. */
  static Demand demand(Demand demand, int[] numbers) {
    List<Integer> candidates = demand.candidates().stream().map(it -> numbers[it]).toList();
    return new Demand(candidates, demand.count(), demand.first());
  }

  /** Returns such demands in an order that does not depend on how they were declared. */
  static List<Demand> demands(List<Demand> demands, int[] numbers) {
    return demands.isEmpty()
        ? demands
        : demands.stream().map(it -> demand(it, numbers)).sorted(Orderings.DEMANDS).toList();
  }
}
