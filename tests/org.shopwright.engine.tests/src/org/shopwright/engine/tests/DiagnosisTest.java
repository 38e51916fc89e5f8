package org.shopwright.engine.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.shopwright.engine.tests.Shops.days;
import static org.shopwright.engine.tests.Shops.errors;
import static org.shopwright.engine.tests.Shops.job;
import static org.shopwright.engine.tests.Shops.withMachines;

import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.shopwright.engine.internal.diagnosis.Diagnosis;
import org.shopwright.engine.problem.Changeovers;
import org.shopwright.engine.problem.Interval;
import org.shopwright.engine.problem.Pin;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.problem.ProblemBuilder;
import org.shopwright.engine.problem.WorkingTime;
import org.shopwright.engine.result.Violation;
import org.shopwright.engine.result.Violation.BeforeRelease;
import org.shopwright.engine.result.Violation.BeyondLimit;
import org.shopwright.engine.result.Violation.ChangeoverTooShort;
import org.shopwright.engine.result.Violation.Circle;
import org.shopwright.engine.result.Violation.DueTooEarly;
import org.shopwright.engine.result.Violation.JobOverlap;
import org.shopwright.engine.result.Violation.MachineOverlap;
import org.shopwright.engine.result.Violation.NeedlessIdle;
import org.shopwright.engine.result.Violation.NoRoomBeforePin;
import org.shopwright.engine.result.Violation.NoWorkingTime;
import org.shopwright.engine.result.Violation.NonstopTooLong;
import org.shopwright.engine.result.Violation.OutOfOrder;
import org.shopwright.engine.result.Violation.PlannedTwice;
import org.shopwright.engine.result.Violation.WrongEnd;
import org.shopwright.engine.result.Violation.WrongMachine;

class DiagnosisTest {
  private final ProblemBuilder shop = withMachines(2);

  @Test
  void circlesAreSpelledOutOnce() {
    job(shop, "A", 0, 1).after(2);
    job(shop, "B", 0, 1).after(0);
    job(shop, "C", 0, 1).after(1).after(0);
    job(shop, "Behind", 0, 1).after(0);
    job(shop, "Itself", 0, 1).after(4);
    expect(new Circle(List.of(0, 2, 1)), new Circle(List.of(4)));
  }

  @Test
  void aVeryLongCircleNeedsNoStack() {
    int count = 50_000;
    IntStream.range(0, count).forEach(i -> job(shop, "J" + i, 0, 1).after((i + 1) % count));
    expect(new Circle(IntStream.range(0, count).boxed().toList()));
  }

  @Test
  void aMachineThatNeverWorksMattersOnlyWithoutAnother() {
    int idle = shop.machine("Idle", WorkingTime.repeating(24, List.of()), Changeovers.NONE);
    shop.job("A").step(idle, 1).or(0, 1);
    job(shop, "B", idle, 0);
    expect(new NoWorkingTime(1, idle));
  }

  @Test
  void aNonstopStepMustFitAStretch() {
    int mill = shop.machine("Mill", days(), Changeovers.NONE);
    WorkingTime nights = WorkingTime.repeating(24, List.of(new Interval(20, 30)));
    int kiln = shop.machine("Kiln", nights, Changeovers.NONE);
    shop.job("A").step(mill, 10).or(kiln, 10).nonstop();
    shop.job("B").step(mill, 11).or(kiln, 11).nonstop();
    expect(new NonstopTooLong(1, kiln, 11, 10));
  }

  @Test
  void aDueDateCountsReleaseCalendarAndAfter() {
    int mill = shop.machine("Mill", days(), Changeovers.NONE);
    job(shop, "A", mill, 8).release(1).due(24);
    job(shop, "B", 0, 2).after(0).due(26);
    job(shop, "C", 0, 2).due(2);
    expect(new DueTooEarly(0, 8, 25), new DueTooEarly(1, 2, 27));
  }

  @Test
  void onlyTheFirstJobPastTheLimitIsBlamed() {
    int mill = shop.machine("Mill", days(), Changeovers.NONE);
    shop.job("A").step(mill, Problem.MAX_TIME);
    job(shop, "B", mill, 1).after(0);
    expect(new BeyondLimit(0));
  }

