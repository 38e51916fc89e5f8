package org.shopwright.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A week file with its plant and its export, in the builder and the Gantt view. */
class SeveralFilesTest extends WorkbenchTest {
  private static final String ORDERS = "Order,Machine,Duration,Due\nA,Saw,3,9\n";
  private static final String LATE = ORDERS + "B,Mill,5,4\n";
  private static final String WEEK = "use \"plant.shop\"\nuse \"orders.csv\"\n";

  private IFile plant;
  private IFile orders;
  private IFile week;

  @BeforeEach
  void createFiles() throws CoreException {
    plant = file("plant.shop", "machines Saw, Mill\n");
    orders = file("orders.csv", ORDERS);
    week = file("week.shop", WEEK);
    waitForScheduling();
  }

  @Test
  void anExportOverwrittenFromOutsideReschedulesEveryShopThatUsesIt() throws Exception {
    IFile closed = file("next.shop", WEEK + "down Mill 0 to 2\n");
    GanttDriver gantt = new GanttDriver();
    open(week);
    gantt.waitForMakespan(3);
    waitForScheduling();

    Files.writeString(orders.getLocation().toPath(), LATE);
    gantt.waitForMakespan(5);
    waitUntil(
        "both shops mark the row",
        () -> locations(orders).equals(List.of("row 3, in next.shop", "row 3, in week.shop")));
    assertEquals(List.of(), markers(plant));
    assertFalse(project().getFile("shop-gen/plant.html").exists());

    closed.delete(true, null);
    waitUntil(
        "the deleted shop's marker is gone",
        () -> locations(orders).equals(List.of("row 3, in week.shop")));
  }

  @Test
  void aFailedExportKeepsTheLastChartAndReports() throws Exception {
    GanttDriver gantt = new GanttDriver();
    open(week);
    gantt.waitForMakespan(3);
    Path export = orders.getLocation().toPath();

    Files.writeString(export, "");
    gantt.waitForStanding("it is empty");
    Files.writeString(export, ORDERS + "B,Mi");
    gantt.waitForStanding("orders.csv, line 3");
    Files.delete(export);
    gantt.waitForStanding("it does not exist");
    try (FileChannel writer =
        FileChannel.open(export, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      writer.lock();
      writer.write(StandardCharsets.UTF_8.encode(LATE));
      gantt.waitForStanding("has locked it");
      waitForScheduling();
      assertEquals(3, gantt.schedule().makespan());
      assertEquals(List.of("unreadable-file"), markerCodes(week));
      assertTrue(project().getFile("shop-gen/week.html").exists());
    }
    gantt.waitForMakespan(5);
    waitUntil("the error is gone", () -> markers(week).isEmpty());
  }

  @Test
  void theChartStaysWithTheWeekWhileItsPlantIsEditedAndEditsGoToTheWeek() throws Exception {
    GanttDriver gantt = new GanttDriver();
    ITextEditor weekEditor = open(week);
    gantt.waitForMakespan(3);
    ITextEditor plantEditor = open(plant);
    String stopped = "machines Saw, Mill\ndown Saw 0 to 4\n";
    document(plantEditor).set(stopped);
    save(plantEditor);
    gantt.waitForMakespan(7);

    gantt.click(0);
    gantt.run("pin");
    assertTrue(document(weekEditor).get().contains("A step 1 at 4"), document(weekEditor).get());
    assertEquals(stopped, document(plantEditor).get());
    assertEquals(ORDERS, orders.readString());
  }

  @Test
  void aPartIsMarkedOnceAndOnlyAsItsShopsSeeIt() throws Exception {
    IFile rush = file("rush.shop", "job R { on Saw for 1 }\njob S { on Sw for 1 }\n");
    waitForScheduling();
    assertEquals(2, markers(rush).size());

    file("week.shop", WEEK + "use \"rush.shop\"\n");
    IFile next = file("next.shop", WEEK + "use \"rush.shop\"\n");
    waitForScheduling();
    assertEquals(List.of("2"), locations(rush));

    file("week.shop", WEEK);
    waitForScheduling();
    assertEquals(List.of("2"), locations(rush));
    next.delete(true, null);
    waitForScheduling();
    assertEquals(List.of("1", "2"), locations(rush));
  }

  @Test
  void anExportOutsideTheWorkspaceIsWatchedAndMarkedOnItsUse(@TempDir Path share) throws Exception {
    Path export = Files.writeString(share.resolve("erp.csv"), ORDERS);
    file(
        "week.shop",
        WEEK.replace("orders.csv", project().getLocation().toPath().relativize(export).toString()));
    waitForScheduling();
    Files.writeString(export, LATE);
    waitUntil("the late order is marked", () -> markerCodes(week).equals(List.of("late-job")));
    assertTrue(
        markers(week).get(0).getAttribute(IMarker.MESSAGE, "").startsWith("erp.csv, line 3: B "));
  }

  @Test
  void aShopOutsideTheWorkspaceFollowsItsExportToo(@TempDir Path folder) throws Exception {
    GanttDriver gantt = new GanttDriver();
    Path export = Files.writeString(folder.resolve("orders.csv"), ORDERS);
    openExternal(Files.writeString(folder.resolve("week.shop"), "use \"orders.csv\"\n"));
    gantt.waitForMakespan(3);
    Files.writeString(export, LATE);
    gantt.waitForMakespan(5);
  }

  /** As the Problems view shows them. */
  private static List<String> locations(IFile file) {
    return markers(file).stream()
        .map(
            marker ->
                marker.getAttribute(
                    IMarker.LOCATION, String.valueOf(marker.getAttribute(IMarker.LINE_NUMBER, 0))))
        .sorted()
        .toList();
  }
}
