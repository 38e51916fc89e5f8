package org.shopwright.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.shopwright.ui.ShopExamples;
import org.shopwright.ui.build.ShopNature;
import org.shopwright.ui.workbench.WelcomeJob;

/** The ways in which a user comes from a text to its chart. */
class JourneyTest extends WorkbenchTest {
  @Test
  void editCompleteSaveMarkerGanttFixMarkerGone() throws Exception {
    GanttDriver gantt = new GanttDriver();
    IFile file = file("first.shop", "machine Saw\njob A due 3 { on Saw for 3 }\n");
    ITextEditor editor = open(file);
    IDocument text = document(editor);
    gantt.waitForMakespan(3);

    text.replace(text.getLength(), 0, "job B due 4 { on Sa for 3 }\n");
    editor.selectAndReveal(text.get().indexOf("Sa for") + 2, 0);
    editor
        .getAdapter(ITextOperationTarget.class)
        .doOperation(ISourceViewer.CONTENTASSIST_PROPOSALS);
    waitUntil("Saw is proposed and taken", () -> text.get().equals(Shops.LATE) || accept("Saw"));
    assertEquals(Shops.LATE, text.get());

    save(editor);
    waitUntil("there is a marker", () -> !markers(file).isEmpty());
    assertEquals(List.of("late-job"), markerCodes(file));
    IMarker late = markers(file).get(0);
    assertEquals(3, late.getAttribute(IMarker.LINE_NUMBER, 0));
    assertEquals(IMarker.SEVERITY_WARNING, late.getAttribute(IMarker.SEVERITY, -1));
    gantt.waitForMakespan(6);
    assertTrue(gantt.view().rows().gantt().isLate(1));
    assertEquals(
        "Since the run before: makespan +3, late jobs +1", gantt.standing().substring(0, 47));

    text.replace(text.get().indexOf("due 4"), 5, "due 6");
    save(editor);
    waitUntil("the marker is gone", () -> markers(file).isEmpty());
    waitUntil("no job is late", () -> gantt.figures().contains("no job late"));
  }

  @Test
  void withoutTheNatureTheGanttWorksAndOneClickEnablesTheRest() throws Exception {
    ShopNature.disable(project(), null);
    GanttDriver gantt = new GanttDriver();
    IFile file = file("plain.shop", Shops.LATE);
    open(file);
    gantt.waitForMakespan(6);
    waitForScheduling();
    assertEquals(List.of(), markers(file));
    assertFalse(project().getFolder("shop-gen").exists());

    Link offer = gantt.widgets(Link.class).get(0);
    assertTrue(offer.getVisible());
    offer.notifyListeners(SWT.Selection, new Event());
    waitUntil("the marker is there", () -> markerCodes(file).equals(List.of("late-job")));
    waitUntil("the offer is gone", () -> !offer.getVisible());
  }

  @Test
  void aFileOutsideTheWorkspaceIsScheduledOnSave(@TempDir Path folder) throws Exception {
    GanttDriver gantt = new GanttDriver();
    ITextEditor editor =
        openExternal(Files.writeString(folder.resolve("far away.shop"), Shops.SMALL));
    gantt.waitForMakespan(7);
    assertFalse(gantt.widgets(Link.class).get(0).getVisible());

    document(editor).set(Shops.SMALL.replace("for 4", "for 9"));
    gantt.waitForStanding("Save to reschedule");
    save(editor);
    gantt.waitForMakespan(12);
  }

  @Test
  void aNewWorkspaceGetsTheExamplesOnceAndShowsOne() throws Exception {
    GanttDriver gantt = new GanttDriver();
    WelcomeJob.inNewWorkspace();
    waitUntil("an example has its chart", () -> gantt.view() != null);
    assertEquals("machine-shop.shop", page().getActiveEditor().getTitle());
    IProject examples = project().getWorkspace().getRoot().getProject("Examples");
    assertTrue(ShopNature.isEnabled(examples));
    ShopExamples.names().forEach(name -> assertNotNull(examples.findMember(name), name));
    assertNotNull(examples.findMember("week/orders.csv"));

    page().closeAllEditors(false);
    examples.delete(true, true, null);
    WelcomeJob.inNewWorkspace();
    waitForScheduling();
    assertFalse(examples.exists());
  }

  /** Takes the proposal if the pop-up has it on top. */
  private static boolean accept(String proposal) {
    List<Table> tables =
        Arrays.stream(Display.getCurrent().getShells())
            .flatMap(shell -> Arrays.stream(shell.getChildren()))
            .filter(Table.class::isInstance)
            .map(Table.class::cast)
            .filter(table -> table.getItemCount() > 0)
            .filter(table -> table.getItem(0).getText().startsWith(proposal))
            .toList();
    for (Table table : tables) {
      table.setSelection(0);
      table.notifyListeners(SWT.DefaultSelection, new Event());
    }
    return !tables.isEmpty();
  }
}
