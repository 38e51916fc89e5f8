package org.shopwright.engine.internal.transform;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.BiConsumer;
import org.shopwright.engine.problem.Choice;
import org.shopwright.engine.problem.Demand;
import org.shopwright.engine.problem.Job;
import org.shopwright.engine.problem.JobBuilder;
import org.shopwright.engine.problem.Lag;
import org.shopwright.engine.problem.Machine;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.problem.Pin;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.problem.ProblemBuilder;
import org.shopwright.engine.problem.Resource;
import org.shopwright.engine.problem.StepBuilder;

/** Renumbers a problem by its names, so that the order of its declarations decides nothing. */
public final class CanonicalOrder {
  private final Problem problem;
  private final ProblemBuilder copy = Problem.builder();
  private final int[] machineNumbers;
  private final int[] resourceNumbers;
  private final int[] operationNumbers;

  private CanonicalOrder(Problem problem) {
    this.problem = problem;
    int[] machines = Permutations.byName(problem.machines(), Machine::name);
    int[] resources = Permutations.byName(problem.resources(), Resource::name);

    Arrays.stream(resources).forEach(it -> Copies.resource(problem.resources().get(it), copy));
    machineNumbers = Permutations.inverse(machines);
    resourceNumbers = Permutations.inverse(resources);
    Arrays.stream(machines)
        .forEach(it -> Copies.machine(problem.machines().get(it), resourceNumbers, copy));
    operationNumbers = new int[problem.operations().size()];
  }

  /** Returns the same shop with every list whose order means nothing sorted. */
  public static Problem of(Problem problem) {
    return of(problem, Set.of());
  }

  /** The same without the greatest lags of some jobs. */
  public static Problem of(Problem problem, Set<Integer> untied) {
    return withTerms(problem, untied, (job, terms) -> {}).build();
  }

  /** The same as a builder, after each job has been given other terms. */
  public static ProblemBuilder withTerms(
      Problem problem, Set<Integer> untied, BiConsumer<Job, JobBuilder> terms) {
    return new CanonicalOrder(problem).build(untied, terms);
  }

  private ProblemBuilder build(Set<Integer> untied, BiConsumer<Job, JobBuilder> terms) {
    int[] jobs = Permutations.byName(problem.jobs(), Job::name);
    int[] jobNumbers = Permutations.inverse(jobs);
    int count = 0;
    for (int index : jobs) {
      Job job = problem.jobs().get(index);
      JobBuilder builder = Copies.job(job, copy);
      job.deadline().ifPresent(builder::deadline);
      terms.accept(job, builder);
      if (!job.after().isEmpty()) {
        job.after().stream().map(other -> jobNumbers[other]).sorted().forEach(builder::after);
      }
      for (Operation operation : job.operations()) {
        operationNumbers[operation.index()] = count++;
        StepBuilder step = Copies.step(operation, choices(operation), builder);
        for (Lag lag : operation.lags()) {
          step.lag(
              untied.contains(index)
                  ? new Lag(lag.ahead(), lag.least(), OptionalLong.empty())
                  : lag);
        }
        step.waitAfter(operation.waitAfter());
        operation.firstLotDone().ifPresent(step::firstLotDone);
        operation.runningSince().ifPresent(step::running);
      }
    }
    problem.pins().stream()
        .map(this::pin)
        .sorted(Comparator.comparingInt(Pin::operation))
        .forEach(copy::pin);
    return copy.now(problem.now()).minimize(problem.goals());
  }

  private List<Choice> choices(Operation operation) {
    List<Choice> choices = new ArrayList<>(operation.choices().size());
    for (Choice choice : operation.choices()) {
      List<Demand> demands = Copies.demands(choice.demands(), resourceNumbers);
      choices.add(
          new Choice(
              machineNumbers[choice.machine()],
              choice.duration(),
              demands,
              choice.firstLot(),
              choice.lastLot()));
    }
    choices.sort(Orderings.CHOICES);
    return choices;
  }

  private Pin pin(Pin pin) {
    OptionalInt machine = pin.machine().stream().map(it -> machineNumbers[it]).findFirst();
    return new Pin(operationNumbers[pin.operation()], pin.start(), machine, pin.end());
  }
}
