package org.shopwright.benchmarks.solving;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Writes a seeded factory that uses every feature of the language: ten work centres of four
 * machines, and orders of ten steps whose due dates are spread over the weeks that they take.
 */
final class GeneratedShop {
  private static final List<String> CENTRES =
      List.of("Saw", "Lathe", "Mill", "Drill", "Weld", "Grind", "Wash", "Paint", "Oven", "Pack");
  private static final List<String> COLOURS = List.of("Black", "White", "Red", "Grey");
  private static final int MACHINES_A_CENTRE = 4;
  private static final int ROUTINGS = 24;
  private static final int ORDERS_A_DAY = 20;

  private final Random random;
  private final List<Integer> dues = new ArrayList<>();
  private final StringBuilder text = new StringBuilder();

  private GeneratedShop(long seed) {
    random = new Random(seed);
  }

  static String text(int orders, long seed) {
    GeneratedShop shop = new GeneratedShop(seed);
    shop.text.append(
        """
        shop "Generated factory" { start 2027-03-01 06:00 }
        calendar TwoShifts { mon-fri 06:00-14:00, 14:30-22:00  sat 06:00-12:00  closed 2027-03-26 }
        calendar WithNights { mon-fri 06:00-22:00, 22:00-05:00 }
        """);
    CENTRES.forEach(shop::centre);
    IntStream.range(0, ROUTINGS).forEach(shop::routing);
    IntStream.range(0, orders)
        .forEach(order -> shop.order(order, Math.max(1, orders / ORDERS_A_DAY)));
    shop.plan(orders);
    return shop.text.toString();
  }

  private void centre(String name) {
    String calendar =
        switch (name) {
          case "Oven" -> "";
          case "Mill", "Lathe" -> "calendar WithNights";
          default -> "calendar TwoShifts";
        };
    String changeovers =
        switch (name) {
          case "Paint" -> "changeover 20min  changeover 50min from Black to White";
          case "Mill", "Lathe", "Grind" -> "changeover 25min";
          default -> "";
        };
    List<String> machines = new ArrayList<>();
    for (int number = 1; number <= MACHINES_A_CENTRE; number++) {
      int from = 24 + random.nextInt(400);
      machines.add(name + number);
      line(
          "machine %s%d %s { %s down %dh to %dh }",
          name, number, calendar, changeovers, from, from + 2 + random.nextInt(20));
    }
    line("group %ss { %s }", name, String.join(", ", machines));
  }

  /** Sawing comes first and finishing last; the machining between them comes in any order. */
  private void routing(int number) {
    List<String> route = new ArrayList<>(CENTRES);
    Collections.shuffle(route.subList(1, CENTRES.indexOf("Wash")), random);
    line("routing R%d {", number);
    for (String centre : route) {
      String clauses =
          switch (centre) {
            case "Paint" -> " family " + COLOURS.get(number % COLOURS.size()) + " wait 2h";
            case "Oven", "Wash" -> " nonstop";
            default -> "";
          };
      int machine = random.nextInt(MACHINES_A_CENTRE);
      String one = centre + (1 + machine) + duration();
      String other = centre + (1 + (machine + 1) % MACHINES_A_CENTRE) + duration();
      int kind = centre.equals("Saw") ? 0 : random.nextInt(5);
      String ways = kind < 3 ? centre + "s" + duration() : kind == 3 ? one + " or " + other : one;
      line("    on %s%s", ways, clauses);
    }
    line("}");
  }

  private String duration() {
    return " for " + (10 + random.nextInt(50)) + "min + " + (30 + random.nextInt(240)) + "s each";
  }

  private void order(int number, int days) {
    int due = 48 + random.nextInt(24 * days);
    StringBuilder clauses = new StringBuilder();
    if (isBooked(number)) {
      due = bookedHour(number) + 24;
    } else if (number >= MACHINES_A_CENTRE) {
      if (random.nextInt(4) == 0) {
        clauses.append(" release ").append(Math.max(0, due - 72 - random.nextInt(72))).append('h');
      }
      if (random.nextInt(20) == 0) {
        int other = random.nextInt(number);
        clauses.append(" after O").append(other);
        due = Math.max(due, dues.get(other) + 72);
      }
    }
    dues.add(due);
    line(
        "job O%d makes %d of R%d due %dh weight %d%s",
        number,
        5 + random.nextInt(46),
        random.nextInt(ROUTINGS),
        due,
        1 + random.nextInt(5),
        clauses);
  }

  /** The saws have started, and every fiftieth order has a booked packing slot on a later day. */
  private void plan(int orders) {
    line("plan {");
    for (int order = 0; order < Math.min(orders, MACHINES_A_CENTRE); order++) {
      line("    O%d step 1 on Saw%d at 0h", order, order + 1);
    }
    IntStream.range(0, orders)
        .filter(GeneratedShop::isBooked)
        .forEach(order -> line("    O%d step 10 at %dh", order, bookedHour(order)));
    line("}");
  }

  private static boolean isBooked(int order) {
    return order % 50 == 49;
  }

  /** One booking each morning from Monday to Thursday, from the second week on. */
  private static int bookedHour(int order) {
    int booking = order / 50;
    return 24 * (7 + booking / 4 * 7 + booking % 4);
  }

  private void line(String format, Object... values) {
    text.append(String.format(Locale.ROOT, format, values)).append('\n');
  }
}
