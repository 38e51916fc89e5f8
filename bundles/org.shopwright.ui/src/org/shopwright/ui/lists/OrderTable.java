package org.shopwright.ui.lists;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IViewPart;
import org.jspecify.annotations.Nullable;
import org.shopwright.report.gantt.ChartColor;
import org.shopwright.report.gantt.Gantt;
import org.shopwright.report.gantt.Palette;
import org.shopwright.report.lists.OrderColumn;
import org.shopwright.report.lists.OrderLine;
import org.shopwright.report.lists.OrderList;
import org.shopwright.ui.chart.Selection;
import org.shopwright.ui.lists.ListPane.ListContent;

/** The Orders view's table, with its filter above and the selected order's reason below. */
final class OrderTable implements ListContent<OrderList> {
  /** So many lines decide the columns' widths. */
  private static final int MEASURED_LINES = 300;

  private static final int FILTER_WIDTH = 170;
  private static final int WIDEST_COLUMN = 300;
  private static final int REASON_LINES = 4;

  private final ListPane<OrderList> pane;
  private final CLabel caption;
  private final Button lateOnly;
  private final Text filter;
  private final Table table;
  private final Text reason;
  private @Nullable OrderList orders;
  private List<OrderColumn> columns = List.of();
  private List<OrderLine> lines = List.of();
  private OrderColumn sortedBy = OrderColumn.LATENESS;
  private boolean descending = true;

