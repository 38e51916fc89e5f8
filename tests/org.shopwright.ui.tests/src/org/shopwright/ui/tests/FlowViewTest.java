package org.shopwright.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.shopwright.report.gantt.RowMode;

/** The Gantt view on a shop with ovens that take loads. */
class FlowViewTest extends WorkbenchTest {
  /** A and B share a load from 0 to 100, and C has its own from 200. */
  private static final String SHOP =
      """
      shop { now 0 }
      machine Oven batch 100
      machine Small batch 50
      routing R { on Oven for 100 or Small for 900 }
      job A makes 40 of R
      job B makes 40 of R
      job C makes 20 of R release 200
      plan {
          A step 1 on Oven at 0
          B step 1 on Oven at 0
      }
      """;

  private GanttDriver gantt;
  private ITextEditor editor;

  @BeforeEach
  void openAShop() throws Exception {
    gantt = new GanttDriver();
    editor = open(file("ovens.shop", SHOP));
    gantt.waitForMakespan(300);
  }

  @Test
  void aLoadIsDraggedWholeAndOnlyWhereItFits() {
    gantt.drag(0, 1, 50);
    assertHas("A step 1 on Oven at 50", "B step 1 on Oven at 50");
    waitUntil("the load has moved", () -> gantt.schedule().start(1) == 50);
    assertEquals(List.of(0, 1), gantt.schedule().batchOf(0).stream().sorted().toList());
  }

  @Test
  void anOrderLeavesItsLoadInTheRowsOfJobs() throws Exception {
    gantt.run("rowsByJob");
    try {
      waitUntil("the rows are jobs", () -> gantt.view().rows().mode() == RowMode.JOBS);
      gantt.drag(1, 1, 100);
      assertHas("A step 1 on Oven at 0", "B step 1 on Oven at 100");
    } finally {
      gantt.run("rowsByJob");
    }
  }

  @Test
  void aLoadIsUnpinnedWhole() throws Exception {
    gantt.click(0);
    gantt.run("unpin");
    assertFalse(document(editor).get().contains("plan"));
  }

  @Test
  void aLoadIsStartedWhole() {
    gantt.click(0);
    DialogDriver.during(() -> gantt.run("started"), "Started", DialogDriver::ok);
    assertHas("A step 1 started on Oven at 0", "B step 1 started on Oven at 0");
    waitUntil("the load runs", () -> gantt.schedule().problem().running().size() == 2);
    assertEquals(100, gantt.schedule().end(1));
  }

  private void assertHas(String... pieces) {
    String text = document(editor).get().replaceAll(" +", " ");
    assertEquals(List.of(), Stream.of(pieces).filter(it -> !text.contains(it)).toList(), text);
  }
}
