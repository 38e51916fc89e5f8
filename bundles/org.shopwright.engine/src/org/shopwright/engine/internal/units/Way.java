package org.shopwright.engine.internal.units;

import java.util.List;
import org.shopwright.engine.problem.Choice;

/**
 * One of a step's choices, compiled.
 *
 * @param needs what the step needs besides the machine
 * @param setterNeeds each thing that a changeover on the machine can need
 */
record Way(
    Choice choice, int machine, long duration, Requirement needs, List<Requirement> setterNeeds) {
  int slots() {
    int slots = 1 + needs.size;
    for (Requirement setters : setterNeeds) {
      slots += setters.size;
    }
    return slots;
  }
}
