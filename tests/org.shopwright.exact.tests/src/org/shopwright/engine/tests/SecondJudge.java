package org.shopwright.engine.tests;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.shopwright.engine.Scheduler;
import org.shopwright.engine.Settings;
import org.shopwright.engine.problem.Goal;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.result.Result;
import org.shopwright.engine.result.Schedule;
import org.shopwright.engine.result.Status;

/**
 * Has CP-SAT judge the default run on random shops with any mix of rules. CP-SAT starts from that
 * run's schedule, but gets none of the engine's bounds or proofs.
 */
public final class SecondJudge {
  private static final int SMALLEST = 20;
  private static final int LARGEST = 60;

  /** How the default run did on one shop. */
  enum Outcome {
    /** It has the optimum in all ranked goals. */
    REACHED,
    /** It is not beaten in the first goal, but in a later one. */
    FIRST_GOAL_ONLY,
    /** It is beaten in the first goal. */
    MISSED,
    NO_WAY_FOUND,
    /** CP-SAT neither proved nor beat it in its time. */
    UNDECIDED
  }

  private SecondJudge() {}

  /** Takes the first seed, the number of shops, and CP-SAT's seconds for each. */
  public static void main(String[] args) {
    long first = args.length > 0 ? Long.parseLong(args[0]) : 0;
    long count = args.length > 1 ? Long.parseLong(args[1]) : 100;
    Duration time = Duration.ofSeconds(args.length > 2 ? Long.parseLong(args[2]) : 10);
    Map<Outcome, Integer> tally = new EnumMap<>(Outcome.class);
    for (long seed = first; seed < first + count; seed++) {
      // A step that shares no factor with the range spreads neighbouring seeds over all sizes.
      int size = SMALLEST + (int) (seed * 17 % (LARGEST - SMALLEST + 1));
      System.out.printf("seed %d, %d operations: ", seed, size);
      tally.merge(judge(seed, size, time, System.out::println), 1, Integer::sum);
    }
    System.out.println(tally);
  }

  /** Fails if a bound or a proof of either side is refuted by a schedule of the other. */
  static Outcome judge(long seed, int size, Duration time, Consumer<String> log) {
    Schedule witness = new RandomPlant(seed, size).witness();
    Problem problem = witness.problem();
    Result result = Scheduler.solve(problem);
    Optional<Schedule> searched =
        result.schedule().filter(any -> result.status() != Status.INVALID);
    Schedule start = searched.orElse(witness);
    int threads = Settings.DEFAULT.threads();
    CpSatAnswer answer =
        CpSatAnswer.of(problem, problem.goals(), Optional.of(start), time, threads);
    Schedule judged = answer.best().orElse(start);
    for (Goal goal : Goal.values()) {
      assertTrue(result.lowerBound(goal) <= judged.value(goal), "The engine's bound on " + goal);
      searched.ifPresent(
          it -> assertTrue(answer.bound(goal) <= it.value(goal), "CP-SAT's bound on " + goal));
    }
    Outcome outcome = searched.map(it -> compare(it, judged, answer)).orElse(Outcome.NO_WAY_FOUND);
    if (searched.isEmpty()) {
      assertTrue(Verdicts.isNoWayFound(result), "A shop with a schedule is called impossible");
    } else if (result.status() == Status.OPTIMAL) {
      assertFalse(judged.beats(searched.get()), "The engine's proof");
    }
    log.accept(
        "%s; %s: engine %s %s, CP-SAT %s %s"
            .formatted(
                outcome,
                problem.goals(),
                result.status(),
                searched.map(Shops::values).map(Arrays::toString).orElse(""),
                answer.isOptimal() ? Status.OPTIMAL : Status.FEASIBLE,
                Arrays.toString(Shops.values(judged))));
    return outcome;
  }

  private static Outcome compare(Schedule searched, Schedule judged, CpSatAnswer answer) {
    Goal first = searched.problem().goals().get(0);
    if (judged.beats(searched)) {
      return judged.value(first) < searched.value(first) ? Outcome.MISSED : Outcome.FIRST_GOAL_ONLY;
    }
    return answer.isOptimal() ? Outcome.REACHED : Outcome.UNDECIDED;
  }
}
