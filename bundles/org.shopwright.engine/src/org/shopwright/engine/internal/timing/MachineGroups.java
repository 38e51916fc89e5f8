package org.shopwright.engine.internal.timing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.shopwright.engine.problem.Option;

/** The sets of machines among which operations choose, whether or not the shop names them. */
public final class MachineGroups {
  /** Each group's machines, in rising order. A single machine is a group too. */
  public final int[][] machines;

  /** The group of each operation. */
  public final int[] ofOperation;

  /** The groups that each machine belongs to. */
  public final int[][] ofMachine;

  /** Finds the groups of a shop. */
  public MachineGroups(CompiledProblem shop) {
    Map<List<Integer>, Integer> numbers = new LinkedHashMap<>();
    ofOperation = new int[shop.size];
    for (int op = 0; op < shop.size; op++) {
      List<Integer> set = new ArrayList<>(shop.options[op].length);
      for (Option way : shop.options[op]) {
        set.add(way.machine());
      }
      set.sort(null);
      ofOperation[op] = numbers.computeIfAbsent(set, any -> numbers.size());
    }
    machines = toArrays(numbers.keySet().stream().toList());
    List<List<Integer>> memberships = new ArrayList<>();
    shop.problem.machines().forEach(any -> memberships.add(new ArrayList<>()));
    numbers.forEach((set, group) -> set.forEach(machine -> memberships.get(machine).add(group)));
    ofMachine = toArrays(memberships);
  }

  private static int[][] toArrays(List<List<Integer>> lists) {
    int[][] arrays = new int[lists.size()][];
    Arrays.setAll(arrays, i -> lists.get(i).stream().mapToInt(Integer::intValue).toArray());
    return arrays;
  }
}
