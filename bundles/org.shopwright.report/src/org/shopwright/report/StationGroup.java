package org.shopwright.report;

import java.util.List;

/**
 * A group of machines, a skill, or a set of tools.
 *
 * @param ofMachines whether its members are machines, and not resources
 * @param members their indexes, sorted
 */
public record StationGroup(String name, boolean ofMachines, List<Integer> members) {
  /** Keeps its own copy of the members. */
  public StationGroup {
    members = List.copyOf(members);
  }
}
