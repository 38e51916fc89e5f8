package org.shopwright.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.text.codemining.ICodeMining;
import org.eclipse.jface.text.link.LinkedModeModel;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.text.source.inlined.AbstractInlinedAnnotation;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.texteditor.ITextEditorActionDefinitionIds;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.shopwright.ui.editor.EditorPreferences;
import org.shopwright.ui.editor.assist.JobEnds;

class AssistTest extends EditorFixture {
  /** Popups need the focus, and no window manager gives it on a bare X server. */
  @BeforeEach
  void activateWindow() {
    Shell window = page().getWorkbenchWindow().getShell();
    window.forceActive();
    waitUntil("the window is active", () -> window.getDisplay().getActiveShell() == window);
  }

  @Test
  void proposesOnlyWhatFitsAndQuotesIt() throws Exception {
    edit("machines Saw, \"Mill 2\"\njob A { on  }");
    assertEquals(2, propose("on | }").size());
    type("M");
    waitUntil("the narrower list", () -> Widgets.proposals().size() == 1);
    Widgets.accept(0);
    assertEquals("machines Saw, \"Mill 2\"\njob A { on \"Mill 2\" }", text());
  }

  @Test
  void popupClosesOnceTheWordIsWrittenOut() throws Exception {
    edit("machines Saw, Mill\njob A { on  }");
    propose("on | }");
    type("Sa");
    waitUntil("the narrower list", () -> Widgets.proposals().equals(List.of("Saw")));
    type("w");
    waitUntil("the popup closes", () -> Widgets.popup().isEmpty());
  }

  @Test
  void typingOnFindsNamesBeyondTheFirstList() throws Exception {
    edit(largeShop(400, 1) + "job Last after J");
    assertFalse(propose("after J|").contains("J399"));
    type("39");
    waitUntil("the new list", () -> Widgets.proposals().contains("J399"));
  }

  @Test
  void templateIsFilledFieldByFieldInTheFilesLineEnds() throws Exception {
    edit("machines Saw\r\n\r\njo");
    propose("jo|");
    TableItem[] items = Widgets.popup().orElseThrow().getItems();
    Widgets.accept(
        IntStream.range(0, items.length)
            .filter(i -> items[i].getText().contains("template"))
            .findFirst()
            .orElseThrow());
    assertTrue(LinkedModeModel.hasInstalledModel(viewer().getDocument()));
    type("7");
    int first = viewer().getSelectedRange().x;
    type("\t");
    assertTrue(text().contains("job 7"), text());
    assertTrue(viewer().getSelectedRange().x > first && viewer().getSelectedRange().y > 0);
    assertFalse(text().replace("\r\n", "").contains("\n"), text());
  }

  @Test
  void hoverShowsTheScheduleAndKeepsNamesAsText() throws Exception {
    edit("machine M\njob \"<b>\" due 9 { on M for 4 }");
    scheduled();
    String hover = hover("\"<|b>").getText();
    assertTrue(hover.contains("<b>") && hover.contains("5"), hover);
  }

  @Test
  void f2OnAMarkerShowsTheWholeMessageInAPopupOfItsSize() throws Exception {
    edit("machine M\njob A due 9 { on M for 6 }\njob B due 9 weight 5 { on M for 6 }");
    scheduled();
    waitUntil("the marker", () -> !markers(source).isEmpty());
    StyledText popup = hover("A d|ue");
    String message = markers(source).get(0).getAttribute(IMarker.MESSAGE, "none");
    assertTrue(popup.getText().startsWith(message + "\n    Move the due date"), popup.getText());
    int textHeight = popup.getLinePixel(popup.getLineCount());
    assertTrue(textHeight <= popup.getClientArea().height, "all of it shows");
    assertTrue(
        popup.getShell().getSize().y < textHeight + 3 * popup.getLineHeight(), "and no more");
  }

  @Test
  void noListOpensByItselfAfterAWordThatMayEndTheLine() throws Exception {
    edit("machine Mill\njob A { on Mill for 5min family Red }\njob B {\n\n}");
    caret("B {\n|");
    type("on Mi");
    assertEquals(List.of("Mill"), waitForProposals());
    type("\r");
    for (String line : List.of(" for 10m", "family R")) {
      type(line);
      long until = System.nanoTime() + 400_000_000L;
      waitUntil("a list could open", () -> System.nanoTime() > until);
      type("\r");
    }
    assertTrue(text().matches("(?s).*on Mill for 10m\\n *family R\\n *\\n}"), text());
  }

