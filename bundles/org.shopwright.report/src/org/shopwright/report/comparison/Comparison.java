package org.shopwright.report.comparison;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.shopwright.report.Finding;
import org.shopwright.report.ScenarioReport;
import org.shopwright.report.ShopReport;
import org.shopwright.report.TimeFormat;
import org.shopwright.report.comparison.ScheduleFigures.Finish;

/** A shop and its scenarios as rows of cells. Each row has the shop's cell, then a scenario's. */
public final class Comparison {
  /** The heading of the shop's own column. */
  public static final String SHOP = "The shop";

  private static final String NONE = "–";

  private final ShopReport shop;
  private final TimeFormat time;
  private final List<Optional<ScheduleFigures>> columns = new ArrayList<>();

  /** How a cell stands to the shop's. */
  public enum Trend {
    SAME,
    BETTER,
    WORSE
  }

  /**
   * One value.
   *
   * @param difference from the shop's, with its sign; empty if there is none
   * @param late whether it is the end of a job that is late
   */
  public record ComparedCell(String value, String difference, Trend trend, boolean late) {
    static ComparedCell of(String value) {
      return new ComparedCell(value, "", Trend.SAME, false);
    }

    /** All of it, for a place without colours. */
    public String text() {
      return value + (late ? " late" : "") + (difference.isEmpty() ? "" : " (" + difference + ")");
    }
  }

  /** A figure or a job. */
  public record ComparedRow(String label, List<ComparedCell> cells) {
    public ComparedRow {
      cells = List.copyOf(cells);
    }

    /** Whether any scenario differs from the shop here. */
    public boolean differs() {
      return cells.stream().distinct().count() > 1;
    }
  }

  /** Of a report that has its {@link ShopReport#scenarios}. */
  public Comparison(ShopReport shop) {
    this.shop = shop;
    time = shop.timeFormat().forReading();
    columns.add(ScheduleFigures.of(shop));
    shop.scenarios().forEach(scenario -> columns.add(ScheduleFigures.of(scenario.report())));
  }

  public List<String> headings() {
    return Stream.concat(Stream.of(SHOP), shop.scenarios().stream().map(ScenarioReport::name))
        .toList();
  }

  public List<ComparedRow> figures() {
    return List.of(
        figure("Late jobs", ScheduleFigures::lateJobs, Long::toString, Long::toString),
        figure(
            "Weighted tardiness",
            ScheduleFigures::weightedTardiness,
            time::duration,
            time::duration),
        figure("Ends", ScheduleFigures::makespan, time::momentWithDay, time::duration),
        figure("Overtime", ScheduleFigures::overtime, time::work, time::work),
        figure("Changeovers", ScheduleFigures::changeovers, time::work, time::work));
  }

  /** Each job's end. Those whose lateness changes come first, then those that move at all. */
  public List<ComparedRow> jobs() {
    return columns.stream()
        .flatMap(Optional::stream)
        .flatMap(figures -> figures.ends().keySet().stream())
        .distinct()
        .map(this::job)
        .sorted(
            Comparator.comparing(
                    (ComparedRow row) ->
                        row.cells().stream().allMatch(it -> it.trend() == Trend.SAME))
                .thenComparing(row -> !row.differs()))
        .toList();
  }

  /** "Late jobs −2, weighted tardiness −5h" for a scenario, which counts from 0. */
  public String difference(int scenario) {
    List<String> parts =
        figures().stream()
            .filter(row -> !row.cells().get(scenario + 1).difference().isEmpty())
            .map(
                row ->
                    row.label().toLowerCase(Locale.ROOT)
                        + " "
                        + row.cells().get(scenario + 1).difference())
            .toList();
    return !parts.isEmpty()
        ? String.join(", ", parts)
        : columns.get(0).isPresent() ? "the same figures" : "the shop has no valid schedule";
  }

  /** For each scenario that has no valid schedule, why not. */
  public List<String> failures() {
    return shop.scenarios().stream()
        .filter(scenario -> !scenario.report().isValid())
        .map(
            scenario ->
                scenario.name()
                    + " has no valid schedule."
                    + scenario.report().findings().stream()
                        .filter(Finding::isError)
                        .findFirst()
                        .map(error -> " Line " + error.line() + ": " + error.message())
                        .orElse(""))
        .toList();
  }

  private ComparedRow figure(
      String label,
      ToLongFunction<ScheduleFigures> figure,
      LongFunction<String> words,
      LongFunction<String> unit) {
    List<ComparedCell> cells = new ArrayList<>();
    for (Optional<ScheduleFigures> column : columns) {
      if (column.isEmpty()) {
        cells.add(ComparedCell.of(NONE));
      } else {
        long value = figure.applyAsLong(column.get());
        long more = value - figure.applyAsLong(columns.get(0).orElse(column.get()));
        cells.add(new ComparedCell(words.apply(value), signed(more, unit), trend(more), false));
      }
    }
    return new ComparedRow(label, cells);
  }

  /** An end is better or worse only as far as it changes how late the job is. */
  private ComparedRow job(String name) {
    Optional<Finish> before = columns.get(0).map(figures -> figures.ends().get(name));
    List<ComparedCell> cells = new ArrayList<>();
    for (Optional<ScheduleFigures> column : columns) {
      cells.add(
          column
              .map(figures -> figures.ends().get(name))
              .map(
                  job ->
                      new ComparedCell(
                          time.momentWithDay(job.end()),
                          signed(job.end() - before.orElse(job).end(), time::duration),
                          trend(job.tardiness() - before.orElse(job).tardiness()),
                          job.tardiness() > 0))
              .orElse(ComparedCell.of(NONE)));
    }
    return new ComparedRow(name, cells);
  }

  private static String signed(long more, LongFunction<String> unit) {
    return more == 0 ? "" : (more < 0 ? "−" : "+") + unit.apply(Math.abs(more));
  }

  private static Trend trend(long more) {
    return more == 0 ? Trend.SAME : more < 0 ? Trend.BETTER : Trend.WORSE;
  }
}
