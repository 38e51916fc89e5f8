package org.shopwright.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.shopwright.report.ShopReport;
import org.shopwright.report.format.ReportFormat;
import org.shopwright.report.gantt.RowMode;
import org.shopwright.ui.chart.Selection;
import org.shopwright.ui.gantt.ExportJob;

/** Looking at a chart. */
class GanttViewTest extends WorkbenchTest {
  private GanttDriver gantt;
  private ITextEditor editor;

  @BeforeEach
  void openAShop() throws Exception {
    gantt = new GanttDriver();
    editor = open(file("small.shop", Shops.SMALL));
    gantt.waitForMakespan(7);
  }

  @Test
  void followsTheActiveEditor() throws Exception {
    ITextEditor other = open(file("other.shop", Shops.LATE));
    gantt.waitForMakespan(6);
    page().activate(editor);
    gantt.waitForMakespan(7);
    assertTrue(gantt.figures().startsWith("small.shop: Makespan 7"), gantt.figures());

    page().closeEditor(editor, false);
    gantt.waitForMakespan(6);
    page().closeEditor(other, false);
    waitUntil("the chart is gone", () -> gantt.view() == null);
  }

  @Test
  void followsAFileThroughARenameAndAChangeOnDisk() throws Exception {
    project().getFile("small.shop").move(IPath.forPosix("renamed.shop"), true, null);
    waitUntil("the new name shows", () -> gantt.figures().startsWith("renamed.shop: Makespan 7"));
    file("renamed.shop", Shops.LATE);
    gantt.waitForMakespan(6);
  }

  @Test
  void selectionRunsBothWays() {
    gantt.click(1);
    assertEquals("on Mill for 4", selectedText());
    gantt.clickAt(10, gantt.view().bar(2, 0, 0).middle());
    assertEquals("Lathe", selectedText());

    page().activate(editor);
    editor.selectAndReveal(Shops.SMALL.indexOf("or Saw"), 0);
    waitUntil("B's bar is selected", () -> gantt.canvas().selection().operation() == 2);
    editor.selectAndReveal(Shops.SMALL.indexOf("job A") + 4, 1);
    waitUntil("A is lit", () -> gantt.canvas().selection().equals(Selection.ofJob(0)));
  }

  @Test
  void theSelectionStaysOnItsStepWhenAJobIsInsertedAbove() throws Exception {
    gantt.click(2);
    document(editor).replace(Shops.SMALL.indexOf("job A"), 0, "job New { on Lathe for 8 }\n");
    save(editor);
    gantt.waitForMakespan(9);
    assertEquals(3, gantt.canvas().selection().operation());
  }

  @Test
  void keysWalkAlongRowsAndRoutes() {
    gantt.key(SWT.ESC, 0);
    gantt.key(SWT.ARROW_RIGHT, 0);
    assertEquals("cut on Saw for 3", selectedText());
    gantt.key('.', 0);
    assertEquals("on Mill for 4", selectedText());
    gantt.key(SWT.ARROW_DOWN, 0);
    assertEquals("on Lathe for 2 or Saw for 6", selectedText());
  }

  @Test
  void theWheelZoomsAboutThePointerAndFitGoesBack() throws Exception {
    document(editor).set(Shops.SMALL.replace("for 4", "for 997"));
    save(editor);
    gantt.waitForMakespan(1000);
    int x = gantt.view().x(600);
    gantt.wheel(x, 6, SWT.MOD1);
    assertEquals(1 / 2.25, gantt.view().visibleShare(), 1e-9);
    assertEquals(x, gantt.view().x(600), 1);

    gantt.run("fit");
    assertEquals(1, gantt.view().visibleShare());
  }

  @Test
  void rowsGoByJobAndByFilter() throws Exception {
    Text filter = gantt.widgets(Text.class).get(0);
    filter.setText("mil");
    waitUntil("one row is left", () -> gantt.view().rows().size() == 1);
    assertEquals("Mill", gantt.view().rows().get(0).name());
    filter.setText("");

    gantt.run("rowsByJob");
    waitUntil("rows are jobs", () -> gantt.view().rows().mode() == RowMode.JOBS);
    assertEquals(2, gantt.view().rows().size());
    gantt.run("rowsByJob");
    waitUntil("rows are machines", () -> gantt.view().rows().mode() == RowMode.MACHINES);
  }

  @Test
  void aTooltipGivesTimesAndSlack() {
    String tooltip = gantt.tooltipOf(2);
    assertTrue(tooltip.contains("0 to 2") && tooltip.matches("(?is).*slack\\D*5.*"), tooltip);
  }

  @Test
  void withErrorsTheLastChartStaysGreyedAndABrokenPlanIsDrawn() {
    document(editor).set(Shops.SMALL.replace("on Mill", "on Mil"));
    save(editor);
    gantt.waitForStanding("Outdated: 1 error. Line 3");
    assertTrue(gantt.canvas().isGreyed());
    assertEquals(7, gantt.schedule().makespan());

    document(editor).set(Shops.SMALL + "plan { A step 1 at 0  A step 2 at 1 }");
    save(editor);
    gantt.waitForMakespan(5);
    assertFalse(gantt.canvas().isGreyed());
    assertTrue(gantt.view().rows().gantt().isFaulty(1));
    assertFalse(gantt.view().rows().gantt().isFaulty(2));
  }

  @Test
  void exportWritesWhatTheCommandWould(@TempDir Path folder) throws Exception {
    ShopReport report = gantt.view().rows().gantt().report();
    Path file = Files.writeString(folder.resolve("plan.svg"), "old");
    new ExportJob(report, ReportFormat.SVG, file).schedule();
    waitForScheduling();
    assertEquals(ReportFormat.SVG.render(report), Files.readString(file));
  }

  private String selectedText() {
    return ((ITextSelection) editor.getSelectionProvider().getSelection()).getText();
  }
}
