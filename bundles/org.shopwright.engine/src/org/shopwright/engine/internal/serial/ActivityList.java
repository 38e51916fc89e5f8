package org.shopwright.engine.internal.serial;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * What the serial scheme makes a schedule from.
 *
 * @param order the blocks, each before its successors
 * @param modes each operation's mode, or null where the scheme is to pick one
 * @param appended the operations that go behind everything on their machine instead of into a gap,
 *     which can save a changeover
 * @param loading what each operation does if its machine takes loads
 */
record ActivityList(int[] order, @Nullable Mode[] modes, boolean[] appended, Loading[] loading) {
  /** Returns the list that leaves everything but the order to the scheme. */
  static ActivityList of(SerialShop shop, int[] order) {
    Loading[] loading = new Loading[shop.size];
    Arrays.fill(loading, Loading.IF_FREE);
    return new ActivityList(order, new Mode[shop.size], new boolean[shop.size], loading);
  }
}
