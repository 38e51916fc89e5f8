package org.shopwright.ui.state;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.shopwright.language.Analysis;
import org.shopwright.report.ShopReport;

/**
 * The scenarios of one shop file: which is chosen, and their schedules. They are scheduled after
 * the shop's own run, and only once someone asks for them. Any thread may use it.
 */
public final class ScenarioRuns {
  private final ShopSession file;
  private volatile Optional<String> chosen = Optional.empty();
  private @Nullable ComparingJob job;

  ScenarioRuns(ShopSession file) {
    this.file = file;
  }

  /** The scenario that the chart is to show, if not the shop. The text may no longer have it. */
  public Optional<String> chosen() {
    return chosen;
  }

  /** Chooses a scenario or the shop, and takes up a comparison that was stopped. */
  public void choose(Optional<String> scenario) {
    chosen = scenario;
    if (scenario.isPresent()) {
      jobFor(file.state()).ifPresent(ComparingJob::resume);
    }
    file.tellListeners();
  }

  /** How far the comparison has come; empty while the shop is scheduled, or has no scenario. */
  public Optional<ComparedShop> of(ShopState state) {
    return jobFor(state).map(ComparingJob::latest);
  }

  /** A scenario's schedule, if it has one by now. It stays the same object. */
  public Optional<ScheduledShop> scheduleOf(ShopState state, String scenario) {
    return jobFor(state).flatMap(it -> it.scheduleOf(scenario));
  }

  synchronized void stop() {
    ComparingJob running = job;
    if (running != null) {
      running.cancel();
    }
  }

  private synchronized Optional<ComparingJob> jobFor(ShopState state) {
    Analysis analysis = state.analysis();
    ShopReport report = state.report();
    if (analysis == null
        || report == null
        || report != file.state().report()
        || analysis.scenarioNames().isEmpty()) {
      return Optional.empty();
    }
    ComparingJob current = job;
    if (current == null || !current.startsFrom(report)) {
      current = new ComparingJob(file, analysis, report, this::chosen);
      job = current;
      if (state.phase() == ShopState.Phase.FINISHED) {
        current.resume();
      }
    }
    return Optional.of(current);
  }
}
