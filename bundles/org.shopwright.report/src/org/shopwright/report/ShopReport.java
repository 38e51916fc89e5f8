package org.shopwright.report;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.shopwright.engine.result.Explanation;
import org.shopwright.engine.result.Result;
import org.shopwright.engine.result.Schedule;
import org.shopwright.engine.result.Status;

/**
 * All that one run found out about a shop.
 *
 * @param title the header's title, or empty
 * @param result absent where errors stopped the run before the engine
 * @param scenarios those that were scheduled from this result, to be compared with it
 */
public record ShopReport(
    String title,
    TimeFormat timeFormat,
    @Nullable Result result,
    List<Finding> findings,
    ShopContext context,
    List<ScenarioReport> scenarios) {

  /** Keeps its own copies of the lists. */
  public ShopReport {
    findings = List.copyOf(findings);
    scenarios = List.copyOf(scenarios);
  }

  /** The report on a shop alone. */
  public ShopReport(
      String title,
      TimeFormat timeFormat,
      @Nullable Result result,
      List<Finding> findings,
      ShopContext context) {
    this(title, timeFormat, result, findings, context, List.of());
  }

  /** The report on a shop without progress or a baseline. */
  public ShopReport(
      String title, TimeFormat timeFormat, @Nullable Result result, List<Finding> findings) {
    this(title, timeFormat, result, findings, ShopContext.NONE);
  }

  /** This report under another title. */
  public ShopReport titled(String newTitle) {
    return new ShopReport(newTitle, timeFormat, result, findings, context, scenarios);
  }

  public ShopReport withScenarios(List<ScenarioReport> scheduled) {
    return new ShopReport(title, timeFormat, result, findings, context, scheduled);
  }

  /** This report, under its file's name if the shop has no title. */
  public ShopReport orTitled(String fileName) {
    return title.isEmpty() ? titled(fileName) : this;
  }

  /** The title, or a stand-in for a shop without one. */
  public String heading() {
    return title.isBlank() ? "Schedule" : title;
  }

  public Status status() {
    Result known = result;
    return known == null || count(Severity.ERROR) > 0 ? Status.INVALID : known.status();
  }

  /** Whether there is a schedule that a shop can run on. */
  public boolean isValid() {
    return status() != Status.INVALID;
  }

  /** The schedule to draw, which may be a plan that breaks constraints. */
  public Optional<Schedule> schedule() {
    Result known = result;
    return known == null ? Optional.empty() : known.schedule();
  }

  /** The reasons behind a valid schedule. */
  public Optional<Explanation> explanation() {
    Result known = result;
    return known == null ? Optional.empty() : known.explanation();
  }

  /** Whether the shop names a present moment. */
  public boolean hasPresent() {
    return context.now().isPresent() || schedule().filter(it -> it.problem().now() > 0).isPresent();
  }

  public long count(Severity severity) {
    return findings.stream().filter(finding -> finding.severity() == severity).count();
  }
}
