package org.shopwright.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.core.commands.NotHandledException;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.text.source.projection.ProjectionAnnotationModel;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.part.PageBookView;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.junit.jupiter.api.Test;

class NavigationTest extends EditorFixture {
  @Test
  void openDeclarationWorksRightAfterTyping() throws Exception {
    edit(SHOP);
    replace("machines Saw", "machines Oven, Saw");
    caret("on Mi|ll");
    run("org.eclipse.ui.edit.text.open.hyperlink");
    assertEquals(new Point(at("Saw, |Mill"), 4), viewer().getSelectedRange());
  }

  @Test
  void occurrencesAreOfTheNameNotOfTheWord() throws Exception {
    edit(SHOP + "// Saw\njob Saw { on \"Saw\" for 1 }\n");
    caret("on S|aw");
    waitUntil(
        "the occurrences",
        () ->
            textsUnder(annotations(annotation -> annotation.getType().endsWith(".occurrence")))
                .equals(List.of("Saw", "Saw", "Saw", "\"Saw\"")));
  }

  @Test
  void outlineFollowsTheTextAndSelectsInIt() throws Exception {
    edit(SHOP);
    PageBookView view = (PageBookView) editor.getSite().getPage().showView(IPageLayout.ID_OUTLINE);
    Tree tree = (Tree) view.getCurrentPage().getControl();
    waitUntil("the outline", () -> names(tree).equals(List.of("Saw", "Mill", "Frame", "Lid")));

    replace("job Frame", "job Door { on Saw for 1 }\njob Frame");
    tree.setSelection(tree.getItem(3));
    Widgets.click(tree);
    assertEquals(new Point(at("job |Lid"), 3), viewer().getSelectedRange());
    waitUntil("the new job", () -> names(tree).contains("Door"));

    caret("for |4");
    waitUntil(
        "the caret's job",
        () -> tree.getSelectionCount() == 1 && tree.getSelection()[0].getText().contains("Frame"));
  }

  @Test
  void quickOutlineGoesToName() throws Exception {
    edit(SHOP);
    Widgets.whenDialogOpens(
        "Quick Outline",
        shell -> {
          Widgets.all(shell, Text.class).get(0).setText("li");
          Table table = Widgets.all(shell, Table.class).get(0);
          waitUntil(
              "the filter", () -> table.getItemCount() == 1 && table.getSelectionCount() == 1);
          Widgets.click(Widgets.button(shell, "OK"));
        });
    run("org.shopwright.ui.editor.quickOutline");
    assertEquals(new Point(at("job |Lid"), 3), viewer().getSelectedRange());
  }

  @Test
  void referencesAreListedByLine() throws Exception {
    edit(SHOP);
    caret("machines S|aw");
    List<String> listed = new ArrayList<>();
    Widgets.whenDialogOpens(
        "References",
        shell -> {
          Table table = Widgets.all(shell, Table.class).get(0);
          Arrays.stream(table.getItems()).forEach(item -> listed.add(item.getText()));
          table.setSelection(2);
          Widgets.click(Widgets.button(shell, "OK"));
        });
    run("org.eclipse.ui.genericeditor.findReferences");
    assertEquals(List.of("1: machines Saw, Mill", "4: on Saw  for 3", "9: on Saw for 2"), listed);
    assertEquals(new Point(at("|Saw for 2"), 3), viewer().getSelectedRange());
  }

  @Test
  void collapsedJobStaysCollapsedThroughEdits() throws Exception {
    edit(SHOP);
    ProjectionAnnotationModel folds = ((ProjectionViewer) viewer()).getProjectionAnnotationModel();
    waitUntil("the folds", () -> folds.getAnnotationIterator().hasNext());
    folds.collapseAll(at("for |4"), 0);
    assertFalse(widget().getText().contains("for 4"));
    replace("machines", "\n\nmachines");
    analysed();
    assertFalse(widget().getText().contains("for 4"));
    assertTrue(widget().getText().contains("for 2"));
  }

  @Test
  void otherFilesGetNeitherTheOutlineNorTheCommands() throws Exception {
    edit(SHOP);
    editor =
        (ITextEditor) IDE.openEditor(page(), file("notes.txt", SHOP), editor.getSite().getId());
    assertNull(Adapters.adapt(editor, IContentOutlinePage.class));
    assertThrows(NotHandledException.class, () -> run("org.shopwright.ui.editor.format"));
  }

  private static List<String> names(Tree tree) {
    return Arrays.stream(tree.getItems()).map(item -> item.getText().split("  ")[0]).toList();
  }
}
