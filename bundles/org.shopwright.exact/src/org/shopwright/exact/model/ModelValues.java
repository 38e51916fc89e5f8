package org.shopwright.exact.model;

import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.Literal;

/** One solution of the model. */
@FunctionalInterface
public interface ModelValues {
  long of(LinearArgument expression);

  default boolean holds(Literal literal) {
    return of(literal) != 0;
  }
}
