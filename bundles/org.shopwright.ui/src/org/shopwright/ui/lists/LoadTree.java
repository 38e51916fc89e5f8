package org.shopwright.ui.lists;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Slider;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeColumn;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.shopwright.report.TimeFormat;
import org.shopwright.report.gantt.Gantt;
import org.shopwright.report.gantt.RowOwner;
import org.shopwright.report.lists.LoadCell;
import org.shopwright.report.lists.LoadLine;
import org.shopwright.report.lists.LoadTable;
import org.shopwright.report.lists.PeriodLength;
import org.shopwright.report.lists.PeriodLength.LoadPeriod;
import org.shopwright.ui.chart.Selection;
import org.shopwright.ui.lists.ListPane.ListContent;

/** The Load view's table, with the choice of period above it. */
final class LoadTree implements ListContent<List<LoadTable>> {

  private final ListPane<List<LoadTable>> pane;
  private final CLabel caption;
  private final List<Button> lengths = new ArrayList<>();
  private final Button hours;
  private final Tree tree;
  private final Slider slider;
  private final PeriodColumns columns;
  private final Set<String> expanded = new HashSet<>();
  private List<LoadTable> tables = List.of();

  LoadTree(IViewPart view, Composite parent) {
    pane = new ListPane<>(view, parent, this);
    Composite line = pane.line(2 + PeriodLength.values().length);
    Arrays.stream(PeriodLength.values()).forEach(it -> lengths.add(new Button(line, SWT.RADIO)));
    lengths.get(0).setSelection(true);
    hours = new Button(line, SWT.CHECK);
    caption = new ListCaption(line);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(caption);
    tree = new Tree(pane.body(), SWT.FULL_SELECTION | SWT.SINGLE | SWT.V_SCROLL | SWT.NO_SCROLL);
    tree.setHeaderVisible(true);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(tree);
    new TreeColumn(tree, SWT.LEAD).setText("Name");
    new TreeColumn(tree, SWT.CENTER).setText("Total");
    slider = new Slider(pane.body(), SWT.HORIZONTAL);
    GridDataFactory.fillDefaults().applyTo(slider);
    columns = new PeriodColumns(tree, slider);
  }

  /** Returns the control that takes the focus. */
  Tree start() {
    lengths.forEach(
        button ->
            button.addListener(
                SWT.Selection,
                event -> {
                  if (button.getSelection()) {
                    slider.setSelection(0);
                    rebuild();
                  }
                }));
    hours.addListener(SWT.Selection, event -> layOut());
    slider.addListener(SWT.Selection, event -> fill());
    tree.addListener(SWT.Resize, event -> layOut());
    tree.addListener(SWT.MouseHorizontalWheel, event -> slide(-Integer.signum(event.count)));
    tree.addListener(SWT.Expand, event -> expanded.add(lineOf(event.item).name()));
    tree.addListener(SWT.Collapse, event -> expanded.remove(lineOf(event.item).name()));
    tree.addListener(
        SWT.EraseItem,
        event ->
            cellOf(event.item, event.index)
                .ifPresent(
                    cell ->
                        new LoadGauge(cell, pane.palette())
                            .paint(event, tree.getColumn(event.index).getWidth(), text(cell))));
    tree.addListener(SWT.MouseMove, this::hover);
    tree.addListener(SWT.MouseDoubleClick, this::showInChart);
    tree.addListener(
        SWT.Selection,
        event -> {
          if (event.item != null && lineOf(event.item).members().isEmpty()) {
            pane.choose(Selection.ofOwner(lineOf(event.item).owner()), false);
          }
        });
    pane.start();
    return tree;
  }

  @Override
  public String objection(Gantt gantt) {
    if (!gantt.report().isValid()) {
      return "The plan breaks constraints, so its load is not known.";
    }
    return gantt.problem().operations().isEmpty() ? "There is no work to do." : "";
  }

  @Override
  public List<LoadTable> prepare(Gantt gantt) {
    return Arrays.stream(PeriodLength.values()).map(it -> new LoadTable(gantt, it)).toList();
  }

  @Override
  public void show(List<LoadTable> prepared) {
    tables = prepared;
    for (int i = 0; i < lengths.size(); i++) {
      lengths.get(i).setText(tables.get(i).length().label(tables.get(i).gantt()));
    }
    hours.setText(time().hasUnits() ? "Hours" : "Times");
    pane.body().layout(true, true);
    rebuild();
  }

