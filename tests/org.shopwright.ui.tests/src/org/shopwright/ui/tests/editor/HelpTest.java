package org.shopwright.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.net.URI;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Test;

/** What opens in the web browser: the manual, and the reports. */
class HelpTest extends EditorFixture {
  private static final Pattern LINK =
      Pattern.compile("(?:href|src)=\"(?!https?:)([^\"#]*)#?([^\"]*)\"");

  @Test
  void helpContentsHasEveryPageOfTheDocsAndNoDeadLink() throws Exception {
    PlatformUI.getWorkbench()
        .getService(IHandlerService.class)
        .executeCommand("org.eclipse.ui.help.helpContents", null);
    Path contents = opened();
    try (Stream<Path> docs = Files.list(Path.of(System.getProperty("shopwright.root"), "docs"))) {
      for (Path source : docs.filter(Files::isRegularFile).toList()) {
        String name = source.getFileName().toString().replace(".md", ".html");
        assertTrue(Files.readString(contents).contains('"' + name + '"'), name);
        assertLinksLeadSomewhere(contents.resolveSibling(name));
      }
    }
    assertLinksLeadSomewhere(contents);
  }

  @Test
  void aWizardsHelpOpensItsPage() throws Exception {
    IWorkbenchWizard wizard =
        PlatformUI.getWorkbench()
            .getImportWizardRegistry()
            .findWizard("org.shopwright.ui.editor.import")
            .createWizard();
    wizard.init(PlatformUI.getWorkbench(), new StructuredSelection(project()));
    WizardDialog dialog = new WizardDialog(page().getWorkbenchWindow().getShell(), wizard);
    dialog.create();
    dialog.getShell().notifyListeners(SWT.Help, new Event());
    dialog.close();
    assertTrue(opened().endsWith("importing.html"));
  }

  @Test
  void helpAlsoOpensWhereThePlatformHasNone() throws Exception {
    page().getWorkbenchWindow().getShell().notifyListeners(SWT.Help, new Event());
    assertTrue(Files.isRegularFile(opened()));
  }

  @Test
  void aReportOpensInTheBrowserAndOtherPagesDoNot() throws Exception {
    file("week.shop", SHOP);
    waitForScheduling();
    for (String name : List.of("shop-gen/week.html", "shop-gen/week.svg")) {
      IFile report = project().getFile(name);
      IDE.openEditor(page(), report);
      assertEquals(report.getLocation().toPath(), opened());
    }
    assertEquals(null, file("own.html", "<p>").getPersistentProperty(IDE.EDITOR_KEY));
  }

  private static Path opened() throws Exception {
    waitUntil("the browser opens", () -> !RecordingBrowser.OPENED.isEmpty());
    URL page = RecordingBrowser.OPENED.remove(0);
    assertEquals(List.of(), RecordingBrowser.OPENED);
    return Path.of(new URI(page.toString().replaceFirst("#.*", "")));
  }

  private static void assertLinksLeadSomewhere(Path page) throws Exception {
    for (Matcher link = LINK.matcher(Files.readString(page)); link.find(); ) {
      Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
      assertTrue(
          link.group(2).isEmpty()
              ? Files.exists(target)
              : Files.readString(target).contains("id=\"" + link.group(2) + '"'),
          page.getFileName() + " has the dead link " + link.group());
    }
  }
}
