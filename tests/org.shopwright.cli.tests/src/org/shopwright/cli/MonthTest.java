package org.shopwright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.problem.WorkingTime;
import org.shopwright.language.ShopPipeline;
import org.shopwright.report.TimeFormat;

/** Lives through a month: each day advance, disturb, replan and set the baseline. */
class MonthTest {
  private static final int DAYS = 30;
  private static final int KINDS_OF_DISTURBANCE = 6;

  @TempDir Path folder;
  private Path file;
  private String solver;

  /** By job and step: the finished runs and the stops, as they were first reported. */
  private final Map<String, String> facts = new HashMap<>();

  @ParameterizedTest
  @CsvSource({"search, 1", "sequence-list, 2"})
  void nothingStartsInThePastNoFactMovesAndEveryPieceIsMadeOnce(String chosen, long seed)
      throws IOException {
    solver = chosen;
    file = folder.resolve("month.shop");
    LivedShop shop = new LivedShop(file, seed);
    Random random = new Random(seed);
    Set<Integer> disturbances = new HashSet<>();
    Map<String, JsonObject> plan = setBaseline();
    for (int day = 1; day <= DAYS; day++) {
      long now = day * TimeFormat.DAY + random.nextInt(8 * 60) * TimeFormat.MINUTE;
      succeed("advance", file, "--to", LivedShop.TIME.moment(now));
      Map<String, JsonObject> advanced =
          steps(succeed("schedule", file, "--solver", solver, "--format", "json").json());
      assertThat(places(advanced)).as("day %s", day).isEqualTo(places(plan));
      assertSamePeople(advanced, plan, now);
      if (shop.disturb(day % KINDS_OF_DISTURBANCE, now, List.copyOf(advanced.values()))) {
        disturbances.add(day % KINDS_OF_DISTURBANCE);
      }
      plan = setBaseline();
      check(shop, plan, now);
    }
    assertThat(disturbances).hasSize(KINDS_OF_DISTURBANCE);
    long end = 3 * DAYS * TimeFormat.DAY;
    succeed("advance", file, "--to", LivedShop.TIME.moment(end));
    plan = setBaseline();
    check(shop, plan, end);
    assertThat(plan.values()).allMatch(step -> is(step, "done"));
  }

  private void check(LivedShop shop, Map<String, JsonObject> plan, long now) throws IOException {
    assertThat(plan).hasSize(shop.jobs().size() * LivedShop.STEPS.size());
    assertThat(facts.keySet()).isSubsetOf(plan.keySet());
    Map<String, WorkingTime> machines = new HashMap<>();
    Problem problem = ShopPipeline.analyze(Files.readString(file)).problem().orElseThrow();
    problem.machines().forEach(it -> machines.put(it.name(), it.workingTime()));
    WorkingTime setter = problem.resources().get(2).capacities().get(0).workingTime();
    plan.forEach(
        (key, step) -> {
          long start = step.get("start").getAsLong();
          long end = step.get("end").getAsLong();
          if (is(step, "done")) {
            assertThat(end).as(key).isLessThanOrEqualTo(now);
          } else {
            assertThat(step.get(is(step, "started") ? "resumes" : "start").getAsLong())
                .as(key)
                .isGreaterThanOrEqualTo(now);
          }
          String recorded =
              step.get("stops").toString().replaceAll("[\\[\\],]", "")
                  + (is(step, "done") ? place(step) : "");
          String before = facts.getOrDefault(key, "");
          assertThat(recorded).as(key).startsWith(before);
          if (!recorded.isEmpty()) {
            facts.put(key, recorded);
          }
          WorkingTime machine = machines.get(step.get("machine").getAsString());
          long worked =
              machine.workBetween(start, end)
                  - (key.endsWith("mill") ? waitForSetter(machine, setter, start) : 0);
          shop.work(step.get("job").getAsString(), step.get("name").getAsString())
              .ifPresent(work -> assertThat(worked).as(key).isEqualTo(work));
        });
  }

  /** The working time in which a mill stands still because its setter has not finished. */
  private static long waitForSetter(WorkingTime mill, WorkingTime setter, long start) {
    long time = start;
    for (int minutes = 0; minutes < 10; time += TimeFormat.MINUTE) {
      minutes += mill.worksAt(time) && setter.worksAt(time) ? 1 : 0;
    }
    return mill.workBetween(start, time) - 10 * TimeFormat.MINUTE;
  }

  private static void assertSamePeople(
      Map<String, JsonObject> advanced, Map<String, JsonObject> plan, long now) {
    advanced.forEach(
        (key, step) -> {
          JsonObject planned = plan.get(key);
          // A step under way no longer has the setter whose part is over.
          if (is(step, "started") || is(planned, "started")) {
            assertThat(withoutSetter(step)).as(key).isEqualTo(withoutSetter(planned));
            return;
          }
          assertThat(step.get("with")).as(key).isEqualTo(planned.get("with"));
          if (planned.get("staffedChangeover") instanceof JsonObject changeover
              && changeover.get("start").getAsLong() >= now) {
            assertThat(step.get("staffedChangeover")).as(key).isEqualTo(changeover);
          }
        });
  }

  private static List<String> withoutSetter(JsonObject step) {
    return step.getAsJsonArray("with").asList().stream()
        .map(JsonElement::getAsString)
        .filter(name -> !"Setter".equals(name))
        .toList();
  }

  private Map<String, JsonObject> setBaseline() throws IOException {
    // With no time at all, the solver only mends the baseline, and so does the same on every run.
    succeed("baseline", file, "--solver", solver, "--time", "0");
    return steps(
        JsonParser.parseString(Files.readString(folder.resolve("month.baseline.json")))
            .getAsJsonObject());
  }

  private static Run succeed(Object... args) {
    Run run = Run.of(args);
    assertThat(run.status()).as(run.err()).isZero();
    return run;
  }

  private static Map<String, JsonObject> steps(JsonObject report) {
    Map<String, JsonObject> steps = new LinkedHashMap<>();
    for (JsonElement element : report.getAsJsonArray("operations")) {
      JsonObject step = element.getAsJsonObject();
      assertThat(
              steps.put(step.get("job").getAsString() + " " + step.get("name").getAsString(), step))
          .isNull();
    }
    return steps;
  }

  private static List<String> places(Map<String, JsonObject> steps) {
    return steps.entrySet().stream().map(it -> it.getKey() + place(it.getValue())).toList();
  }

  private static String place(JsonObject step) {
    return " " + step.get("machine") + " " + step.get("start") + " " + step.get("end");
  }

  private static boolean is(JsonObject step, String state) {
    return state.equals(step.get("state").getAsString());
  }
}
