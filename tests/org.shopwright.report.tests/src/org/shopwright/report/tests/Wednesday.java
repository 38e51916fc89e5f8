package org.shopwright.report.tests;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.shopwright.engine.problem.Changeovers;
import org.shopwright.engine.problem.Interval;
import org.shopwright.engine.problem.Pin;
import org.shopwright.engine.problem.Resumption;
import org.shopwright.engine.problem.WorkingTime;
import org.shopwright.engine.result.Baseline;
import org.shopwright.engine.result.Baseline.PlannedJob;
import org.shopwright.engine.result.Baseline.PlannedStep;
import org.shopwright.report.History;
import org.shopwright.report.History.Fact;
import org.shopwright.report.History.FactState;
import org.shopwright.report.History.FinishedJob;
import org.shopwright.report.ShopContext;
import org.shopwright.report.ShopReport;
import org.shopwright.report.TimeFormat;

/** Shops in mid-week, with a past and a baseline. */
final class Wednesday {
  private Wednesday() {}

  /**
   * Now is 10. A's second step (operation 0) has run on Saw since 6 and ends at 16. B (1) waits for
   * Mill, which is down until 14, and ends at 18. C (2) has moved to Saw and runs from 16 to 20,
   * and Rush (3) is new. Old is finished, Gone was dropped, and Mill works overtime from 20 to 24.
   */
  static ShopReport report() {
    ShopReport plain =
        Shops.solve(
            TimeFormat.PLAIN,
            shop -> {
              WorkingTime mill =
                  WorkingTime.repeating(40, List.of(new Interval(0, 20)))
                      .withOvertime(List.of(new Interval(20, 24)))
                      .withDowntime(List.of(new Interval(9, 14)));
              shop.now(10).machine("Saw");
              shop.machine("Mill", mill, Changeovers.NONE);
              Resumption second = new Resumption(1, 0, OptionalLong.empty());
              shop.job("A").due(8).resume(second).step(0, 6).running(6);
              shop.job("B").due(15).step(1, 4);
              shop.job("C").due(21).step(0, 4).or(1, 4);
              shop.job("Rush").release(18).step(1, 4);
              shop.pin(new Pin(2, 16, OptionalInt.of(0), OptionalLong.empty()));
            });
    List<Fact> facts =
        List.of(
            done("Old", 0, 0, 5),
            done("A", 1, 1, 6),
            new Fact(
                "A",
                2,
                Optional.empty(),
                FactState.STARTED,
                10,
                OptionalInt.of(0),
                OptionalLong.of(6),
                OptionalLong.empty(),
                OptionalInt.of(0),
                0.4));
    Baseline baseline =
        Baseline.of(
            List.of(
                planned("Old", 9, 1, "Saw", 0, 5),
                planned("A", 8, 2, "Saw", 6, 14),
                planned("B", 15, 1, "Mill", 10, 14),
                planned("C", 21, 1, "Mill", 18, 22),
                planned("Gone", 30, 1, "Mill", 14, 18)));
    return with(plain, new History(List.of(finished("Old")), facts), Optional.of(baseline), 3);
  }

  /** So many orders of length 10 are finished on one machine, and so many are left. */
  static ShopReport after(int finished, int left) {
    List<FinishedJob> jobs = new ArrayList<>();
    List<Fact> facts = new ArrayList<>();
    for (int i = 0; i < finished; i++) {
      jobs.add(finished("Old" + i));
      facts.add(done("Old" + i, 0, 10L * i, 10L * i + 10));
    }
    ShopReport plain =
        Shops.solve(
            TimeFormat.PLAIN,
            shop -> {
              shop.now(10L * finished).machine("Saw");
              for (int i = 0; i < left; i++) {
                shop.job("New" + i).step(0, 10);
              }
            });
    return with(plain, new History(jobs, facts), Optional.empty(), 0);
  }

  static ShopReport with(
      ShopReport plain, History history, Optional<Baseline> baseline, long freeze) {
    OptionalLong now = OptionalLong.of(plain.schedule().orElseThrow().problem().now());
    ShopContext context = new ShopContext(now, history, List.of(), baseline, freeze, "");
    return new ShopReport("Test", plain.timeFormat(), plain.result(), List.of(), context);
  }

  private static FinishedJob finished(String name) {
    return new FinishedJob(name, 0, OptionalLong.empty(), 1, OptionalLong.empty());
  }

  private static Fact done(String job, int machine, long start, long end) {
    return new Fact(
        job,
        1,
        Optional.empty(),
        FactState.DONE,
        1,
        OptionalInt.of(machine),
        OptionalLong.of(start),
        OptionalLong.of(end),
        OptionalInt.empty(),
        1);
  }

  private static PlannedJob planned(
      String job, long due, int step, String machine, long start, long end) {
    PlannedStep only =
        new PlannedStep(step, Optional.empty(), machine, start, end, List.of(), Optional.empty());
    return new PlannedJob(job, OptionalLong.of(due), 1, end, List.of(only));
  }
}
