package org.shopwright.benchmarks.solving;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalLong;

/**
 * One line of the results file.
 *
 * @param instance the instance's name
 * @param setup how it was solved
 * @param seed the solver's seed
 * @param value the checked value, if there is a schedule
 * @param bound the solver's own lower bound
 * @param best the best known value, if there is one
 * @param seconds the time taken
 */
record Row(
    String instance,
    Conditions setup,
    long seed,
    OptionalLong value,
    long bound,
    OptionalLong best,
    double seconds) {
  private static final List<String> HEADER =
      List.of("instance,objective,budget,threads,solver,seed,value,bound,best,seconds".split(","));

  /** What the rows of one line of a summary have in common. */
  record Conditions(String objective, double budget, long threads, String solver) {}

  static List<Row> readAll(Path file) throws IOException {
    return Tables.read(file).stream().map(Row::of).toList();
  }

  private static Row of(Map<String, String> cells) {
    return new Row(
        Tables.cell(cells, "instance"),
        new Conditions(
            Tables.cell(cells, "objective"),
            Double.parseDouble(Tables.cell(cells, "budget")),
            Tables.number(cells, "threads").orElseThrow(),
            Tables.cell(cells, "solver")),
        Tables.number(cells, "seed").orElseThrow(),
        Tables.number(cells, "value"),
        Tables.number(cells, "bound").orElseThrow(),
        Tables.number(cells, "best"),
        Double.parseDouble(Tables.cell(cells, "seconds")));
  }

  void appendTo(Path file) throws IOException {
    boolean fresh = Files.notExists(file) || Files.size(file) == 0;
    try (CsvWriter writer =
        CsvWriter.builder().build(file, StandardOpenOption.CREATE, StandardOpenOption.APPEND)) {
      if (fresh) {
        writer.writeRecord(HEADER);
      }
      writer.writeRecord(
          instance,
          setup.objective(),
          Double.toString(setup.budget()),
          Long.toString(setup.threads()),
          setup.solver(),
          Long.toString(seed),
          text(value),
          Long.toString(bound),
          text(best),
          String.format(Locale.ROOT, "%.3f", seconds));
    }
  }

  /** Returns the per cent above the best known value; above a best of 0 there is none. */
  OptionalDouble gap() {
    if (value.isEmpty() || best.isEmpty() || best.getAsLong() == 0 && value.getAsLong() > 0) {
      return OptionalDouble.empty();
    }
    long above = value.getAsLong() - best.getAsLong();
    return OptionalDouble.of(above == 0 ? 0 : 100.0 * above / best.getAsLong());
  }

  boolean isProved() {
    return value.isPresent() && value.getAsLong() <= bound;
  }

  boolean reachesBest() {
    return value.isPresent() && value.getAsLong() <= best.orElse(-1);
  }

  String line() {
    return String.format(
        Locale.ROOT,
        "%-24s %-7s %10s  best %10s  %7s %%  bound %10d  %7.2f s%s",
        instance,
        setup.solver(),
        value.isPresent() ? text(value) : "none",
        text(best),
        Summary.percent(gap()),
        bound,
        seconds,
        isProved() ? "  proved" : "");
  }

  private static String text(OptionalLong number) {
    return number.isPresent() ? Long.toString(number.getAsLong()) : "";
  }
}
