package org.shopwright.engine.internal.search;

import java.util.ArrayList;
import java.util.List;
import org.shopwright.engine.internal.timing.CompiledProblem;
import org.shopwright.engine.internal.timing.Solution;
import org.shopwright.engine.problem.Objective;

/**
 * Good solutions that differ from each other. The distance that they must keep shrinks to nothing
 * as the budget runs out, so the search explores first and converges just in time.
 */
final class Population {
  /** The distance that members must keep at first, as a share of that between the founders. */
  private static final double FIRST_SPACING = 0.5;

  /** Up to this distance, which is four swaps of neighbours, nothing new lies between two. */
  private static final int ALIKE = 8;

  /** A solution with each operation's position on its machine. */
  private record Member(Solution solution, int[] position) {}

  private final CompiledProblem shop;
  private final int capacity;
  private final List<Member> members = new ArrayList<>();
  private double firstDistance = -1;

  Population(CompiledProblem shop, int capacity) {
    this.shop = shop;
    this.capacity = capacity;
  }

  int size() {
    return members.size();
  }

  /** Returns a member; the best is the first. */
  Solution get(int index) {
    return members.get(index).solution;
  }

  /** Adds a solution and, once full, drops the worse of a pair that is too close, or the worst. */
  void add(Solution solution, double progress) {
    Objective objective = shop.problem.objective();
    int index = 0;
    while (index < members.size() && get(index).cost.beats(solution.cost, objective)) {
      index++;
    }
    members.add(index, member(solution));
    if (members.size() <= capacity) {
      return;
    }
    long closest = Long.MAX_VALUE;
    int crowded = 0;
    double sum = 0;
    for (int worse = 1; worse < members.size(); worse++) {
      for (int better = 0; better < worse; better++) {
        long distance = distance(members.get(better), members.get(worse));
        sum += distance;
        if (distance <= closest) {
          closest = distance;
          crowded = worse;
        }
      }
    }
    if (firstDistance < 0) {
      firstDistance = 2 * sum / (capacity * (capacity + 1.0));
    }
    boolean tooClose = closest <= FIRST_SPACING * firstDistance * (1 - progress);
    members.remove(tooClose ? crowded : members.size() - 1);
  }

  /** Tells whether there is too little between two solutions to be worth relinking them. */
  boolean areAlike(Solution a, Solution b) {
    return distance(member(a), member(b)) <= ALIKE;
  }

  private Member member(Solution solution) {
    int[] counts = new int[shop.machineCount];
    int[] position = new int[shop.size];
    for (int op : solution.order) {
      position[op] = counts[solution.machine[op]]++;
    }
    return new Member(solution, position);
  }

  private long distance(Member a, Member b) {
    int forOtherMachine = shop.size / shop.machineCount / 2 + 1;
    long sum = 0;
    for (int op = 0; op < shop.size; op++) {
      boolean sameMachine = a.solution.machine[op] == b.solution.machine[op];
      sum += sameMachine ? Math.abs(a.position[op] - b.position[op]) : forOtherMachine;
    }
    return sum;
  }
}
