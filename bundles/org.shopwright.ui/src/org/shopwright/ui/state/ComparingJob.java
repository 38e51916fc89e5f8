package org.shopwright.ui.state;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.shopwright.engine.Progress;
import org.shopwright.language.Analysis;
import org.shopwright.language.ScenarioRunner;
import org.shopwright.report.ScenarioReport;
import org.shopwright.report.ShopReport;
import org.shopwright.report.comparison.Comparison;
import org.shopwright.ui.ShopIds;
import org.shopwright.ui.ShopPreferences;

/** Schedules the scenarios of one ended run, the chosen one first. The next run ends it. */
final class ComparingJob extends Job {
  private final ShopSession file;
  private final Analysis analysis;
  private final ShopReport report;
  private final Supplier<Optional<String>> chosen;
  private final Map<String, ShopReport> reports = new ConcurrentHashMap<>();
  private final Map<String, ScheduledShop> schedules = new ConcurrentHashMap<>();
  private final AtomicReference<ComparedShop> latest;

  ComparingJob(
      ShopSession file, Analysis analysis, ShopReport report, Supplier<Optional<String>> chosen) {
    super("Comparing the scenarios of " + file.name());
    this.file = file;
    this.analysis = analysis;
    this.report = report;
    this.chosen = chosen;
    latest =
        new AtomicReference<>(
            new ComparedShop(analysis, report, new Comparison(report), List.of(), false));
    addJobChangeListener(
        IJobChangeListener.onDone(
            event -> {
              latest.updateAndGet(it -> it.whileRunning(false));
              file.announce();
            }));
  }

  boolean startsFrom(ShopReport shop) {
    return report == shop;
  }

  ComparedShop latest() {
    return latest.get();
  }

  Optional<ScheduledShop> scheduleOf(String scenario) {
    return Optional.ofNullable(schedules.get(scenario));
  }

  /** Schedules the scenarios that are left, unless it is doing so. */
  void resume() {
    if (nextScenario().isPresent() && !latest.getAndUpdate(it -> it.whileRunning(true)).running()) {
      schedule();
    }
  }

  @Override
  public boolean belongsTo(Object family) {
    return ShopIds.JOB_FAMILY.equals(family);
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    monitor.beginTask(getName(), analysis.scenarioNames().size() - reports.size());
    Progress progress =
        new Progress() {
          @Override
          public boolean isCancelled() {
            return monitor.isCanceled() || file.state().report() != report;
          }
        };
    ScenarioRunner runner =
        new ScenarioRunner(
            analysis, report, analysis.settings().withThreads(ShopPreferences.threads()));
    for (Optional<String> name = nextScenario(); name.isPresent(); name = nextScenario()) {
      monitor.subTask(name.get());
      Analysis scenario = analysis.scenario(name.get()).orElseThrow();
      ShopReport found = runner.schedule(scenario, progress);
      if (progress.isCancelled()) {
        return Status.CANCEL_STATUS;
      }
      publish(name.get(), scenario, found);
      monitor.worked(1);
    }
    return Status.OK_STATUS;
  }

  private Optional<String> nextScenario() {
    List<String> left =
        analysis.scenarioNames().stream().filter(it -> !reports.containsKey(it)).toList();
    return chosen.get().filter(left::contains).or(() -> left.stream().findFirst());
  }

  private void publish(String name, Analysis scenario, ShopReport found) {
    ScheduledShop.of(scenario, found).ifPresent(it -> schedules.put(name, it));
    reports.put(name, found);
    ShopReport all =
        report.withScenarios(
            analysis.scenarioNames().stream()
                .filter(reports::containsKey)
                .map(it -> new ScenarioReport(it, reports.get(it)))
                .toList());
    Comparison comparison = new Comparison(all);
    latest.set(new ComparedShop(analysis, all, comparison, comparison.rows(), true));
    file.tellListeners();
  }
}
