package org.shopwright.cli;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.shopwright.engine.Settings;
import org.shopwright.engine.Solver;
import org.shopwright.engine.Stability;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options of every command that schedules. They override the header. */
final class SolverFlags {
  @Option(
      names = "--solver",
      paramLabel = "NAME",
      description =
          "search (the default); exact, which goes on to prove or improve the result, for up to 60 s or --time; or sequence-list for the paper's algorithm alone.")
  @Nullable Solver solver;

  @Option(
      names = "--time",
      paramLabel = "SECONDS",
      description =
          "Search this long. Without it, the search does a fixed amount of work and always gives the same schedule.")
  @Nullable Duration time;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The seed of the search's random numbers.")
  @Nullable Long seed;

  @Option(
      names = "--threads",
      paramLabel = "N",
      converter = ThreadCount.class,
      description = "Use at most N threads (default: all cores).")
  @Nullable Integer threads;

  @Option(
      names = "--stability",
      paramLabel = "HOW",
      description = "How firmly to hold to the baseline: low, normal or high.")
  @Nullable Stability stability;

  @Option(
      names = "--fresh",
      description = "Ignore the baseline in solving. Changes from it are still reported.")
  boolean fresh;

  Settings overriding(Settings header) {
    Solver chosenSolver = solver;
    Duration limit = time;
    Long chosenSeed = seed;
    Integer count = threads;
    Settings settings = chosenSolver == null ? header : header.withSolver(chosenSolver);
    settings = limit == null ? settings : settings.withTimeLimit(limit);
    settings = chosenSeed == null ? settings : settings.withSeed(chosenSeed);
    Stability firmness = stability;
    settings = firmness == null ? settings : settings.withStability(firmness);
    settings = fresh ? settings.withoutBaseline() : settings;
    return count == null ? settings : settings.withThreads(count);
  }

  /** Reads {@code --threads}. */
  static final class ThreadCount implements ITypeConverter<Integer> {
    private static final int MOST = 1024;

    @Override
    public Integer convert(String text) {
      int count = text.matches("\\d{1,9}") ? Integer.parseInt(text) : 0;
      if (count < 1 || count > MOST) {
        throw new TypeConversionException(
            "expected a whole number from 1 to " + MOST + ", not '" + text + "'");
      }
      return count;
    }
  }
}
