package org.shopwright.report.comparison;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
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
  public record ComparedRow(String label, boolean isJob, List<ComparedCell> cells) {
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

  /** Each job's end, the greatest kind of change first. */
  public List<ComparedRow> jobs() {
    return columns.stream()
        .flatMap(Optional::stream)
        .flatMap(figures -> figures.ends().keySet().stream())
        .distinct()
        .map(this::job)
        .sorted(Comparator.comparingInt(this::rank))
        .toList();
  }

  /** The figures, and then the jobs. */
  public List<ComparedRow> rows() {
    return Stream.concat(figures().stream(), jobs().stream()).toList();
  }

  /** A sentence on how a scenario differs from the shop; empty if it is not among the columns. */
  public Optional<String> outcomeOf(String scenario) {
    return IntStream.range(0, shop.scenarios().size())
        .filter(index -> shop.scenarios().get(index).name().equals(scenario))
        .mapToObj(
            index -> failure(shop.scenarios().get(index)).orElseGet(() -> difference(index + 1)))
        .findFirst();
  }

  /** For each scenario that has no valid schedule, why not. */
  public List<String> failures() {
    return shop.scenarios().stream().flatMap(scenario -> failure(scenario).stream()).toList();
  }

  private String difference(int column) {
    if (columns.get(0).isEmpty()) {
      return "It has a valid schedule, and the shop has none.";
    }
    String parts =
        figures().stream()
            .filter(row -> !row.cells().get(column).difference().isEmpty())
            .map(
                row ->
                    row.label().toLowerCase(Locale.ROOT)
                        + " "
                        + row.cells().get(column).difference())
            .collect(Collectors.joining(", "));
    return parts.isEmpty() ? "The same figures as the shop." : "Against the shop: " + parts + ".";
  }

  private static Optional<String> failure(ScenarioReport scenario) {
    String cause =
        scenario.report().findings().stream()
            .filter(Finding::isError)
            .findFirst()
            .map(error -> " Line " + error.line() + ": " + error.message())
            .orElse("");
    return scenario.report().isValid()
        ? Optional.empty()
        : Optional.of(scenario.name() + " has no valid schedule." + cause);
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
    return new ComparedRow(label, false, cells);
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
    return new ComparedRow(name, true, cells);
  }

  /** A job comes or goes, crosses its due date, gets more or less late, moves, or stays. */
  private int rank(ComparedRow job) {
    List<ComparedCell> cells =
        IntStream.range(0, columns.size())
            .filter(it -> columns.get(it).isPresent())
            .mapToObj(job.cells()::get)
            .toList();
    List<Boolean> kinds =
        List.of(
            cells.stream().map(cell -> NONE.equals(cell.value())).distinct().count() > 1,
            cells.stream().map(ComparedCell::late).distinct().count() > 1,
            cells.stream().anyMatch(cell -> cell.trend() != Trend.SAME),
            cells.stream().distinct().count() > 1,
            true);
    return kinds.indexOf(true);
  }

  private static String signed(long more, LongFunction<String> unit) {
    return more == 0 ? "" : (more < 0 ? "−" : "+") + unit.apply(Math.abs(more));
  }

  private static Trend trend(long more) {
    return more == 0 ? Trend.SAME : more < 0 ? Trend.BETTER : Trend.WORSE;
  }
}
