package org.shopwright.ui.chart;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.shopwright.engine.problem.Job;
import org.shopwright.engine.problem.Machine;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.problem.Resource;
import org.shopwright.report.gantt.Emphasis;
import org.shopwright.report.gantt.Gantt;
import org.shopwright.report.gantt.PastWork.PastBar;
import org.shopwright.report.gantt.RowKind;
import org.shopwright.report.gantt.RowOwner;
import org.shopwright.report.gantt.Rows;

/**
 * What is selected, by a problem's indexes; a part that is not selected is {@link #NOTHING}.
 *
 * @param resource a person, a crew or a tool
 * @param past a bar of finished work, which is no operation of the problem
 */
public record Selection(int operation, int job, int machine, int resource, Optional<PastBar> past) {
  public static final int NOTHING = Emphasis.NOTHING;
  public static final Selection NONE = new Selection(NOTHING, NOTHING, NOTHING);

  private Selection(int operation, int job, int machine) {
    this(operation, job, machine, NOTHING, Optional.empty());
  }

  /** A bar left of now, or the operation that is left of its step. */
  public static Selection ofPast(Problem problem, PastBar bar) {
    OptionalInt rest = bar.fact().operation();
    return rest.isPresent()
        ? ofOperation(problem, rest.getAsInt())
        : new Selection(NOTHING, bar.job(), NOTHING, NOTHING, Optional.of(bar));
  }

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

  public static Selection ofResource(int resource) {
    return new Selection(NOTHING, NOTHING, NOTHING, resource, Optional.empty());
  }

  /** A row's machine, resource or job. */
  public static Selection ofOwner(RowOwner row) {
    return switch (row.kind()) {
      case MACHINE -> ofMachine(row.index());
      case RESOURCE -> ofResource(row.index());
      case JOB -> ofJob(row.index());
      case GROUP -> NONE;
    };
  }

  /** The first row of the selected machine, resource or job, or -1. */
  int rowIn(Rows rows) {
    if (resource != NOTHING) {
      return rows.rowOfOwner(RowKind.RESOURCE, resource);
    }
    return machine != NOTHING
        ? rows.rowOfOwner(RowKind.MACHINE, machine)
        : rows.rowOfOwner(RowKind.JOB, job);
  }

  /** The group that the selected bar's row, machine or resource can be collapsed into. */
  public Optional<RowOwner> groupIn(Rows rows) {
    int row = hasOperation() ? rows.rowOf(operation) : rowIn(rows);
    return row < 0 ? Optional.empty() : rows.groupOf(row);
  }

  public boolean hasOperation() {
    return operation != NOTHING;
  }

  /** Whether an operation is selected, or finished work. */
  public boolean hasBar() {
    return hasOperation() || past.isPresent();
  }

  /** The selected bar's tooltip; no lines if no bar is selected. */
  List<String> tooltip(Gantt gantt) {
    return hasOperation()
        ? gantt.text().tooltip(operation)
        : past.map(gantt.past()::tooltip).orElse(List.of());
  }

  /** The same things in another version of the shop, where their indexes may differ. */
  public Selection carriedOver(Problem from, Problem to) {
    if (from.equals(to) || equals(NONE)) {
      return this;
    }
    if (resource != NOTHING) {
      List<String> names = to.resources().stream().map(Resource::name).toList();
      int same = names.indexOf(from.resources().get(resource).name());
      return same < 0 ? NONE : ofResource(same);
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
    String name = past.map(bar -> bar.fact().job()).orElseGet(() -> from.jobs().get(job).name());
    for (Job candidate : to.jobs()) {
      if (candidate.name().equals(name)) {
        return inJob(from, candidate);
      }
    }
    return NONE;
  }

  private Selection inJob(Problem from, Job same) {
    int step =
        hasOperation()
            ? from.operations().get(operation).step()
            : past.map(bar -> bar.fact().step()).orElse(NOTHING);
    for (Operation candidate : same.operations()) {
      if (candidate.step() == step) {
        return new Selection(candidate.index(), same.index(), NOTHING);
      }
    }
    return ofJob(same.index());
  }
}
