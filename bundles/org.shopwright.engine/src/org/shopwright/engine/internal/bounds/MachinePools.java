package org.shopwright.engine.internal.bounds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.shopwright.engine.internal.timing.CompiledProblem;
import org.shopwright.engine.internal.timing.WorkingTimeIndex;
import org.shopwright.engine.problem.Option;
import org.shopwright.engine.problem.Problem;

/** Machines that work the same hours and do the same operations equally fast. */
final class MachinePools {
  private record Ability(WorkingTimeIndex calendar, List<Long> durations) {}

  /** For the first machine of each pool, how many the pool has; 0 for the others and idle ones. */
  final int[] size;

  /** Each operation's ways, on the first machines of pools only. */
  final Option[][] options;

  private final CompiledProblem shop;
  private double chargedShare;
  private Option[][] charged;

  MachinePools(CompiledProblem shop) {
    this.shop = shop;
    List<Ability> abilities = new ArrayList<>();
    for (WorkingTimeIndex calendar : shop.calendars) {
      abilities.add(new Ability(calendar, new ArrayList<>()));
    }
    for (int op = 0; op < shop.size; op++) {
      for (Option way : shop.options[op]) {
        abilities.get(way.machine()).durations().addAll(List.of((long) op, way.duration()));
      }
    }
    size = new int[shop.machineCount];
    Map<Ability, Integer> firsts = new HashMap<>();
    for (int machine = 0; machine < size.length; machine++) {
      if (!abilities.get(machine).durations().isEmpty()) {
        size[firsts.merge(abilities.get(machine), machine, Math::min)]++;
      }
    }
    options = new Option[shop.size][];
    for (int op = 0; op < shop.size; op++) {
      options[op] =
          Arrays.stream(shop.options[op])
              .filter(way -> size[way.machine()] > 0)
              .toArray(Option[]::new);
    }
    charged = options;
  }

  /** Returns the ways, each longer by a share of its machine's shortest changeover. */
  Option[][] optionsWith(double changeoverShare) {
    if (changeoverShare != chargedShare) {
      chargedShare = changeoverShare;
      long[] extra = new long[shop.machineCount];
      Arrays.setAll(extra, m -> (long) (changeoverShare * shop.changeovers[m].shortest()));
      charged = new Option[shop.size][];
      Arrays.setAll(
          charged,
          op ->
              Arrays.stream(options[op])
                  .map(way -> longer(way, extra[way.machine()]))
                  .toArray(Option[]::new));
    }
    return charged;
  }

  private static Option longer(Option way, long extra) {
    return new Option(way.machine(), Math.min(Problem.MAX_TIME, way.duration() + extra));
  }
}