  @Test
  void jobEndsFollowARenamedFile() throws Exception {
    edit("machine M\njob A due 2 {\n  on M for 7\n}\n");
    waitForJobEnds(1);
    for (String name : List.of("renamed.shop", "again.shop")) {
      source.move(IPath.forPosix(name), true, null);
      source = project().getFile(name);
      waitUntil("the editor follows", () -> editor.getTitle().equals(name));
      scheduled();
      waitForJobEnds(1);
    }
    replace("}\n", "}\n\njob B { on M for 1 }\n");
    waitForJobEnds(0);
    save(editor);
    waitForJobEnds(2);
    Object last = annotations(AbstractInlinedAnnotation.class::isInstance).get(1);
    widget().redraw();
    analysed();
    assertEquals(true, last.getClass().getMethod("isInVisibleLines").invoke(last), "it is drawn");
  }

  @Test
  void pointerOnUnsavedProblemShowsItWithItsFixAsLink() throws Exception {
    edit(SHOP);
    replace("on Mill", "on Mil");
    analysed();
    List<Shell> before = visibleShells();
    // Any restyling of the text cancels a hover that is being made, so the pointer comes again.
    for (int tries = 0; tries < 10 && before.containsAll(visibleShells()); tries++) {
      mouse(widget(), SWT.MouseMove, 0);
      mouse(widget(), SWT.MouseHover, at("on M|il "));
      long until = System.nanoTime() + 500_000_000L;
      waitUntil(
          "a moment", () -> System.nanoTime() > until || !before.containsAll(visibleShells()));
    }
    StyledText hover = textOfNewPopup(before);
    assertTrue(hover.getText().startsWith(problems().get(0).getText()), hover.getText());

    mouse(hover, SWT.MouseUp, hover.getStyleRanges()[0].start + 1);
    assertEquals(SHOP, text());
  }

  @Test
  void jobEndsShowOnlyWhileTheScheduleIsOfTheText() throws Exception {
    edit("machine M\njob A due 2 {\n  on M for 7\n}\n");
    waitForJobEnds(1);
    ICodeMining mining = provided().get(0);
    assertTrue(mining.getLabel().matches(".*7.*late.*5.*"), mining.getLabel());
    assertEquals(at("{|"), mining.getPosition().offset);

    replace("for 7", "for 8");
    waitForJobEnds(0);
    analysed();
    assertEquals(List.of(), provided());

    save(editor);
    waitForJobEnds(1);
    assertTrue(provided().get(0).getLabel().contains("8"));

    EditorPreferences.node().putBoolean(EditorPreferences.HIDE_JOB_ENDS, true);
    try {
      waitForJobEnds(0);
    } finally {
      EditorPreferences.node().remove(EditorPreferences.HIDE_JOB_ENDS);
    }
  }

  private List<String> propose(String piece) {
    caret(piece);
    // The Ctrl of Ctrl+Space. An editor takes its first key for a scroll, which closes popups.
    widget().notifyListeners(SWT.KeyDown, new Event());
    viewer().doOperation(ISourceViewer.CONTENTASSIST_PROPOSALS);
    return waitForProposals();
  }

  /** What the popup of Show Tooltip Description says. */
  private StyledText hover(String piece) throws CommandException {
    caret(piece);
    List<Shell> before = visibleShells();
    run(ITextEditorActionDefinitionIds.SHOW_INFORMATION);
    return textOfNewPopup(before);
  }

  private static StyledText textOfNewPopup(List<Shell> before) {
    waitUntil("the hover", () -> !before.containsAll(visibleShells()));
    Shell popup = visibleShells().stream().filter(s -> !before.contains(s)).findAny().orElseThrow();
    return Widgets.all(popup, StyledText.class).get(0);
  }

  private static void mouse(StyledText text, int type, int offset) {
    Point place = text.getLocationAtOffset(offset);
    Event event = new Event();
    event.x = place.x;
    event.y = place.y + text.getLineHeight() / 2;
    // The platform drops a hover unless the real pointer is over its text.
    text.getDisplay().setCursorLocation(text.toDisplay(event.x + 1, event.y));
    text.notifyListeners(type, event);
  }

  private static List<Shell> visibleShells() {
    return Arrays.stream(Display.getCurrent().getShells()).filter(Shell::isVisible).toList();
  }

  private void waitForJobEnds(int count) {
    waitUntil(
        count + " job ends",
        () -> annotations(AbstractInlinedAnnotation.class::isInstance).size() == count);
  }

  private List<? extends ICodeMining> provided() {
    var minings = new JobEnds().provideCodeMinings(viewer(), null);
    waitUntil("the minings", minings::isDone);
    return minings.join();
  }
}
