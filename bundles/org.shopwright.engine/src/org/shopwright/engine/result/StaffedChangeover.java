package org.shopwright.engine.result;

import java.util.List;

/**
 * A changeover that needs resources. Others follow from the order on their machine.
 *
 * @param start when it starts
 * @param end when it ends, after any pauses
 * @param resources the resource of each unit that it got, demand after demand
 */
public record StaffedChangeover(long start, long end, List<Integer> resources) {
  /** Keeps its own copy of the resources. */
  public StaffedChangeover {
    resources = List.copyOf(resources);
  }
}
