package org.shopwright.report.tests;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.shopwright.engine.Scheduler;
import org.shopwright.engine.problem.Capacity;
import org.shopwright.engine.problem.Changeovers;
import org.shopwright.engine.problem.Choice;
import org.shopwright.engine.problem.Demand;
import org.shopwright.engine.problem.Interval;
import org.shopwright.engine.problem.Pin;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.problem.ProblemBuilder;
import org.shopwright.engine.problem.WorkingTime;
import org.shopwright.engine.result.Baseline;
import org.shopwright.report.History;
import org.shopwright.report.ShopContext;
import org.shopwright.report.ShopReport;
import org.shopwright.report.TimeFormat;

/** Small shops with people, tools and capacities, scheduled by the real engine. */
final class StaffedShops {
  private StaffedShops() {}

  /**
   * Welder1 is on SO-12 from 0 to 10, and Welder2 comes at 20. So SO-13 (operation 1), which is due
   * at 5, runs from 10 to 14.
   */
  static ShopReport welders(String skill) {
    ProblemBuilder shop = Problem.builder();
    int first = shop.people("Welder1", List.of(new Capacity(1, WorkingTime.ALWAYS)));
    int second = shop.people("Welder2", List.of(new Capacity(1, shift(20, 40))));
    shop.job("SO-12").step(choice(shop.machine("Bay1"), 10, need(1, first)));
    shop.job("SO-13").due(5).step(choice(shop.machine("Bay2"), 4, need(1, first, second)));
    shop.pin(Pin.at(0, 0));
    return report(shop, Map.of(List.of(first, second), skill));
  }

  /** On a machine that never closes, A works with Ann and Die from 0 to 6 and from 10 to 14. */
  static ShopReport lunchBreak() {
    ProblemBuilder shop = Problem.builder();
    WorkingTime day = WorkingTime.repeating(100, List.of(new Interval(0, 6), new Interval(10, 50)));
    int die = shop.tool("Die", new Capacity(1, WorkingTime.ALWAYS));
    int ann = shop.people("Ann", List.of(new Capacity(1, day)));
    shop.job("A").due(12).step(choice(shop.machine("Press"), 10, need(1, ann), need(1, die)));
    return report(shop, Map.of());
  }

  /**
   * Sam sets Lathe up for A from 0 to 8 of its 12. Mill does B from 0 to 2, is changed over by Sam
   * from 8 to 11, and does C (operation 2) from 11 to 15.
   */
  static ShopReport setter() {
    ProblemBuilder shop = Problem.builder();
    int sam = shop.people("Sam", List.of(new Capacity(1, WorkingTime.ALWAYS)));
    int lathe = shop.machine("Lathe");
    int mill =
        shop.machine(
            "Mill", WorkingTime.ALWAYS, Changeovers.of(3).needing(List.of(need(1, sam)), Map.of()));
    shop.job("A").step(choice(lathe, 12, new Demand(List.of(sam), 1, OptionalLong.of(8))));
    shop.job("B").step(mill, 2).family("Black");
    shop.job("C").due(9).step(mill, 4).family("White");
    shop.pin(Pin.at(0, 0)).pin(Pin.at(1, 0));
    return report(shop, Map.of());
  }

  /**
   * Three fitters until 20, then two. A has two from 0 to 10, and B (due at 5) two from 10 to 14.
   */
  static ShopReport crew() {
    ProblemBuilder shop = Problem.builder();
    int crew =
        shop.people(
            "Fitters", List.of(new Capacity(3, shift(0, 20)), new Capacity(2, shift(20, 40))));
    shop.job("A").step(choice(shop.machine("Bay1"), 10, need(2, crew)));
    shop.job("B").due(5).step(choice(shop.machine("Bay2"), 4, need(2, crew)));
    shop.job("C").step(choice(shop.machine("Bay3"), 6, need(1, crew)));
    shop.pin(Pin.at(0, 0)).pin(Pin.at(2, 0));
    return report(shop, Map.of());
  }

  /** Job i is released at i and takes 1000 at the plater. */
  static ShopReport plater(int capacity, int jobs) {
    ProblemBuilder shop = Problem.builder();
    int plater = shop.machine("Plater", new Capacity(capacity, WorkingTime.ALWAYS));
    for (int job = 0; job < jobs; job++) {
      shop.job("J" + job).release(job).step(plater, 1000);
    }
    return report(shop, Map.of());
  }

  static ShopReport report(ProblemBuilder shop, Map<List<Integer>, String> skills) {
    ShopContext context = context(History.NONE, Optional.empty(), skills);
    return new ShopReport(
        "Test", TimeFormat.PLAIN, Scheduler.solve(shop.build()), List.of(), context);
  }

  static ShopContext context(
      History history, Optional<Baseline> baseline, Map<List<Integer>, String> skills) {
    return new ShopContext(OptionalLong.empty(), history, List.of(), baseline, 0, "", skills);
  }

  static Choice choice(int machine, long duration, Demand... demands) {
    return new Choice(machine, duration, List.of(demands));
  }

  static Demand need(int count, Integer... candidates) {
    return new Demand(List.of(candidates), count, OptionalLong.empty());
  }

  static WorkingTime shift(long from, long to) {
    return WorkingTime.repeating(100, List.of(new Interval(from, to)));
  }
}
