package org.shopwright.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.shopwright.engine.problem.Problem;

/**
 * Prints the time from a save to the first painted chart of the saved text. It is here because it
 * needs a workbench; its name keeps it out of the test run.
 */
class SaveToGanttBenchmark extends WorkbenchTest {
  private static final int SAVES = 7;

  /** Changes a file for the so-manieth time. */
  private interface FileChange {
    void make(int number) throws Exception;
  }

  @Test
  void oneFile() throws Exception {
    GanttDriver gantt = new GanttDriver();
    ITextEditor editor = open(file("large.shop", Shops.random("", 100, 20, "due 6000")));
    measure("Save to first Gantt", gantt, 2000, number -> retype(editor, "due 600", number));
  }

  @Test
  void threeFiles() throws Exception {
    GanttDriver gantt = new GanttDriver();
    String machines =
        IntStream.rangeClosed(1, 20)
            .mapToObj(number -> "M" + number)
            .collect(Collectors.joining(", "));
    ITextEditor plant = open(file("plant.shop", "machines " + machines + "\ndown M1 0 to 10\n"));
    Path export = file("orders.csv", export(0)).getLocation().toPath();
    ITextEditor week =
        open(
            file(
                "week.shop",
                "use \"plant.shop\"\nuse \"orders.csv\"\nshop { limit 0.5s }\ndown M2 0 to 10\n"));
    measure("Three files, saving the week", gantt, 5000, number -> retype(week, "to 1", number));
    page().activate(plant);
    measure("Three files, saving the plant", gantt, 5000, number -> retype(plant, "to 1", number));
    measure(
        "Three files, overwriting the export",
        gantt,
        5000,
        number -> Files.writeString(export, export(number)));
  }

  /** Saved with no pause after the edit, so the parse is part of the time. */
  private static void retype(ITextEditor editor, String before, int digit)
      throws BadLocationException {
    document(editor)
        .replace(document(editor).get().indexOf(before) + before.length(), 1, "" + digit);
    save(editor);
  }

  private static String export(int seed) {
    Random random = new Random(seed);
    List<Integer> route = new ArrayList<>(IntStream.rangeClosed(1, 20).boxed().toList());
    StringBuilder rows = new StringBuilder("Order,Machine,Duration,Due\n");
    for (int job = 1; job <= 250; job++) {
      Collections.shuffle(route, random);
      for (int machine : route) {
        rows.append("J" + job + ",M" + machine + "," + (1 + random.nextInt(99)) + ",12000\n");
      }
    }
    return rows.toString();
  }

  private static void measure(String what, GanttDriver gantt, int operations, FileChange change)
      throws Exception {
    waitUntil("there is a chart", () -> gantt.view() != null);
    List<Long> millis = new ArrayList<>();
    for (int number = 1; number <= SAVES; number++) {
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
      long changed = System.nanoTime();
      change.make(number);
      waitUntil("the new chart is painted", () -> painted.get() != 0);
      gantt.canvas().removeListener(SWT.Paint, stopwatch);
      millis.add((painted.get() - changed) / 1_000_000);
      assertEquals(operations, gantt.schedule().problem().operations().size());
    }
    System.out.println(what + ", " + operations + " operations, in ms: " + millis);
  }
}
