package org.shopwright.engine.problem;

/** A machine, which does one operation at a time. */
public final class Machine {
  private final int index;
  private final String name;
  private final WorkingTime workingTime;
  private final Changeovers changeovers;

  Machine(int index, String name, WorkingTime workingTime, Changeovers changeovers) {
    this.index = index;
    this.name = name;
    this.workingTime = workingTime;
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
    return workingTime;
  }

  /** Returns what it needs between families. */
  public Changeovers changeovers() {
    return changeovers;
  }
}
