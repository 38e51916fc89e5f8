package org.shopwright.ui.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.shopwright.ui.ShopPreferences;
import org.shopwright.ui.editor.EditorPreferences;

/**
 * A project and the preferences that release 0.1.0 stored open with the same meaning. Identifiers
 * are spelt out here, because the product's constants would change with the product.
 */
class ReleasedProjectTest extends WorkbenchTest {
  private static final String MARKER = "org.shopwright.ui.problem";

  @RegisterExtension final StoredPreferences stored = new StoredPreferences("0.1.0");

  @Test
  void itIsBuiltWithItsEncodingAndTheChosenReports() throws Exception {
    IProject project = openTheProject();
    assertTrue(project.isNatureEnabled("org.shopwright.ui.nature"));
    IFile shop = project.getFile("week 1.shop");
    assertEquals(List.of("late-job"), codes(shop));
    assertEquals("org.shopwright.ui.shop", shop.getContentDescription().getContentType().getId());
    assertTrue(Files.readString(report(project, "week 1.json")).contains("Пила"));
    assertFalse(Files.exists(report(project, "week 1.html")));
  }

  @Test
  void itsRecordTellsTheBuildersReportsFromThoseChangedByHand() throws Exception {
    IProject project = openTheProject();
    assertFalse(Files.exists(report(project, "deleted.csv")));
    assertEquals(List.of("report-not-written"), codes(project.getFile("annotated.shop")));
    assertTrue(Files.readString(report(project, "annotated.csv")).contains("Ask Anna"));

    IFile shop = project.getFile("week 1.shop");
    shop.write("machine Lathe job A { on Lathe for 3 }".getBytes(UTF_8), true, false, false, null);
    waitForScheduling();
    assertEquals(List.of(), codes(shop));
    assertTrue(Files.readString(report(project, "week 1.csv")).contains("Lathe"));
  }

  @Test
  void aStoredMarkerIsAProblemThatTheNextBuildRemoves() throws CoreException {
    IFile shop = file("a.shop", "machine M job A due 2 { on M for 3 }");
    waitForScheduling();
    IMarker stored = shop.createMarker(MARKER);
    stored.setAttribute("code", "late-job");
    stored.setAttribute("fromSchedule", true);
    assertTrue(stored.isSubtypeOf(IMarker.PROBLEM));

    file("a.shop", "machine M job A { on M for 3 }");
    waitForScheduling();
    assertFalse(stored.exists());
  }

  @Test
  void thePreferencesKeepTheirKeys() {
    assertEquals(37, ShopPreferences.threads());
    assertEquals(Duration.ofSeconds(45), ShopPreferences.longerSearch());
    assertFalse(ShopPreferences.opensGantt());
    assertFalse(EditorPreferences.showsJobEnds());
  }

  @Test
  void aStoredWindowFindsItsViewAndPerspective() {
    IWorkbench workbench = PlatformUI.getWorkbench();
    assertNotNull(workbench.getViewRegistry().find("org.shopwright.ui.gantt"));
    assertNotNull(
        workbench.getPerspectiveRegistry().findPerspectiveWithId("org.shopwright.ui.perspective"));
  }

  /** Copies it into the workspace, since building changes it. */
  private IProject openTheProject() throws IOException, CoreException {
    IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject("Released");
    Path frozen = stored.release.resolve("project");
    Path copy = project.getParent().getLocation().toPath().resolve(project.getName());
    try (Stream<Path> files = Files.walk(frozen)) {
      for (Path file : files.toList()) {
        Files.copy(file, copy.resolve(frozen.relativize(file)));
      }
    }
    project.create(null);
    project.open(null);
    waitForScheduling();
    return project;
  }

  private static Path report(IProject project, String name) {
    return project.getLocation().toPath().resolve("shop-gen").resolve(name);
  }

  private static List<String> codes(IFile file) throws CoreException {
    return Arrays.stream(file.findMarkers(MARKER, false, IResource.DEPTH_ZERO))
        .map(marker -> marker.getAttribute("code", ""))
        .toList();
  }
}
