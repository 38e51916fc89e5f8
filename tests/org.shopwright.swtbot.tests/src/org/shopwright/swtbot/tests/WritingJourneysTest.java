package org.shopwright.swtbot.tests;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swtbot.swt.finder.keyboard.Keystrokes;
import org.junit.jupiter.api.Test;

/** Writing a shop in the editor. */
class WritingJourneysTest extends Journey {
  @Test
  void writeSaveFixAndSeeTheGantt() {
    newProject("Gates", "Empty file");

    user.type("machines Saw, Welder\njob Gate due 9 {\non We");
    user.seeProposal("Welder");
    user.press(Keystrokes.CR);
    user.type(" for 3 on ");
    user.press(SWT.CTRL, ' ');
    user.seeProposal("Saw");
    user.press(Keystrokes.CR);
    user.type(" for 2\non Wleder for 1 ");
    String written =
        "machines Saw, Welder\njob Gate due 9 {\n    on Welder for 3 on Saw for 2\n"
            + "    on Wleder for 1 \n}";
    seeText(written);

    user.save();
    user.waitUntil("Problems lists the typo", () -> problemsMention("Wleder"));

    user.press(SWT.MOD1, '1');
    user.seeProposal("Welder");
    user.press(Keystrokes.CR);
    seeText(written.replace("Wleder", "Welder"));
    user.save();
    user.waitUntil("the marker goes", () -> !problemsMention("Wleder"));

    chart.clickBar(1);
    user.waitUntil("its step is selected", () -> editor.getSelection().equals("on Saw for 2"));
  }

  @Test
  void renameFormatCommentAndUndo() {
    newProject("Frames", "Two jobs to start with");
    String original = editor.getText();
    clickInText("ill ");

    user.press(SWT.ALT | SWT.SHIFT, 'r');
    user.answer("Rename", "CNC mill");
    String renamed = original.replace("Mill", "\"CNC mill\"");
    seeText(renamed);

    user.press(Keystrokes.F3);
    user.waitUntil(
        "the declaration shows", () -> editor.getTextOnCurrentLine().startsWith("machines"));

    user.press(SWT.MOD1 | SWT.SHIFT, 'f');
    user.waitUntil(
        "the columns line up", () -> editor.getText().contains("on Saw        for 20min"));
    user.press(SWT.MOD1, 'z');
    seeText(renamed);

    clickInText("chines");
    user.press(SWT.MOD1, '/');
    seeText(renamed.replace("machines", "// machines"));
    user.press(SWT.MOD1, 'z');
    user.press(SWT.MOD1, 'z');
    seeText(original);
  }

  @Test
  void enterAfterWholeWordOrNumberStartsNewLine() {
    newProject("Rails", "Empty file");
    for (String line :
        List.of(
            "machines Saw, Saw2",
            "job Rail {",
            "on Saw",
            "for 10m",
            "family Red",
            "on Saw2 for 5m family R")) {
      user.type(line);
      user.hesitate();
      user.press(Keystrokes.CR);
    }
    seeText(
        "machines Saw, Saw2\njob Rail {\n    on Saw\n    for 10m\n    family Red\n"
            + "    on Saw2 for 5m family R\n    \n}");
  }

  @Test
  void readAProblemAndFixATime() {
    newShop("Bolts", "machine Saw\njob Bolt { on Saw for 1:30 }\n");
    user.waitUntil("Problems lists the time", () -> problemsMention("1:30"));
    clickInText("30 }");

    user.press(Keystrokes.F2);
    user.waitUntil("the popup has its fix", () -> user.popupText().contains("Change to 1h30min"));
    user.press(Keystrokes.ESC);
    user.backToWorkbench();

    clickInText("30 }");
    user.press(SWT.MOD1, '1');
    user.seeProposal("1h30min");
    user.press(Keystrokes.CR);
    user.save();
    chart.seeMakespan(90 * 60);
  }
}
