package org.shopwright.engine.internal.serial;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shopwright.engine.internal.support.SplitMix64;
import org.shopwright.engine.problem.Demand;
import org.shopwright.engine.problem.Job;

/** Random changes to an activity list. */
final class ListMoves {
  /** The shares of the moves, in percent. The rest moves a single block. */
  private static final int JOB_MOVES = 35;

  private static final int MODE_MOVES = 25;
  private static final int GAP_MOVES = 10;

  /**
   * How often a step that is drawn on a machine with loads changes what it does there, in percent.
   */
  private static final int LOAD_MOVES = 40;

  /** How often a move is joined by another, in percent, for changes that only pay together. */
  private static final int FURTHER_MOVE = 25;

  private final SerialShop shop;
  private final Blocks blocks;
  private final SplitMix64 random;

  ListMoves(SerialShop shop, SplitMix64 random) {
    this.shop = shop;
    this.random = random;
    blocks = shop.blocks;
  }

  /** Returns a neighbour of a solution's list. */
  ActivityList vary(ListSolution current) {
    @Nullable Mode[] modes = Arrays.copyOf(current.modes, shop.size);
    boolean[] appended = current.appended.clone();
    Loading[] loading = current.loading.clone();
    long[] keys = new long[blocks.count];
    for (int place = 0; place < keys.length; place++) {
      // Even keys leave room for a moved block between any two others.
      keys[current.order[place]] = 2L * place;
    }
    do {
      int op = random.below(shop.size);
      int kind = random.below(100);
      if (shop.batches[current.modes[op].machine] > 0 && random.percent(LOAD_MOVES)) {
        loading[op] =
            Loading.values()[
                (loading[op].ordinal() + 1 + random.below(2)) % Loading.values().length];
      } else if (kind < MODE_MOVES && hasOtherModes(op)) {
        modes[op] = randomMode(op);
      } else if (kind >= 100 - GAP_MOVES && shop.hasChangeovers) {
        appended[op] = !appended[op];
      } else {
        Job job = shop.problem.jobs().get(shop.operations[op].job());
        boolean whole = kind >= MODE_MOVES && kind < MODE_MOVES + JOB_MOVES;
        int first = blocks.of[whole ? job.first().index() : op];
        int last = blocks.of[whole ? job.last().index() : op];
        shift(keys, first, last);
        if (random.coin()) {
          Arrays.fill(modes, blocks.first(first), blocks.last(last) + 1, null);
        }
      }
    } while (random.percent(FURTHER_MOVE));
    return new ActivityList(blocks.listBy(keys), modes, appended, loading);
  }

  /** Distances of every order of magnitude are equally likely. */
  private void shift(long[] keys, int first, int last) {
    long places = (long) StrictMath.pow(blocks.count + 1, random.fraction());
    long change = random.coin() ? 2 * places + 1 : -2 * places - 1;
    for (int block = first; block <= last; block++) {
      keys[block] += change;
    }
  }

  private boolean hasOtherModes(int op) {
    Mode[] bare = shop.bareModes[op];
    return bare.length > 1
        || bare[0].choice.demands().stream().anyMatch(it -> it.candidates().size() > 1);
  }

  /** The mode may be impossible; the scheme then picks another. */
  private Mode randomMode(int op) {
    Mode mode = shop.bareModes[op][random.below(shop.bareModes[op].length)];
    for (Demand demand : mode.choice.demands()) {
      List<Integer> candidates = demand.candidates();
      int units = candidates.size() == 1 ? demand.count() : 1;
      for (int served = 0; served < demand.count(); served += units) {
        mode = mode.with(demand, candidates.get(random.below(candidates.size())), units);
      }
    }
    return mode;
  }
}
