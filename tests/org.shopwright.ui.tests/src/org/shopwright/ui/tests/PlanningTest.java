package org.shopwright.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.SWT;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Changing the plan from the chart. */
class PlanningTest extends WorkbenchTest {
  private GanttDriver gantt;
  private IFile file;
  private ITextEditor editor;

  @BeforeEach
  void openAShop() throws Exception {
    gantt = new GanttDriver();
    file = file("small.shop", Shops.SMALL);
    editor = open(file);
    gantt.waitForMakespan(7);
  }

  @Test
  void aDragWritesOneUndoableEditAndReschedulesWithoutSaving() throws Exception {
    gantt.drag(0, 0, 2);
    assertEquals(List.of("A step cut at 2"), planLines());
    gantt.waitForMakespan(9);
    assertEquals(
        "Since the run before: makespan +2, 2 bars moved. Not saved yet.", gantt.standing());
    assertEquals(Shops.SMALL, file.readString());

    gantt.runCommand(IWorkbenchCommandConstants.EDIT_UNDO);
    assertEquals(Shops.SMALL, document(editor).get());
    gantt.waitForMakespan(7);
    gantt.runCommand(IWorkbenchCommandConstants.EDIT_REDO);
    gantt.waitForMakespan(9);
  }

  @Test
  void aBarGoesOnlyToAMachineThatItMayUse() {
    gantt.drag(2, 1, 0);
    assertFalse(editor.isDirty());

    gantt.drag(2, 0, 3);
    assertEquals(List.of("B step 1 on Saw at 3"), planLines());
    gantt.waitForMakespan(9);
  }

  @Test
  void escapeCancelsADrag() {
    gantt.hold(0, 0, 2);
    gantt.key(SWT.ESC, 0);
    gantt.release();
    assertFalse(editor.isDirty());
  }

  @Test
  void keysMoveABarAndUnpinFreesIt() throws Exception {
    gantt.click(2);
    gantt.key(SWT.ARROW_UP, SWT.SHIFT);
    for (int step = 0; step < 4; step++) {
      gantt.key(SWT.ARROW_RIGHT, SWT.SHIFT);
    }
    gantt.key(SWT.CR, 0);
    assertEquals(List.of("B step 1 on Saw at 4"), planLines());
    gantt.waitForMakespan(10);

    gantt.run("unpin");
    assertEquals(List.of(), planLines());
    gantt.waitForMakespan(7);
  }

  @Test
  void aBarDroppedInClosedTimeStartsWithTheNextShift() {
    document(editor)
        .set(
            """
            shop { start 2027-03-15 06:00 }
            calendar Days { mon-fri 06:00-14:00 }
            machine Saw calendar Days
            job A { on Saw for 2h  on Saw for 8h }
            """);
    save(editor);
    gantt.waitForMakespan(26 * 3600);
    gantt.drag(0, 0, 12 * 3600);
    assertEquals(List.of("A step 1 at 2027-03-16 06:00"), planLines());
  }

  @Test
  void nothingIsWrittenIntoATextThatTheChartDoesNotShow() {
    String edited = "// moved on\n" + Shops.SMALL;
    document(editor).set(edited);
    gantt.drag(0, 0, 2);
    assertEquals(edited, document(editor).get());
  }

  @Test
  void anUnsavedPlanMakesNoMarkersUntilItIsSaved() {
    gantt.drag(0, 0, 2);
    gantt.waitForMakespan(9);
    gantt.drag(2, 0, 3);
    waitUntil("the collision is drawn", () -> gantt.view().rows().gantt().isFaulty(2));
    waitForScheduling();
    assertEquals(List.of(), markers(file));

    save(editor);
    waitUntil("both plan lines have a marker", () -> markers(file).size() == 2);
  }

  @Test
  void closingWithoutSavingLeavesTheReportsOfTheSavedText() throws Exception {
    waitForScheduling();
    String saved = project().getFile("shop-gen/small.csv").readString();
    gantt.drag(0, 0, 2);
    gantt.waitForMakespan(9);
    page().closeEditor(editor, false);
    waitForScheduling();
    assertEquals(saved, project().getFile("shop-gen/small.csv").readString());
  }

  @Test
  void pinsEverythingBeforeAMomentAndUnpinsAll() throws Exception {
    DialogDriver.during(
        () -> gantt.run("pinBefore"), "Pin Everything Before", dialog -> dialog.type("3").ok());
    assertEquals(2, planLines().size());
    waitUntil("the pins are drawn", () -> gantt.schedule().problem().pins().size() == 2);
    assertTrue(planLines().stream().allMatch(line -> line.endsWith(" at 0")));

    gantt.run("unpinAll");
    assertEquals(List.of(), planLines());
  }

  private List<String> planLines() {
    return document(editor)
        .get()
        .lines()
        .filter(line -> line.contains(" at "))
        .map(line -> line.strip().replaceAll(" +", " "))
        .toList();
  }
}
