package org.shopwright.engine.internal.paper;

import java.util.function.BooleanSupplier;
import org.shopwright.engine.internal.timing.CompiledProblem;

/**
 * Steps 1 to 5 of S. Zhang, "A Sequence List Algorithm for the Job Shop Scheduling Problem" (2012),
 * section 3.3. The manual's page on the paper says how each open point is read.
 */
public final class SequenceList {
  /** Keeps the sweeps of a very large shop to some seconds, and its schedule repeatable. */
  private static final long MOST_ADJUSTMENT_WORK = 500_000_000;

  private SequenceList() {}

  /** Returns the machine sequence lists. They are whole and free of cycles even if cancelled. */
  public static int[][] solve(CompiledProblem shop, BooleanSupplier cancelled) {
    return solve(shop, cancelled, Long.MAX_VALUE);
  }

  /** The same, but stops once it has visited about {@code workLimit} operations. */
  public static int[][] solve(CompiledProblem shop, BooleanSupplier cancelled, long workLimit) {
    // Step 1: the job sequence lists are the shop's routes; plan their latest starts.
    JobLists jobs = new JobLists(shop);
    // Step 2: sort them by planned finish.
    int[] sorted = jobs.sortedByPlannedFinish();
    // Step 3: empty machine sequence lists.
    MachineLists lists = new MachineLists(shop, sorted);
    BooleanSupplier stop = () -> lists.work() >= workLimit || cancelled.getAsBoolean();
    // Step 4: insert every operation by its latest start.
    InsertionStep insertion = new InsertionStep(shop, jobs, lists);
    for (int op : sorted) {
      if (stop.getAsBoolean()) {
        return lists.toArrays();
      }
      insertion.insert(op);
    }
    // Step 5: pull later operations into idle gaps.
    long enough = lists.work() + MOST_ADJUSTMENT_WORK;
    new AdjustmentStep(shop, lists, () -> lists.work() >= enough || stop.getAsBoolean()).run();
    return lists.toArrays();
  }
}
