package org.shopwright.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;

class TypingTest extends EditorFixture {
  @Test
  void enterIndentsAndClosesTheBraceInTheFilesLineEnds() throws Exception {
    edit("machine M\r\njob A ");
    caret("job A |");
    type("{\r+\r-");
    assertEquals("machine M\r\njob A {\r\n    +\r\n    -\r\n}", text());
  }

  @Test
  void closingBraceIsOutdented() throws Exception {
    edit("job A {\n    on M for 1\n    ");
    caret("1\n    |");
    type("}");
    assertEquals("job A {\n    on M for 1\n}", text());
    assertEquals(text().length(), viewer().getSelectedRange().x);
  }

  @Test
  void bracesInCommentsAndNamesAreNotPaired() throws Exception {
    edit("job A { // }\n on \"}\" for 1 /* {\n } */ } // end");
    caret("A {|");
    run("org.eclipse.ui.genericeditor.gotoMatchingBracket");
    assertEquals(at("*/ |}"), viewer().getSelectedRange().x);
  }

  @Test
  void toggleCommentGoesThereAndBack() throws Exception {
    edit(SHOP);
    editor.selectAndReveal(at("    on Saw  for"), at("}\n\njob Lid") - at("    on Saw  for"));
    run("org.shopwright.ui.editor.toggleComment");
    assertEquals(SHOP.replace("on Saw  ", "// on Saw  ").replace("on Mill", "// on Mill"), text());
    run("org.shopwright.ui.editor.toggleComment");
    assertEquals(SHOP, text());
  }

  @Test
  void formatKeepsTheCaretAndIsOneUndoStep() throws Exception {
    String untidy = SHOP.replace("    on", "on").replace("Saw  for", "Saw for");
    edit(untidy);
    caret("Mi|ll for");
    run("org.shopwright.ui.editor.format");
    waitUntil("the format", () -> !text().equals(untidy));
    assertEquals(SHOP, text());
    assertEquals(at("Mi|ll for"), viewer().getSelectedRange().x);
    undo();
    assertEquals(untidy, text());
  }

  @Test
  void renameRefusesTakenNameQuotesAndIsOneUndoStep() throws Exception {
    edit(SHOP);
    caret("on S|aw");
    List<Boolean> accepted = rename("Mill", "Band saw");
    assertEquals(List.of(false, true), accepted);
    assertEquals(SHOP.replace("Saw", "\"Band saw\""), text());
    undo();
    assertEquals(SHOP, text());
  }

  @Test
  void renameOfVeryManyUsesIsExactToo() throws Exception {
    String shop = largeShop(600, 1);
    edit(shop);
    caret("on M|0");
    rename("Oven");
    assertEquals(shop.replace("M0", "Oven"), text());
    undo();
    assertEquals(shop, text());
  }

  /** Tries the names in turn and confirms the last; returns which of them were accepted. */
  private List<Boolean> rename(String... names) throws CommandException {
    List<Boolean> accepted = new ArrayList<>();
    Widgets.whenDialogOpens(
        "Rename",
        shell -> {
          for (String name : names) {
            Widgets.all(shell, Text.class).get(0).setText(name);
            accepted.add(Widgets.button(shell, "OK").isEnabled());
          }
          Widgets.click(Widgets.button(shell, "OK"));
        });
    run("org.shopwright.ui.editor.rename");
    return accepted;
  }
}