  @Test
  void aBrokenPlanShowsEveryFault() {
    job(shop, "A", 0, 3, 1, 3);
    job(shop, "B", 0, 2, 1, 2);
    shop.pin(Pin.at(0, 0)).pin(Pin.at(1, 1)).pin(Pin.at(2, 2)).pin(Pin.at(3, 8).until(11));
    expect(
        new WrongEnd(3, 8, 2, 11, 10),
        new OutOfOrder(0, 1, 3, 0, 1),
        new JobOverlap(0, 1, 1, 3),
        new MachineOverlap(0, 0, 2, 2, 3));
  }

  @Test
  void wrongMachineTwicePlannedAndBeforeZero() {
    job(shop, "A", 0, 3);
    job(shop, "B", 0, 3);
    shop.pin(Pin.at(0, 0).on(1)).pin(Pin.at(1, -1)).pin(Pin.at(1, 5));
    expect(new WrongMachine(0, 1), new PlannedTwice(1, 1, 2), new BeforeRelease(1, -1, 0));
  }

  @Test
  void anotherPinCanTakeTheRoomBeforeAPin() {
    job(shop, "A", 0, 4, 1, 5);
    job(shop, "B", 0, 2);
    shop.pin(Pin.at(1, 6));
    expect();
    shop.pin(Pin.at(2, 1));
    expect(new NoRoomBeforePin(1, 6, 7));
  }

  @Test
  void aPinWithoutAMachineCollidesOnlyWhenAllAreTaken() {
    shop.job("A").step(0, 4).or(1, 4);
    job(shop, "B", 0, 4);
    job(shop, "C", 1, 4);
    shop.pin(Pin.at(0, 1)).pin(Pin.at(1, 0));
    expect();
    shop.pin(Pin.at(2, 0));
    expect(new MachineOverlap(0, 1, 0, 1, 4));
  }

  @Test
  void aFreeStepMayBridgeALongChangeover() {
    Changeovers changeovers =
        Changeovers.of(1, Map.of(new Changeovers.Change("Black", "White"), 9L));
    int booth = shop.machine("Booth", WorkingTime.ALWAYS, changeovers);
    job(shop, "Black", booth, 1);
    job(shop, "White", booth, 1);
    shop.pin(Pin.at(0, 0)).pin(Pin.at(1, 4));
    expect(new ChangeoverTooShort(booth, 0, 1, 9, 3));
    job(shop, "Slow", booth, 2);
    expect(new ChangeoverTooShort(booth, 0, 1, 9, 3));
    job(shop, "Grey", booth, 1);
    expect();
  }

  @Test
  void aFullPlanIsToldOfItsIdleTime() {
    job(shop, "A", 0, 2, 1, 2);
    shop.pin(Pin.at(1, 5));
    expect();
    shop.pin(Pin.at(0, 0));
    expect(new NeedlessIdle(1, 5, 2, true));
  }

  @Test
  void neverRefusesAShopThatHasASchedule() {
    Seeds.forEach(
        500,
        seed -> assertEquals(List.of(), errors(Diagnosis.of(new RandomShop(seed, 25).problem()))));
  }

  @Test
  void provesMostImpossiblePlansAndNoPossibleOne() {
    AtomicInteger proved = new AtomicInteger();
    AtomicInteger missed = new AtomicInteger();
    Seeds.forEach(
        1500,
        seed -> {
          Problem problem = new RandomShop(seed, 5).withCarelessPins();
          List<Violation> errors = errors(Diagnosis.of(problem));
          if (BruteForce.schedules(problem).isEmpty()) {
            (errors.isEmpty() ? missed : proved).incrementAndGet();
          } else {
            assertEquals(List.of(), errors);
          }
        });
    assertTrue(proved.get() >= 10 * missed.get(), proved + " proved, " + missed + " missed");
  }

  private void expect(Violation... violations) {
    assertEquals(List.of(violations), Diagnosis.of(shop.build()));
  }
}
