package org.shopwright.importers.plant;

import java.util.Collection;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.shopwright.importers.options.DeclaredShop;
import org.shopwright.language.text.Names;

/**
 * Machines, people, tools and groups share their names, so one that is taken gets its kind added.
 */
final class SharedNames {
  private final Set<String> taken = new HashSet<>();

  SharedNames(DeclaredShop declared, Set<String> machines) {
    Stream.of(declared.machines(), declared.groups(), declared.resources(), machines)
        .forEach(taken::addAll);
  }

  void reserve(String name) {
    taken.add(Names.normalize(name));
  }

  String unique(String wanted, String kind) {
    StringBuilder name = new StringBuilder(Names.normalize(wanted));
    while (!taken.add(name.toString())) {
      name.append(" (").append(kind).append(')');
    }
    return name.toString();
  }

  /** The text of a group's members. */
  static String members(Collection<String> names) {
    return names.stream().map(Names::quote).collect(Collectors.joining(", ", " { ", " }"));
  }
}
