package org.shopwright.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.eclipse.jface.text.ITextSelection;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.shopwright.ui.chart.Selection;

/** The Gantt view on a shop with people and a capacity. */
class PeopleViewTest extends WorkbenchTest {
  private static final long HOUR = 3600;

  /** The rows are Mill, two lanes and the load of Lab, and Ann. */
  private static final String SHOP =
      """
      shop { start 2027-03-15 06:00 }
      calendar Early { mon-fri 06:00-14:00 }
      operator Ann calendar Early
      machine Mill
      machine Lab capacity 2
      job A { on Mill for 6h with Ann }
      job B { on Lab for 2h }
      job C { on Lab for 3h }
      """;

  private static final int ANN = 4;

  private GanttDriver gantt;
  private ITextEditor editor;

  @BeforeEach
  void openAShop() throws Exception {
    gantt = new GanttDriver();
    editor = open(file("people.shop", SHOP));
    gantt.waitForMakespan(6 * HOUR);
  }

  @Test
  void aPersonsRowLeadsToTheDeclarationAndBack() {
    clickName(ANN);
    ITextSelection selected = (ITextSelection) editor.getSelectionProvider().getSelection();
    assertEquals(SHOP.indexOf("Ann"), selected.getOffset());
    assertEquals("Ann", selected.getText());

    gantt.clickAt(gantt.view().x(HOUR), gantt.view().bar(ANN, 0, 0).middle());
    assertEquals(0, gantt.canvas().selection().operation());
    assertTrue(gantt.tooltipOf(0).contains("With Ann"));

    page().activate(editor);
    editor.selectAndReveal(SHOP.indexOf("Ann") + 1, 0);
    waitUntil("Ann is selected", () -> gantt.canvas().selection().equals(Selection.ofResource(0)));
  }

  @Test
  void aPersonIsAwayAndWorksOvertime() {
    clickName(ANN);
    DialogDriver.during(
        () -> gantt.run("down"),
        "Down",
        dialog -> {
          assertEquals("Ann", dialog.choice());
          dialog.type("07:00", "+4h").ok();
        });
    assertHas("down Ann 2027-03-15 07:00 to 2027-03-15 11:00");
    gantt.waitForMakespan(26 * HOUR);

    DialogDriver.during(() -> gantt.run("overtime"), "Overtime", DialogDriver::ok);
    assertHas("open Ann 2027-03-15 14:00 to 2027-03-15 16:00");
    gantt.waitForMakespan(10 * HOUR);
  }

  @Test
  void aBarDraggedInAPersonsRowLandsInHerShift() {
    gantt.holdAt(gantt.view().x(HOUR), ANN, gantt.view().x(4 * HOUR));
    gantt.release();
    assertHas("A step 1", "at 2027-03-15 09:00");
    gantt.waitForMakespan(25 * HOUR);

    gantt.drag(0, 0, 12 * HOUR);
    assertHas("at 2027-03-16 06:00");
    gantt.waitForMakespan(30 * HOUR);
  }

  @Test
  void pinnedStepsShareAMachineWithACapacity() throws Exception {
    gantt.click(2);
    gantt.run("pin");
    waitUntil("C is pinned", () -> gantt.schedule().problem().isPinned(2));
    gantt.waitForMakespan(6 * HOUR);
    gantt.drag(1, 1, HOUR);
    waitUntil("B has moved", () -> gantt.schedule().start(1) == HOUR);
    assertEquals(0, gantt.schedule().start(2));
    assertTrue(gantt.view().rows().gantt().report().isValid());
  }

  private void clickName(int row) {
    gantt.clickAt(5, gantt.view().bar(row, 0, 0).middle());
  }

  private void assertHas(String... pieces) {
    String text = document(editor).get().replaceAll(" +", " ");
    for (String piece : pieces) {
      assertTrue(text.contains(piece), () -> piece + " is not in\n" + text);
    }
  }
}
