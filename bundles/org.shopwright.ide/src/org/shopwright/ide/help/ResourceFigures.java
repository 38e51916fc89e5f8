package org.shopwright.ide.help;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.shopwright.engine.Timing;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.result.Explanation;
import org.shopwright.engine.result.ResourceUse;
import org.shopwright.report.Phrasing;
import org.shopwright.report.ShopReport;
import org.shopwright.report.TimeFormat;

/** The numbers in the hover of a person, a crew, a tool or a group of them. */
record ResourceFigures(Problem problem, TimeFormat time, @Nullable ShopReport report) {
  List<String> of(List<String> names) {
    List<Integer> resources =
        IntStream.range(0, problem.resources().size())
            .filter(index -> names.contains(problem.resources().get(index).name()))
            .boxed()
            .toList();
    ShopReport known = report;
    if (known == null || !known.isValid()) {
      long steps = problem.operations().stream().filter(step -> mayNeed(step, resources)).count();
      return List.of(
          "May be needed by " + Phrasing.count(steps, "operation"),
          HoverFigures.whyNoSchedule(known));
    }
    List<ResourceUse> uses =
        Timing.resourceUses(known.schedule().orElseThrow()).stream()
            .filter(use -> resources.contains(use.resource()))
            .toList();
    long load = uses.stream().mapToLong(use -> use.span().length() * use.units()).sum();
    long changeovers = count(uses, true);
    List<String> lines = new ArrayList<>();
    lines.add(
        "Load: "
            + time.forReading().work(load)
            + " in "
            + Phrasing.count(count(uses, false), "operation")
            + (changeovers == 0 ? "" : " and " + Phrasing.count(changeovers, "changeover")));
    if (known
        .explanation()
        .flatMap(Explanation::resourceBottleneck)
        .filter(resources::equals)
        .isPresent()) {
      lines.add("It is the bottleneck");
    }
    return lines;
  }

  private static boolean mayNeed(Operation step, List<Integer> resources) {
    return step.choices().stream()
        .flatMap(choice -> choice.demands().stream())
        .anyMatch(demand -> !Collections.disjoint(demand.candidates(), resources));
  }

  private static long count(List<ResourceUse> uses, boolean changeovers) {
    return uses.stream()
        .filter(use -> use.forChangeover() == changeovers)
        .map(ResourceUse::operation)
        .distinct()
        .count();
  }
}
