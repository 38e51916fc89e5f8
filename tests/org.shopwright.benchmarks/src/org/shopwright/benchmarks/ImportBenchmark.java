package org.shopwright.benchmarks;

import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Objects;
import java.util.Random;
import java.util.function.Supplier;
import org.shopwright.importers.ShopImporter;
import org.shopwright.importers.options.ImportOptions;
import org.shopwright.report.SourceId;

/** Times reading and importing generated order lists of 10,000 and 100,000 rows. */
public final class ImportBenchmark {
  private static final int RUNS = 2;
  private static final int STEPS = 10;

  private ImportBenchmark() {}

  /** Prints the best of two runs for each size. */
  public static void main(String[] args) {
    System.out.println("rows | read (ms) | read, validate and format (ms)");
    for (int rows : new int[] {10_000, 100_000}) {
      byte[] file = orders(rows);
      long read =
          bestMillis(
              () ->
                  ShopImporter.open(SourceId.UNNAMED, file, ImportOptions.DEFAULTS)
                      .text()
                      .orElseThrow());
      long all =
          bestMillis(
              () ->
                  Objects.requireNonNull(
                      ShopImporter.convert(SourceId.UNNAMED, file, ImportOptions.DEFAULTS).text()));
      System.out.printf(Locale.ROOT, "%d | %d | %d%n", rows, read, all);
    }
  }

  private static byte[] orders(int rows) {
    Random random = new Random(1);
    StringBuilder csv = new StringBuilder("Order;Seq;Work centre;Time (min);Release;Due\n");
    for (int row = 0; row < rows; row++) {
      int job = row / STEPS;
      csv.append(
          "SO-"
              + job
              + ";"
              + row % STEPS
              + ";M"
              + random.nextInt(100)
              + ";"
              + random.nextInt(100)
              + ",5;01.03.2027 06:00;"
              + (1 + job % 28)
              + ".04.2027\n");
    }
    return csv.toString().getBytes(StandardCharsets.UTF_8);
  }

  private static long bestMillis(Supplier<String> work) {
    long best = Long.MAX_VALUE;
    for (int run = 0; run < RUNS; run++) {
      long began = System.nanoTime();
      work.get();
      best = Math.min(best, System.nanoTime() - began);
    }
    return best / 1_000_000;
  }
}
