package org.shopwright.engine.problem;

import java.util.Optional;
import java.util.OptionalLong;

/** A machine. It does one operation at a time, unless it has a greater capacity or takes loads. */
public final class Machine {
  private final int index;
  private final String name;
  private final Capacity capacity;
  private final Changeovers changeovers;
  private final Optional<Setup> setup;
  private final OptionalLong batch;

  Machine(int index, String name, Capacity capacity, Changeovers changeovers) {
    this(index, name, capacity, changeovers, Optional.empty(), OptionalLong.empty());
  }

  private Machine(
      int index,
      String name,
      Capacity capacity,
      Changeovers changeovers,
      Optional<Setup> setup,
      OptionalLong batch) {
    this.setup = setup;
    this.batch = batch;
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

  /** Returns how many pieces a shared load holds, if it takes loads. */
  public OptionalLong batch() {
    return batch;
  }

  /** Returns what it needs between families. */
  public Changeovers changeovers() {
    return changeovers;
  }

  /** Returns what it is set up for, if that is known and no step is running on it. */
  public Optional<Setup> setup() {
    return setup;
  }

  /** Returns the working time that it needs before its first operation, if that has this family. */
  public long firstChangeover(String family) {
    return setup.isEmpty() || changeovers.isNone()
        ? 0
        : setup.get().workLeft() + changeovers.between(setup.get().family(), family);
  }

  Machine with(Setup present) {
    return new Machine(index, name, capacity, changeovers, Optional.of(present), batch);
  }

  Machine withBatch(long pieces) {
    return new Machine(index, name, capacity, changeovers, setup, OptionalLong.of(pieces));
  }
}
