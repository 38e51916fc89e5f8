package org.shopwright.importers.options;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.shopwright.language.model.Declarations;
import org.shopwright.language.model.Spans;
import org.shopwright.language.model.Times;
import org.shopwright.language.shop.GroupDeclaration;
import org.shopwright.language.shop.Header;
import org.shopwright.language.shop.MachineDeclaration;
import org.shopwright.language.shop.MachineList;
import org.shopwright.language.shop.Named;
import org.shopwright.language.shop.ResourceDeclaration;
import org.shopwright.language.shop.ShopPackage;
import org.shopwright.language.shop.StepLine;
import org.shopwright.report.TimeFormat;

/**
 * What the {@code .shop} files around a table declare. Its rows may name these, and it does not
 * declare them again.
 *
 * @param resources people, crews and tools
 * @param times their kind of time, and their start
 * @param hasLoads whether a machine has a batch, so that every job's pieces count
 * @param jobsInLines the jobs that their lines of plan and progress name
 */
public record DeclaredShop(
    Set<String> machines,
    Set<String> groups,
    Set<String> resources,
    Set<String> calendars,
    Set<String> routings,
    Set<String> jobs,
    TimeFormat times,
    boolean hasNow,
    boolean hasLoads,
    Set<String> jobsInLines) {

  /** For a table that stands alone. */
  public static final DeclaredShop NOTHING =
      new DeclaredShop(
          Set.of(),
          Set.of(),
          Set.of(),
          Set.of(),
          Set.of(),
          Set.of(),
          TimeFormat.PLAIN,
          false,
          false,
          Set.of());

  /** Copies the sets. */
  public DeclaredShop {
    machines = Set.copyOf(machines);
    groups = Set.copyOf(groups);
    resources = Set.copyOf(resources);
    calendars = Set.copyOf(calendars);
    routings = Set.copyOf(routings);
    jobs = Set.copyOf(jobs);
    jobsInLines = Set.copyOf(jobsInLines);
  }

  /** Takes the names from parsed files, which need not be linked or free of errors. */
  public static DeclaredShop of(Declarations declared) {
    return new DeclaredShop(
        names(declared.all(MachineDeclaration.class)),
        names(declared.all(GroupDeclaration.class)),
        names(declared.all(ResourceDeclaration.class)),
        names(declared.calendars()),
        names(declared.routings()),
        names(declared.jobs()),
        new Times(declared, Optional.empty()).format(),
        declared.all(Header.class).stream().anyMatch(header -> header.getNow() != null),
        declared.all(MachineList.class).stream().anyMatch(list -> list.getBatch() != null),
        declared.all(StepLine.class).stream()
            .flatMap(
                line ->
                    Stream.ofNullable(Spans.writtenName(line, ShopPackage.Literals.STEP_LINE__JOB)))
            .collect(Collectors.toSet()));
  }

  private static Set<String> names(List<? extends Named> declared) {
    return declared.stream()
        .map(Named::getName)
        .filter(Objects::nonNull)
        .collect(Collectors.toSet());
  }

  /**
   * The name of the job for one line of an order. When other lines come or go, it keeps the name
   * under which the files record its progress.
   */
  public String jobOfLine(String order, String product, boolean isOnly, boolean isFirst) {
    String full = order + " / " + product;
    return !jobsInLines.contains(full) && (isOnly || isFirst && jobsInLines.contains(order))
        ? order
        : full;
  }

  /** Whether a step may be {@code on} this name. */
  public boolean hasStation(String name) {
    return machines.contains(name) || groups.contains(name);
  }

  /** Whether a step may be done {@code with} this name. */
  public boolean hasResource(String name) {
    return resources.contains(name) || groups.contains(name);
  }
}
