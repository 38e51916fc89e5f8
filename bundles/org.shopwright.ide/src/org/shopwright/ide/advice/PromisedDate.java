package org.shopwright.ide.advice;

import java.util.List;
import java.util.Optional;

/**
 * When a new order can be ready.
 *
 * @param order its name
 * @param end the earliest end found that makes no other order late, or later than it is
 * @param harmless adds the order with that end as its due date
 * @param limit a sentence on what keeps it from ending sooner
 * @param rush what it would gain by going first; empty if nothing
 */
public record PromisedDate(
    String order, long end, Remedy harmless, String limit, Optional<Rush> rush) {
  /** Returns a sentence on the rush, also where it gains nothing. */
  public String rushSummary() {
    return rush.map(it -> it.remedy().summary()).orElse("A rush would not make it sooner");
  }

  /**
   * The order ahead of all work that is neither pinned, frozen nor begun.
   *
   * @param hurt the orders that get late, or later than they are
   * @param remedy adds the order with that end as its due date
   */
  public record Rush(long end, List<String> hurt, Remedy remedy) {
    /** Keeps its own copy of the names. */
    public Rush {
      hurt = List.copyOf(hurt);
    }
  }
}
