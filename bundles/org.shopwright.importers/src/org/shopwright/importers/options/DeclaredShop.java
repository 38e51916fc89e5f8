package org.shopwright.importers.options;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.shopwright.language.model.Declarations;
import org.shopwright.language.model.Times;
import org.shopwright.language.shop.GroupDeclaration;
import org.shopwright.language.shop.Header;
import org.shopwright.language.shop.MachineDeclaration;
import org.shopwright.language.shop.Named;
import org.shopwright.language.shop.ResourceDeclaration;
import org.shopwright.report.TimeFormat;

/**
 * What the {@code .shop} files around a table declare. Its rows may name these, and it does not
 * declare them again.
 *
 * @param resources people, crews and tools
 * @param times their kind of time, and their start
 */
public record DeclaredShop(
    Set<String> machines,
    Set<String> groups,
    Set<String> resources,
    Set<String> calendars,
    Set<String> routings,
    Set<String> jobs,
    TimeFormat times,
    boolean hasNow) {

  /** For a table that stands alone. */
  public static final DeclaredShop NOTHING =
      new DeclaredShop(
          Set.of(), Set.of(), Set.of(), Set.of(), Set.of(), Set.of(), TimeFormat.PLAIN, false);

  /** Copies the sets. */
  public DeclaredShop {
    machines = Set.copyOf(machines);
    groups = Set.copyOf(groups);
    resources = Set.copyOf(resources);
    calendars = Set.copyOf(calendars);
    routings = Set.copyOf(routings);
    jobs = Set.copyOf(jobs);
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
        declared.all(Header.class).stream().anyMatch(header -> header.getNow() != null));
  }

  private static Set<String> names(List<? extends Named> declared) {
    return declared.stream()
        .map(Named::getName)
        .filter(Objects::nonNull)
        .collect(Collectors.toSet());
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
