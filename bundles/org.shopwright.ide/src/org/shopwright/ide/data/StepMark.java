package org.shopwright.ide.data;

import java.util.List;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.shopwright.report.History.FactState;

/**
 * What a planner reports about a step. What is left out is taken from the step's present line.
 *
 * @param job its name, so that a finished job can be corrected too
 * @param step its position in the job, from 1
 * @param machine an index of the problem's machines
 * @param at when it began; for a step that is newly started, now by default
 * @param until when it was finished or stopped; now by default
 * @param made all pieces so far; a mark has this or {@code left}, or neither
 * @param resources the resource of each unit of its people and tools, unless its line names some
 */
public record StepMark(
    String job,
    int step,
    FactState state,
    OptionalInt machine,
    OptionalLong at,
    OptionalLong until,
    OptionalLong made,
    OptionalLong left,
    List<Integer> resources) {
  /** Keeps its own copy of the resources. */
  public StepMark {
    resources = List.copyOf(resources);
  }

  /** A mark that says nothing of people and tools. */
  public StepMark(
      String job,
      int step,
      FactState state,
      OptionalInt machine,
      OptionalLong at,
      OptionalLong until,
      OptionalLong made,
      OptionalLong left) {
    this(job, step, state, machine, at, until, made, left, List.of());
  }

  /** This mark with these people and tools, as {@code Schedule.resources} gives them. */
  public StepMark with(List<Integer> units) {
    return new StepMark(job, step, state, machine, at, until, made, left, units);
  }

  /** The same about another step. */
  public StepMark forStep(String otherJob, int position) {
    return new StepMark(otherJob, position, state, machine, at, until, made, left, resources);
  }

  /** A mark with no details but its machine. */
  public static StepMark of(String job, int step, FactState state, OptionalInt machine) {
    OptionalLong none = OptionalLong.empty();
    return new StepMark(job, step, state, machine, none, none, none, none);
  }
}
