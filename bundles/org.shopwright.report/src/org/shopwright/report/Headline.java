package org.shopwright.report;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A report's line of figures, in versions for less and less room. */
public final class Headline {
  private static final String SEPARATOR = " · ";

  private Headline() {}

  /** The longest comes first. The count of late jobs is the last thing to go. */
  public static List<String> versions(ShopReport report) {
    Summary summary = Summary.of(report).filter(it -> it.jobs() > 0).orElse(null);
    if (summary == null) {
      return List.of(Summary.line(report));
    }
    String makespan = "makespan " + summary.length();
    String late = summary.dueJobs() == 0 ? "" : summary.lateInBrief();
    String bottleneck =
        summary.bottleneck().map(it -> "bottleneck " + Phrasing.printable(it)).orElse("");
    String utilization = "utilisation " + Phrasing.percent(summary.utilization(), 1);
    return Stream.of(
            summary.line(),
            joined(summary.makespanInBrief(), late, utilization, bottleneck),
            joined(makespan, late, bottleneck),
            joined(makespan, late),
            joined(late.isEmpty() ? makespan : late))
        .distinct()
        .toList();
  }

  private static String joined(String... parts) {
    return Phrasing.capitalized(
        Stream.of(parts).filter(it -> !it.isEmpty()).collect(Collectors.joining(SEPARATOR)));
  }
}
