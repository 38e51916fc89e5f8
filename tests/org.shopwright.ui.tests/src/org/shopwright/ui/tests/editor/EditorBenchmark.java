package org.shopwright.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.shopwright.ui.editor.live.LiveShop;

/** Measures the editor in a real workbench. Its name keeps it out of the test run. */
class EditorBenchmark extends EditorFixture {
  private static final int ROUNDS = 15;

  @Test
  void problemsAndCompletionIn2000Operations() throws Exception {
    edit(largeShop(100, 20));
    scheduled();
    List<Double> problems = new ArrayList<>();
    List<Double> completion = new ArrayList<>();
    for (int round = 0; round < ROUNDS; round++) {
      caret("job J50 {\n    on M10|");
      long start = System.nanoTime();
      type("_");
      spinUntil(() -> !problems().isEmpty());
      problems.add(millisSince(start));
      type("\b");
      waitForProblemsOn();

      caret("job J50 {\n    on |");
      start = System.nanoTime();
      viewer().doOperation(ISourceViewer.CONTENTASSIST_PROPOSALS);
      spinUntil(() -> !Widgets.proposals().isEmpty());
      completion.add(millisSince(start));
      assertTrue(Widgets.proposals().contains("M10"));
      type("\u001b");
      waitUntil("the popup to close", () -> Widgets.popup().isEmpty());
    }
    print("2,000 operations, keystroke to problem", problems);
    print("2,000 operations, request to popup", completion);
  }

  @Test
  void typingIn100000Operations() throws Exception {
    String shop = largeShop(5000, 20);
    ITextEditor plain =
        (ITextEditor)
            IDE.openEditor(page(), file("plain.txt", shop), "org.eclipse.ui.DefaultTextEditor");
    editor = plain;
    print("100,000 operations, key to paint, plain text editor", typeJobs());
    plain.getSite().getPage().closeEditor(plain, false);

    editor = open(file("large.shop", shop));
    spinUntil(() -> LiveShop.currentOf(viewer()) != null);
    spinUntil(() -> LiveShop.currentOf(viewer()).report() != null);
    print("100,000 operations, key to paint, shop editor", typeJobs());
    long start = System.nanoTime();
    spinUntil(() -> !problems().isEmpty());
    System.out.printf(
        Locale.ROOT, "100,000 operations, last key to problem: %.0f ms%n", millisSince(start));
  }

  /** Types ten keys a second, with a pause that lets an analysis start, and times each key. */
  private List<Double> typeJobs() {
    caret("\n|\njob J2500 {");
    List<Double> times = new ArrayList<>();
    for (int job = 0; job < 2; job++) {
      pause(2000);
      for (char key :
          ("job Extra" + job + " due 900 { on M3 for 12 on Lathe for 7 } ").toCharArray()) {
        long start = System.nanoTime();
        type(String.valueOf(key));
        boolean[] painted = {false};
        Listener listener = event -> painted[0] = true;
        widget().addListener(SWT.Paint, listener);
        spinUntil(() -> painted[0]);
        widget().removeListener(SWT.Paint, listener);
        times.add(millisSince(start) + pause(100));
      }
    }
    return times;
  }

  /** Returns by how many milliseconds a busy UI thread made the pause too long. */
  private static double pause(int millis) {
    long start = System.nanoTime();
    spinUntil(() -> millisSince(start) >= millis);
    return millisSince(start) - millis;
  }

  private static void spinUntil(BooleanSupplier condition) {
    Display display = Display.getCurrent();
    long start = System.nanoTime();
    while (!condition.getAsBoolean()) {
      assertTrue(millisSince(start) < 60_000, "waited for a minute");
      if (!display.readAndDispatch()) {
        LockSupport.parkNanos(1_000_000);
      }
    }
  }

  private static double millisSince(long start) {
    return (System.nanoTime() - start) / 1e6;
  }

  private static void print(String what, List<Double> millis) {
    List<Double> sorted = millis.stream().sorted().toList();
    System.out.printf(
        Locale.ROOT,
        "%s: first %.0f ms, median %.0f ms, 90%% %.0f ms, worst %.0f ms of %d%n",
        what,
        millis.get(0),
        sorted.get(sorted.size() / 2),
        sorted.get(sorted.size() * 9 / 10),
        sorted.get(sorted.size() - 1),
        sorted.size());
  }
}
