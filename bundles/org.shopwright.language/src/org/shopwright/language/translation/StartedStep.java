package org.shopwright.language.translation;

import java.util.List;
import org.shopwright.engine.problem.Problem;
import org.shopwright.language.model.StepRun;
import org.shopwright.language.shop.MachineDeclaration;
import org.shopwright.language.shop.MachineList;

/**
 * What translation made of a step that is under way.
 *
 * @param assumed whether nothing named its machine
 * @param overrun by how much it has outlasted its time, where its line does not say what is left
 * @param unstaffed whether its line names people who cannot go on with it
 */
public record StartedStep(
    StepRun run,
    int operation,
    MachineDeclaration machine,
    boolean assumed,
    long overrun,
    boolean unstaffed) {
  /** A step in a load stays until the longest of them ends, so only that one can overrun. */
  StartedStep inLoadWith(List<StartedStep> all, Problem problem) {
    if (overrun == 0 || ((MachineList) machine.eContainer()).getBatch() == null) {
      return this;
    }
    String family = problem.operations().get(operation).family();
    long least =
        all.stream()
            .filter(
                it ->
                    it.machine == machine
                        && problem.operations().get(it.operation).family().equals(family))
            .mapToLong(StartedStep::overrun)
            .min()
            .orElse(overrun);
    return new StartedStep(run, operation, machine, assumed, least, unstaffed);
  }
}
