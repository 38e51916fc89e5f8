package org.shopwright.report.gantt;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Decides which rows a chart has, and in which order.
 *
 * @param picked the operations that the filter picks
 */
record RowArrangement(
    Gantt gantt, ChartLayout layout, Medium medium, NameFilter filter, BitSet picked) {
  /** A collapsed group stands in the place of its first member. */
  List<Row> rows() {
    List<Row> rows = new ArrayList<>();
    Set<RowOwner> collapsed = new HashSet<>();
    for (RowOwner owner : owners()) {
      Lanes lanes = new Lanes(owner, picked);
      if (filter.picks(owner) || lanes.hasPicked()) {
        Optional<RowOwner> group =
            groupOf(owner).filter(it -> layout.isCollapsed(gantt.groups().get(it.index())));
        if (group.isEmpty()) {
          rows.addAll(lanes.rows(filter.picks(owner) && !filter.isBlank()));
        } else if (collapsed.add(group.get())) {
          rows.add(summary(group.get()));
        }
      }
    }
    return rows;
  }

  /** On a page, the row of each group. */
  List<Row> spares() {
    return IntStream.range(0, medium == Medium.PAGE && hasGroups() ? gantt.groups().size() : 0)
        .mapToObj(it -> summary(new RowOwner(gantt, RowKind.GROUP, it)))
        .toList();
  }

  boolean hasGroups() {
    return medium != Medium.PAPER && layout.mode() == RowMode.MACHINES && gantt.groups().size() > 0;
  }

  Optional<RowOwner> groupOf(RowOwner owner) {
    return hasGroups() ? gantt.groups().of(owner) : Optional.empty();
  }

  private Row summary(RowOwner group) {
    return new Row(group, false, true, List.of(), picked);
  }

  private List<RowOwner> owners() {
    return layout.mode() == RowMode.MACHINES
        ? RowOwner.inShop(gantt)
        : gantt.problem().jobs().stream()
            .map(it -> new RowOwner(gantt, RowKind.JOB, it.index()))
            .toList();
  }
}
