package org.shopwright.engine.internal.search;

import java.util.Arrays;
import org.shopwright.engine.internal.timing.Shop;

/** Remembers for a few steps which orders and machines were just given up. */
final class TabuList {
  private static final int MOST_ROWS = 4096;
  private static final int COLUMNS = 64;

  /** Operations of one machine get different columns as far as they last; a clash does no harm. */
  private final byte[] column;

  private final int[] orderUntil;
  private final int[] machineUntil;
  private int step;

  TabuList(Shop shop) {
    column = new byte[shop.size];
    int[] counts = new int[shop.machineCount];
    for (int op = 0; op < shop.size; op++) {
      int number = shop.isFlexible ? op : counts[shop.options[op][0].machine()]++;
      column[op] = (byte) (number % COLUMNS);
    }
    orderUntil = new int[Math.min(shop.size, MOST_ROWS) * COLUMNS];
    machineUntil = new int[shop.isFlexible ? orderUntil.length : 0];
  }

  void clear() {
    step = 0;
    Arrays.fill(orderUntil, 0);
    Arrays.fill(machineUntil, 0);
  }

  void tick() {
    step++;
  }

  void forbidOrder(int first, int second, int steps) {
    orderUntil[row(first) + column[second]] = step + steps;
  }

  boolean forbidsOrder(int first, int second) {
    return orderUntil[row(first) + column[second]] > step;
  }

  void forbidMachine(int op, int machine, int steps) {
    machineUntil[row(op) + machine % COLUMNS] = step + steps;
  }

  boolean forbidsMachine(int op, int machine) {
    return machineUntil[row(op) + machine % COLUMNS] > step;
  }

  private static int row(int op) {
    return (op & (MOST_ROWS - 1)) * COLUMNS;
  }
}
