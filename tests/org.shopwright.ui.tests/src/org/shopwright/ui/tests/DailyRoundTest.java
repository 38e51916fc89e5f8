package org.shopwright.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;

/** Advancing a shop and correcting what went differently, from the chart. */
class DailyRoundTest extends WorkbenchTest {
  /** At 4, A's first step is done, its second (operation 0) is under way, and B (1) waits. */
  private static final String RUNNING =
      """
      shop { now 4 }
      machines Saw, Mill
      routing Plate { cut on Saw for 3  on Mill for 1 each }
      job A makes 4 of Plate
      job B { on Mill for 2 }
      progress {
          A step cut done at 0 until 3
          A step 2 started at 3
      }
      """;

  private GanttDriver gantt;
  private ITextEditor editor;

  @Test
  void advanceSetsABaselineAndWritesProgressAsOneUndo() throws Exception {
    openShop(Shops.SMALL, 7);
    answer(
        "advance",
        "Advance To",
        dialog -> {
          assertEquals(List.of("2"), dialog.texts());
          assertFalse(dialog.type("soon").objection().isEmpty());
          dialog.type("4").ok();
        });
    assertHas("now 4", "baseline \"week.baseline.json\"", "A step cut done at 0 until 3");
    waitUntil("now is 4", () -> gantt.schedule().problem().now() == 4);
    gantt.waitForChanges("no change");
    answer(
        "advance",
        "Advance To",
        dialog -> assertEquals("The shop is at 4 already.", dialog.type("3").objection()));

    gantt.runCommand(IWorkbenchCommandConstants.EDIT_UNDO);
    assertEquals(Shops.SMALL, document(editor).get());
    waitUntil("now is gone", () -> gantt.schedule().problem().now() == 0);
  }

  @Test
  void aRunningStepIsCorrectedStoppedAndDone() throws Exception {
    openShop(RUNNING, 9);
    gantt.click(0);
    answer(
        "started",
        "Started",
        dialog -> {
          assertEquals(List.of("3", "", ""), dialog.texts());
          assertEquals("That is after now, 4.", dialog.type("5").objection());
          assertTrue(dialog.type("3", "", "5").objection().contains("from 0 to 4"));
          assertTrue(dialog.type("3", "1", "1").objection().startsWith("Give either"));
          dialog.type("3", "6", "").ok();
        });
    assertHas("A step 2 started at 3 left 6");
    gantt.waitForMakespan(12);

    answer("stopped", "Stopped", dialog -> dialog.type("4", "", "3").ok());
    assertHas("A step 2 stopped at 3 until 4 made 3");
    gantt.waitForMakespan(7);

    String stopped = document(editor).get();
    gantt.run("done");
    gantt.waitForMakespan(6);
    assertEquals(1, gantt.schedule().problem().jobs().size());
    gantt.runCommand(IWorkbenchCommandConstants.EDIT_UNDO);
    assertEquals(stopped, document(editor).get());
  }

  @Test
  void finishedWorkLeadsToItsLineAndCanBeTakenBack() throws Exception {
    openShop(RUNNING, 9);
    gantt.clickAt(gantt.view().x(1), gantt.view().bar(0, 0, 0).middle());
    assertTrue(gantt.canvas().describeSelection().contains("Done: 0 to 3"));
    String selected = ((ITextSelection) editor.getSelectionProvider().getSelection()).getText();
    assertEquals("A step cut done at 0 until 3", selected);

    gantt.run("notBegun");
    assertFalse(document(editor).get().contains("A step"));
    gantt.waitForMakespan(11);
  }

  @Test
  void onlyWorkThatHasNotBegunMovesAndNotIntoThePast() throws Exception {
    openShop(RUNNING.replace("on Mill for 2", "on Saw for 2") + "plan { B step 1 at 6 }\n", 8);
    gantt.drag(0, 1, 6);
    gantt.holdAt(gantt.view().x(1), 0, gantt.view().x(5));
    gantt.release();
    assertFalse(editor.isDirty());

    gantt.drag(1, 0, 1);
    assertHas("B step 1 at 4");
  }

  @Test
  void aMachineGoesDownAndWorksOvertime() throws Exception {
    String dated =
        """
        shop { start 2027-03-15 06:00  now 2027-03-15 08:00 }
        calendar Days { mon-fri 06:00-14:00 }
        machines Saw, Mill calendar Days
        job A { on Mill for 6h }
        """;
    openShop(dated, 8 * 3600);
    gantt.clickAt(5, gantt.view().bar(1, 0, 0).middle());
    answer(
        "down",
        "Down",
        dialog -> {
          assertEquals("Mill", dialog.choice());
          assertEquals(List.of("2027-03-15 08:00", "2027-03-15 12:00"), dialog.texts());
          assertEquals(
              "The end must be after the beginning.", dialog.type("09:00", "08:30").objection());
          dialog.type("09:00", "+2h").ok();
        });
    assertHas("down Mill 2027-03-15 09:00 to 2027-03-15 11:00");
    gantt.waitForMakespan(26 * 3600);

    answer("overtime", "Overtime", DialogDriver::ok);
    assertHas("open Mill 2027-03-15 14:00 to 2027-03-15 16:00");
    gantt.waitForMakespan(10 * 3600);
    gantt.runCommand(IWorkbenchCommandConstants.EDIT_UNDO);
    gantt.runCommand(IWorkbenchCommandConstants.EDIT_UNDO);
    assertEquals(dated, document(editor).get());
  }

  @Test
  void progressInAShopWithoutNowLeadsToAdvance() throws Exception {
    openShop(Shops.SMALL, 7);
    gantt.click(0);
    answer("done", "Advance To", dialog -> assertTrue(dialog.message().contains("needs a now")));
    assertFalse(editor.isDirty());
    assertFalse(project().getFile("week.baseline.json").exists());
  }

  private void openShop(String text, long makespan) throws Exception {
    gantt = new GanttDriver();
    editor = open(file("week.shop", text));
    gantt.waitForMakespan(makespan);
  }

  private void answer(String command, String title, Consumer<DialogDriver> answer) {
    DialogDriver.during(() -> gantt.run(command), title, answer);
  }

  private void assertHas(String... pieces) {
    String text = document(editor).get().replaceAll(" +", " ");
    for (String piece : pieces) {
      assertTrue(text.contains(piece), () -> piece + " is not in\n" + text);
    }
  }
}
