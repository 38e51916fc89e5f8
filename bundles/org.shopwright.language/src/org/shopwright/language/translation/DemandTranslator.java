package org.shopwright.language.translation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.shopwright.engine.problem.Demand;
import org.shopwright.language.model.NumericValues;
import org.shopwright.language.model.Times;
import org.shopwright.language.shop.MachineDeclaration;
import org.shopwright.language.shop.MachineList;
import org.shopwright.language.shop.ShopPackage.Literals;
import org.shopwright.language.shop.Step;
import org.shopwright.language.shop.StepOption;
import org.shopwright.language.shop.WithItem;

/**
 * Turns {@code with} into demands. Within one list they add up. Between a choice, its step and its
 * machine, one unit serves two lists where it is sure to suit both for all their time.
 */
final class DemandTranslator {
  private final Times times;
  private final SourceMap map;
  private final Map<List<EObject>, List<Demand>> known = new HashMap<>();

  DemandTranslator(Times times, SourceMap map) {
    this.times = times;
    this.map = map;
  }

  List<Demand> of(List<WithItem> items) {
    return items.stream()
        .map(
            item ->
                new Demand(
                    map.resources(item.getResource()),
                    NumericValues.count(item),
                    times.optional(item, Literals.WITH_ITEM__FIRST)))
        .toList();
  }

  /** All that a step needs if it is done by one of its options on a machine. */
  List<Demand> of(StepOption option, MachineDeclaration machine) {
    Step step = (Step) option.eContainer();
    MachineList list = (MachineList) machine.eContainer();
    if (option.getNeeds().isEmpty() && step.getNeeds().isEmpty() && list.getNeeds().isEmpty()) {
      return List.of();
    }
    return known.computeIfAbsent(
        List.of(option, list),
        unused -> joined(joined(of(option.getNeeds()), of(step.getNeeds())), of(list.getNeeds())));
  }

  private static List<Demand> joined(List<Demand> inner, List<Demand> outer) {
    List<Demand> all = Stream.concat(inner.stream(), outer.stream()).toList();
    int[] counts = all.stream().mapToInt(Demand::count).toArray();
    int[] unpaired = counts.clone();
    // Equal skills pair up first, so that a narrower one is left for what else it can serve.
    for (boolean equalOnly : List.of(true, false)) {
      for (int one = 0; one < inner.size(); one++) {
        for (int other = inner.size(); other < all.size(); other++) {
          int served =
              serves(all.get(one), all.get(other))
                  ? other
                  : serves(all.get(other), all.get(one)) ? one : -1;
          if (served >= 0
              && (!equalOnly || all.get(one).candidates().equals(all.get(other).candidates()))) {
            int shared = Math.min(unpaired[one], unpaired[other]);
            unpaired[one] -= shared;
            unpaired[other] -= shared;
            counts[served] -= shared;
          }
        }
      }
    }
    return IntStream.range(0, all.size())
        .filter(at -> counts[at] > 0)
        .mapToObj(at -> new Demand(all.get(at).candidates(), counts[at], all.get(at).first()))
        .toList();
  }

  private static boolean serves(Demand strict, Demand loose) {
    return loose.candidates().containsAll(strict.candidates())
        && Staffing.length(strict) >= Staffing.length(loose);
  }
}
