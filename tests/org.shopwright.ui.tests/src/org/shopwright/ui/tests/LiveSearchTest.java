package org.shopwright.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.shopwright.engine.result.Schedule;
import org.shopwright.ui.ShopIds;
import org.shopwright.ui.state.ShopSession;
import org.shopwright.ui.state.ShopSessions;
import org.shopwright.ui.state.ShopState;

/** A search that would run for an hour: it is watched, stopped and superseded. */
class LiveSearchTest extends WorkbenchTest {
  private static final String ENDLESS = Shops.random("shop { limit 1h }", 15, 10, "due 800");

  @Test
  void theChartImprovesLiveAndMarkersChangeOnceAtTheEnd() throws Exception {
    AtomicInteger markerChanges = new AtomicInteger();
    IResourceChangeListener counter =
        event ->
            markerChanges.addAndGet(
                Integer.signum(event.findMarkerDeltas(ShopIds.MARKER, true).length));
    project().getWorkspace().addResourceChangeListener(counter, IResourceChangeEvent.POST_CHANGE);
    try {
      GanttDriver gantt = new GanttDriver();
      IFile file = file("long.shop", ENDLESS);
      ShopSession shop = ShopSessions.of(document(open(file)));
      waitUntil("there is a first chart", () -> gantt.view() != null);
      long first = gantt.schedule().weightedTardiness();
      waitUntil("the chart has improved", () -> gantt.schedule().weightedTardiness() < first);
      assertEquals("Searching for better…", gantt.standing());
      assertNull(shop.reportOf(shop.state().analysis()));
      assertEquals(List.of(), markers(file));

      long seen = gantt.schedule().weightedTardiness();
      gantt.run("stop");
      waitForScheduling();
      gantt.waitForStanding("Stopped early");
      assertTrue(gantt.schedule().weightedTardiness() <= seen);
      assertFalse(markers(file).isEmpty());
      assertEquals(shop.reportOf(shop.analysisOf(ENDLESS)).findings().size(), markers(file).size());
      assertEquals(1, markerChanges.get());
    } finally {
      project().getWorkspace().removeResourceChangeListener(counter);
    }
  }

  @Test
  void aNewSaveSupersedesTheSearch() throws Exception {
    GanttDriver gantt = new GanttDriver();
    IFile file = file("long.shop", ENDLESS);
    ITextEditor editor = open(file);
    waitUntil("there is a first chart", () -> gantt.view() != null);

    document(editor).set(Shops.SMALL);
    save(editor);
    waitForScheduling();
    gantt.waitForMakespan(7);
    assertEquals(List.of(), markers(file));
    ShopSession shop = ShopSessions.of(document(editor));
    assertNotNull(shop.reportOf(shop.analysisOf(Shops.SMALL)));
  }

  @Test
  void closingAProjectEndsItsSearches() throws Exception {
    IFile file = file("long.shop", ENDLESS);
    ShopSession shop = ShopSessions.hold(file);
    waitUntil("the search is under way", () -> shop.state().isImproving());
    project().close(null);
    waitForScheduling();
    assertEquals(ShopState.Phase.STOPPED, shop.state().phase());
  }

  /** Both orders are optimal. A fresh search would put A first, as it goes by names. */
  @Test
  void searchingLongerContinuesFromTheScheduleShown() throws Exception {
    GanttDriver gantt = new GanttDriver();
    String text =
        "shop { solver sequenceList } machine M job B { on M for 1 } job A { on M for 1 }";
    open(file("two.shop", text));
    waitForScheduling();
    gantt.waitForMakespan(2);
    Schedule before = gantt.schedule();
    assertEquals(0, before.start(0));

    gantt.run("searchLonger");
    waitUntil("the search has given its schedule", () -> gantt.schedule() != before);
    waitForScheduling();
    assertEquals(0, gantt.schedule().start(0));
  }

  @Test
  void searchingLongerNeverLosesTheBetterSchedule() throws Exception {
    GanttDriver gantt = new GanttDriver();
    open(file("hard.shop", ENDLESS.replace("1h", "1s")));
    waitForScheduling();
    gantt.waitForStanding("Up to date");
    Schedule before = gantt.schedule();

    gantt.run("searchLonger");
    gantt.waitForStanding("Searching");
    gantt.run("stop");
    gantt.waitForStanding("Stopped early");
    waitForScheduling();
    Schedule after = gantt.schedule();
    long gain = before.weightedTardiness() - after.weightedTardiness();
    assertTrue(after == before || gain > 0 || gain == 0 && after.makespan() < before.makespan());
  }
}
