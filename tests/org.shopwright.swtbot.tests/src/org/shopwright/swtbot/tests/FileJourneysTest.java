package org.shopwright.swtbot.tests;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.resources.IFile;
import org.eclipse.swtbot.swt.finder.SWTBot;
import org.eclipse.swtbot.swt.finder.keyboard.Keystrokes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Bringing orders in, and keeping a shop in several files. */
class FileJourneysTest extends Journey {
  private static final String ORDERS = "job,machine,duration\nGate,Saw,2h\nGate,Mill,3h\n";

  @Test
  void importASpreadsheet(@TempDir Path folder) throws IOException {
    Path orders = Files.writeString(folder.resolve("orders.csv"), ORDERS);
    newProject("Works", "Empty file");

    bot.menu("File").menu("Import...").click();
    SWTBot wizard = user.dialog("Import");
    wizard.tree().expandNode("Shopwright").select("Shop from Spreadsheet or Benchmark");
    user.click(wizard.button("Next >"));
    user.fill(wizard.textWithLabel("From file:"), orders.toString());
    user.waitUntil("the preview shows", () -> wizard.styledText().getText().contains("job Gate"));
    user.click(wizard.button("Next >"));
    user.click(wizard.button("Finish"));
    user.backToWorkbench();

    editor = bot.editorByTitle("orders.shop").toTextEditor();
    seeInText("on Mill for 3h");
    chart.seeMakespan(5 * HOUR);
    user.waitUntil("its report is written", file("/Works/shop-gen/orders.html")::exists);
  }

  @Test
  void aPlantAnExportAndAWeek() throws Exception {
    newProject("Week", "Empty file");
    file("/Week/plant.shop")
        .create("machines Saw, Mill\n".getBytes(StandardCharsets.UTF_8), 0, null);
    IFile export = file("/Week/orders.csv");
    export.create(ORDERS.getBytes(StandardCharsets.UTF_8), 0, null);

    user.type("use \"pl");
    user.seeProposal("plant.shop");
    user.press(Keystrokes.CR);
    user.type("\nuse \"orders.csv\"\n");
    user.hesitate();
    user.type("job Rush { on Mi");
    user.seeProposal("Mill");
    user.press(Keystrokes.CR);
    user.type(" for 1h }");
    user.save();
    chart.see("both jobs", shown -> shown.problem().jobs().size() == 2);

    // Another program writes tomorrow's export.
    Files.writeString(export.getLocation().toPath(), ORDERS + "Fence,Saw,9h\n");
    chart.seeMakespan(11 * HOUR);

    clickInText("ill for");
    user.press(Keystrokes.F3);
    editor = bot.editorByTitle("plant.shop").toTextEditor();
    user.waitUntil("the declaration is selected", () -> editor.getSelection().equals("Mill"));
    user.press(Keystrokes.END);
    user.type(" { down 0 to 10h }");
    user.save();
    chart.seeMakespan(21 * HOUR);
  }
}
