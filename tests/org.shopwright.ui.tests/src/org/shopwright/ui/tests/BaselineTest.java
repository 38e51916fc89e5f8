package org.shopwright.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.shopwright.engine.result.Baseline;
import org.shopwright.engine.result.Changes;
import org.shopwright.engine.result.Schedule;

/** Setting a baseline, holding to it, and seeing what changed. */
class BaselineTest extends WorkbenchTest {
  private static final String BASED = "shop { baseline \"week.baseline.json\" }\n" + Shops.SMALL;

  private GanttDriver gantt;
  private IFile baseline;

  @BeforeEach
  void showTheView() throws Exception {
    gantt = new GanttDriver();
    baseline = project().getFile("week.baseline.json");
  }

  @Test
  void pinningInPlaceChangesNothingAndADragLittle() throws Exception {
    String text = Shops.random("", 12, 8, "");
    ITextEditor editor = open(file("week.shop", text));
    waitForScheduling();
    gantt.waitForStanding("Up to date");
    Schedule before = gantt.schedule();
    gantt.click(43);
    gantt.run("pin");
    gantt.waitForStanding("Since the run before: no change");
    gantt.waitForChanges("no change");
    assertEquals(1, gantt.schedule().problem().pins().size());
    assertEquals(starts(before), starts(gantt.schedule()));

    gantt.runCommand(IWorkbenchCommandConstants.EDIT_UNDO);
    assertEquals(text, document(editor).get());
    waitUntil("the pin is gone", () -> gantt.schedule().problem().pins().isEmpty());
    waitForScheduling();
    before = gantt.schedule();
    gantt.drag(43, before.machine(43), before.start(43) + 40);
    waitUntil("the pin is drawn", () -> !gantt.schedule().problem().pins().isEmpty());
    waitForScheduling();
    assertNotEquals(before.start(43), gantt.schedule().start(43));
    int changed = Changes.between(Baseline.of(before), gantt.schedule()).changedOperations().size();
    assertTrue(changed <= 96 / 5, changed + " of 96 steps changed");
  }

  @Test
  void changesLeadToTheirBarUntilTheBaselineIsSetAgain() throws Exception {
    ITextEditor editor = openWithBaseline();
    String first = baseline.readString();
    gantt.drag(0, 0, 2);
    gantt.waitForChanges("2 steps moved in time only, 1 end moved");
    gantt.follow("List the changes");
    Table list = gantt.widgets(Table.class).get(0);
    assertEquals(1, list.getItemCount());
    assertEquals("+2", list.getItem(0).getText(2));
    list.select(0);
    list.notifyListeners(SWT.Selection, new Event());
    assertEquals(1, gantt.canvas().selection().operation());
    gantt.run("changes");

    String text = document(editor).get();
    gantt.run("setBaseline");
    gantt.waitForChanges("no change");
    assertEquals(text, document(editor).get());
    try (InputStream old = baseline.getHistory(null)[0].getContents()) {
      assertEquals(first, new String(old.readAllBytes(), StandardCharsets.UTF_8));
    }
  }

  @Test
  void theHeaderSaysWhatHoldingStillCosts() throws Exception {
    ITextEditor editor = openWithBaseline();
    String rush = "job Rush due 0 { on Saw for 1 }";
    document(editor).set(document(editor).get().replace("shop {", "shop { freeze 9") + rush);
    save(editor);
    gantt.waitForStanding("Without the baseline, weighted tardiness would be 75 % lower.");
  }

  @Test
  void aChangeOnDiskReschedulesOpenAndClosedShops() throws Exception {
    openWithBaseline();
    IFile closed = file("closed.shop", BASED);
    waitForScheduling();
    assertEquals(List.of(), markers(closed));
    String whole = baseline.readString();

    replaceOnDisk(whole.substring(0, 40));
    gantt.waitForStanding("Outdated");
    waitUntil("the marker", () -> markerCodes(closed).equals(List.of("invalid-baseline")));
    replaceOnDisk(whole);
    gantt.waitForChanges("no change");
    waitUntil("the marker is gone", () -> markers(closed).isEmpty() && !gantt.canvas().isGreyed());
  }

  @Test
  void aFailedWriteLeavesTheTextAlone() throws Exception {
    String text = BASED.replace("week.", "no/such/folder/");
    ITextEditor editor = open(file("week.shop", text));
    gantt.waitForMakespan(7);
    DialogDriver.during(
        () -> gantt.drag(0, 0, 2),
        "Pin",
        dialog -> assertTrue(dialog.message().contains("cannot be written"), dialog.message()));
    assertEquals(text, document(editor).get());
  }

  @Test
  void aFileThatIsNoReportIsNotReplacedUnasked() throws Exception {
    file("week.baseline.json", "my notes");
    ITextEditor editor = open(file("week.shop", Shops.SMALL));
    gantt.waitForMakespan(7);
    DialogDriver.during(
        () -> gantt.run("setBaseline"),
        "Set Baseline",
        dialog -> assertTrue(dialog.message().contains("no report")));
    assertEquals("my notes", baseline.readString());
    assertFalse(editor.isDirty());
  }

  @Test
  void aShopOutsideTheWorkspaceHasItsBaselineBesideIt(@TempDir Path folder) throws Exception {
    openExternal(Files.writeString(folder.resolve("week.shop"), Shops.SMALL));
    gantt.waitForMakespan(7);
    gantt.run("setBaseline");
    gantt.waitForChanges("no change");
    assertTrue(Files.exists(folder.resolve("week.baseline.json")));
  }

  @Test
  void aBaselineMayLieOutsideTheProject() throws Exception {
    Path outside = project().getLocation().toPath().resolveSibling("outside.json");
    open(file("week.shop", BASED.replace("week.baseline", "../outside")));
    gantt.waitForMakespan(7);
    gantt.run("setBaseline");
    gantt.waitForChanges("no change");
    assertTrue(Files.deleteIfExists(outside));
  }

  @Test
  void aLongerSearchOffersItsResultAsTheBaseline() throws Exception {
    open(file("week.shop", Shops.SMALL));
    gantt.waitForMakespan(7);
    assertFalse(gantt.offers("Keep this schedule"));
    gantt.run("searchLonger");
    waitUntil("the offer", () -> gantt.offers("Keep this schedule"));
    gantt.follow("Keep this schedule");
    gantt.waitForChanges("no change");
    assertTrue(baseline.exists());
    assertFalse(gantt.offers("Keep this schedule"));
  }

  private ITextEditor openWithBaseline() throws Exception {
    ITextEditor editor = open(file("week.shop", Shops.SMALL));
    gantt.waitForMakespan(7);
    gantt.run("setBaseline");
    gantt.waitForChanges("no change");
    save(editor);
    waitForScheduling();
    return editor;
  }

  private void replaceOnDisk(String text) throws Exception {
    Path file = baseline.getLocation().toPath();
    FileTime later = FileTime.fromMillis(Files.getLastModifiedTime(file).toMillis() + 2000);
    Files.setLastModifiedTime(Files.writeString(file, text), later);
    project().refreshLocal(IResource.DEPTH_INFINITE, null);
  }

  private static List<Long> starts(Schedule schedule) {
    return IntStream.range(0, schedule.problem().operations().size())
        .mapToObj(schedule::start)
        .toList();
  }
}
