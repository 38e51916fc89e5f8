package org.shopwright.ui.tests.editor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.preference.PreferenceDialog;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.dialogs.PreferencesUtil;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.wizards.IWizardRegistry;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.shopwright.ui.ShopExamples;
import org.shopwright.ui.ShopPreferences;
import org.shopwright.ui.build.ShopNature;
import org.shopwright.ui.editor.EditorPreferences;
import org.shopwright.ui.editor.live.LiveShop;

class WizardsTest extends EditorFixture {
  private WizardDialog dialog;

  @AfterEach
  void closeDialog() {
    if (dialog != null) {
      dialog.close();
    }
  }

  @Test
  void newProjectIsScheduledAtOnce() throws Exception {
    Shell shell = start(PlatformUI.getWorkbench().getNewWizardRegistry(), "newProject");
    Widgets.labelled(shell, "Project name", Text.class).setText("Gear line");
    finish();
    IProject created = ResourcesPlugin.getWorkspace().getRoot().getProject("Gear line");
    assertTrue(ShopNature.isEnabled(created));
    assertEquals("Gear line.shop", editor.getTitle());
    scheduled();
    assertTrue(LiveShop.currentOf(viewer()).report().schedule().isPresent());
    assertEquals(List.of(), problems());
  }

  @Test
  void newFileCopiesExampleAndNeverOverwrites() throws Exception {
    file("taken.shop", SHOP);
    Shell shell = start(PlatformUI.getWorkbench().getNewWizardRegistry(), "newFile");
    Text name = Widgets.labelled(shell, "File name", Text.class);
    name.setText("taken");
    assertFalse(canFinish());
    name.setText("mine");
    String example = ShopExamples.names().get(0);
    var examples = Widgets.all(shell, org.eclipse.swt.widgets.List.class).get(0);
    examples.setSelection(new String[] {example});
    Widgets.click(examples);
    finish();
    assertEquals(ShopExamples.read(example), project().getFile("mine.shop").readString());
  }

  @Test
  void importAsksWhatIsAmbiguousAndWritesWhatItPreviews(@TempDir Path folder) throws Exception {
    Path orders =
        Files.writeString(
            folder.resolve("Aufträge Mai.csv"), "Nr. X;Machine;Duration\nTür;Säge;1,5\n");
    Shell shell = start(PlatformUI.getWorkbench().getImportWizardRegistry(), "import");
    Text path = Widgets.labelled(shell, "From file", Text.class);
    path.setText(folder.toString());
    waitForError("is a folder");
    path.setText(orders.toString());
    waitForError("--column");
    Widgets.choose(Widgets.labelled(shell, "Job", Combo.class), "Nr. X");
    waitForError("--unit");
    Widgets.choose(Widgets.labelled(shell, "Unit", Combo.class), "h");
    waitUntil("the preview", this::canFinish);
    String preview = Widgets.all(shell, StyledText.class).get(0).getText();
    assertTrue(preview.contains("job Tür") && preview.contains("on Säge for 1h30min"), preview);
    finish();
    assertEquals(preview, project().getFile("Aufträge Mai.shop").readString());
  }

  @Test
  void importReadsAWorkbookTogetherWithOtherTables(@TempDir Path folder) throws Exception {
    Path orders = Files.writeString(folder.resolve("orders.csv"), "Order,Part,Qty\nA,Pin,5\n");
    Path routings = folder.resolve("routings.ods");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(routings))) {
      zip.putNextEntry(new ZipEntry("META-INF/manifest.xml"));
      zip.write("<manifest/>".getBytes(UTF_8));
      zip.putNextEntry(new ZipEntry("content.xml"));
      String cells =
          "<table-row>Part,Machine,Minutes,</table-row><table-row>Pin,Saw,2,</table-row>"
              .replaceAll("(\\w+),", "<table-cell><p>$1</p></table-cell>");
      zip.write(("<table name='Routings'>" + cells + "</table>").getBytes(UTF_8));
    }
    Shell shell = start(PlatformUI.getWorkbench().getImportWizardRegistry(), "import");
    Widgets.labelled(shell, "From file", Text.class)
        .setText(orders + File.pathSeparator + routings);
    Widgets.choose(Widgets.labelled(shell, "Times", Combo.class), "each");
    waitUntil("the preview", this::canFinish);
    finish();
    String shop = project().getFile("orders.shop").readString();
    assertTrue(
        shop.contains("on Saw for 2min each") && shop.contains("job A makes 5 of Pin"), shop);
  }

  @Test
  void preferencePageStoresItsSettings() {
    PreferenceDialog preferences =
        PreferencesUtil.createPreferenceDialogOn(
            null, "org.shopwright.ui.editor.preferences", null, null);
    preferences.setBlockOnOpen(false);
    preferences.open();
    Shell shell = preferences.getShell();
    try {
      Widgets.labelled(shell, "Search threads", Text.class).setText("3");
      Widgets.button(shell, "Hide each job").setSelection(true);
      List.of("text", "html", "svg", "csv")
          .forEach(f -> Widgets.button(shell, f).setSelection(false));
      Widgets.button(shell, "json").setSelection(true);
      Widgets.click(Widgets.button(shell, "Apply"));
      assertEquals(3, ShopPreferences.threads());
      assertEquals(List.of("json"), ShopPreferences.reportFormats());
      assertFalse(EditorPreferences.showsJobEnds());
    } finally {
      Widgets.click(Widgets.button(shell, "Restore Defaults"));
      Widgets.click(Widgets.button(shell, "Apply and Close"));
    }
    assertTrue(EditorPreferences.showsJobEnds());
    assertTrue(ShopPreferences.reportFormats().contains("html"));
  }

  private Shell start(IWizardRegistry registry, String id) throws CoreException {
    IWorkbenchWizard wizard = registry.findWizard("org.shopwright.ui.editor." + id).createWizard();
    wizard.init(PlatformUI.getWorkbench(), new StructuredSelection(project()));
    dialog = new WizardDialog(null, wizard);
    dialog.setBlockOnOpen(false);
    dialog.open();
    return dialog.getShell();
  }

  private void waitForError(String part) {
    waitUntil(part, () -> String.valueOf(dialog.getErrorMessage()).contains(part));
    assertFalse(canFinish());
  }

  private boolean canFinish() {
    return Widgets.button(dialog.getShell(), "Finish").isEnabled();
  }

  private void finish() {
    assertTrue(canFinish());
    Widgets.click(Widgets.button(dialog.getShell(), "Finish"));
    use((ITextEditor) page().getActiveEditor());
  }
}
