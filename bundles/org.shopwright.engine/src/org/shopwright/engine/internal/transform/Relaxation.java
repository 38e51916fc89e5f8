package org.shopwright.engine.internal.transform;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.shopwright.engine.problem.Changeovers;
import org.shopwright.engine.problem.Choice;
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

/**
 * Drops from a problem what one sequence for each machine cannot express: demands, greatest lags,
 * lags past the next step, and capacities. Steps that share a load or overlap shrink to parts that
 * do not, and deadlines and forbidden changeovers become costs. No valid schedule gets worse by
 * that, so the bounds of the relaxed problem hold for the original. Jobs, operations and machines
 * keep their indexes; others may follow them.
 */
public final class Relaxation {
  /**
   * A machine of capacity n becomes n machines, up to this many. One with more is taken to be
   * unlimited: each of its steps gets a machine to itself.
   */
  private static final int MOST_COPIES = 8;

  /**
   * A forbidden changeover adds so many mean steps to the longest; much more would mislead a
   * search.
   */
  private static final int FORBIDDEN_STEPS = 4;

  private final Problem problem;
  private final ProblemBuilder copy = Problem.builder();
  private final LotParts parts;

  /** For each machine, those that stand for its units; none if each step gets its own. */
  private final List<List<Integer>> units = new ArrayList<>();

  private Relaxation(Problem problem) {
    this.problem = problem;
    parts = new LotParts(problem);
    // Only a pin lets a changeover begin before now, so a machine loses its changeovers with one.
    BitSet unpinned = new BitSet();
    problem.pins().stream()
        .filter(pin -> parts.startsLater(pin.operation()))
        .flatMap(pin -> problem.operations().get(pin.operation()).choices().stream())
        .forEach(it -> unpinned.set(it.machine()));
    for (Machine machine : problem.machines()) {
      boolean none = machine.batch().isPresent() || unpinned.get(machine.index());
      Copies.unit(machine, none ? Changeovers.NONE : changeovers(machine), copy);
    }
    for (Machine machine : problem.machines()) {
      List<Integer> own = new ArrayList<>(List.of(machine.index()));
      while (own.size() < Math.min(machine.capacity(), MOST_COPIES)) {
        own.add(another(machine));
      }
      units.add(own.size() == machine.capacity() ? own : List.of());
    }
  }

  /** Tells whether machine sequences express every constraint of a problem. */
  public static boolean dropsNothing(Problem problem) {
    return keepsTimes(problem) && !FlowRules.any(problem);
  }

  /**
   * Tells whether the best schedule of the relaxed problem is, as a rule, the best of this one too.
   */
  public static boolean isClose(Problem problem) {
    return keepsTimes(problem)
        && !FlowRules.reshapeSteps(problem)
        && problem.machines().stream().allMatch(it -> it.changeovers().forbidden().isEmpty());
  }

  private static boolean keepsTimes(Problem problem) {
    return problem.machines().stream()
            .allMatch(
                machine -> machine.capacity() == 1 && machine.changeovers().allDemands().isEmpty())
        && problem.jobs().stream().allMatch(job -> job.resumption().latest().isEmpty())
        && problem.operations().stream().allMatch(Relaxation::isPlain);
  }

  private static boolean isPlain(Operation operation) {
    for (Lag lag : operation.lags()) {
      if (lag.ahead() > 1 || lag.greatest().isPresent()) {
        return false;
      }
    }
    for (Choice choice : operation.choices()) {
      if (!choice.demands().isEmpty()) {
        return false;
      }
    }
    return true;
  }

  /** Returns the relaxed problem; that is the problem itself if there is nothing to drop. */
  public static Problem of(Problem problem) {
    return dropsNothing(problem) ? problem : new Relaxation(problem).build();
  }

  private Problem build() {
    boolean keepsTurns = !FlowRules.runsSeveralStepsOfAJob(problem);
    List<JobBuilder> jobs = new ArrayList<>();
    for (Job job : problem.jobs()) {
      Resumption where = job.resumption();
      JobBuilder builder =
          Copies.job(job, copy)
              .resume(new Resumption(where.stepsDone(), where.earliest(), OptionalLong.empty()));
      jobs.add(builder);
      for (Operation operation : job.operations()) {
        StepBuilder step =
            Copies.step(operation, choices(operation), builder)
                .waitAfter(operation == job.last() ? 0 : operation.waitAfter());
        if (keepsTurns && isExclusive(operation.choices().get(0).machine())) {
          operation.runningSince().ifPresent(step::running);
        }
      }
    }
    new EndsAsJobs(problem, copy).complete(jobs);
    for (Pin pin : problem.pins()) {
      if (!parts.startsLater(pin.operation())) {
        OptionalInt machine = pin.machine().stream().filter(this::isExclusive).findAny();
        // Without its resources a step may end sooner than the plan says.
        copy.pin(new Pin(pin.operation(), pin.start(), machine, OptionalLong.empty()));
      }
    }
    return copy.now(problem.now()).minimize(problem.objective()).build();
  }

  private List<Choice> choices(Operation operation) {
    Map<Integer, Long> shortest = new LinkedHashMap<>();
    operation
        .choices()
        .forEach(it -> shortest.merge(it.machine(), parts.work(operation, it), Math::min));
    List<Choice> choices = new ArrayList<>();
    shortest.forEach(
        (index, work) -> {
          Machine machine = problem.machines().get(index);
          List<Integer> shared = units.get(index);
          // Where there is a capacity, a step that takes no time needs no unit. The steps of a load
          // take turns, which pinned ones cannot.
          boolean alone =
              shared.isEmpty()
                  || shared.size() > 1 && work == 0
                  || machine.batch().isPresent()
                      && (problem.isPinned(operation.index()) || operation.isRunning());
          for (int unit : alone ? List.of(another(machine)) : shared) {
            choices.add(
                new Choice(
                    unit, alone ? work : LoadShare.of(problem, operation, index, work), List.of()));
          }
        });
    return choices;
  }

  /** A forbidden changeover takes longer than any other, unless running steps may have had one. */
  private Changeovers changeovers(Machine machine) {
    Changeovers own = machine.changeovers();
    Map<Changeovers.Change, Long> times = new HashMap<>(own.overrides());
    if (!own.forbidden().isEmpty() && !mayHaveHadAny(machine)) {
      double step =
          problem.operations().stream()
              .flatMapToLong(it -> it.durationOn(machine.index()).stream())
              .average()
              .orElse(0);
      long longest = times.values().stream().reduce(own.standard(), Math::max);
      long penalty =
          Math.min(
              longest + (long) (FORBIDDEN_STEPS * step) + 1,
              Problem.MAX_TIME / (problem.operations().size() + 1));
      own.forbidden().forEach(pair -> times.merge(pair, penalty, Math::max));
    }
    return Changeovers.of(own.standard(), times);
  }

  private boolean mayHaveHadAny(Machine machine) {
    long running =
        problem.running().stream().filter(it -> it.durationOn(machine.index()).isPresent()).count();
    return running > 1
        || running == 1 && problem.pins().stream().anyMatch(pin -> pin.start() < problem.now());
  }

  private boolean isExclusive(int index) {
    Machine machine = problem.machines().get(index);
    return machine.capacity() == 1 && machine.batch().isEmpty();
  }

  private int another(Machine like) {
    return copy.machine(like.name(), like.workingTime(), Changeovers.NONE);
  }
}
