package org.shopwright.engine.internal.proof;

import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.shopwright.engine.internal.proof.model.ModeCatalog;
import org.shopwright.engine.internal.proof.model.Premises;
import org.shopwright.engine.internal.proof.model.ProofShop;
import org.shopwright.engine.internal.support.WorkCounter;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.result.Schedule;

/** Finds a valid schedule of a small shop where booking its steps one by one does not. */
public final class AnySchedule {
  /** The most operations of a shop that the exact search takes whole. */
  public static final int MOST_OPERATIONS = 60;

  private static final long WORK = WorkCounter.PER_SECOND / 5;

  private AnySchedule() {}

  /** Takes a problem without a diagnosed error. */
  public static Optional<Schedule> of(Problem problem, BooleanSupplier cancelled) {
    if (problem.operations().size() > MOST_OPERATIONS) {
      return Optional.empty();
    }
    return ProofShop.of(new ModeCatalog(problem), Premises.whole(problem))
        .flatMap(
            shop ->
                new MethodRace(shop, Map.of(), new WorkCounter(cancelled))
                    .any(WORK)
                    .flatMap(found -> found.approved(shop)));
  }
}
