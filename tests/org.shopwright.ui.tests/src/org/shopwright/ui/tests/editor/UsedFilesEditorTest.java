package org.shopwright.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The editor of a file that uses a plant and an export. */
class UsedFilesEditorTest extends EditorFixture {
  private static final String PLANT = "machines Saw, Mill\n";

  private IFile plant;

  @BeforeEach
  void openWeek() throws Exception {
    plant = file("plant.shop", PLANT);
    file("orders.csv", "Order,Machine,Duration\nA,Saw,3\nB,Saw,2\n");
    edit("use \"plant.shop\"\nuse \"orders.csv\"\njob W after B { on Mill for 1 }\n");
  }

  @Test
  void unsavedEditorsOfOtherFilesCount() throws Exception {
    ITextEditor other = open(plant);
    document(other).set("machines Saw, Lathe\n");
    waitForProblemsOn("Mill");
    page().closeEditor(other, false);
    waitForProblemsOn();

    ITextEditor table =
        (ITextEditor)
            IDE.openEditor(
                page(), project().getFile("orders.csv"), "org.eclipse.ui.DefaultTextEditor");
    document(table).set("Order,Machine,Duration\nA,Saw,soon\n");
    waitForProblemsOn("\"orders.csv\"");
  }

  @Test
  void declarationsOpenInTheirFiles() throws Exception {
    assertEquals("plant.shop: Mill", declarationOf("on Mi|ll"));
    assertEquals("orders.csv: B,Saw,2", declarationOf("after |B"));
  }

  @Test
  void aPartKnowsTheNamesOfItsShop() throws Exception {
    replace("job W", "use \"rush.shop\"\njob W");
    save(editor);
    use(open(file("rush.shop", "job R after A { on Saw for 1  on Sw for 1 }\n")));
    waitForProblemsOn("Sw");
    caret("after |A");
    run("org.eclipse.ui.edit.text.contentAssist.proposals");
    assertEquals(
        List.of("W", "A", "B"),
        waitForProposals().stream().map(label -> label.split(" ")[0]).toList());
  }

  @Test
  void aRenameInThePlantReachesAClosedWeek() throws Exception {
    page().closeEditor(editor, false);
    use(open(plant));
    caret("Mi|ll");
    Widgets.whenDialogOpens(
        "Rename",
        shell -> {
          Widgets.all(shell, Text.class).get(0).setText("Mill1");
          Widgets.click(Widgets.button(shell, "OK"));
        });
    run("org.shopwright.ui.editor.rename");
    assertEquals(editor, page().getActiveEditor());
    page().saveAllEditors(false);
    assertEquals("machines Saw, Mill1\n", plant.readString());
    assertTrue(source.readString().contains("on Mill1 for 1"));
  }

  private String declarationOf(String piece) throws Exception {
    page().activate(editor);
    caret(piece);
    run("org.eclipse.ui.edit.text.open.hyperlink");
    ITextEditor opened = (ITextEditor) page().getActiveEditor();
    return opened.getTitle()
        + ": "
        + ((ITextSelection) opened.getSelectionProvider().getSelection()).getText();
  }
}
