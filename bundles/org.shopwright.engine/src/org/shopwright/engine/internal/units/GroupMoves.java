package org.shopwright.engine.internal.units;

/**
 * Makes moves so that tied steps, and the steps of each load, stay next to each other in the order.
 */
final class GroupMoves {
  private final UnitShop shop;
  private final UnitSequences sequences;
  private final UnitMoveLog log;
  private final Allocator allocator;

  GroupMoves(UnitTimetable times, UnitMoveLog log) {
    this.log = log;
    shop = times.shop;
    sequences = times.sequences;
    allocator = new Allocator(times);
  }

  /** Moves an operation to about a place. Tied steps go with it; a load is left behind. */
  boolean move(int op, int place, Allocation wanted) {
    int origin = sequences.rank[op];
    if (Math.min(origin, place) < log.from || Math.max(origin, place) >= log.to) {
      return false;
    }
    int first = sequences.groupStart(origin);
    int last = sequences.groupEnd(origin);
    boolean inside = place >= first && place <= last;
    if (shop.flow.tied[sequences.order[last]]) {
      return (wanted == sequences.allocation[op] && !inside || log.force(op, origin, wanted))
          && (inside || moveAll(op, place));
    }
    Allocation chosen = wanted.joins ? allocator.best(op, place, wanted.way.machine()) : wanted;
    if (chosen == null) {
      return false;
    }
    boolean staysLead =
        place == first && origin == first && chosen.way == sequences.allocation[op].way;
    if (!staysLead && !handOverLoad(op)) {
      return false;
    }
    return log.force(
        op,
        place > origin || place == origin && origin > first
            ? sequences.groupEnd(place)
            : inside ? first : sequences.groupStart(place),
        chosen);
  }

  /** Moves an operation's whole group behind a later place, or before an earlier one. */
  boolean moveAll(int op, int place) {
    int first = sequences.groupStart(sequences.rank[op]);
    int last = sequences.groupEnd(first);
    if (place < log.from || place >= log.to || place >= first && place <= last) {
      return false;
    }
    int target = place > last ? sequences.groupEnd(place) : sequences.groupStart(place);
    for (int count = first; count <= last; count++) {
      int member = sequences.order[place > last ? first : last];
      if (!log.force(member, target, sequences.allocation[member])) {
        return false;
      }
    }
    return true;
  }

  /** Puts an operation into another's load, if that has room for it. */
  boolean join(int op, int other) {
    int first = sequences.groupStart(sequences.rank[other]);
    int last = sequences.groupEnd(first);
    Allocation chosen =
        first < log.from || last >= log.to || log.isFrozen(sequences.order[first])
            ? null
            : allocator.joining(op, first, last);
    return chosen != null
        && handOverLoad(op)
        && log.force(op, sequences.rank[op] < first ? last : last + 1, chosen);
  }

  /** Gives a whole load to another machine, at the same place of the order. */
  boolean reassign(int lead, int machine) {
    int first = sequences.rank[lead];
    int last = sequences.groupEnd(first);
    Allocation chosen = allocator.best(lead, first, machine);
    boolean moved = chosen != null && log.force(lead, first, chosen);
    for (int place = first + 1; moved && place <= last; place++) {
      moved =
          log.force(
              sequences.order[place],
              place,
              allocator.joining(sequences.order[place], first, place - 1));
    }
    return moved;
  }

  /** Before the first step of a load leaves it, the second takes over its people. */
  private boolean handOverLoad(int op) {
    int place = sequences.rank[op];
    Allocation lead = sequences.allocation[op];
    if (lead.joins || !sequences.isGlued(place + 1)) {
      return true;
    }
    int second = sequences.order[place + 1];
    return log.force(
        second,
        place + 1,
        new Allocation(sequences.allocation[second].way, lead.units[0], lead.setters, lead.team));
  }
}
