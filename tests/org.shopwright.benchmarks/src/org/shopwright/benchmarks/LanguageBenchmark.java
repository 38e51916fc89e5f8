package org.shopwright.benchmarks;

import java.lang.ref.Reference;
import java.util.Arrays;
import java.util.Locale;
import java.util.Random;
import org.shopwright.language.Analysis;
import org.shopwright.language.ShopPipeline;

/**
 * Measures how the time and memory of checking a {@code .shop} text grow with its operations. The
 * arguments are the sizes; the default is 10,000 against 100,000.
 */
public final class LanguageBenchmark {
  private static final int RUNS = 3;
  private static final int FEW = 10;

  private LanguageBenchmark() {}

  private enum Shape {
    MANY_JOBS,
    MANY_MACHINES,
    FULL_PLAN,
    UNKNOWN_NAMES;

    String text(int operations) {
      int machines = this == MANY_MACHINES || this == UNKNOWN_NAMES ? operations / FEW : FEW;
      int jobs = operations / machines;
      Random random = new Random(1);
      StringBuilder text = new StringBuilder();
      StringBuilder plan = new StringBuilder("plan {\n");
      for (int machine = 1; machine <= machines; machine++) {
        text.append(this == UNKNOWN_NAMES ? "machine N" : "machine M").append(machine).append('\n');
      }
      long time = 0;
      for (int job = 1; job <= jobs; job++) {
        text.append("job J").append(job).append(" {\n");
        for (int step = 1; step <= machines; step++) {
          int duration = 1 + random.nextInt(99);
          text.append("    on M").append(1 + (job + step) % machines);
          text.append(" for ").append(duration).append('\n');
          plan.append("    J").append(job).append(" step ").append(step);
          plan.append(" at ").append(time).append('\n');
          time += duration;
        }
        text.append("}\n");
      }
      return this == FULL_PLAN ? text + plan.toString() + "}\n" : text.toString();
    }
  }

  public static void main(String[] args) {
    int[] sizes =
        args.length == 0
            ? new int[] {10_000, 100_000}
            : Arrays.stream(args).mapToInt(Integer::parseInt).toArray();
    String first = Shape.MANY_JOBS.text(sizes[sizes.length - 1]);
    System.out.println("First check in this JVM, at the last size: " + millis(first) + " ms");
    System.out.println("| Shape | Operations | Best of " + RUNS + " (ms) | Kept (MB) | Findings |");
    System.out.println("|---|--:|--:|--:|--:|");
    for (Shape shape : Shape.values()) {
      for (int size : sizes) {
        measure(shape, size);
      }
    }
  }

  private static void measure(Shape shape, int size) {
    String text = shape.text(size);
    long best = Long.MAX_VALUE;
    for (int run = 0; run < RUNS; run++) {
      best = Math.min(best, millis(text));
    }
    long before = usedBytes();
    Analysis analysis = ShopPipeline.analyze(text);
    double kept = (usedBytes() - before) / 1e6;
    Reference.reachabilityFence(analysis);
    if (analysis.hasErrors() != (shape == Shape.UNKNOWN_NAMES)) {
      throw new IllegalStateException(shape + ": " + analysis.findings().get(0));
    }
    String name = shape.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    System.out.printf(
        Locale.ROOT,
        "| %s | %,d | %,d | %.0f | %,d |%n",
        name,
        size,
        best,
        kept,
        analysis.findings().size());
  }

  private static long millis(String text) {
    long start = System.nanoTime();
    ShopPipeline.analyze(text);
    return (System.nanoTime() - start) / 1_000_000;
  }

  private static long usedBytes() {
    System.gc();
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }
}
