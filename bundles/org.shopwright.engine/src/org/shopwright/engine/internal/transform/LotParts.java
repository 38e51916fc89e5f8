package org.shopwright.engine.internal.transform;

import java.util.BitSet;
import java.util.List;
import org.shopwright.engine.problem.Choice;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.problem.Problem;

/**
 * Cuts steps that overlap down to parts that do not. Of each run of such steps, the one on the
 * busiest machine stays whole; those before it keep their first lot, and those after it their last.
 */
final class LotParts {
  private final Problem problem;
  private final BitSet firstLots = new BitSet();
  private final BitSet lastLots = new BitSet();
  private final double[] loads;

  LotParts(Problem problem) {
    this.problem = problem;
    loads = new double[problem.machines().size()];
    for (Operation step : problem.operations()) {
      for (Choice choice : step.choices()) {
        loads[choice.machine()] +=
            (double) choice.duration()
                / step.choices().size()
                / problem.machines().get(choice.machine()).capacity();
      }
    }
    int first = 0;
    for (Operation step : problem.operations()) {
      if (!step.overlapsNext()) {
        int whole =
            step.index() == first
                ? first
                : whole(problem.operations().subList(first, step.index() + 1));
        firstLots.set(first, whole);
        lastLots.set(whole + 1, step.index() + 1);
        first = step.index() + 1;
      }
    }
  }

  /** Returns the work that a step keeps with one of its choices. */
  long work(Operation step, Choice choice) {
    return firstLots.get(step.index())
        ? choice.firstLot()
        : startsLater(step.index()) ? choice.lastLot() : choice.duration();
  }

  /** Tells whether the part that a step keeps may begin after the step does. */
  boolean startsLater(int operation) {
    return lastLots.get(operation);
  }

  /** A first lot that is done holds nothing up, and a pin is best kept. */
  private int whole(List<Operation> run) {
    Operation whole = run.get(0);
    for (int place = 1;
        place < run.size() && run.get(place - 1).firstLotDone().isEmpty();
        place++) {
      Operation step = run.get(place);
      whole = problem.isPinned(step.index()) || load(step) > load(whole) ? step : whole;
    }
    return whole.index();
  }

  private double load(Operation step) {
    return step.choices().stream().mapToDouble(it -> loads[it.machine()]).min().orElseThrow();
  }
}
