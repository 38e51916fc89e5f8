package org.shopwright.ide.advice;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.stream.Stream;
import org.shopwright.engine.Progress;
import org.shopwright.engine.Settings;
import org.shopwright.engine.Solver;
import org.shopwright.engine.WhatIf;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.result.Baseline;
import org.shopwright.engine.result.Result;
import org.shopwright.engine.result.Schedule;
import org.shopwright.ide.advice.PromisedDate.Rush;
import org.shopwright.ide.data.EditRefusedException;
import org.shopwright.language.Analysis;
import org.shopwright.language.ShopPipeline;
import org.shopwright.language.model.InvalidValueException;
import org.shopwright.language.shop.Named;
import org.shopwright.language.text.Names;
import org.shopwright.report.Finding;
import org.shopwright.report.LatenessText;
import org.shopwright.report.Phrasing;
import org.shopwright.report.ShopReport;
import org.shopwright.report.TimeFormat;

/** Finds the date to give a customer for a new order. */
public final class Promiser {
  private final Analysis shop;
  private final Schedule schedule;
  private final TimeFormat time;
  private final String order;

  /** The order's declaration, without its due date. */
  private final String declaration;

  private Promiser(Analysis shop, Schedule schedule, OrderRequest request)
      throws EditRefusedException {
    this.shop = shop;
    this.schedule = schedule;
    time = shop.timeFormat();
    List<String> routings = shop.declarations().routings().stream().map(Named::getName).toList();
    String routing = Names.normalize(request.routing());
    if (routings.isEmpty()) {
      throw new EditRefusedException(
          "The shop has no routing that a new order could follow. Declare one first.");
    }
    if (!routings.contains(routing)) {
      throw Advisor.unknown("routing", routing, routings);
    }
    List<String> jobs = shop.declarations().jobs().stream().map(Named::getName).toList();
    order =
        request
            .name()
            .map(Names::normalize)
            .orElseGet(() -> ScenarioText.unique("New order", jobs));
    if (jobs.contains(order)) {
      throw new EditRefusedException("There is a job " + Names.shown(order) + " already.");
    }
    declaration =
        "job "
            + Names.quote(order)
            + " makes "
            + request.quantity()
            + " of "
            + Names.quote(routing)
            + release(request);
  }

  /**
   * Returns the date, which is the same every time.
   *
   * @param report the shop's own schedule
   * @param settings those that gave it
   * @throws EditRefusedException if the shop has no valid schedule, or cannot make that order
   */
  public static PromisedDate promise(
      Analysis shop,
      ShopReport report,
      Settings settings,
      OrderRequest request,
      AdviceProgress progress)
      throws EditRefusedException {
    Result result = Advisor.validResult(report);
    Promiser promiser = new Promiser(shop, result.schedule().orElseThrow(), request);
    return promiser.find(
        WhatIf.of(result, settings.withoutTimeLimit()), settings.threads() > 1, progress);
  }

  private String release(OrderRequest request) throws EditRefusedException {
    try {
      return request
          .release()
          .map(it -> " release " + time.exactMoment(shop.times().moment(it)))
          .orElse("");
    } catch (InvalidValueException e) {
      throw new EditRefusedException("The release is no moment of this shop: " + e.getMessage());
    }
  }

  private PromisedDate find(WhatIf whatIf, boolean sideBySide, AdviceProgress progress)
      throws EditRefusedException {
    progress.working("Fitting the order in", 0);
    // An order that is due now is late, and so the engine tells what its time goes to.
    Analysis asked = shop.withScenario(scenario(order, schedule.problem().now()));
    Optional<Finding> error = asked.findings().stream().filter(Finding::isError).findFirst();
    if (error.isPresent()) {
      throw new EditRefusedException(error.get().message());
    }
    Problem problem = asked.problem().orElseThrow();
    Executor other =
        sideBySide ? task -> new Thread(task, "Shopwright rush").start() : Runnable::run;
    CompletableFuture<Optional<Result>> rushed =
        CompletableFuture.supplyAsync(() -> whatIf.rush(problem, progress), other);
    Optional<Result> fitted = whatIf.fitIn(problem, progress);
    progress.working("Trying a rush", 0.8);
    Optional<Schedule> rush = rushed.join().flatMap(Result::schedule);
    Result harmless =
        fitted.orElseThrow(
            () ->
                new EditRefusedException(
                    "No way was found to fit the order in without harm to another."));
    Schedule promised = harmless.schedule().orElseThrow();
    long end = end(promised);
    String summary =
        order + " can be ready by " + spoken(end) + ", without harm to any other order";
    return new PromisedDate(
        order,
        end,
        remedy("Promise " + order, summary, promised),
        limit(ShopPipeline.report(asked, harmless)),
        rush.filter(it -> end(it) < end).map(it -> rush(it, end)));
  }

  private Rush rush(Schedule rushed, long harmlessEnd) {
    Outcome outcome = new Outcome(schedule, rushed);
    long end = end(rushed);
    String summary =
        "As a rush it is ready by "
            + spoken(end)
            + ", "
            + time.forReading().duration(harmlessEnd - end)
            + " sooner"
            + outcome.loss(time).map(it -> ", but " + it).orElse("");
    List<String> hurt =
        Stream.of(outcome.madeLate(), outcome.madeLater(), outcome.putOff())
            .flatMap(List::stream)
            .toList();
    return new Rush(end, hurt, remedy("Rush " + order, summary, rushed));
  }

  /** Nobody promises seconds, and a date that is rounded down would not be kept. */
  private String spoken(long end) {
    return time.momentWithDay(
        end
            + time.dateTime(end)
                .map(it -> (TimeFormat.MINUTE - it.getSecond()) % TimeFormat.MINUTE)
                .orElse(0L));
  }

  private String limit(ShopReport report) {
    int job = index(report.schedule().orElseThrow());
    return report.explanation().orElseThrow().lateJobs().stream()
        .filter(it -> it.job() == job)
        .map(it -> Phrasing.capitalized(LatenessText.of(report).reasons(it)) + ".")
        .findFirst()
        .orElse("It takes no time.");
  }

  /** Makes the order due at its end in a schedule, and keeps that schedule as it is. */
  private Remedy remedy(String title, String summary, Schedule found) {
    String name = ScenarioText.unique(title, shop.scenarioNames());
    String text = scenario(name, end(found));
    Analysis changed = shop.withScenario(text);
    // The paper's algorithm returns a baseline that still holds, and searches nothing.
    Settings asItIs =
        Settings.DEFAULT.withSolver(Solver.SEQUENCE_LIST).withBaseline(Baseline.of(found));
    return new Remedy(
        name, summary, text, changed, ShopPipeline.schedule(changed, asItIs, Progress.NONE));
  }

  private String scenario(String name, long due) {
    return ScenarioText.of(name, List.of(declaration + " due " + time.exactMoment(due)));
  }

  private long end(Schedule with) {
    return with.jobEnd(index(with));
  }

  private int index(Schedule with) {
    return with.problem().jobs().stream()
        .filter(it -> it.name().equals(order))
        .findFirst()
        .orElseThrow()
        .index();
  }
}
