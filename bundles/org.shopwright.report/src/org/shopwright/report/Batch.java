package org.shopwright.report;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import org.shopwright.engine.result.Schedule;

/**
 * One load of a machine with {@code batch}: steps that start and end together.
 *
 * @param number its place among the machine's loads that are left, from 1
 * @param operations its steps, in the machine's order
 * @param room the pieces that a shared load holds; a step by itself may have more
 */
public record Batch(int machine, int number, List<Integer> operations, long pieces, long room) {
  /** Keeps its own copy of the operations. */
  public Batch {
    operations = List.copyOf(operations);
  }

  /** The loads of a machine in order; none unless it has {@code batch}. */
  public static List<Batch> allOn(Schedule schedule, int machine) {
    OptionalLong room = schedule.problem().machines().get(machine).batch();
    int[] sequence = room.isEmpty() ? new int[0] : schedule.sequence(machine);
    List<Batch> loads = new ArrayList<>();
    int position = 0;
    while (position < sequence.length) {
      List<Integer> steps = schedule.batchOf(sequence[position]);
      long pieces =
          steps.stream().mapToLong(it -> schedule.problem().operations().get(it).pieces()).sum();
      loads.add(new Batch(machine, loads.size() + 1, steps, pieces, room.getAsLong()));
      position += steps.size();
    }
    return loads;
  }

  /** The step that the load's changeover, people and tools are booked on. */
  public int first() {
    return operations.get(0);
  }

  /** How full it is, from 0 to 1. */
  public double share() {
    return Math.min(1, (double) pieces / room);
  }

  /** "80 of 100". */
  public String fullness() {
    return pieces + " of " + room;
  }
}
