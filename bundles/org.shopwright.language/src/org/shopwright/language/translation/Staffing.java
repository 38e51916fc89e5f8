package org.shopwright.language.translation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.shopwright.engine.problem.Choice;
import org.shopwright.engine.problem.Demand;

/** Named people and tools, dealt out to the demands of one choice. */
public final class Staffing {
  private final Choice choice;
  private final List<Demand> demands;
  private final List<List<Integer>> dealt = new ArrayList<>();
  private final List<Integer> order;
  private final List<Integer> spare = new ArrayList<>();

  /** Deals as many as possible. Units that stand in the order of the demands keep that order. */
  public Staffing(Choice choice, List<Integer> units) {
    this.choice = choice;
    demands = choice.demands();
    demands.forEach(unused -> dealt.add(new ArrayList<>()));
    long shortest = shortestServed(units.size());
    order =
        IntStream.range(0, demands.size())
            .boxed()
            .sorted(Comparator.comparing(at -> length(demands.get(at)) < shortest))
            .toList();
    for (int unit : units) {
      if (!deal(unit, new HashSet<>())) {
        spare.add(unit);
      }
    }
  }

  /** Those that leave the fewest units unused, and then the fewest places open. */
  static List<Staffing> best(List<Staffing> all) {
    Comparator<Staffing> closest =
        Comparator.<Staffing>comparingInt(it -> it.spare.size())
            .thenComparingInt(Staffing::openPlaces);
    return all.stream()
        .min(closest)
        .map(least -> all.stream().filter(it -> closest.compare(it, least) == 0).toList())
        .orElse(List.of());
  }

  /** Of some choices, the quickest that suits these units best, with them in their places. */
  public static Choice closest(List<Choice> choices, List<Integer> units) {
    List<Staffing> all = choices.stream().map(choice -> new Staffing(choice, units)).toList();
    return (units.isEmpty() ? all : best(all))
        .stream()
            .map(Staffing::fixed)
            .min(Comparator.comparingLong(Choice::duration))
            .orElseThrow();
  }

  static long length(Demand demand) {
    return demand.first().orElse(Long.MAX_VALUE);
  }

  /** Whether each unit has a demand that lists it. */
  public boolean fits() {
    return spare.isEmpty();
  }

  /** The choice in which the units have their places, and the other places stay open. */
  public Choice fixed() {
    return narrowed(dealt, List.of());
  }

  /** The same for a fact: whoever is not listed stands in for someone who is, or comes on top. */
  Choice asReported(IntPredicate isTool) {
    List<List<Integer>> places = dealt.stream().<List<Integer>>map(ArrayList::new).toList();
    List<Integer> extra = new ArrayList<>();
    for (int unit : spare) {
      order.stream()
          .filter(
              at ->
                  places.get(at).size() < demands.get(at).count()
                      && isTool.test(demands.get(at).candidates().get(0)) == isTool.test(unit))
          .findFirst()
          .map(places::get)
          .orElse(extra)
          .add(unit);
    }
    return narrowed(places, extra);
  }

  private Choice narrowed(List<List<Integer>> places, List<Integer> extra) {
    List<Demand> narrowed = new ArrayList<>();
    for (int at = 0; at < demands.size(); at++) {
      Demand demand = demands.get(at);
      addEach(narrowed, places.get(at), demand.first());
      int open = demand.count() - places.get(at).size();
      if (open > 0) {
        narrowed.add(new Demand(demand.candidates(), open, demand.first()));
      }
    }
    addEach(narrowed, extra, OptionalLong.empty());
    return new Choice(
        choice.machine(), choice.duration(), narrowed, choice.firstLot(), choice.lastLot());
  }

  private static void addEach(List<Demand> demands, List<Integer> units, OptionalLong first) {
    units.stream()
        .distinct()
        .forEach(
            unit ->
                demands.add(new Demand(List.of(unit), Collections.frequency(units, unit), first)));
  }

  private int openPlaces() {
    return demands.stream().mapToInt(Demand::count).sum()
        - dealt.stream().mapToInt(List::size).sum();
  }

  /** Too few units go to the longest demands: a setter whose part is over is no longer named. */
  private long shortestServed(int units) {
    int places = 0;
    for (Demand demand :
        demands.stream().sorted(Comparator.comparingLong(Staffing::length).reversed()).toList()) {
      places += demand.count();
      if (places >= units) {
        return length(demand);
      }
    }
    return 0;
  }

  /** Takes a free place, or else one whose holder can move to another. */
  private boolean deal(int unit, Set<Integer> tried) {
    List<Integer> suitable =
        order.stream().filter(at -> demands.get(at).candidates().contains(unit)).toList();
    for (int at : suitable) {
      if (dealt.get(at).size() < demands.get(at).count()) {
        dealt.get(at).add(unit);
        return true;
      }
    }
    for (int at : suitable) {
      List<Integer> holders = dealt.get(at);
      for (int holder : tried.add(at) ? new LinkedHashSet<>(holders) : Set.<Integer>of()) {
        if (deal(holder, tried)) {
          holders.set(holders.indexOf(holder), unit);
          return true;
        }
      }
    }
    return false;
  }
}
