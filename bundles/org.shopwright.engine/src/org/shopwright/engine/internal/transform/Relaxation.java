package org.shopwright.engine.internal.transform;

import java.util.ArrayList;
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
import org.shopwright.engine.problem.Option;
import org.shopwright.engine.problem.Pin;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.problem.ProblemBuilder;
import org.shopwright.engine.problem.Resumption;
import org.shopwright.engine.problem.StepBuilder;

/**
 * Drops from a problem what one sequence for each machine cannot express: demands, greatest lags,
 * lags past the next step, and capacities. No schedule gets worse by that, so the bounds and proofs
 * of the relaxed problem hold for the original. Jobs, operations and machines keep their indexes.
 */
public final class Relaxation {
  /**
   * A machine of capacity n becomes n machines, up to this many. One with more is taken to be
   * unlimited: each of its steps gets a machine to itself.
   */
  private static final int MOST_COPIES = 8;

  private final Problem problem;
  private final ProblemBuilder copy = Problem.builder();

  /** For each machine, those that stand for its units; none if each step gets its own. */
  private final List<List<Integer>> units = new ArrayList<>();

  private Relaxation(Problem problem) {
    this.problem = problem;
    for (Machine machine : problem.machines()) {
      Copies.unit(machine, machine.changeovers().needing(List.of(), Map.of()), copy);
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
    for (Job job : problem.jobs()) {
      JobBuilder builder = Copies.job(job, copy);
      Resumption where = job.resumption();
      builder.resume(new Resumption(where.stepsDone(), where.earliest(), OptionalLong.empty()));
      job.after().forEach(builder::after);
      for (Operation operation : job.operations()) {
        StepBuilder step =
            Copies.step(operation, choices(operation), builder).waitAfter(operation.waitAfter());
        if (problem.machines().get(operation.choices().get(0).machine()).capacity() == 1) {
          operation.runningSince().ifPresent(step::running);
        }
      }
    }
    for (Pin pin : problem.pins()) {
      OptionalInt machine =
          pin.machine().stream().filter(it -> problem.machines().get(it).capacity() == 1).findAny();
      // Without its resources a step may end sooner than the plan says.
      copy.pin(new Pin(pin.operation(), pin.start(), machine, OptionalLong.empty()));
    }
    return copy.now(problem.now()).minimize(problem.objective()).build();
  }

  private List<Choice> choices(Operation operation) {
    List<Choice> choices = new ArrayList<>();
    for (Option option : operation.options()) {
      Machine machine = problem.machines().get(option.machine());
      List<Integer> shared = units.get(option.machine());
      // Where there is a capacity, a step that takes no time needs no unit.
      boolean alone = shared.isEmpty() || shared.size() > 1 && option.duration() == 0;
      for (int unit : alone ? List.of(another(machine)) : shared) {
        choices.add(new Choice(unit, option.duration(), List.of()));
      }
    }
    return choices;
  }

  private int another(Machine like) {
    return copy.machine(like.name(), like.workingTime(), Changeovers.NONE);
  }
}
