package org.shopwright.report.tests;

import static org.shopwright.report.TimeFormat.DAY;
import static org.shopwright.report.TimeFormat.HOUR;
import static org.shopwright.report.TimeFormat.MINUTE;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.shopwright.engine.Progress;
import org.shopwright.engine.Scheduler;
import org.shopwright.engine.Settings;
import org.shopwright.engine.Solver;
import org.shopwright.engine.problem.Changeovers;
import org.shopwright.engine.problem.Interval;
import org.shopwright.engine.problem.JobBuilder;
import org.shopwright.engine.problem.Pin;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.problem.ProblemBuilder;
import org.shopwright.engine.problem.WorkingTime;
import org.shopwright.report.Finding;
import org.shopwright.report.Severity;
import org.shopwright.report.ShopContext;
import org.shopwright.report.ShopReport;
import org.shopwright.report.SourceId;
import org.shopwright.report.StationGroup;
import org.shopwright.report.TimeFormat;

/** Small shops, scheduled by the real engine. */
final class Shops {
  /** Moment 0 is a Monday's midnight. */
  static final TimeFormat DATED = TimeFormat.dated(LocalDateTime.of(2027, 3, 15, 0, 0));

  static final List<String> HOSTILE_NAMES =
      List.of("<b>bold</b>", "</script><img src=x>", "\"a\" & 'b'", "=1+1", "]]><!--", "旋盤");

  private Shops() {}

  static ShopReport solve(TimeFormat time, Consumer<ProblemBuilder> shop) {
    ProblemBuilder builder = Problem.builder();
    shop.accept(builder);
    Settings settings = Settings.DEFAULT.withSolver(Solver.SEQUENCE_LIST);
    return new ShopReport(
        "Test", time, Scheduler.solve(builder.build(), settings, Progress.NONE), List.of());
  }

  /** B runs from 0 to 6 and A from 6 to 12, though both are due at 9. */
  static ShopReport press() {
    ProblemBuilder shop = Problem.builder();
    int press = shop.machine("Press");
    shop.job("A").due(9).step(press, 6);
    shop.job("B").due(9).weight(5).step(press, 6);
    return new ShopReport("Press", TimeFormat.PLAIN, Scheduler.solve(shop.build()), List.of());
  }

  /** A: M1 0-3, M2 3-6. B: M1 3-5, M2 6-8. Operations 0 to 3. */
  static ShopReport twoJobs() {
    return twoJobsAt(0, 3, 3, 6);
  }

  /** A's steps overlap, and so do the first steps of A and B; B's second step is sound. */
  static ShopReport brokenPlan() {
    return twoJobsAt(0, 1, 2, 8);
  }

  static ShopReport withoutSchedule() {
    Finding error =
        new Finding(Severity.ERROR, "unknown-machine", "No <Saw>", SourceId.UNNAMED, 20, 3, 2, 5);
    return new ShopReport("", TimeFormat.PLAIN, null, List.of(error));
  }

  /**
   * On a mill that works from 07:00 to 15:00, Housing (operation 0) runs from Monday 07:00 to
   * Tuesday 10:00. After a changeover of half an hour Lid runs from 10:30 to 12:30, 90 minutes
   * late.
   */
  static ShopReport shifts() {
    return solve(
        DATED,
        shop -> {
          int mill = shop.machine("Mill", weekdays(), Changeovers.of(30 * MINUTE));
          shop.job("Housing").step(mill, 11 * HOUR).named("rough");
          shop.job("Lid").due(DAY + 11 * HOUR).step(mill, 2 * HOUR);
          shop.pin(Pin.at(0, 7 * HOUR));
        });
  }

