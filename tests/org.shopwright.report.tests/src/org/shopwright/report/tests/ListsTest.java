package org.shopwright.report.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.shopwright.report.TimeFormat.HOUR;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.shopwright.engine.problem.Capacity;
import org.shopwright.engine.problem.Pin;
import org.shopwright.report.ShopReport;
import org.shopwright.report.StationGroup;
import org.shopwright.report.TimeFormat;
import org.shopwright.report.gantt.Gantt;
import org.shopwright.report.lists.LoadCell;
import org.shopwright.report.lists.LoadLine;
import org.shopwright.report.lists.LoadTable;
import org.shopwright.report.lists.OrderColumn;
import org.shopwright.report.lists.OrderLine;
import org.shopwright.report.lists.OrderList;
import org.shopwright.report.lists.PeriodLength;
import org.shopwright.report.lists.PeriodLength.LoadPeriod;

/** The tables of orders and of load. */
class ListsTest {
  private static final Gantt WELDERS = Gantt.of(Shops.welders()).orElseThrow();

  @Test
  void anOrderHasItsDatesLatenessProgressAndCause() {
    OrderList orders = new OrderList(WELDERS);
    OrderLine late = orders.lines().get(2);
    assertThat(orders.columns().stream().map(it -> orders.text(late, it)))
        .containsExactly(
            "C",
            "late by 16h",
            "queue at Welders",
            "Mon 2027-03-15 17:00",
            "Tue 2027-03-16 09:00",
            "not begun",
            "Mon 2027-03-15 13:00",
            "30");
    assertThat(orders.briefText(late, OrderColumn.DUE)).isEqualTo("Mon 15 Mar 17:00");
    assertThat(orders.reason(late)).startsWith("C is late by 16h");
    assertThat(orders.lines().stream().filter(OrderList.matching("WELD, nothing")))
        .containsExactly(late);
  }

  @Test
  void ordersSortByValueWithEmptyCellsLast() {
    OrderList orders = new OrderList(WELDERS);
    assertThat(orders.sorted(OrderColumn.LATENESS, true))
        .map(OrderLine::name)
        .containsExactly("C", "B", "A", "D");
    assertThat(orders.sorted(OrderColumn.LATENESS, false))
        .map(OrderLine::name)
        .containsExactly("A", "B", "C", "D");
    assertThat(
            new OrderList(Gantt.of(Shops.flow(40, 1)).orElseThrow()).sorted(OrderColumn.JOB, false))
        .map(OrderLine::job)
        .isSorted();
  }

  @Test
  void progressCountsStepsAndFinishedOrdersAreListed() {
    OrderList orders = new OrderList(Gantt.of(Wednesday.report()).orElseThrow());
    assertThat(orders.sorted(OrderColumn.PROGRESS, true).subList(0, 3))
        .map(it -> it.name() + " " + it.share() + " " + it.progress() + " " + it.cause())
        .containsExactly(
            "Old 1.0 finished ",
            "A 0.7 1 of 2 steps done, step 2 under way own work",
            "B 0.0 not begun Mill is down until 14");
  }

  @Test
  void aGroupsLoadIsItsMembersDayByDayWithoutTheWeekend() {
    LoadTable table = new LoadTable(WELDERS, PeriodLength.DAY);
    assertThat(table.periods())
        .map(LoadPeriod::label)
        .containsExactly(
            "Mon 15 Mar", "Tue 16 Mar", "Wed 17 Mar", "Thu 18 Mar", "Fri 19 Mar", "Mon 22 Mar");
    assertThat(table.lines()).map(LoadLine::name).containsExactly("Welders", "Saw");
    LoadLine welders = table.lines().get(0);
    assertThat(welders.cells())
        .startsWith(
            new LoadCell(15 * HOUR, 0, 0, 2 * HOUR, 16 * HOUR),
            new LoadCell(2 * HOUR, 0, 2 * HOUR, 0, 16 * HOUR));
    assertThat(welders.members())
        .map(it -> it.cells().get(0).percent(Shops.DATED))
        .containsExactly("100%", "88%");
    assertThat(welders.cells().get(0).describe(Shops.DATED))
        .containsExactly("Booked 15h of 16h, 1h free", "Overdue work still to do afterwards: 2h");

    LoadTable weeks = new LoadTable(WELDERS, PeriodLength.WEEK);
    assertThat(weeks.periods()).map(LoadPeriod::label).containsExactly("W11 15 Mar", "W12 22 Mar");
    assertThat(weeks.lines().get(0).cells())
        .map(it -> it.hours(Shops.DATED))
        .containsExactly("17 / 80h", "0 / 80h");
  }

