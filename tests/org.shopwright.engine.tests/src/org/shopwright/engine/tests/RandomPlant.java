package org.shopwright.engine.tests;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Random;
import java.util.Set;
import org.shopwright.engine.problem.Capacity;
import org.shopwright.engine.problem.Changeovers;
import org.shopwright.engine.problem.Choice;
import org.shopwright.engine.problem.Demand;
import org.shopwright.engine.problem.Goal;
import org.shopwright.engine.problem.Job;
import org.shopwright.engine.problem.JobBuilder;
import org.shopwright.engine.problem.Lag;
import org.shopwright.engine.problem.Machine;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.problem.Pin;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.problem.ProblemBuilder;
import org.shopwright.engine.problem.Resumption;
import org.shopwright.engine.problem.StepBuilder;
import org.shopwright.engine.problem.WorkingTime;
import org.shopwright.engine.result.Schedule;

/**
 * A {@link RandomShop} with a random choice of resources, lags, flow, goals and progress on top.
 */
final class RandomPlant {
  enum Feature {
    DEMANDS,
    SHIFTS,
    FIRST_PARTS,
    CAPACITIES,
    GREATEST_LAGS,
    FAR_LAGS,
    GOALS,
    PINS,
    PRESENT,
    OVERTIME,
    SETTERS,
    LOTS,
    LOADS,
    LAST_WAITS,
    DEADLINES,
    FORBIDDEN
  }

  /** Without these, a shop is one for machine sequences. */
  static final Feature[] GENERAL = {
    Feature.DEMANDS,
    Feature.CAPACITIES,
    Feature.GREATEST_LAGS,
    Feature.FAR_LAGS,
    Feature.GOALS,
    Feature.SETTERS,
    Feature.LOTS,
    Feature.LOADS,
    Feature.LAST_WAITS,
    Feature.DEADLINES,
    Feature.FORBIDDEN
  };

  private static final int RESOURCES = 5;

  /** A setter who is always there, so that any changeover can be staffed. */
  private static final int SPARE = RESOURCES;

  private final Random random;
  private final Set<Feature> features = EnumSet.noneOf(Feature.class);
  private final ProblemBuilder builder = Problem.builder();
  private final List<JobBuilder> jobs = new ArrayList<>();
  private final List<StepBuilder> steps = new ArrayList<>();
  private final List<TickRun> witness = new ArrayList<>();
  private final RandomPresent present;
  private final RandomFlow flow;
  private final Map<Integer, Set<Changeovers.Change>> forbidden;

  /** Makes a shop that has a valid schedule, and none of the features named. */
  RandomPlant(long seed, int operations, Feature... without) {
    this(seed, operations, new RandomPlant(seed, operations, Map.of(), without).avoided(), without);
  }

  /** The witness is the same whatever is forbidden, so a first shop tells what may be. */
  private RandomPlant(
      long seed,
      int operations,
      Map<Integer, Set<Changeovers.Change>> forbidden,
      Feature... without) {
    this.forbidden = forbidden;
    random = new Random(~seed * 0x9E3779B97F4A7C15L);
    for (Feature feature : Feature.values()) {
      if (random.nextInt(4) < (feature == Feature.DEMANDS ? 3 : 2)) {
        features.add(feature);
      }
    }
    features.removeAll(List.of(without));
    flow = new RandomFlow(random, features);
    Problem base = new RandomShop(seed, operations).problem();
    present = new RandomPresent(random, builder, features.contains(Feature.PRESENT));
    base.machines().forEach(this::addMachine);
    new RandomResources(random, builder, present, this::uses).add();
    base.jobs().forEach(this::addJob);
    List<Goal> goals = new ArrayList<>(List.of(Goal.values()));
    Collections.shuffle(goals, random);
    builder.minimize(features.contains(Feature.GOALS) ? goals.subList(0, 2) : base.goals());
    addWitness(builder.build());
  }

  Problem problem() {
    return builder.build();
  }

  /** Returns a schedule that no solver made. Needless idle time is its only possible fault. */
  Schedule witness() {
    return TickRules.schedule(problem(), witness);
  }

  /** Adds lags, deadlines and pins near the witness's times, which may or may not be possible. */
  Problem withCarelessRules() {
    Problem before = problem();
    for (TickRun run : witness) {
      int op = run.operation().index();
      if (oneIn(3)) {
        steps.get(op).lag(new Lag(1 + random.nextInt(2), 0, OptionalLong.of(random.nextInt(4))));
      }
      if (features.contains(Feature.PINS)
          && oneIn(3)
          && !run.operation().isRunning()
          && before.pins().stream().noneMatch(it -> it.operation() == op)) {
        builder.pin(Pin.at(op, run.start() + random.nextInt(5) - 2));
      }
      if (run.operation() == before.jobs().get(run.operation().job()).last()) {
        flow.maySetDeadline(jobs.get(run.operation().job()), run.end(), 4);
      }
    }
    return problem();
  }

  /** Returns the jobs, each behind those that it comes after. */
  static List<Job> inOrder(Problem problem) {
    List<Job> order = new ArrayList<>();
    while (order.size() < problem.jobs().size()) {
      for (Job job : problem.jobs()) {
        if (!order.contains(job)
            && job.after().stream().map(problem.jobs()::get).allMatch(order::contains)) {
          order.add(job);
        }
      }
    }
    return order;
  }

