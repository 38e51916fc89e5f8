package org.shopwright.engine.problem;

import java.util.List;

/** A person, a crew or a tool: something that a step needs besides its machine. */
public final class Resource {
  private final String name;
  private final List<Capacity> capacities;
  private final boolean tool;

  Resource(String name, List<Capacity> capacities, boolean tool) {
    this.name = name;
    this.capacities = List.copyOf(capacities);
    this.tool = tool;
  }

  /** Returns its name. */
  public String name() {
    return name;
  }

  /** Returns its units; at any instant, those that work add up. A tool has exactly one entry. */
  public List<Capacity> capacities() {
    return capacities;
  }

  /** Tells whether a paused step keeps it. People are free for other work meanwhile. */
  public boolean isTool() {
    return tool;
  }
}