  @Test
  void theLoadBeginsAtNowAndABreakdownTakesCapacity() {
    LoadTable table = new LoadTable(Gantt.of(Wednesday.report()).orElseThrow(), PeriodLength.WEEK);
    assertThat(table.periods()).map(LoadPeriod::label).containsExactly("10–15", "15–20", "20–25");
    assertThat(table.lines().get(1).cells())
        .map(it -> it.hours(TimeFormat.PLAIN))
        .containsExactly("1 / 1", "5 / 5", "2 / 4");
  }

  @Test
  void aSharedLoadCountsOnce() {
    ShopReport plain =
        Shops.solve(
            TimeFormat.UNITS,
            shop -> {
              int oven = shop.machine("Oven");
              shop.batch(oven, 10);
              shop.job("A").step(oven, 6 * HOUR);
              shop.job("B").step(oven, 6 * HOUR);
              shop.pin(Pin.at(0, 0)).pin(Pin.at(1, 0));
            });
    assertThat(
            new LoadTable(Gantt.of(plain).orElseThrow(), PeriodLength.DAY).lines().get(0).total())
        .isEqualTo(new LoadCell(6 * HOUR, 0, 0, 0, 6 * HOUR));
  }

  @Test
  void aSkillHasItsPeoplesShiftsAndACrewCountsEachUnit() {
    ShopReport skilled =
        Shops.grouped(
            StaffedShops.welders("Welders"),
            List.of(),
            new StationGroup("Welders", false, List.of(0, 1)));
    assertThat(totals(skilled))
        .containsExactly("machine Bay1 10 / 14", "machine Bay2 4 / 14", "skill Welders 14 / 14");
    assertThat(totals(StaffedShops.crew())).endsWith("crew Fitters 34 / 42");
    assertThat(totals(StaffedShops.lunchBreak()))
        .containsExactly("machine Press 10 / 14", "person Ann 10 / 10", "tool Die 14 / 14");
    assertThat(totals(StaffedShops.setter())).contains("machine Mill 9 / 15", "person Sam 11 / 15");
    assertThat(totals(StaffedShops.plater(Capacity.UNLIMITED, 3)))
        .containsExactly("machine Plater 3000");
  }

  @Test
  void theCellsAddUpToTheScheduleAndNeverPassTheCapacity() {
    for (long seed = 0; seed < 10; seed++) {
      Gantt gantt = Gantt.of(Shops.random(seed, 12)).orElseThrow();
      for (LoadLine line : new LoadTable(gantt, PeriodLength.DAY).lines()) {
        int machine = line.owner().index();
        assertThat(line.cells().stream().mapToLong(LoadCell::work).sum())
            .isEqualTo(line.total().work())
            .isEqualTo(gantt.schedule().load(machine));
        assertThat(line.total().changeovers())
            .isEqualTo(
                Arrays.stream(gantt.schedule().sequence(machine))
                    .mapToLong(gantt.schedule()::changeover)
                    .sum());
        assertThat(line.cells())
            .allMatch(it -> it.booked() <= it.capacity() && it.late() <= it.work());
      }
    }
  }

  private static Stream<String> totals(ShopReport report) {
    return new LoadTable(Gantt.of(report).orElseThrow(), PeriodLength.WEEK)
        .lines().stream()
            .map(it -> it.kind() + " " + it.name() + " " + it.total().hours(TimeFormat.PLAIN));
  }
}
