package org.shopwright.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.core.resources.IMarker;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.MarkerAnnotation;
import org.junit.jupiter.api.Test;

class QuickFixTest extends EditorFixture {
  private static final String MISSPELT = SHOP.replace("on Mill", "on Mil");

  @Test
  void unsavedProblemIsFixedFromAnywhereOnItsLine() throws Exception {
    edit(SHOP);
    replace("on Mill", "on Mil");
    caret("for 4|");
    viewer().doOperation(ISourceViewer.QUICK_ASSIST);
    assertTrue(waitForProposals().get(0).contains("Mill"));
    Widgets.accept(0);
    assertEquals(SHOP, text());
    undo();
    assertEquals(MISSPELT, text());
  }

  @Test
  void markersFixesAreOfferedOnceWhereTypingHasMovedIt() throws Exception {
    edit(MISSPELT);
    waitUntil("the marker", () -> !annotations(MarkerAnnotation.class::isInstance).isEmpty());
    replace("machines", "// new\nmachines");
    analysed();
    caret("on M|il ");
    viewer().doOperation(ISourceViewer.QUICK_ASSIST);
    List<String> titles = waitForProposals();
    assertEquals(titles.stream().distinct().toList(), titles);
    Widgets.accept(0);
    assertEquals("// new\n" + SHOP, text());
  }

  @Test
  void problemsViewFixesFileThatIsNotOpen() throws Exception {
    fixFirstMarkerOf(MISSPELT);
    assertEquals(SHOP, text());
  }

  @Test
  void problemsViewMovesDueDateOfFileThatIsNotOpen() throws Exception {
    String shop = "machine M\njob A due 3 weight 9 { on M for 3 }\njob B due 4 { on M for 4 }\n";
    fixFirstMarkerOf(shop);
    assertEquals(shop.replace("due 4", "due 7"), text());
  }

  private void fixFirstMarkerOf(String shop) throws Exception {
    source = file("closed.shop", shop);
    waitUntil("the marker", () -> !markers(source).isEmpty());
    waitForScheduling();
    IMarker marker = markers(source).get(0);
    assertTrue(IDE.getMarkerHelpRegistry().hasResolutions(marker));
    IDE.getMarkerHelpRegistry().getResolutions(marker)[0].run(marker);
    use((ITextEditor) page().getActiveEditor());
  }
}
