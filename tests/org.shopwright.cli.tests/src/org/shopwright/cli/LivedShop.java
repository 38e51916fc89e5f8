package org.shopwright.cli;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Random;
import java.util.Set;
import org.shopwright.report.TimeFormat;

/** A generated shop's file, and what can happen to it in a day. It is changed by its text alone. */
final class LivedShop {
  static final TimeFormat TIME = TimeFormat.dated(LocalDateTime.of(2027, 3, 1, 6, 0));
  static final List<String> STEPS = List.of("cut", "mill", "paint", "cure");

  private static final List<String> STATIONS = List.of("Saw", "Mills", "Booth", "Oven");
  private static final List<String> ENDINGS =
      List.of("", " with Setter first 10min", " wait 1h", " nonstop");
  private static final int PARTS = 3;

  private final Path file;
  private final Random random;
  private final int[][] minutesEach = new int[PARTS][STEPS.size()];
  private final Map<String, ShopOrder> orders = new LinkedHashMap<>();

  /** By job and step: the pieces made before the last stop. */
  private final Map<String, Integer> made = new HashMap<>();

  /** The steps that took another time than planned. */
  private final Set<String> offPlan = new HashSet<>();

  private String text;
  private int ordersTaken;

  private record ShopOrder(int part, int pieces) {}

  LivedShop(Path file, long seed) throws IOException {
    this.file = file;
    random = new Random(seed);
    text =
        """
        shop { start 2027-03-01 06:00  freeze 2h }
        calendar Days { mon-fri 06:00-12:00, 12:30-14:30 }
        calendar Long { mon-sat 06:00-22:00 }
        operators Ann, Bob, Setter calendar Days
        group Sawyers { Ann, Bob }
        crew Hands { 1 calendar Days, 1 calendar Long }
        tool Die
        machine Saw calendar Days with Sawyers
        machines Mill1, Mill2 calendar Long { changeover 30min with Setter }
        machine Booth calendar Days with 2 of Hands {
            changeover 20min with Sawyers  changeover 1h from P0 to P1  holds P0
        }
        machine Oven
        group Mills { Mill1, Mill2 }
        """;
    for (int part = 0; part < PARTS; part++) {
      text += "routing P" + part + " {";
      for (int step = 0; step < STEPS.size(); step++) {
        minutesEach[part][step] = (1 + random.nextInt(6)) * (step % 2 == 0 ? 1 : 5);
        text +=
            " %s on %s for 10min + %smin each%s"
                .formatted(
                    STEPS.get(step),
                    STATIONS.get(step),
                    minutesEach[part][step],
                    ENDINGS.get(step) + (part == 0 && step == 1 ? ", Die" : ""));
      }
      text += " }\n";
    }
    for (int order = 0; order < 5; order++) {
      takeOrder(0, 4, 1);
    }
    Files.writeString(file, text);
  }

  Set<String> jobs() {
    return orders.keySet();
  }

  /** The working time that a step's last run needs; empty if it did not go to plan. */
  OptionalLong work(String job, String step) {
    ShopOrder order = orders.get(job);
    int pieces = order.pieces() - made.getOrDefault(job + step, 0);
    return offPlan.contains(job + step)
        ? OptionalLong.empty()
        : OptionalLong.of(
            TimeFormat.MINUTE * (10 + minutesEach[order.part()][STEPS.indexOf(step)] * pieces));
  }

  /** Returns whether the disturbance found something to disturb. */
  boolean disturb(int kind, long now, List<JsonObject> steps) throws IOException {
    text = Files.readString(file);
    String before = text;
    Optional<JsonObject> running =
        steps.stream().filter(it -> "started".equals(it.get("state").getAsString())).findFirst();
    switch (kind) {
      case 0 -> running.ifPresent(step -> correct(step, "started$2 left 5h"));
      case 1 -> running.ifPresent(step -> correct(step, "done$2 until " + TIME.moment(now)));
      case 2 -> running.ifPresent(step -> breakDown(step, now));
      case 3 -> takeOrder(now, 1, 9);
      case 4 ->
          text +=
              "open Saw, Booth, Sawyers, Hands %s to %s\n"
                  .formatted(
                      TIME.moment(now + TimeFormat.HOUR), TIME.moment(now + 12 * TimeFormat.HOUR));
      default ->
          orders.keySet().stream()
              .filter(job -> !text.matches("(?s).*" + job + " +step.*"))
              .findFirst()
              .ifPresent(this::cancel);
    }
    boolean disturbed = !text.equals(before);
    takeOrder(now + 2 * TimeFormat.DAY, 3, 1);
    takeOrder(now, 5, 1);
    takeOrder(now, 3, 2);
    Files.writeString(file, text);
    return disturbed;
  }

  private void breakDown(JsonObject step, long now) {
    String job = step.get("job").getAsString();
    String key = job + step.get("name").getAsString();
    int pieces = (made.getOrDefault(key, 0) + orders.get(job).pieces()) / 2;
    correct(step, "stopped$2 until " + TIME.moment(now) + " made " + pieces);
    made.put(key, pieces);
    offPlan.remove(key);
    text +=
        "down %s %s to %s\n"
            .formatted(
                step.get("machine").getAsString(),
                TIME.moment(now),
                TIME.moment(now + 8 * TimeFormat.HOUR));
  }

  private void correct(JsonObject step, String fact) {
    String job = step.get("job").getAsString();
    String name = step.get("name").getAsString();
    offPlan.add(job + name);
    text =
        text.replaceFirst(
            "(" + job + " +step " + name + " +)started(.* at \\S+ \\S+).*", "$1" + fact);
  }

  private void cancel(String job) {
    orders.remove(job);
    text = text.replaceFirst("job " + job + " .*\n", "");
  }

  private void takeOrder(long release, int days, int weight) {
    String name = "J" + ++ordersTaken;
    ShopOrder order = new ShopOrder(random.nextInt(PARTS), 10 + random.nextInt(40));
    orders.put(name, order);
    text +=
        "job %s makes %s of P%s release %s due %s weight %s\n"
            .formatted(
                name,
                order.pieces(),
                order.part(),
                TIME.moment(release),
                TIME.moment(release + days * TimeFormat.DAY),
                weight);
  }
}
