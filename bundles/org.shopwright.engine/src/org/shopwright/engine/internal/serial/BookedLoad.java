package org.shopwright.engine.internal.serial;

import java.util.ArrayList;
import java.util.List;
import org.shopwright.engine.problem.Operation;

/**
 * Steps that share a machine. Only the first stands in the machine's timeline and holds resources.
 */
final class BookedLoad {
  final List<Integer> steps = new ArrayList<>();

  /** The mode of its longest step, with which it is booked. */
  Mode mode;

  /** When all its steps could be there. */
  long ready;

  long pieces;

  BookedLoad(Operation first, Mode mode, long ready) {
    steps.add(first.index());
    this.mode = mode;
    this.ready = ready;
    pieces = first.pieces();
  }

  int lead() {
    return steps.get(0);
  }
}
