package org.shopwright.report.gantt;

import java.util.HashSet;
import java.util.Set;
import org.shopwright.report.StationGroup;

/**
 * How the reader wants a chart laid out.
 *
 * @param filter parts of names, separated by commas; blank for everything
 * @param folded whether nights and weekends take no room
 * @param collapsed whether groups are one row each
 * @param exceptions the names of the groups for which the opposite holds
 */
public record ChartLayout(
    RowMode mode, String filter, boolean folded, boolean collapsed, Set<String> exceptions) {
  public static final ChartLayout DEFAULT =
      new ChartLayout(RowMode.MACHINES, "", false, false, Set.of());

  /** Keeps its own copy of the exceptions. */
  public ChartLayout {
    exceptions = Set.copyOf(exceptions);
  }

  public ChartLayout withMode(RowMode other) {
    return new ChartLayout(other, filter, folded, collapsed, exceptions);
  }

  public ChartLayout withFilter(String other) {
    return new ChartLayout(mode, other, folded, collapsed, exceptions);
  }

  public ChartLayout withFolds(boolean on) {
    return new ChartLayout(mode, filter, on, collapsed, exceptions);
  }

  /** With every group collapsed, or with none. */
  public ChartLayout withAllCollapsed(boolean on) {
    return new ChartLayout(mode, filter, folded, on, Set.of());
  }

  /** With one group collapsed if it was expanded, and the other way round. */
  public ChartLayout withToggled(String group) {
    Set<String> names = new HashSet<>(exceptions);
    if (!names.remove(group)) {
      names.add(group);
    }
    return new ChartLayout(mode, filter, folded, collapsed, names);
  }

  boolean isCollapsed(StationGroup group) {
    return collapsed != exceptions.contains(group.name());
  }
}
