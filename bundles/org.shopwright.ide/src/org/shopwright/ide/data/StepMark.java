package org.shopwright.ide.data;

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
 */
public record StepMark(
    String job,
    int step,
    FactState state,
    OptionalInt machine,
    OptionalLong at,
    OptionalLong until,
    OptionalLong made,
    OptionalLong left) {
  /** A mark with no details but its machine. */
  public static StepMark of(String job, int step, FactState state, OptionalInt machine) {
    OptionalLong none = OptionalLong.empty();
    return new StepMark(job, step, state, machine, none, none, none, none);
  }
}
