package org.shopwright.benchmarks.solving;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalLong;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shopwright.engine.Settings;
import org.shopwright.engine.problem.Goal;
import org.shopwright.engine.problem.Problem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Measures the search on greatest lags, ovens and the further goals. */
@Command(
    name = "Flow",
    mixinStandardHelpOptions = true,
    showDefaultValues = true,
    description =
        "Solves shops with flow rules, checking every schedule, and prints a table a set.")
public final class Flow implements Callable<Integer> {
  /**
   * A set of instances, with the goal that is measured and what else the search is held against.
   */
  enum Suite {
    NOWAIT(Goal.MAKESPAN, ""),
    WITHIN(Goal.MAKESPAN, ""),
    OVENS(Goal.TARDINESS, "Due date first"),
    LATEJOBS(Goal.LATE_JOBS, "Default objective"),
    CHANGEOVERS(Goal.CHANGEOVERS, "Default objective");

    private final Goal goal;
    private final String reference;

    Suite(Goal goal, String reference) {
      this.goal = goal;
      this.reference = reference;
    }
  }

  @Parameters(
      paramLabel = "SET",
      description = "Of ${COMPLETION-CANDIDATES}; all if none is named.")
  List<Suite> suites = new ArrayList<>();

  @Option(names = "--data", paramLabel = "FOLDER", description = "Job shops for NOWAIT and WITHIN.")
  @Nullable Path data;

  @Option(
      names = "--only",
      paramLabel = "REGEX",
      description = "The instances to solve; of the job shops, la21 to la40 by default.")
  @Nullable Pattern only;

  @Option(names = "--orders", description = "The orders of each generated plant.")
  int orders = 300;

  @Option(names = "--plants", description = "How many heat-treatment plants to generate.")
  int plants = 3;

  @Option(names = "--time", description = "Seconds for each solver; 0 is the search's default run.")
  double seconds = 10;

  @Option(names = "--no-cpsat", description = "Leaves CP-SAT out.")
  boolean withoutCpSat;

  /** Runs from the command line. */
  public static void main(String[] args) {
    System.exit(Launcher.run(new Flow(), args));
  }

  @Override
  public Integer call() throws IOException {
    for (Suite suite : suites.isEmpty() ? List.of(Suite.values()) : suites) {
      Map<String, Problem> instances = instances(suite);
      if (instances.isEmpty()) {
        throw new IllegalArgumentException("No instance of " + suite + " has such a name");
      }
      // The JVM warms up, as CP-SAT needs no warming.
      Attempt.of(
          withGoal(suite, instances.values().iterator().next()), Settings.DEFAULT, suite.goal);
      FlowTable table = new FlowTable(suite.name().toLowerCase(Locale.ROOT));
      instances.forEach((name, problem) -> measure(suite, name, problem, table));
      table.printMeans();
    }
    return 0;
  }

  private Map<String, Problem> instances(Suite suite) throws IOException {
    Map<String, Problem> found = new LinkedHashMap<>();
    if (suite == Suite.OVENS) {
      for (int seed = 1; seed <= plants; seed++) {
        found.put("heat-" + seed, HeatTreatmentPlant.of(orders, seed));
      }
    } else if (suite.goal == Goal.MAKESPAN) {
      for (Path file : jobShops()) {
        double slack = suite == Suite.WITHIN ? 0.5 : 0;
        found.put(Instances.name(file), Instances.withGreatestLags(Instances.read(file), slack));
      }
    } else {
      for (GeneratedPlant.Kind kind : GeneratedPlant.Kind.values()) {
        found.put(kind.label(), Instances.parse(GeneratedPlant.text(kind, orders, 1)));
      }
    }
    found.keySet().removeIf(name -> !isWanted(name, ".*"));
    return found;
  }

  private List<Path> jobShops() throws IOException {
    Path folder = data;
    if (folder == null) {
      throw new IllegalArgumentException("NOWAIT and WITHIN need the job shops: --data FOLDER");
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(it -> isWanted(Instances.name(it), "la(2[1-9]|3.|40)")).sorted().toList();
    }
  }

  private boolean isWanted(String name, String usual) {
    Pattern given = only;
    return given == null ? name.matches(usual) : given.matcher(name).matches();
  }

  private static Problem withGoal(Suite suite, Problem plain) {
    boolean further = suite == Suite.LATEJOBS || suite == Suite.CHANGEOVERS;
    return further ? Instances.withGoal(plain, suite.goal) : plain;
  }

  private void measure(Suite suite, String name, Problem plain, FlowTable table) {
    Settings settings =
        seconds > 0
            ? Settings.DEFAULT.withTimeLimit(Duration.ofMillis(Math.round(1000 * seconds)))
            : Settings.DEFAULT;
    Problem problem = withGoal(suite, plain);
    Map<String, OptionalLong> others = new LinkedHashMap<>();
    if (!suite.reference.isEmpty()) {
      Attempt reference =
          suite == Suite.OVENS ? GreedyLoads.solve(plain) : Attempt.of(plain, settings, suite.goal);
      others.put(suite.reference, reference.checkedValue(suite.goal));
    }
    if (!withoutCpSat && suite != Suite.OVENS) {
      others.put("CP-SAT", CpSat.solve(problem, settings, suite.goal).checkedValue(suite.goal));
    }
    Attempt search = Attempt.of(problem, settings, suite.goal);
    table.print(name, others, search.checkedValue(suite.goal).orElseThrow(), search);
  }
}
