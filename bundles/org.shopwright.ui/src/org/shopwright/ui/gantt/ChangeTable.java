package org.shopwright.ui.gantt;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.jspecify.annotations.Nullable;
import org.shopwright.report.ChangeList;
import org.shopwright.report.ChangeList.ChangeEntry;
import org.shopwright.report.Phrasing;
import org.shopwright.report.gantt.Gantt;
import org.shopwright.ui.chart.Selection;

/** The list beside the chart of what has changed since the baseline. A line leads to its bar. */
final class ChangeTable {
  private static final List<String> HEADINGS =
      List.of("Job", "Change", "End moved", "Was", "Is", "Standing");

  /** So many lines decide the columns' widths. */
  private static final int MEASURED_LINES = 60;

  private final Table table;
  private @Nullable Gantt gantt;
  private List<ChangeEntry> entries = List.of();
  private boolean wanted;

  ChangeTable(SashForm sash, Consumer<Selection> select, Runnable open) {

    table = new Table(sash, SWT.VIRTUAL | SWT.FULL_SELECTION | SWT.SINGLE);
    table.setHeaderVisible(true);
    HEADINGS.forEach(heading -> new TableColumn(table, SWT.LEAD).setText(heading));
    table.addListener(SWT.SetData, event -> fill((TableItem) event.item, event.index));
    table.addListener(SWT.Selection, event -> select.accept(selection()));
    table.addListener(SWT.DefaultSelection, event -> open.run());

    layOut();
  }

  /** Shows the list whenever the chart has a baseline, or hides it. */
  void setWanted(boolean shown) {
    wanted = shown;
    layOut();
    measure();
  }

  boolean isWanted() {
    return wanted;
  }

  void show(@Nullable Gantt chart) {
    gantt = chart;
    List<ChangeEntry> latest =
        chart == null ? List.of() : chart.changes().map(ChangeList::entries).orElse(List.of());
    if (!latest.equals(entries)) {
      entries = latest;
      table.removeAll();
      table.setItemCount(entries.size());
      measure();
    }
    layOut();
  }

  private void layOut() {
    Gantt chart = gantt;
    boolean shown = wanted && chart != null && chart.changes().isPresent();
    if (table.getVisible() != shown) {
      table.setVisible(shown);
      table.requestLayout();
    }
  }

  /** Packing a virtual table's columns would never make them narrower. */
  private void measure() {
    if (wanted) {
      List<List<String>> lines = new ArrayList<>(List.of(HEADINGS));
      entries.stream().limit(MEASURED_LINES).map(this::cells).forEach(lines::add);
      GC gc = new GC(table);
      for (int column = 0; column < HEADINGS.size(); column++) {
        int width = 0;
        for (List<String> line : lines) {
          width = Math.max(width, gc.stringExtent(line.get(column)).x);
        }
        table.getColumn(column).setWidth(width + 2 * gc.getFontMetrics().getHeight());
      }
      gc.dispose();
    }
  }

  private void fill(TableItem item, int line) {
    item.setText(cells(entries.get(line)).toArray(String[]::new));
  }

  private List<String> cells(ChangeEntry entry) {
    return List.of(
        Phrasing.printable(entry.subject()),
        entry.kind().words(),
        Objects.requireNonNull(gantt).changes().orElseThrow().shift(entry),
        Phrasing.printable(entry.before()),
        Phrasing.printable(entry.after()),
        entry.standing());
  }

  /** A line about a job's end leads to its last step. A dropped job has no bar. */
  private Selection selection() {
    Gantt chart = gantt;
    int line = table.getSelectionIndex();
    if (chart == null || line < 0 || entries.get(line).job() == ChangeList.NO_INDEX) {
      return Selection.NONE;
    }
    ChangeEntry entry = entries.get(line);
    int last = chart.problem().jobs().get(entry.job()).last().index();
    return Selection.ofOperation(
        chart.problem(), entry.operation() == ChangeList.NO_INDEX ? last : entry.operation());
  }
}
