package org.shopwright.ide.edits;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.shopwright.engine.problem.Pin;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.result.Baseline;
import org.shopwright.engine.result.Baseline.PlannedStep;

/** Where each step is meant to run: as the baseline says, unless it has been pinned elsewhere. */
final class PlannedSteps {
  private PlannedSteps() {}

  /** By operation; empty for one that the baseline lacks. */
  static List<Optional<PlannedStep>> of(Problem problem, Baseline baseline) {
    List<Optional<PlannedStep>> steps = new ArrayList<>();
    problem.jobs().forEach(job -> steps.addAll(baseline.stepsOf(job)));
    for (Pin pin : problem.pins()) {
      steps.set(pin.operation(), steps.get(pin.operation()).map(it -> pinned(it, pin, problem)));
    }
    return steps;
  }

  private static PlannedStep pinned(PlannedStep step, Pin pin, Problem problem) {
    String machine =
        pin.machine().isEmpty()
            ? step.machine()
            : problem.machines().get(pin.machine().getAsInt()).name();
    if (pin.start() == step.start() && machine.equals(step.machine())) {
      return step;
    }
    return new PlannedStep(
        step.step(),
        step.name(),
        machine,
        pin.start(),
        pin.start() + step.end() - step.start(),
        step.resources(),
        Optional.empty());
  }
}
