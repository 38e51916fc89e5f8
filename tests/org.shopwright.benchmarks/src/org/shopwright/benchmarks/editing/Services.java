package org.shopwright.benchmarks.editing;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import org.shopwright.ide.PlanEdits;
import org.shopwright.ide.ShopServices;
import org.shopwright.language.Analysis;
import org.shopwright.language.ShopPipeline;
import org.shopwright.language.source.DiskSources;
import org.shopwright.report.ShopReport;

/** Measures how each editor service's time grows with the file. */
public final class Services {
  private static final List<Integer> SIZES = List.of(10_000, 100_000);
  private static final int RUNS = 5;

  private Services() {}

  public static void main(String[] arguments) throws Exception {
    for (Callable<?> warmingUp : services(Orders.text(SIZES.get(0))).values()) {
      best(warmingUp);
    }
    Map<String, String> rows = new LinkedHashMap<>();
    StringBuilder head = new StringBuilder("| Best of " + RUNS + " (ms) |");
    for (int size : SIZES) {
      head.append(String.format(Locale.ROOT, " %,d operations |", size));
      for (Map.Entry<String, Callable<?>> service : services(Orders.text(size)).entrySet()) {
        String cell = String.format(Locale.ROOT, " %.1f |", best(service.getValue()));
        rows.merge(service.getKey(), cell, String::concat);
      }
    }
    System.out.println(head + "\n|---|" + "--:|".repeat(SIZES.size()));
    rows.forEach((name, cells) -> System.out.println("| " + name + " |" + cells));
  }

  private static Map<String, Callable<?>> services(String text) {
    Analysis analysis = ShopPipeline.analyze(text);
    ShopReport report = ShopPipeline.schedule(analysis);
    if (!report.isValid()) {
      throw new IllegalStateException(report.findings().get(0).message());
    }
    int machine = text.lastIndexOf(" on M") + " on M".length();
    Map<String, Callable<?>> services = new LinkedHashMap<>();
    services.put("analysis", () -> ShopPipeline.analyze(text));
    services.put("completion", () -> ShopServices.complete(text, machine).get(0));
    services.put("Enter key", () -> ShopServices.newLine(text, text.lastIndexOf('{') + 1, "\n"));
    services.put("colours", () -> ShopServices.tokens(analysis).get(0));
    services.put("hover", () -> ShopServices.hover(analysis, report, machine).orElseThrow());
    services.put("hints", () -> ShopServices.hints(analysis, report).get(0));
    services.put(
        "rename",
        () -> ShopServices.renaming(analysis, machine, new DiskSources()).to("Saw").get(0));
    services.put("outline", () -> ShopServices.outline(analysis).get(0));
    services.put("folds", () -> ShopServices.folds(analysis).get(0));
    services.put("format", () -> ShopServices.format(text).get(0));
    services.put(
        "pin everything",
        () ->
            PlanEdits.pinAllBefore(analysis, report.schedule().orElseThrow(), Long.MAX_VALUE)
                .get(0));
    return services;
  }

  private static double best(Callable<?> service) throws Exception {
    long best = Long.MAX_VALUE;
    for (int run = 0; run < RUNS; run++) {
      long start = System.nanoTime();
      service.call();
      best = Math.min(best, System.nanoTime() - start);
    }
    return best / 1e6;
  }
}
