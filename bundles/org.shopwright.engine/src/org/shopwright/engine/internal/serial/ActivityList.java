package org.shopwright.engine.internal.serial;

import org.jspecify.annotations.Nullable;

/**
 * What the serial scheme makes a schedule from.
 *
 * @param order the blocks, each before its successors
 * @param modes each operation's mode, or null where the scheme is to pick one
 * @param appended the operations that go behind everything on their machine instead of into a gap,
 *     which can save a changeover
 */
record ActivityList(int[] order, @Nullable Mode[] modes, boolean[] appended) {
  /** Returns the list that leaves everything but the order to the scheme. */
  static ActivityList of(SerialShop shop, int[] order) {
    return new ActivityList(order, new Mode[shop.size], new boolean[shop.size]);
  }
}
