package org.shopwright.engine.problem;

import java.util.List;
import java.util.OptionalLong;

/** A job: one chain of operations. */
public final class Job {
  private final int index;
  private final String name;
  private final long release;
  private final Resumption resumption;
  private final OptionalLong due;
  private final OptionalLong deadline;
  private final long weight;
  private final List<Integer> after;
  private final List<Operation> operations;

  Job(int index, JobBuilder builder, List<Operation> operations, long now) {
    boolean begun = builder.hasBegun();
    this.resumption = builder.resumptionAt(now);
    this.index = index;
    this.name = builder.name;
    this.release = builder.releaseAt(now);
    this.due = builder.due;
    this.deadline = builder.deadline;
    this.weight = builder.weight;
    this.after = begun ? List.of() : List.copyOf(builder.after);
    this.operations = List.copyOf(operations);
  }

  /** Returns its position in {@link Problem#jobs()}. */
  public int index() {
    return index;
  }

  /** Returns its name. */
  public String name() {
    return name;
  }

  /** Returns the earliest time at which it may start. */
  public long release() {
    return release;
  }

  /** Returns how many of its steps are finished, and what they ask of the next. */
  public Resumption resumption() {
    return resumption;
  }

  /** Returns when it should end, if it has a due date. */
  public OptionalLong due() {
    return due;
  }

  /** Returns when it must have ended, if it has a deadline. */
  public OptionalLong deadline() {
    return deadline;
  }

  /** Returns the cost of each unit of time that it is late. */
  public long weight() {
    return weight;
  }

  /** Returns the indexes of the jobs that must end before it starts. */
  public List<Integer> after() {
    return after;
  }

  /** Returns the steps that are left, in order: at least one, with consecutive indexes. */
  public List<Operation> operations() {
    return operations;
  }

  /** Returns the first step that is left. */
  public Operation first() {
    return operations.get(0);
  }

  /** Returns its last step. */
  public Operation last() {
    return operations.get(operations.size() - 1);
  }
}