  @Override
  public void followChart() {
    caption.setText(
        pane.caption(
            table().note().isEmpty()
                ? "Work and changeovers against working time; red marks late work"
                : table().note()));
    tree.redraw();
  }

  private LoadTable table() {
    return tables.get(
        IntStream.range(0, lengths.size())
            .filter(it -> lengths.get(it).getSelection())
            .findAny()
            .orElse(0));
  }

  private TimeFormat time() {
    return table().gantt().timeFormat();
  }

  /** Items are reused, so that a newer schedule keeps the selection and the scroll position. */
  private void rebuild() {
    List<LoadLine> lines = table().lines();
    tree.setItemCount(lines.size());
    TreeItem[] items = tree.getItems();
    for (int i = 0; i < items.length; i++) {
      LoadLine line = lines.get(i);
      items[i].setData(line);
      items[i].setItemCount(line.members().size());
      TreeItem[] members = items[i].getItems();
      for (int member = 0; member < members.length; member++) {
        members[member].setData(line.members().get(member));
      }
      items[i].setExpanded(expanded.contains(line.name()));
    }
    layOut();
    followChart();
  }

  private void layOut() {
    if (tables.isEmpty()) {
      return;
    }
    List<LoadPeriod> periods = table().periods();
    int names =
        ListPane.widthOf(
            tree,
            Stream.concat(Stream.of("Name"), items().map(it -> lineOf(it).name()))
                .map(it -> "MMMM" + it));
    int totals =
        ListPane.widthOf(
            tree, Stream.concat(Stream.of("M100%"), items().map(it -> text(lineOf(it).total()))));
    int width =
        ListPane.widthOf(
            tree,
            Stream.concat(
                periods.stream().map(it -> it.label() + "x"),
                Stream.of(hours.getSelection() ? "99.9 / 999h" : "100%")));
    columns.layOut(periods.size(), names, totals, width);
    fill();
  }

  private void slide(int periods) {
    slider.setSelection(Math.max(0, slider.getSelection() + periods));
    fill();
  }

  private void fill() {
    int count = tree.getColumnCount();
    for (int i = PeriodColumns.TOTAL + 1; i < count; i++) {
      tree.getColumn(i).setText(periodOf(i).map(LoadPeriod::label).orElse(""));
    }
    items()
        .forEach(
            item ->
                item.setText(
                    IntStream.range(0, count)
                        .mapToObj(
                            i ->
                                i == 0
                                    ? lineOf(item).name()
                                    : cellOf(item, i).map(this::text).orElse(""))
                        .toArray(String[]::new)));
    tree.redraw();
  }

  private String text(LoadCell cell) {
    return hours.getSelection() ? cell.hours(time()) : cell.percent(time());
  }

  private void hover(Event event) {
    TreeItem item = tree.getItem(new Point(event.x, event.y));
    int column = item == null ? 0 : columns.at(item, event.x);
    String tip =
        item == null
            ? ""
            : cellOf(item, column)
                .map(
                    cell ->
                        lineOf(item).name()
                            + periodOf(column).map(it -> ", " + it.label()).orElse("")
                            + "\n"
                            + String.join("\n", cell.describe(time())))
                .map(LegacyActionTools::escapeMnemonics)
                .orElse("");
    if (!tip.equals(tree.getToolTipText())) {
      tree.setToolTipText(tip);
    }
  }

  private void showInChart(Event event) {
    TreeItem item = tree.getItem(new Point(event.x, event.y));
    if (item != null) {
      RowOwner owner = lineOf(item).owner();
      periodOf(columns.at(item, event.x))
          .ifPresent(
              period -> {
                pane.link().open(IWorkbenchPage.VIEW_ACTIVATE);
                pane.link()
                    .chart()
                    .ifPresent(it -> it.change(old -> old.spanning(period.start(), period.end())));
                pane.choose(Selection.ofOwner(owner), false);
              });
    }
  }

  private Optional<LoadPeriod> periodOf(int column) {
    return columns.in(column, table().periods());
  }

  private Optional<LoadCell> cellOf(Widget item, int column) {
    if (!(item.getData() instanceof LoadLine line)) {
      return Optional.empty();
    }
    return column == PeriodColumns.TOTAL
        ? Optional.of(line.total())
        : columns.in(column, line.cells());
  }

  private Stream<TreeItem> items() {
    return Arrays.stream(tree.getItems())
        .flatMap(it -> Stream.concat(Stream.of(it), Arrays.stream(it.getItems())));
  }

  private static LoadLine lineOf(Widget item) {
    return (LoadLine) item.getData();
  }
}
