package org.shopwright.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.shopwright.engine.result.Baseline;

/** Scenarios, advice and a date to promise in the Gantt view and on markers. */
class WhatIfViewTest extends WorkbenchTest {
  private static final String PLANT =
      "machine Saw\ngroup Saws { Saw }\nrouting Bar { cut on Saws for 1 each }\n";
  private static final String JOBS =
      "job A makes 4 of Bar due 4 weight 2\njob B makes 3 of Bar due 4\n";
  private static final String SCENARIO =
      "scenario Two { machine Saw2  group Saws { Saw, Saw2 } }\n";

  private GanttDriver gantt;

  private ITextEditor show(String text, long makespan) throws CoreException {
    ITextEditor editor = open(file("week.shop", text));
    gantt = new GanttDriver();
    gantt.waitForMakespan(makespan);
    waitForScheduling();
    return editor;
  }

  @Test
  void aScenarioIsChosenComparedAdoptedAndUndone() throws Exception {
    ITextEditor editor = show(PLANT + JOBS + SCENARIO, 7);
    assertTrue(project().getFile("shop-gen/week.html").readString().contains("<h2>Scenarios</h2>"));
    choose(1);
    gantt.waitForMakespan(4);
    assertTrue(gantt.standing().startsWith("This is a scenario."));
    gantt.drag(0, 0, 1);
    assertFalse(editor.isDirty());

    gantt.follow("Compare");
    Table table = gantt.widgets(Table.class).get(1);
    assertEquals("0 (−1)", table.getItem(0).getText(2));
    assertEquals(
        List.of("B", "7 late", "3 (−4)"),
        IntStream.range(0, 3).mapToObj(table.getItem(5)::getText).toList());
    gantt.run("compare");

    Baseline shown = Baseline.of(gantt.schedule());
    gantt.run("adopt");
    gantt.waitForStanding("Not saved yet");
    waitForScheduling();
    assertEquals(shown.jobs(), Baseline.of(gantt.schedule()).jobs());
    assertFalse(gantt.widgets(Combo.class).get(0).isVisible());
    editor.getAction(ActionFactory.UNDO.getId()).run();
    assertEquals(PLANT + JOBS + SCENARIO, document(editor).get());
    gantt.waitForMakespan(7);
  }

  @Test
  void oneUndoTakesBackAllFiles() throws Exception {
    ITextEditor plant = open(file("plant.shop", PLANT));
    ITextEditor week = show("use \"plant.shop\"\n" + JOBS + SCENARIO, 7);
    choose(1);
    gantt.waitForMakespan(4);
    DialogDriver.during(() -> gantt.run("adopt"), "Adopt Scenario", DialogDriver::ok);
    assertTrue(document(plant).get().contains("Saw2"));
    gantt.waitForStanding("Not saved yet");
    week.getAction(ActionFactory.UNDO.getId()).run();
    gantt.waitForMakespan(7);
    assertEquals(PLANT, document(plant).get());
    week.getAction(ActionFactory.REDO.getId()).run();
    gantt.waitForMakespan(4);
  }

  @Test
  void aMarkersFixFindsARemedyThatIsFollowedAndUndone() throws Exception {
    ITextEditor editor = show(PLANT + JOBS, 7);
    IMarker late = markers(project().getFile("week.shop")).get(0);
    waitUntil("the fixes", () -> IDE.getMarkerHelpRegistry().getResolutions(late).length == 2);
    IMarkerResolution fix = IDE.getMarkerHelpRegistry().getResolutions(late)[1];
    assertEquals("Find what would help B…", fix.getLabel());
    fix.run(late);
    press("What Would Help", "&Follow");
    gantt.waitForStanding("Not saved yet");
    waitForScheduling();
    assertEquals(0, gantt.schedule().weightedTardiness());
    editor.getAction(ActionFactory.UNDO.getId()).run();
    gantt.waitForMakespan(7);
  }

  @Test
  void aRemedyForAnOrderInATableIsShownAsAScenario() throws Exception {
    IFile orders = file("orders.csv", "order,part,quantity,due,weight\nA,Bar,4,4,2\nB,Bar,3,4,1\n");
    ITextEditor editor = show(PLANT + "use \"orders.csv\"\n", 7);
    IMarker late = markers(orders).get(0);
    IDE.getMarkerHelpRegistry().getResolutions(late)[0].run(late);
    press("What Would Help", "&Add as Scenario");
    gantt.waitForStanding("This is a scenario.");
    waitForScheduling();
    assertEquals(0, gantt.schedule().weightedTardiness());
    assertTrue(document(editor).get().contains("scenario \""));
  }

  @Test
  void aPromiseAddsTheOrderButNotToAShopThatHasChangedSince() throws Exception {
    ITextEditor editor = show(PLANT + JOBS, 7);
    gantt.run("promise");
    new DialogDriver(dialog("Promise a Date")).type("2", "C").ok();
    Button add = button("Promise a Date", "&Add Order");
    document(editor).set(PLANT + JOBS.replace("makes 3", "makes 5"));
    DialogDriver.during(
        () -> add.notifyListeners(SWT.Selection, new Event()), "Shop Changed", DialogDriver::ok);
    assertFalse(document(editor).get().contains("job C"));
    press("Promise a Date", "&Add Order");
    assertTrue(document(editor).get().contains("job C makes 2 of Bar due 11"));
    gantt.waitForMakespan(11);
  }

  private void choose(int index) {
    Combo list = gantt.widgets(Combo.class).get(0);
    list.select(index);
    list.notifyListeners(SWT.Selection, new Event());
  }

  private static void press(String title, String label) {
    button(title, label).notifyListeners(SWT.Selection, new Event());
  }

  /** Waits until it is enabled. */
  private static Button button(String title, String label) {
    Button button =
        GanttDriver.widgets(dialog(title), Button.class).stream()
            .filter(it -> label.equals(it.getText()))
            .findAny()
            .orElseThrow();
    waitUntil(label + " is enabled", button::isEnabled);
    return button;
  }

  private static Shell dialog(String title) {
    Supplier<Optional<Shell>> shell =
        () ->
            Arrays.stream(Display.getCurrent().getShells())
                .filter(it -> title.equals(it.getText()))
                .findAny();
    waitUntil(title + " is open", () -> shell.get().isPresent());
    return shell.get().orElseThrow();
  }
}
