package org.shopwright.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.MarkerAnnotation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LiveProblemsTest extends EditorFixture {
  private static final String ODD =
      "// Größe\r\nmachines Säge\r\n\r\njob Tür {\r\n  on Sage for 3\r\n}\r\n";

  @Test
  void problemIsShownOnceFromTypingThroughSavingToFixing() throws Exception {
    edit(SHOP);
    replace("on Mill", "on Mil");
    waitForProblemsOn("Mil");
    assertTrue(markers(source).isEmpty());

    save(editor);
    waitUntil(
        "the marker alone",
        () -> problems().size() == 1 && problems().get(0) instanceof MarkerAnnotation);

    replace("machines", "// moved down\nmachines");
    analysed();
    assertEquals(List.of("Mil"), textsUnder(problems()));

    replace("on Mil", "on Mill");
    waitForProblemsOn();
    assertEquals(1, markers(source).size());
    undo();
    waitForProblemsOn("Mil");
  }

  @Test
  void markerIsHiddenWhenItsCauseIsFixedElsewhere() throws Exception {
    edit(SHOP.replace("on Mill", "on Oven"));
    waitUntil("the marker", () -> !annotations(MarkerAnnotation.class::isInstance).isEmpty());
    replace("Saw, Mill", "Saw, Mill, Oven");
    waitForProblemsOn();
    undo();
    waitForProblemsOn("Oven");
  }

  @Test
  void problemOfATypedBaselineFollowsItsFile() throws Exception {
    edit(SHOP);
    replace("machines", "shop { baseline \"old.json\" }\nmachines");
    waitUntil("it is missing", () -> problemSays("does not exist"));
    file("old.json", "{");
    waitUntil("it is damaged", () -> problems().size() == 1 && !problemSays("does not exist"));
    project().getFile("old.json").delete(true, null);
    waitUntil("it is missing again", () -> problemSays("does not exist"));
  }

  private boolean problemSays(String words) {
    return problems().stream().anyMatch(problem -> problem.getText().contains(words));
  }

  @Test
  void halfWrittenFileShowsItsOtherProblemsToo() throws Exception {
    edit(SHOP);
    replace("on Saw for 2\n}", "on Saw for");
    replace("on Mill", "on Mil");
    waitUntil("both", () -> problems().size() > 1 && textsUnder(problems()).contains("Mil"));
  }

  @Test
  void secondEditorOnTheFileDoesNotDoubleProblems() throws Exception {
    edit(SHOP);
    ITextEditor first = editor;
    use(
        (ITextEditor)
            page()
                .openEditor(
                    first.getEditorInput(),
                    first.getSite().getId(),
                    true,
                    IWorkbenchPage.MATCH_NONE));
    replace("on Mill", "on Mil");
    analysed();
    waitForProblemsOn("Mil");
    page().closeEditor(first, false);
    waitForProblemsOn("Mil");
  }

  @Test
  void positionsAreExactInEveryEncodingInsideAndOutsideTheWorkspace(@TempDir Path folder)
      throws Exception {
    List<byte[]> forms =
        List.of(
            ODD.getBytes(StandardCharsets.UTF_8),
            ("\uFEFF" + ODD).getBytes(StandardCharsets.UTF_8),
            ("\uFEFF" + ODD).getBytes(StandardCharsets.UTF_16LE),
            ODD.getBytes(StandardCharsets.UTF_16),
            ODD.getBytes(Charset.forName("windows-1252")));
    for (int i = 0; i < forms.size(); i++) {
      use(openExternal(Files.write(folder.resolve("Aufträge " + i + ".shop"), forms.get(i))));
      assertEquals(ODD, text(), "outside, form " + i);
      waitForProblemsOn("Sage");

      IFile inside = project().getFile("Aufträge " + i + ".shop");
      inside.create(forms.get(i), true, false, null);
      use(open(inside));
      assertEquals(ODD, text(), "inside, form " + i);
      waitUntil("the marker", () -> !annotations(MarkerAnnotation.class::isInstance).isEmpty());
      waitForProblemsOn("Sage");
    }
  }

  @Test
  void fileOutsideTheWorkspaceIsCheckedWhileTyping(@TempDir Path folder) throws Exception {
    use(openExternal(Files.writeString(folder.resolve("outside.shop"), SHOP)));
    scheduled();
    replace("on Mill", "on Mil");
    waitForProblemsOn("Mil");
  }
}
