package org.shopwright.engine.internal.serial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.shopwright.engine.internal.support.WorkCounter;

/**
 * Finds modes with which a block keeps its greatest lags in an empty shop. Every shop is empty from
 * some time on, so with these modes the block can always be placed.
 */
final class SafeModes {
  /** Enough for a lag over several steps to creep through a day, second by second. */
  static final int MOST_PUSHES = 100_000;

  /**
   * The combinations of modes are exponentially many. This is about a second's work for a block.
   */
  private static final long MOST_WORK = WorkCounter.PER_SECOND;

  /** A stop ends only a long search, so that a first schedule is made whatever the time limit. */
  private static final long WORK_DESPITE_STOP = MOST_WORK / 100;

  private static final int MOST_MODES_OF_A_STEP = 1_000;

  private final SerialShop shop;
  private final WorkCounter counter;
  private final ModePicker picker;
  private final BlockPlacer placer;
  private final Map<Integer, List<Mode>> known = new HashMap<>();

  SafeModes(SerialShop shop, WorkCounter counter) {
    this.shop = shop;
    this.counter = counter;
    Bookings empty = new Bookings(shop, counter);
    picker = new ModePicker(shop, empty);
    placer = new BlockPlacer(shop, empty);
    Arrays.fill(placer.notBefore, shop.regularFrom);
  }

  /** Returns a mode for each step of a block, or nothing if none were found. */
  List<Mode> of(int block) {
    return known.computeIfAbsent(block, this::search);
  }

  /** Backtracks step by step, and drops every beginning that cannot be placed. */
  private List<Mode> search(int block) {
    int first = shop.blocks.first(block);
    List<List<Mode>> modes = new ArrayList<>();
    for (int op = first; op <= shop.blocks.last(block); op++) {
      modes.add(picker.possible(op, MOST_MODES_OF_A_STEP));
    }
    int[] picked = new int[modes.size()];
    BlockPlacer.ModeSource source =
        (op, ready, end) -> modes.get(op - first).get(picked[op - first]);
    long before = counter.spent();
    int step = 0;
    while (step < picked.length) {
      if (picked[step] == modes.get(step).size()) {
        picked[step--] = 0;
      } else if (placer.place(first, first + step, source, 0, MOST_PUSHES)) {
        placer.unbook(first, first + step++);
        continue;
      }
      long spent = counter.spent() - before;
      if (step < 0 || spent > MOST_WORK || spent > WORK_DESPITE_STOP && counter.isStopped()) {
        return List.of();
      }
      picked[step]++;
    }
    return IntStream.range(0, picked.length).mapToObj(i -> modes.get(i).get(picked[i])).toList();
  }
}
