package org.shopwright.engine.internal.search.neighbourhood;

import java.util.Arrays;
import org.shopwright.engine.internal.timing.CompiledProblem;

/** Remembers for a few steps which orders and machines were just given up. */
public final class TabuList {
  /** These keep the table to a megabyte; in a larger shop, operations share entries. */
  private static final int MOST_ROWS = 4096;

  private static final int COLUMNS = 64;

  /** Operations of one machine get different columns as far as they last; a clash does no harm. */
  private final byte[] column;

  private final int[] orderUntil;
  private final int[] machineUntil;
  private int step;

  public TabuList(CompiledProblem shop) {
    column = new byte[shop.size];
    int[] counts = new int[shop.machineCount];
    for (int op = 0; op < shop.size; op++) {
      int number = shop.isFlexible ? op : counts[shop.options[op][0].machine()]++;
      column[op] = (byte) (number % COLUMNS);
    }
    orderUntil = new int[Math.min(shop.size, MOST_ROWS) * COLUMNS];
    machineUntil = new int[shop.isFlexible ? orderUntil.length : 0];
  }

  public void clear() {
    step = 0;
    Arrays.fill(orderUntil, 0);
    Arrays.fill(machineUntil, 0);
  }

  public void tick() {
    step++;
  }

  public void forbidOrder(int first, int second, int steps) {
    orderUntil[row(first) + column[second]] = step + steps;
  }

  public boolean forbidsOrder(int first, int second) {
    return orderUntil[row(first) + column[second]] > step;
  }

  public void forbidMachine(int op, int machine, int steps) {
    machineUntil[row(op) + machine % COLUMNS] = step + steps;
  }

  public boolean forbidsMachine(int op, int machine) {
    return machineUntil[row(op) + machine % COLUMNS] > step;
  }

  private static int row(int op) {
    return (op & (MOST_ROWS - 1)) * COLUMNS;
  }
}
