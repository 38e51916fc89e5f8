package org.shopwright.ui.whatif;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.shopwright.report.Phrasing;
import org.shopwright.report.comparison.Comparison;
import org.shopwright.report.comparison.Comparison.ComparedCell;
import org.shopwright.report.comparison.Comparison.ComparedRow;

/** A shop and its scenarios side by side: the figures, and then each job's end. */
public final class ComparisonTable {
  /** So many rows decide the columns' widths. */
  private static final int MEASURED_ROWS = 60;

  /** Both can be read on a light and on a dark background. */
  private static final Color BETTER = new Color(26, 143, 74);

  private static final Color WORSE = new Color(214, 69, 56);

  private final Table table;
  private final Font bold;
  private List<String> headings = List.of();
  private List<ComparedRow> rows = List.of();
  private IntConsumer columnChoice = column -> {};

  public ComparisonTable(Composite parent, int style) {
    table = new Table(parent, style | SWT.VIRTUAL | SWT.FULL_SELECTION | SWT.SINGLE);
    table.setHeaderVisible(true);
    bold =
        new LocalResourceManager(JFaceResources.getResources(), table)
            .create(FontDescriptor.createFrom(table.getFont()).setStyle(SWT.BOLD));
    table.addListener(SWT.SetData, event -> fill((TableItem) event.item, event.index));
  }

  public Control control() {
    return table;
  }

  /** Hears the name of the job whose row is selected. */
  public void onJob(Consumer<String> listener) {
    table.addListener(
        SWT.Selection,
        event -> {
          if (table.getSelectionIndex() >= 0 && rows.get(table.getSelectionIndex()).isJob()) {
            listener.accept(rows.get(table.getSelectionIndex()).label());
          }
        });
  }

  /** Hears of a click on a heading. The shop's counts as 0. */
  public void onHeading(IntConsumer listener) {
    columnChoice = listener;
  }

  public void show(List<String> newHeadings, List<ComparedRow> newRows) {
    if (newHeadings.equals(headings) && newRows.equals(rows)) {
      return;
    }
    headings = List.copyOf(newHeadings);
    rows = List.copyOf(newRows);
    table.setRedraw(false);
    table.removeAll();
    Arrays.stream(table.getColumns()).forEach(TableColumn::dispose);
    GC gc = new GC(table);
    gc.setFont(bold);
    addColumn(gc, "", ComparedRow::label);
    for (int index = 0; index < headings.size(); index++) {
      int column = index;
      addColumn(gc, headings.get(column), row -> row.cells().get(column).text())
          .addListener(SWT.Selection, event -> columnChoice.accept(column));
    }
    gc.dispose();
    table.setItemCount(rows.size());
    table.setRedraw(true);
  }

  private TableColumn addColumn(GC gc, String heading, Function<ComparedRow, String> cell) {
    TableColumn column = new TableColumn(table, SWT.LEAD);
    column.setText(LegacyActionTools.escapeMnemonics(Phrasing.printable(heading)));
    column.setWidth(
        gc.getFontMetrics().getHeight()
            + Stream.concat(Stream.of(heading), rows.stream().limit(MEASURED_ROWS).map(cell))
                .mapToInt(text -> gc.stringExtent(text).x)
                .max()
                .orElseThrow());
    return column;
  }

  private void fill(TableItem item, int index) {
    ComparedRow row = rows.get(index);
    item.setText(0, Phrasing.printable(row.label()));
    if (!row.isJob()) {
      item.setFont(bold);
    }
    for (int column = 1; column <= row.cells().size(); column++) {
      ComparedCell cell = row.cells().get(column - 1);
      item.setText(column, cell.text());
      if (cell.trend() != Comparison.Trend.SAME) {
        item.setForeground(column, cell.trend() == Comparison.Trend.BETTER ? BETTER : WORSE);
      }
    }
  }
}
