package org.shopwright.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.shopwright.report.TimeFormat;
import org.shopwright.ui.ShopIds;
import org.shopwright.ui.lists.LoadView;
import org.shopwright.ui.lists.OrdersView;

/** The Orders and Load views, and the chart's folds and groups, on one shop. */
class ListViewsTest extends WorkbenchTest {
  /** C waits for A, pauses over night and is late. */
  private static final String SHOP =
      """
      shop { start 2027-03-15 07:00  now 2027-03-15 07:00 }
      calendar Days { mon-fri 07:00-15:00 }
      machines Welder1, Welder2, Saw calendar Days
      group Welders { Welder1, Welder2 }
      job A due 2027-03-16 { on Welders for 6h }
      job B due 2027-03-15 { on Welders for 7h }
      job C due 2027-03-15 17:00 { on Welders for 4h }
      job Old { on Saw for 1h }
      progress { Old done }
      plan {
          A step 1 on Welder1 at 2027-03-15 07:00
          B step 1 on Welder2 at 2027-03-15 07:00
          C step 1 on Welder1 at 2027-03-15 13:00
      }
      """;

  private static final long HOUR = TimeFormat.HOUR;

  private GanttDriver gantt;
  private ITextEditor editor;

  @BeforeEach
  void openAShop() throws Exception {
    gantt = new GanttDriver();
    editor = open(file("welders.shop", SHOP));
    gantt.waitForMakespan(26 * HOUR);
  }

  @Test
  void ordersSortAndFilter() throws Exception {
    Table table = orders();
    assertEquals(
        List.of(
            "C",
            "late by 16h",
            "queue at Welders",
            "Mon 15 Mar 17:00",
            "Tue 16 Mar 09:00",
            "not begun"),
        IntStream.range(0, 6).mapToObj(table.getItem(0)::getText).toList());
    table.getColumn(0).notifyListeners(SWT.Selection, new Event());
    assertEquals("A B C Old", names(table));
    table.getColumn(0).notifyListeners(SWT.Selection, new Event());
    assertEquals("Old C B A", names(table));
    Text filter = GanttDriver.widgets(table.getParent(), Text.class).get(0);
    filter.setText("queue, finished");
    assertEquals("Old C", names(table));
    filter.setText("");
    table.getColumn(1).notifyListeners(SWT.Selection, new Event());
  }

  @Test
  void anOrderIsLinkedToTheChartAndTheTextAndFollowsASave() throws Exception {
    Table table = orders();
    choose(table, 0);
    assertEquals(2, gantt.canvas().selection().job());
    assertEquals("C", selectedText());
    assertTrue(
        GanttDriver.widgets(table.getParent(), Text.class)
            .get(1)
            .getText()
            .contains("it waits 6h for Welders behind A"));
    choose(table, 3);
    assertTrue(selectedText().contains("Old"), selectedText());
    gantt.click(1);
    assertEquals("B", table.getSelection()[0].getText());

    document(editor).set(SHOP.replace("C due 2027-03-15 17:00", "C due 2027-03-19"));
    save(editor);
    waitUntil("C is on time", () -> names(table).equals("B A C Old"));
  }

  @Test
  void theListComesBackWithTheGanttView() throws Exception {
    Table table = orders();
    page().hideView(page().findView(ShopIds.GANTT_VIEW));
    page().showView(ShopIds.LOAD_VIEW);
    waitUntil("the orders are gone", () -> !table.isVisible());
    waitForScheduling();
    assertNull(page().findViewReference(ShopIds.GANTT_VIEW), "a list has reopened the chart");
    GanttDriver.widgets(table.getParent().getParent(), Link.class)
        .get(0)
        .notifyListeners(SWT.Selection, new Event());
    waitUntil("the orders are back", table::isVisible);
  }

  @Test
  void theLoadIsShownByDayOrWeek() throws Exception {
    Tree tree = ((LoadView) page().showView(ShopIds.LOAD_VIEW)).tree();
    waitUntil("the load is listed", () -> tree.getItemCount() == 2 && tree.getColumnCount() == 5);
    assertEquals("Mon 15 Mar", tree.getColumn(2).getText());
    assertEquals(
        List.of("Welders", "85%", "94%", "13%"),
        IntStream.range(0, 4).mapToObj(tree.getItem(0)::getText).toList());
    assertEquals("100%", tree.getItem(0).getItem(0).getText(2));
    List<Button> buttons = GanttDriver.widgets(tree.getParent(), Button.class);
    buttons.get(0).setSelection(false);
    for (Button button : buttons.subList(1, 3)) {
      button.setSelection(true);
      button.notifyListeners(SWT.Selection, new Event());
    }
    assertEquals("W11 15 Mar", tree.getColumn(2).getText());
    assertEquals("17 / 80h", tree.getItem(0).getText(2));
    page().hideView(page().findView(ShopIds.LOAD_VIEW));
  }

  @Test
  void aBarIsDraggedAcrossAFoldedNight() throws Exception {
    gantt.run("fold");
    try {
      waitUntil("the night is folded", () -> gantt.view().x(8 * HOUR) == gantt.view().x(24 * HOUR));
      // Taken on Monday, an hour after its start, and put down at 08:30 on Tuesday.
      gantt.holdAt(gantt.view().x(7 * HOUR), 0, gantt.view().x(25.5 * HOUR));
      gantt.release();
      assertTrue(
          document(editor).get().matches("(?s).*C step 1 on Welder1 +at 2027-03-16 07:30.*"),
          document(editor).get());
    } finally {
      gantt.run("fold");
    }
  }

  @Test
  void aGroupCollapsesAtAClickAndOpensAtAKey() throws Exception {
    gantt.click(2);
    gantt.clickAt(10, gantt.view().rowTop(0) + 5);
    waitUntil("the group is one row", () -> gantt.view().rows().size() == 2);
    assertEquals("Welders (2)", gantt.view().rows().get(0).name());
    gantt.run("toggleGroup");
    waitUntil("the group is open", () -> gantt.view().rows().size() == 3);
  }

  @Test
  void aNarrowHeaderKeepsTheLateJobs() {
    CLabel figures = gantt.widgets(CLabel.class).get(0);
    figures.setSize(120, figures.getSize().y);
    assertEquals("1 job late", figures.getText());
    figures.requestLayout();
  }

  private static Table orders() throws PartInitException {
    Table table = ((OrdersView) page().showView(ShopIds.ORDERS_VIEW)).table();
    waitUntil("the orders are listed", () -> table.isVisible() && names(table).equals("C B A Old"));
    return table;
  }

  private static void choose(Table table, int line) {
    table.setSelection(line);
    table.notifyListeners(SWT.Selection, new Event());
  }

  private String selectedText() {
    return ((ITextSelection) editor.getSelectionProvider().getSelection()).getText();
  }

  private static String names(Table table) {
    return Arrays.stream(table.getItems()).map(TableItem::getText).collect(Collectors.joining(" "));
  }
}
