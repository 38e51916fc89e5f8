package org.shopwright.benchmarks.solving;

import java.util.List;
import java.util.Random;
import org.shopwright.engine.Timing;
import org.shopwright.engine.problem.Choice;
import org.shopwright.engine.problem.Interval;
import org.shopwright.engine.problem.Job;
import org.shopwright.engine.problem.JobBuilder;
import org.shopwright.engine.problem.Machine;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.problem.Pin;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.problem.ProblemBuilder;
import org.shopwright.engine.problem.StepBuilder;
import org.shopwright.engine.result.Schedule;

/** Something that happens to a planned shop without resources, at a place that a seed chooses. */
enum Disturbance {
  /** One step takes a minute longer. */
  MINUTE,
  /** A copy of some order arrives with weight 10, and is due after twice its work. */
  RUSH_ORDER,
  /** A machine breaks down for eight hours, as it starts a step in the plan's first eighth. */
  BREAKDOWN,
  /** One step is pinned five hours later. */
  DRAG;

  /** Returns the disturbed shop; {@code minute} is a minute in its unit of time. */
  Problem applyTo(Schedule plan, long minute, long seed) {
    Problem problem = plan.problem();
    Random random = new Random(seed * 0x9E3779B97F4A7C15L + ordinal());
    List<Operation> steps =
        problem.operations().stream()
            .filter(it -> this != BREAKDOWN || plan.start(it.index()) <= plan.makespan() / 8)
            .toList();
    Operation hit = steps.get(random.nextInt(steps.size()));
    int machine = plan.machine(hit.index());
    long start = plan.start(hit.index());
    ProblemBuilder shop = Problem.builder().minimize(problem.goals());
    for (Machine each : problem.machines()) {
      List<Interval> down =
          this == BREAKDOWN && each.index() == machine
              ? List.of(new Interval(start, start + 480 * minute))
              : List.of();
      shop.machine(each.name(), each.workingTime().withDowntime(down), each.changeovers());
    }
    for (Job job : problem.jobs()) {
      JobBuilder copy = shop.job(job.name()).release(job.release()).weight(job.weight());
      job.due().ifPresent(copy::due);
      job.after().forEach(copy::after);
      job.operations()
          .forEach(step -> copy(step, this == MINUTE && step == hit ? minute : 0, copy));
    }
    if (this == RUSH_ORDER) {
      List<Operation> routing = problem.jobs().get(hit.job()).operations();
      JobBuilder rush =
          shop.job("Rush")
              .weight(10)
              .due(2 * routing.stream().mapToLong(it -> it.choices().get(0).duration()).sum());
      routing.forEach(step -> copy(step, 0, rush));
    } else if (this == DRAG) {
      shop.pin(
          Pin.at(
                  hit.index(),
                  Timing.of(problem, hit.index(), machine)
                      .firstStart(start + 300 * minute)
                      .orElseThrow())
              .on(machine));
    }
    return shop.build();
  }

  private static void copy(Operation step, long extra, JobBuilder into) {
    List<Choice> choices = step.choices();
    StepBuilder copy = into.step(choices.get(0).machine(), choices.get(0).duration() + extra);
    choices.stream().skip(1).forEach(it -> copy.or(it.machine(), it.duration() + extra));
    copy.family(step.family()).waitAfter(step.waitAfter());
    step.name().ifPresent(copy::named);
    if (step.nonstop()) {
      copy.nonstop();
    }
  }
}
