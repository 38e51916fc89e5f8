package org.shopwright.engine.internal.serial;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.shopwright.engine.internal.baseline.BaselineMatch;
import org.shopwright.engine.internal.support.WorkCounter;
import org.shopwright.engine.result.Schedule;

/** Books a baseline's steps anew, in today's shop. It works on the calling thread. */
public final class Rebooking {
  private final BaselineMatch match;
  private final SerialShop shop;
  private final SerialScheme scheme;
  private final StartLists lists;

  /** Prepares for a problem that has no circle and no impossible step. */
  public Rebooking(BaselineMatch match) {
    this.match = match;
    shop = new SerialShop(match.problem);
    scheme = new SerialScheme(shop, new WorkCounter(() -> false));
    lists = new StartLists(shop);
  }

  /**
   * Books the steps by rising key, each planned one behind those before it on its machine.
   *
   * @param free the planned steps that take whichever machine and people let them end first
   */
  public ListSolution inTurn(long[] keys, IntPredicate free) {
    ActivityList list = lists.like(match, keys, true);
    IntStream.range(0, shop.size).filter(free).forEach(op -> list.modes()[op] = null);
    return scheme.generate(list);
  }

  /** Books the steps by rising key, each into the first gap that holds it. */
  public ListSolution intoGaps(long[] keys) {
    return scheme.generate(lists.like(match, keys, false));
  }

  /**
   * Books a schedule again with one step right before another, on that one's machine. The steps of
   * its job that follow take the gaps that are left.
   *
   * @param exchanged whether the other step goes where the first one was
   */
  public ListSolution withStepBefore(Schedule known, int op, int other, boolean exchanged) {
    ActivityList list = lists.like(known, true);
    long[] keys = new long[shop.blocks.count];
    for (int place = 0; place < keys.length; place++) {
      keys[list.order()[place]] = 2L * place;
    }
    long vacated = keys[shop.blocks.of[op]];
    int last = shop.problem.jobs().get(shop.operations[op].job()).last().index();
    for (int step = op; step <= last; step++) {
      keys[shop.blocks.of[step]] = Long.MAX_VALUE;
      list.modes()[step] = null;
      list.appended()[step] = false;
      list.loading()[step] = Loading.IF_FREE;
    }
    keys[shop.blocks.of[op]] = keys[shop.blocks.of[other]] - 1;
    put(list, op, known.machine(other));
    if (exchanged) {
      keys[shop.blocks.of[other]] = vacated;
      put(list, other, known.machine(op));
    }
    return scheme.generate(
        new ActivityList(shop.blocks.listBy(keys), list.modes(), list.appended(), list.loading()));
  }

  /**
   * Books a schedule again in its own order, but the new steps into the first gap that holds them.
   */
  public ListSolution withNewStepsInGaps(Schedule known) {
    ActivityList list = lists.like(known, true);
    IntStream.range(0, shop.size)
        .filter(op -> !match.known[op])
        .forEach(op -> list.appended()[op] = false);
    return scheme.generate(list);
  }

  /** Its people, if it needs any, are left to the scheme, and so then is its machine. */
  private void put(ActivityList list, int op, int machine) {
    list.appended()[op] = true;
    list.modes()[op] =
        Arrays.stream(shop.bareModes[op])
            .filter(it -> it.machine == machine && it.choice.demands().isEmpty())
            .findFirst()
            .orElse(null);
  }
}
