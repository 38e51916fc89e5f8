package org.shopwright.ui.chart;

import org.shopwright.engine.problem.Job;
import org.shopwright.engine.problem.Machine;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.problem.Problem;
import org.shopwright.report.gantt.Emphasis;

/** What is selected, by a problem's indexes; a part that is not selected is {@link #NOTHING}. */
public record Selection(int operation, int job, int machine) {
  public static final int NOTHING = Emphasis.NOTHING;
  public static final Selection NONE = new Selection(NOTHING, NOTHING, NOTHING);

  /** An operation, and with it its job. */
  public static Selection ofOperation(Problem problem, int operation) {
    return new Selection(operation, problem.operations().get(operation).job(), NOTHING);
  }

  public static Selection ofJob(int job) {
    return new Selection(NOTHING, job, NOTHING);
  }

  public static Selection ofMachine(int machine) {
    return new Selection(NOTHING, NOTHING, machine);
  }

  public boolean hasOperation() {
    return operation != NOTHING;
  }

  /** The same things in another version of the shop, where their indexes may differ. */
  public Selection carriedOver(Problem from, Problem to) {
    if (from.equals(to) || equals(NONE)) {
      return this;
    }
    if (machine != NOTHING) {
      String name = from.machines().get(machine).name();
      for (Machine candidate : to.machines()) {
        if (candidate.name().equals(name)) {
          return ofMachine(candidate.index());
        }
      }
      return NONE;
    }
    String name = from.jobs().get(job).name();
    for (Job candidate : to.jobs()) {
      if (candidate.name().equals(name)) {
        return inJob(from, candidate);
      }
    }
    return NONE;
  }

  private Selection inJob(Problem from, Job same) {
    if (hasOperation()) {
      Operation old = from.operations().get(operation);
      if (old.step() <= same.operations().size()) {
        return new Selection(same.operations().get(old.step() - 1).index(), same.index(), NOTHING);
      }
    }
    return ofJob(same.index());
  }
}
