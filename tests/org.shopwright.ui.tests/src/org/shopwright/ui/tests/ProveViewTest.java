package org.shopwright.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.jobs.Job;
import org.junit.jupiter.api.Test;
import org.shopwright.engine.result.Schedule;
import org.shopwright.ui.ShopIds;

/** Prove This Schedule, with the native library from its fragment. */
class ProveViewTest extends WorkbenchTest {
  @Test
  void itProvesWhatTheSearchLeftOpen() throws Exception {
    GanttDriver gantt = new GanttDriver();
    IFile file = file("small.shop", Shops.random("shop { solver sequenceList }", 7, 9, ""));
    open(file);
    waitForScheduling();
    gantt.waitForStanding("Up to date");
    long before = gantt.schedule().makespan();

    gantt.run("prove");
    gantt.waitForStanding("Proved: no schedule is better");
    assertTrue(gantt.schedule().makespan() < before);
    assertEquals(List.of(), markers(file));
  }

  @Test
  void itShowsItsBoundAndCanBeCancelled() throws Exception {
    GanttDriver gantt = new GanttDriver();
    open(file("hard.shop", Shops.random("shop { limit 0.2s }", 15, 10, "due 800")));
    waitForScheduling();
    gantt.waitForStanding("Up to date");
    Schedule before = gantt.schedule();

    gantt.run("prove");
    gantt.waitForStanding("Proving… Weighted tardiness");
    Job.getJobManager().cancel(ShopIds.JOB_FAMILY);
    gantt.waitForStanding("Stopped early. Not proved. Weighted tardiness");
    assertFalse(before.beats(gantt.schedule()));
  }
}
