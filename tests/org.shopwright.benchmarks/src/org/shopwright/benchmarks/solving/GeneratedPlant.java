package org.shopwright.benchmarks.solving;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Writes a seeded order book: ten groups of one to four machines, twenty shared routings, and
 * orders that arrive over some weeks. Each group's times are scaled to the load that its kind asks.
 */
final class GeneratedPlant {
  /** What makes a plant hard. */
  enum Kind {
    LIGHT_LOAD(0),
    ONE_BOTTLENECK(1),
    SEVERAL_BOTTLENECKS(4),
    SHIFTS(1),
    HEAVY_CHANGEOVERS(0);

    private final int overloadedGroups;

    Kind(int overloadedGroups) {
      this.overloadedGroups = overloadedGroups;
    }

    String label() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  private static final int GROUPS = 10;
  private static final int ROUTINGS = 20;
  private static final int FAMILIES = 6;
  private static final int HOUR = 3600;

  /** A step's seconds for each piece are its size times its group's scale. */
  private record Step(int group, double size) {}

  private record Order(int routing, int pieces) {}

  private final Kind kind;
  private final Random random;
  private final StringBuilder text = new StringBuilder();
  private final List<List<Step>> routings = new ArrayList<>();
  private final List<Order> orders = new ArrayList<>();
  private final double[] scale = new double[GROUPS];

  /** The seconds over which the orders arrive, and against which a load is measured. */
  private final long season;

  private GeneratedPlant(Kind kind, int orderCount, long seed) {
    this.kind = kind;
    random = new Random(seed * 0x9E3779B97F4A7C15L + kind.ordinal());
    season = (long) orderCount * HOUR * (kind == Kind.SHIFTS ? 2 : 1);
    List<Integer> groups = new ArrayList<>(IntStream.range(0, GROUPS).boxed().toList());
    for (int i = 0; i < ROUTINGS; i++) {
      Collections.shuffle(groups, random);
      routings.add(
          groups.stream()
              .limit(4 + random.nextInt(6))
              .map(group -> new Step(group, 0.3 + random.nextDouble()))
              .toList());
    }
    for (int i = 0; i < orderCount; i++) {
      orders.add(new Order(random.nextInt(ROUTINGS), 5 + random.nextInt(46)));
    }
  }

  /** Returns a shop of about six and a half operations an order. */
  static String text(Kind kind, int orders, long seed) {
    GeneratedPlant plant = new GeneratedPlant(kind, orders, seed);
    plant.line("shop \"%s\" { start 2027-03-01 06:00 }", kind.label());
    if (kind == Kind.SHIFTS) {
      plant.line("calendar Days { mon-fri 06:00-12:00, 12:30-16:30 }");
      plant.line("calendar Long { mon-fri 06:00-22:00  sat 06:00-12:00 }");
    }
    IntStream.range(0, GROUPS).forEach(plant::group);
    IntStream.range(0, ROUTINGS).forEach(plant::routing);
    IntStream.range(0, orders).forEach(plant::order);
    return plant.text.toString();
  }

  private void group(int group) {
    int machines = 1 + random.nextInt(4);
    String calendar = "";
    double hours = season * machines;
    if (kind == Kind.SHIFTS) {
      calendar = group % 3 == 0 ? " calendar Days" : " calendar Long";
      hours *= (group % 3 == 0 ? 50 : 86) / 168.0;
    }
    double load = (group < kind.overloadedGroups ? 1.25 : 0.6) + 0.25 * random.nextDouble();
    double size = 0;
    int steps = 0;
    for (Order order : orders) {
      for (Step step : routings.get(order.routing())) {
        size += step.group() == group ? step.size() * order.pieces() : 0;
        steps += step.group() == group ? 1 : 0;
      }
    }
    scale[group] = load * hours / Math.max(1, size);
    long meanStep = Math.round(load * hours / Math.max(1, steps));
    String changeovers = "";
    if (kind == Kind.HEAVY_CHANGEOVERS) {
      changeovers =
          " { changeover %ds  changeover %ds from F0 to F1 }".formatted(meanStep, 2 * meanStep);
    } else if (group % 3 == 1) {
      changeovers = " { changeover " + meanStep / 5 + "s }";
    }
    String names =
        IntStream.range(0, machines)
            .mapToObj(machine -> "G" + group + "M" + machine)
            .collect(Collectors.joining(", "));
    line("machines %s%s%s", names, calendar, changeovers);
    line("group G%d { %s }", group, names);
  }

  private long perPiece(Step step) {
    return Math.max(1, Math.round(step.size() * scale[step.group()]));
  }

  private void routing(int number) {
    line("routing R%d {", number);
    for (Step step : routings.get(number)) {
      line("    on G%d for %ds each family F%d", step.group(), perPiece(step), number % FAMILIES);
    }
    line("}");
  }

  /** A ninth of the orders are in the shop already. Each was promised 1.2 to 2.5 times its work. */
  private void order(int number) {
    Order order = orders.get(number);
    long work =
        order.pieces() * routings.get(order.routing()).stream().mapToLong(this::perPiece).sum();
    long release = Math.max(0, (long) (season * (1.125 * random.nextDouble() - 0.125)));
    double allowance = (1.2 + 1.3 * random.nextDouble()) * (kind == Kind.SHIFTS ? 2.5 : 1);
    line(
        "job O%d makes %d of R%d release %ds due %ds weight %d",
        number,
        order.pieces(),
        order.routing(),
        release,
        release + (long) (allowance * work),
        1 << random.nextInt(4));
  }

  private void line(String format, Object... values) {
    text.append(String.format(Locale.ROOT, format, values)).append('\n');
  }
}
