package org.shopwright.engine.internal.units;

/** How a step is done, down to each unit. It is immutable. */
final class Allocation {
  final Way way;
  final Team team;

  /** A team for each thing that its changeover can need; the step before decides which works. */
  final Team[] setters;

  /** The unit in each slot: the machine's, the setters', and then the team's. */
  final int[] units;

  /** The number of the slot of the team's first member. */
  final int firstOfTeam;

  /**
   * Whether it shares the load of the step before it in the order, whose first step has the people.
   */
  final boolean joins;

  Allocation(Way way, int machineUnit, Team[] setters, Team team) {
    this(way, machineUnit, setters, team, false);
  }

  private Allocation(Way way, int machineUnit, Team[] setters, Team team, boolean joins) {
    this.way = way;
    this.setters = setters;
    this.team = team;
    this.joins = joins;
    units = new int[joins ? 1 : way.slots()];
    units[0] = machineUnit;
    int slot = 1;
    for (Team each : setters) {
      for (PoolUnit member : each.members) {
        units[slot++] = member.unit();
      }
    }
    firstOfTeam = slot;
    for (PoolUnit member : team.members) {
      units[slot++] = member.unit();
    }
  }

  /** Returns the allocation of a step that joins a load; its team is empty. */
  static Allocation joining(Way way, int machineUnit, Team nobody) {
    return new Allocation(way, machineUnit, new Team[0], nobody, true);
  }
}
