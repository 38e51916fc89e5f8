package org.shopwright.language;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.shopwright.engine.Progress;
import org.shopwright.engine.Settings;
import org.shopwright.engine.Solver;
import org.shopwright.engine.WhatIf;
import org.shopwright.report.ScenarioReport;
import org.shopwright.report.ShopReport;

/**
 * Schedules a shop's scenarios from the shop's own result, so that they can be compared with it.
 * Every door goes through it. Its methods may run on several threads at once.
 */
public final class ScenarioRunner {
  private final Analysis shop;
  private final ShopReport report;
  private final Settings settings;
  private final Optional<WhatIf> whatIf;

  /** Takes the settings that gave the report. */
  public ScenarioRunner(Analysis shop, ShopReport report, Settings settings) {
    this.shop = shop;
    this.report = report;
    // The exact solver would take its minute for each scenario.
    this.settings =
        settings.solver() == Solver.EXACT ? settings.withSolver(Solver.SEARCH) : settings;
    whatIf = Optional.ofNullable(report.result()).map(result -> WhatIf.of(result, settings));
  }

  /** The report on one of the shop's scenarios. It does not depend on the scenario's name. */
  public ShopReport schedule(Analysis scenario, Progress progress) {
    return whatIf
        .flatMap(from -> scenario.problem().map(problem -> from.solve(problem, progress)))
        .map(scenario::report)
        .orElseGet(() -> ShopPipeline.schedule(scenario, settings, progress));
  }

  /**
   * The shop's report with all of its scenarios. A cancelled search is no fair match for the
   * shop's, so that scenario and those after it are left out.
   */
  public ShopReport compare(Progress progress) {
    List<ScenarioReport> done = new ArrayList<>();
    for (String name : shop.scenarioNames()) {
      if (!progress.isCancelled()) {
        ShopReport scheduled = schedule(shop.scenario(name).orElseThrow(), progress);
        if (!progress.isCancelled()) {
          done.add(new ScenarioReport(name, scheduled));
        }
      }
    }
    return report.withScenarios(done);
  }
}
