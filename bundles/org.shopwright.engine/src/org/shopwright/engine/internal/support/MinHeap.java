package org.shopwright.engine.internal.support;

import java.util.Arrays;

/** A binary heap of numbers by key, without boxing. Equal keys come out by rising number. */
public final class MinHeap {
  private long[] keys = new long[4];
  private int[] items = new int[4];
  private int size;

  /** Returns how many items it holds. */
  public int size() {
    return size;
  }

  /** Returns the key at a place; place 0 holds the least, and low places hold low keys. */
  public long keyAt(int place) {
    return keys[place];
  }

  /** Returns the item at a place. */
  public int itemAt(int place) {
    return items[place];
  }

  /** Removes all items. */
  public void clear() {
    size = 0;
  }

  /** Adds an item. */
  public void add(long key, int item) {
    if (size == keys.length) {
      keys = Arrays.copyOf(keys, 2 * size);
      items = Arrays.copyOf(items, 2 * size);
    }
    rise(size++, key, item);
  }

  /** Removes and returns the item at a place. */
  public int removeAt(int place) {
    int removed = items[place];
    size--;
    int hole = place;
    for (int child = 2 * hole + 1; child < size; child = 2 * hole + 1) {
      if (child + 1 < size && precedes(keys[child + 1], items[child + 1], child)) {
        child++;
      }
      keys[hole] = keys[child];
      items[hole] = items[child];
      hole = child;
    }
    if (hole < size) {
      rise(hole, keys[size], items[size]);
    }
    return removed;
  }

  private void rise(int from, long key, int item) {
    int hole = from;
    while (hole > 0 && precedes(key, item, (hole - 1) / 2)) {
      int parent = (hole - 1) / 2;
      keys[hole] = keys[parent];
      items[hole] = items[parent];
      hole = parent;
    }
    keys[hole] = key;
    items[hole] = item;
  }

  private boolean precedes(long key, int item, int place) {
    return key < keys[place] || key == keys[place] && item < items[place];
  }
}
