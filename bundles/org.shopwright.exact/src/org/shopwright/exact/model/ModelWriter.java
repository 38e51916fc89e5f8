package org.shopwright.exact.model;

import com.google.ortools.sat.Constraint;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.Literal;
import com.google.ortools.util.Domain;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.shopwright.exact.time.ModelTooLarge;

/** Writes constraints briefly, and keeps the model within a safe size. */
final class ModelWriter {
  /** Each worker of the solver needs about a kilobyte for one. */
  private static final int MOST_CONSTRAINTS = 400_000;

  final CpModel cp = new CpModel();
  final Literal always = cp.trueLiteral();
  private final Map<List<Integer>, Literal> conjunctions = new HashMap<>();
  private final Map<Integer, Long> hints = new LinkedHashMap<>();

  static LinearExpr plus(LinearArgument value, long offset) {
    return LinearExpr.affine(value, 1, offset);
  }

  static LinearExpr minus(LinearArgument value, LinearArgument other) {
    return LinearExpr.newBuilder().add(value).addTerm(other, -1).build();
  }

  static LinearExpr count(List<Literal> literals) {
    return LinearExpr.sum(literals.toArray(LinearArgument[]::new));
  }

  Literal flag() {
    return cp.newBoolVar("");
  }

  IntVar number(long least, long most) {
    return cp.newIntVar(least, most, "");
  }

  boolean isAlways(Literal literal) {
    return literal.getIndex() == always.getIndex();
  }

  /** Returns a literal that holds just if all these do. */
  Literal all(Literal... literals) {
    return all(List.of(literals));
  }

  /** Returns a literal that holds just if one of these does. */
  Literal any(List<Literal> literals) {
    return all(literals.stream().map(Literal::not).toList()).not();
  }

  void atLeast(LinearArgument value, LinearArgument least, Literal... when) {
    enforce(cp.addGreaterOrEqual(value, least), when);
  }

  void atLeast(LinearArgument value, long least, Literal... when) {
    enforce(cp.addGreaterOrEqual(value, least), when);
  }

  void atMost(LinearArgument value, long most, Literal... when) {
    enforce(cp.addLessOrEqual(value, most), when);
  }

  void equal(LinearArgument value, LinearArgument other, Literal... when) {
    enforce(cp.addEquality(value, other), when);
  }

  void equal(LinearArgument value, long other, Literal... when) {
    enforce(cp.addEquality(value, other), when);
  }

  /** Keeps a value in some ranges, given as pairs of least and most. There may be none. */
  void within(LinearArgument value, long[] ranges, Literal... when) {
    if (ranges.length == 0) {
      oneOf(List.of(), when);
    } else {
      enforce(cp.addLinearExpressionInDomain(value, Domain.fromFlatIntervals(ranges)), when);
    }
  }

  /** Makes at least one of some literals hold. */
  void oneOf(List<Literal> literals, Literal... when) {
    enforce(cp.addBoolOr(literals), when);
  }

  /** Refuses a model that would get too large with so many more constraints. */
  void reserve(long constraints) {
    if (cp.getBuilder().getConstraintsCount() + constraints > MOST_CONSTRAINTS) {
      throw new ModelTooLarge();
    }
  }

  /** Notes a variable's value in the schedule to start from. */
  void hint(int variable, long value) {
    hints.put(variable, value);
  }

  /** Gives the solver the values that were noted, in place of any earlier ones. */
  void writeHints() {
    cp.clearHints();
    hints.forEach(
        (variable, value) ->
            cp.getBuilder().getSolutionHintBuilder().addVars(variable).addValues(value));
    hints.clear();
  }

  private Literal all(List<Literal> literals) {
    Map<Integer, Literal> open = new TreeMap<>();
    literals.stream().filter(it -> !isAlways(it)).forEach(it -> open.put(it.getIndex(), it));
    if (open.containsKey(always.not().getIndex())) {
      return always.not();
    }
    if (open.size() <= 1) {
      return open.values().stream().findAny().orElse(always);
    }
    return conjunctions.computeIfAbsent(
        List.copyOf(open.keySet()),
        any -> {
          Literal result = flag();
          enforce(cp.addBoolAnd(open.values()), result);
          oneOf(List.of(result), open.values().toArray(Literal[]::new));
          return result;
        });
  }

  private void enforce(Constraint constraint, Literal... when) {
    reserve(0);
    for (Literal condition : when) {
      if (!isAlways(condition)) {
        constraint.onlyEnforceIf(condition);
      }
    }
  }
}
