package org.shopwright.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.shopwright.engine.problem.Problem;

/**
 * Prints the time from a save to the first painted chart of the saved text, for 2,000 operations.
 * It is here because it needs a workbench; its name keeps it out of the test run.
 */
class SaveToGanttBenchmark extends WorkbenchTest {
  private static final int SAVES = 7;

  @Test
  void measure() throws Exception {
    GanttDriver gantt = new GanttDriver();
    ITextEditor editor = open(file("large.shop", Shops.random("", 100, 20, "due 6000")));
    waitUntil("there is a chart", () -> gantt.view() != null);
    List<Long> millis = new ArrayList<>();
    for (int save = 0; save < SAVES; save++) {
      waitForScheduling();
      Problem old = gantt.schedule().problem();
      AtomicLong painted = new AtomicLong();
      Listener stopwatch =
          event -> {
            if (!gantt.schedule().problem().equals(old)) {
              painted.compareAndSet(0, System.nanoTime());
            }
          };
      gantt.canvas().addListener(SWT.Paint, stopwatch);
      // Saved with no pause after the edit, so the parse is part of the time.
      document(editor).replace(document(editor).get().indexOf("due ") + 7, 1, "" + (save + 1));
      long saved = System.nanoTime();
      save(editor);
      waitUntil("the new chart is painted", () -> painted.get() != 0);
      gantt.canvas().removeListener(SWT.Paint, stopwatch);
      millis.add((painted.get() - saved) / 1_000_000);
      assertEquals(2000, gantt.schedule().problem().operations().size());
    }
    System.out.println("Save to first Gantt, 2,000 operations, in ms: " + millis);
  }
}
