package org.shopwright.benchmarks.solving;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shopwright.engine.Settings;
import org.shopwright.engine.Solver;
import org.shopwright.engine.problem.Objective;
import org.shopwright.engine.problem.Problem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs solvers one after another on a folder of instances, at equal time and cores. */
@Command(
    name = "SideBySide",
    mixinStandardHelpOptions = true,
    showDefaultValues = true,
    description = "Compares solvers, checking every schedule.")
public final class SideBySide implements Callable<Integer> {
  enum Contender {
    SEARCH,
    PAPER,
    EXACT,
    CPSAT
  }

  @Parameters(
      index = "0",
      paramLabel = "FOLDER",
      description = "Instances, in any format that `shop schedule` takes.")
  Path folder = Path.of("");

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "BOUNDS",
      description = "CSV with the columns name (or instance), lower and upper (or best).")
  @Nullable Path bounds;

  @Option(
      names = "--only",
      paramLabel = "REGEX",
      description = "Matches whole names, without extension.")
  Pattern only = Pattern.compile(".*");

  @Option(
      names = "--solvers",
      split = ",",
      defaultValue = "search,paper,cpsat",
      description = "Which to run.")
  List<Contender> solvers = new ArrayList<>();

  @Option(
      names = "--time",
      description = "Seconds a run; 0 is the search's fixed work, and 1 s for CP-SAT.")
  double budget = 10;

  @Option(names = "--threads", description = "Cores for each solver.")
  int threads = Runtime.getRuntime().availableProcessors();

  @Option(names = "--seed", description = "The solvers' seed.")
  long seed;

  @Option(
      names = "--warm-up",
      description = "Seconds of unmeasured search on the first instance, for the JIT.")
  double warmUp = 1;

  @Option(
      names = "--due",
      paramLabel = "CSV",
      description =
          "Measures weighted tardiness; the columns are name, factor, job (from 0), due and weight.")
  @Nullable Path dueDates;

  @Option(names = "--factor", description = "With --due: which rows of both files to use.")
  String factor = "1.3";

  @Option(
      names = "--best",
      paramLabel = "COLUMN",
      description = "The column of BOUNDS to compare with.")
  String bestColumn = "upper";

  @Option(names = "--csv", description = "Appends a row for each run to this file.")
  @Nullable Path results;

  @Option(names = "--resume", description = "Skips the runs that the file of --csv holds.")
  boolean resume;

  @Option(names = "--stop-after", description = "Starts no further run after so many seconds.")
  double stopAfter = Double.POSITIVE_INFINITY;

  @Option(
      names = "--operators",
      description =
          "Solves each row of BOUNDS such as la21-5opers: la21 with one of 5 operators on every step.")
  boolean operators;

  private final long begin = System.nanoTime();
  private final List<Row> rows = new ArrayList<>();
  private boolean warm;

  /** Runs from the command line. */
  public static void main(String[] args) {
    System.exit(Launcher.run(new SideBySide(), args));
  }

  @Override
  public Integer call() throws IOException {
    Map<String, List<Map<String, String>>> known = byInstance(bounds);
    Map<String, List<Map<String, String>>> dates = byInstance(dueDates);
    Map<String, Path> files =
        files(name -> dueDates == null || dates.containsKey(name), known.keySet());
    if (files.isEmpty()) {
      System.err.println("No instance in " + folder + " matches " + only);
      return 1;
    }
    Path earlier = results;
    List<Row> done =
        resume && earlier != null && Files.exists(earlier) ? Row.readAll(earlier) : List.of();
    int left = 0;
    for (Map.Entry<String, Path> file : files.entrySet()) {
      String name = file.getKey();
      Problem problem = null;
      for (Contender solver : solvers) {
        Optional<Row> old =
            done.stream().filter(row -> isRun(row, name, solver)).reduce((a, b) -> b);
        if (old.isPresent()) {
          rows.add(old.get());
        } else if (Attempt.secondsSince(begin) > stopAfter) {
          left++;
        } else {
          problem =
              problem == null
                  ? read(name, file.getValue(), dates.getOrDefault(name, List.of()))
                  : problem;
          run(name, problem, solver, known.getOrDefault(name, List.of()).stream().findFirst());
        }
      }
    }
    System.out.println();
    Summary.print(rows, List.of());
    if (left > 0) {
      System.out.println(left + " runs are left; go on with --resume.");
    }
    return 0;
  }

  private void run(
      String name, Problem problem, Contender solver, Optional<Map<String, String>> known)
      throws IOException {
    Settings settings = Settings.DEFAULT.withThreads(threads).withSeed(seed);
    if (!warm && warmUp > 0 && solver != Contender.CPSAT) {
      Attempt.of(problem, settings.withTimeLimit(seconds(warmUp)), measured());
      warm = true;
    }
    settings = budget == 0 ? settings : settings.withTimeLimit(seconds(budget));
    Attempt attempt =
        switch (solver) {
          case SEARCH -> Attempt.of(problem, settings, measured());
          case PAPER -> Attempt.of(problem, settings.withSolver(Solver.SEQUENCE_LIST), measured());
          case EXACT -> Attempt.of(problem, settings.withSolver(Solver.EXACT), measured());
          case CPSAT -> CpSat.solve(problem, settings, measured());
        };
    OptionalLong value = attempt.checkedValue(measured());
    Row row =
        new Row(
            name,
            setup(solver),
            seed,
            value,
            attempt.bound(),
            cell(known, bestColumn),
            attempt.seconds());
    System.out.println(row.line());
    if (value.orElse(Long.MAX_VALUE) < cell(known, "lower").orElse(0)
        || attempt.bound() > cell(known, "upper").orElse(Long.MAX_VALUE)) {
      throw new IllegalStateException(
          name + " contradicts its known bounds: " + known.orElseThrow());
    }
    rows.add(row);
    Path file = results;
    if (file != null) {
      row.appendTo(file);
    }
  }

  private Map<String, Path> files(Predicate<String> wanted, Set<String> rows) throws IOException {
    Map<String, Path> files = new TreeMap<>();
    try (Stream<Path> all = Files.list(folder)) {
      for (Path file : all.filter(it -> Files.isRegularFile(it) && !it.equals(bounds)).toList()) {
        String name = Instances.name(file);
        Stream<String> names =
            operators ? rows.stream().filter(it -> it.startsWith(name + "-")) : Stream.of(name);
        names.filter(only.asMatchPredicate().and(wanted)).forEach(it -> files.put(it, file));
      }
    }
    return files;
  }

  private Problem read(String name, Path file, List<Map<String, String>> dates) throws IOException {
    Problem problem = Instances.read(file);
    if (operators) {
      return Instances.withOperators(
          problem, Integer.parseInt(name.replaceFirst(".*-(\\d+)opers", "$1")));
    }
    return dates.isEmpty() ? problem : Instances.withDueDates(problem, dates);
  }

  private Map<String, List<Map<String, String>>> byInstance(@Nullable Path file)
      throws IOException {
    if (file == null) {
      return Map.of();
    }
    return Tables.read(file).stream()
        .filter(row -> factor.equals(row.getOrDefault("factor", factor)))
        .collect(
            Collectors.groupingBy(
                row -> Tables.cell(row, row.containsKey("instance") ? "instance" : "name")));
  }

  private boolean isRun(Row row, String name, Contender solver) {
    return row.instance().equals(name) && row.setup().equals(setup(solver)) && row.seed() == seed;
  }

  private Row.Conditions setup(Contender solver) {
    String objective = dueDates == null ? "makespan" : "tardiness " + factor;
    return new Row.Conditions(objective, budget, threads, solver.name().toLowerCase(Locale.ROOT));
  }

  private Objective measured() {
    return dueDates == null ? Objective.MAKESPAN : Objective.TARDINESS;
  }

  private static OptionalLong cell(Optional<Map<String, String>> row, String column) {
    boolean renamed =
        column.equals("upper") && row.filter(it -> it.containsKey("best")).isPresent();
    return row.isPresent()
        ? Tables.number(row.get(), renamed ? "best" : column)
        : OptionalLong.empty();
  }

  private static Duration seconds(double seconds) {
    return Duration.ofNanos(Math.round(seconds * 1e9));
  }
}