  /**
   * Two welders of one group work from 07:00 to 15:00. On Monday A takes 6 hours on the first, and
   * B 7 on the second. C follows A until Tuesday 09:00 and is late. D is sawn on the next Monday.
   */
  static ShopReport welders() {
    ShopReport plain =
        solve(
            DATED,
            shop -> {
              shop.machine("Welder1", weekdays(), Changeovers.NONE);
              shop.machine("Welder2", weekdays(), Changeovers.NONE);
              shop.machine("Saw", weekdays(), Changeovers.NONE);
              shop.job("A").due(2 * DAY).step(0, 6 * HOUR);
              shop.job("B").due(DAY).step(1, 7 * HOUR);
              shop.job("C").due(17 * HOUR).step(0, 4 * HOUR).or(1, 4 * HOUR);
              shop.job("D").release(7 * DAY).step(2, 2 * HOUR);
              shop.pin(Pin.at(0, 7 * HOUR)).pin(Pin.at(1, 7 * HOUR));
              shop.pin(new Pin(2, 13 * HOUR, OptionalInt.of(0), OptionalLong.empty()));
            });
    return grouped(
        plain, List.of(10L, 20L, 30L, 5L), new StationGroup("Welders", true, List.of(0, 1)));
  }

  static ShopReport grouped(ShopReport plain, List<Long> quantities, StationGroup... groups) {
    ShopContext old = plain.context();
    ShopContext context =
        new ShopContext(
            old.now(),
            old.history(),
            quantities,
            old.baseline(),
            old.freeze(),
            "",
            old.skills(),
            old.goals(),
            List.of(groups));
    return new ShopReport("Test", plain.timeFormat(), plain.result(), List.of(), context);
  }

  /** Every name is hostile, and every job is late. */
  static ShopReport hostile() {
    return solve(
            TimeFormat.PLAIN,
            shop -> {
              for (String name : HOSTILE_NAMES) {
                shop.job(name).due(1).step(shop.machine(name), 10).named(name);
              }
            })
        .titled("</title><script>document.title='run'</script>");
  }

  /** Every feature, in seconds. */
  static ShopReport random(long seed, int jobs) {
    Random random = new Random(seed);
    return solve(
        DATED,
        shop -> {
          WorkingTime repaired = weekdays().without(List.of(new Interval(9 * HOUR, 12 * HOUR)));
          shop.machine("Saw", weekdays(), Changeovers.NONE);
          shop.machine("Mill with a very long name indeed", repaired, Changeovers.NONE);
          shop.machine("塗装", weekdays(), Changeovers.of(20 * MINUTE));
          shop.machine("Oven");
          for (int j = 0; j < jobs; j++) {
            JobBuilder job = shop.job("SO-" + (1000 + j)).release(random.nextInt(12) * HOUR);
            job.due((10 + random.nextInt(6 * jobs)) * HOUR);
            if (j > 0 && random.nextInt(5) == 0) {
              job.after(random.nextInt(j));
            }
            for (int step = 0; step < 4; step++) {
              job.step(random.nextInt(4), random.nextInt(12) * 15 * MINUTE)
                  .waitAfter(random.nextInt(4) == 0 ? HOUR : 0);
            }
          }
        });
  }

  /** A flow shop whose plan is given, so that a large one needs no search. */
  static ShopReport flow(int jobs, int machines) {
    return solve(
        TimeFormat.PLAIN,
        shop -> {
          IntStream.range(0, machines).forEach(m -> shop.machine("M" + (m + 1)));
          for (int j = 0; j < jobs; j++) {
            JobBuilder job = shop.job("J" + (j + 1));
            for (int m = 0; m < machines; m++) {
              job.step(m, 10);
              shop.pin(Pin.at(j * machines + m, 10L * (j + m)));
            }
          }
        });
  }

  private static ShopReport twoJobsAt(long... starts) {
    return solve(
        TimeFormat.PLAIN,
        shop -> {
          shop.machine("M1");
          shop.machine("M2");
          JobBuilder a = shop.job("A").due(7);
          a.step(0, 3);
          a.step(1, 3).named("drill");
          JobBuilder b = shop.job("B");
          b.step(0, 2);
          b.step(1, 2);
          IntStream.range(0, starts.length).forEach(i -> shop.pin(Pin.at(i, starts[i])));
        });
  }

  static WorkingTime weekdays() {
    List<Interval> shifts = new ArrayList<>();
    for (int day = 0; day < 5; day++) {
      shifts.add(new Interval(day * DAY + 7 * HOUR, day * DAY + 15 * HOUR));
    }
    return WorkingTime.repeating(7 * DAY, shifts);
  }
}