  private Map<Integer, Set<Changeovers.Change>> avoided() {
    return features.contains(Feature.FORBIDDEN) ? flow.avoidedBy(problem(), witness) : Map.of();
  }

  private void addMachine(Machine machine) {
    WorkingTime time =
        uses(Feature.OVERTIME) ? present.disturbed(machine.workingTime()) : machine.workingTime();
    Changeovers changeovers = machine.changeovers();
    if (uses(Feature.SETTERS)) {
      List<Demand> setter =
          List.of(
              new Demand(
                  List.of(random.nextInt(2), SPARE),
                  1,
                  oneIn(4) ? OptionalLong.of(1) : OptionalLong.empty()));
      changeovers =
          changeovers.needing(
              setter,
              oneIn(2)
                  ? Map.of()
                  : Map.of(
                      new Changeovers.Change("red", "blue"),
                      oneIn(2)
                          ? List.of()
                          : List.of(new Demand(List.of(SPARE), 1, OptionalLong.empty()))));
    }
    if (features.contains(Feature.CAPACITIES) && oneIn(2)) {
      builder.machine(machine.name(), new Capacity(oneIn(4) ? Capacity.UNLIMITED : 2, time));
    } else {
      int index =
          builder.machine(
              machine.name(),
              time,
              changeovers.forbidding(forbidden.getOrDefault(machine.index(), Set.of())));
      present.setUp(index);
      flow.mayTakeLoads(builder, index);
    }
  }

  private void addJob(Job job) {
    JobBuilder copy = builder.job(job.name()).release(job.release()).weight(job.weight());
    job.due().ifPresent(copy::due);
    job.after().forEach(copy::after);
    boolean running = present.begin(copy);
    jobs.add(copy);
    for (Operation operation : job.operations()) {
      List<Choice> choices = new ArrayList<>();
      operation
          .choices()
          .forEach(
              it -> choices.add(flow.withLots(new Choice(it.machine(), it.duration(), demands()))));
      Choice first = choices.get(0);
      running &= operation == job.first() || flow.runsOn();
      boolean runs = running;
      if (runs) {
        choices.retainAll(List.of(first));
      }
      // Without demands the step is sure to be possible. It is slow, so that it is seldom best.
      if (!first.demands().isEmpty()) {
        choices.add(new Choice(first.machine(), operation.nonstop() ? 5 : 9, List.of()));
      }
      StepBuilder step =
          copy.step(first).family(operation.family()).waitAfter(operation.waitAfter());
      choices.subList(1, choices.size()).forEach(step::or);
      if (operation.nonstop()) {
        step.nonstop();
      }
      if (runs) {
        step.running(random.nextInt(3));
      }
      if (uses(Feature.FAR_LAGS)) {
        step.lag(new Lag(2, random.nextInt(9), OptionalLong.empty()));
      }
      flow.complete(step, runs, operation == job.last());
      steps.add(step);
    }
  }

  private List<Demand> demands() {
    List<Demand> demands = new ArrayList<>();
    while (demands.size() < 2 && uses(Feature.DEMANDS)) {
      List<Integer> candidates =
          List.of(random.nextInt(RESOURCES), random.nextInt(RESOURCES))
              .subList(0, 1 + random.nextInt(2));
      OptionalLong first =
          uses(Feature.FIRST_PARTS) ? OptionalLong.of(1 + random.nextInt(3)) : OptionalLong.empty();
      demands.add(new Demand(candidates, oneIn(4) ? 2 : 1, first));
    }
    return demands;
  }

  /**
   * Takes a schedule that no solver made, and adds greatest lags, deadlines and pins that it keeps.
   */
  private void addWitness(Problem free) {
    witness.addAll(RandomWitness.of(free, random, features.contains(Feature.PINS)));
    TickRun[] runs = new TickRun[witness.size()];
    witness.forEach(run -> runs[run.operation().index()] = run);
    for (TickRun run : runs) {
      int op = run.operation().index();
      int ahead = uses(Feature.FAR_LAGS) ? 1 + random.nextInt(2) : 1;
      Job job = free.jobs().get(run.operation().job());
      if (uses(Feature.GREATEST_LAGS) && op + ahead <= job.last().index()) {
        long kept = runs[op + ahead].start() - run.end();
        if (kept >= 0 || ahead == 1) {
          steps
              .get(op)
              .lag(new Lag(ahead, 0, OptionalLong.of(Math.max(0, kept) + (oneIn(3) ? 1 : 0))));
        }
      }
      if (op == job.last().index()) {
        flow.maySetDeadline(jobs.get(job.index()), run.end() + job.last().waitAfter(), 0);
      }
      if (uses(Feature.GREATEST_LAGS)
          && op == job.first().index()
          && job.resumption().stepsDone() > 0) {
        jobs.get(job.index())
            .resume(
                new Resumption(
                    job.resumption().stepsDone(),
                    job.resumption().earliest(),
                    OptionalLong.of(run.start() + random.nextInt(3))));
      }
      if (run.start() < free.now()
          || features.contains(Feature.PINS) && oneIn(4) && !run.operation().isRunning()) {
        Pin pin =
            oneIn(2) ? Pin.at(op, run.start()) : Pin.at(op, run.start()).on(run.choice().machine());
        builder.pin(oneIn(5) ? pin.until(run.end()) : pin);
      }
    }
  }

  private boolean uses(Feature feature) {
    return features.contains(feature) && !oneIn(3);
  }

  private boolean oneIn(int odds) {
    return random.nextInt(odds) == 0;
  }
}