  OrderTable(IViewPart view, Composite parent) {
    pane = new ListPane<>(view, parent, this);
    Composite line = pane.line(3);
    caption = new ListCaption(line);
    caption.setMargins(0, 1, 0, 1);
    GridDataFactory.fillDefaults().grab(true, false).align(SWT.FILL, SWT.CENTER).applyTo(caption);
    lateOnly = new Button(line, SWT.CHECK);
    lateOnly.setText("Late only");
    filter = new Text(line, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL);
    filter.setMessage("Filter orders");
    filter.setToolTipText("Parts of names, causes or progress, with commas between them");
    GridDataFactory.swtDefaults().hint(FILTER_WIDTH, SWT.DEFAULT).applyTo(filter);
    table = new Table(pane.body(), SWT.VIRTUAL | SWT.FULL_SELECTION | SWT.SINGLE);
    table.setHeaderVisible(true);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(table);
    reason = new Text(pane.body(), SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
    GridDataFactory.fillDefaults()
        .hint(0, REASON_LINES * reason.getLineHeight())
        .indent(8, 4)
        .exclude(true)
        .applyTo(reason);
    reason.setVisible(false);
  }

  /** Returns the control that takes the focus. */
  Table start() {
    lateOnly.addListener(SWT.Selection, event -> arrange());
    filter.addListener(SWT.Modify, event -> arrange());
    filter.addListener(SWT.DefaultSelection, event -> table.setFocus());
    table.addListener(SWT.SetData, event -> fill((TableItem) event.item, lines.get(event.index)));
    table.addListener(SWT.Selection, event -> choose(false));
    table.addListener(SWT.DefaultSelection, event -> choose(true));
    pane.start();
    return table;
  }

  @Override
  public OrderList prepare(Gantt gantt) {
    return new OrderList(gantt);
  }

  @Override
  public void show(OrderList prepared) {
    orders = prepared;
    if (!prepared.columns().equals(columns)) {
      columns = prepared.columns();
      table.removeAll();
      Arrays.stream(table.getColumns()).forEach(TableColumn::dispose);
      columns.forEach(this::addColumn);
      sortedBy = columns.contains(sortedBy) ? sortedBy : OrderColumn.LATENESS;
    }
    for (TableColumn column : table.getColumns()) {
      fit(column, prepared);
    }
    arrange();
  }

  @Override
  public void followChart() {
    OrderList list = Objects.requireNonNull(orders);
    long open = list.lines().stream().filter(it -> !it.isFinished()).count();
    long late = list.lines().stream().filter(OrderLine::isLate).count();
    String shown = lines.size() < list.lines().size() ? ", " + lines.size() + " shown" : "";
    caption.setText(pane.caption(late + " of " + open + " late" + shown));
    Selection selection = pane.selection();
    String finished = selection.past().map(it -> it.fact().job()).orElse(null);
    int index =
        IntStream.range(0, lines.size())
            .filter(
                it ->
                    lines.get(it).isFinished()
                        ? lines.get(it).name().equals(finished)
                        : lines.get(it).job() == selection.job())
            .findAny()
            .orElse(-1);
    showReason(index < 0 ? "" : list.reason(lines.get(index)));
    if (index != table.getSelectionIndex()) {
      table.setSelection(index);
    }
  }

  private void addColumn(OrderColumn kind) {
    TableColumn column = new TableColumn(table, kind.holdsFigures() ? SWT.TRAIL : SWT.LEAD);
    column.setText(kind.heading());
    column.setMoveable(true);
    column.addListener(
        SWT.Selection,
        event -> {
          descending = kind == sortedBy ? !descending : kind.descendsAtFirst();
          sortedBy = kind;
          arrange();
          table.setTopIndex(0);
        });
  }

  /** A column that the user has resized keeps its width. */
  private void fit(TableColumn column, OrderList list) {
    if (column.getData() instanceof Integer given
        && given != column.getWidth()
        && table.indexOf(column) < columns.size() - 1) {
      return;
    }
    OrderColumn kind = columns.get(table.indexOf(column));
    Stream<String> cells =
        list.lines().stream()
            .map(it -> list.briefText(it, kind))
            .filter(it -> !it.isEmpty())
            .limit(MEASURED_LINES);
    // The heading leaves room for the arrow of the sorted column.
    int width =
        Math.min(
            WIDEST_COLUMN,
            ListPane.widthOf(table, Stream.concat(Stream.of(kind.heading() + "MM"), cells)));
    column.setWidth(width);
    column.setData(width);
  }

  private void arrange() {
    OrderList list = orders;
    if (list != null) {
      lines =
          list.sorted(sortedBy, descending).stream()
              .filter(it -> it.isLate() || !lateOnly.getSelection())
              .filter(OrderList.matching(filter.getText()))
              .toList();
      table.setSortColumn(table.getColumn(columns.indexOf(sortedBy)));
      table.setSortDirection(descending ? SWT.DOWN : SWT.UP);
      table.setItemCount(lines.size());
      table.clearAll();
      followChart();
    }
  }

  private void fill(TableItem item, OrderLine line) {
    OrderList list = Objects.requireNonNull(orders);
    item.setText(columns.stream().map(it -> list.briefText(line, it)).toArray(String[]::new));
    Palette palette = new Palette(pane.palette().dark(), false);
    if (line.isFinished()) {
      item.setForeground(ListPane.colour(palette.rgb(ChartColor.QUIET_TEXT)));
    } else if (line.isLate()) {
      item.setForeground(
          columns.indexOf(OrderColumn.LATENESS), ListPane.colour(palette.rgb(ChartColor.ALERT)));
    }
  }

  private void choose(boolean opens) {
    int index = table.getSelectionIndex();
    if (index >= 0 && index < lines.size()) {
      OrderLine line = lines.get(index);
      Gantt gantt = Objects.requireNonNull(orders).gantt();
      pane.choose(
          line.isFinished()
              ? gantt
                  .past()
                  .lastOf(line.name())
                  .map(it -> Selection.ofPast(gantt.problem(), it))
                  .orElse(Selection.NONE)
              : Selection.ofJob(line.job()),
          opens);
    }
  }

  private void showReason(String words) {
    if (!words.equals(reason.getText())) {
      reason.setText(words);
      reason.setVisible(!words.isEmpty());
      ((GridData) reason.getLayoutData()).exclude = words.isEmpty();
      pane.body().layout();
      table.showSelection();
    }
  }
}
