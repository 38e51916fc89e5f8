package org.shopwright.benchmarks.solving;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CircuitConstraint;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.IntervalVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.shopwright.engine.problem.Interval;
import org.shopwright.engine.problem.Machine;
import org.shopwright.engine.problem.Operation;

/** One machine in the CP-SAT model: its calendar, and the sequence of its operations. */
final class CpSatMachine {
  private record Candidate(String family, IntervalVar interval, Literal present) {}

  private final CpModel model;
  private final Machine machine;
  private final long horizon;
  private final List<Candidate> candidates = new ArrayList<>();

  /** For each stretch of work, the working time up to its start and its end, and the idle time. */
  private final long[] workBefore;

  private final long[] workAfter;
  private final long[] idleBefore;

  CpSatMachine(CpModel model, Machine machine, long horizon) {
    this.model = model;
    this.machine = machine;
    this.horizon = horizon;
    List<Interval> stretches = machine.workingTime().stretchesBetween(0, horizon);
    workBefore =
        stretches.stream()
            .mapToLong(it -> machine.workingTime().workBetween(0, it.start()))
            .toArray();
    workAfter = new long[stretches.size()];
    idleBefore = new long[stretches.size()];
    Arrays.setAll(workAfter, i -> workBefore[i] + stretches.get(i).length());
    Arrays.setAll(idleBefore, i -> stretches.get(i).start() - workBefore[i]);
  }

  void add(Operation operation, IntVar start, long duration, Literal present) {
    IntervalVar interval =
        operation.choices().size() == 1
            ? model.newFixedSizeIntervalVar(start, duration, "")
            : model.newOptionalFixedSizeIntervalVar(start, duration, present, "");
    candidates.add(new Candidate(operation.family(), interval, present));
  }

  /** Converts working time to the wall clock. Between two stretches, an end is in the earlier. */
  LinearExpr wallClock(LinearExpr work, boolean isEnd) {
    if (machine.workingTime().isAlways()) {
      return work;
    }
    IntVar stretch = model.newIntVar(0, workBefore.length - 1L, "");
    LinearExpr inside = LinearExpr.affine(work, 1, isEnd ? -1 : 0);
    model.addGreaterOrEqual(inside, element(stretch, workBefore));
    model.addLessThan(inside, element(stretch, workAfter));
    IntVar time = model.newIntVar(0, horizon, "");
    model.addEquality(time, LinearExpr.newBuilder().add(work).add(element(stretch, idleBefore)));
    return time.build();
  }

  private IntVar element(IntVar index, long[] values) {
    IntVar value = model.newIntVar(0, horizon, "");
    model.addElement(index, values, value);
    return value;
  }

  /** Keeps the operations apart; with changeovers, by the usual circuit through them. */
  void addSequence(LinearExprBuilder changeoverTime) {
    model.addNoOverlap(candidates.stream().map(Candidate::interval).toList());
    if (machine.changeovers().isNone()) {
      return;
    }
    CircuitConstraint circuit = model.addCircuit();
    int depot = candidates.size();
    circuit.addArc(depot, depot, model.newBoolVar(""));
    for (int i = 0; i < depot; i++) {
      Candidate first = candidates.get(i);
      circuit.addArc(depot, i, model.newBoolVar(""));
      circuit.addArc(i, depot, model.newBoolVar(""));
      circuit.addArc(i, i, first.present().not());
      for (int j = 0; j < depot; j++) {
        if (i != j) {
          circuit.addArc(i, j, follows(first, candidates.get(j), changeoverTime));
        }
      }
    }
  }

  private Literal follows(Candidate first, Candidate second, LinearExprBuilder changeoverTime) {
    BoolVar directly = model.newBoolVar("");
    long changeover = machine.changeovers().between(first.family(), second.family());
    LinearExpr ready = LinearExpr.affine(first.interval().getEndExpr(), 1, changeover);
    model.addGreaterOrEqual(second.interval().getStartExpr(), ready).onlyEnforceIf(directly);
    changeoverTime.addTerm(directly, changeover);
    return directly;
  }
}
