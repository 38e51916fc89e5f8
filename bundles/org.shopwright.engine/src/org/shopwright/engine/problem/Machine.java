package org.shopwright.engine.problem;

/** A machine. It does one operation at a time, unless it has a greater capacity. */
public final class Machine {
  private final int index;
  private final String name;
  private final Capacity capacity;
  private final Changeovers changeovers;

  Machine(int index, String name, Capacity capacity, Changeovers changeovers) {
    this.index = index;
    this.name = name;
    this.capacity = capacity;
    this.changeovers = changeovers;
  }

  /** Returns its position in {@link Problem#machines()}. */
  public int index() {
    return index;
  }

  /** Returns its name. */
  public String name() {
    return name;
  }

  /** Returns when it works. */
  public WorkingTime workingTime() {
    return capacity.workingTime();
  }

  /** Returns how many operations it holds at once. Above 1 it has no changeovers. */
  public int capacity() {
    return capacity.units();
  }

  /** Returns what it needs between families. */
  public Changeovers changeovers() {
    return changeovers;
  }
}
