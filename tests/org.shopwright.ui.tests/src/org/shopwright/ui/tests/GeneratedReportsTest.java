package org.shopwright.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IWorkspaceDescription;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.junit.jupiter.api.Test;

/** What the builder writes to shop-gen, and what it leaves alone. */
class GeneratedReportsTest extends WorkbenchTest {
  @Test
  void reportsAreDerivedAndRewrittenOnlyWhenTheyChange() throws Exception {
    file("a.shop", Shops.SMALL);
    waitForScheduling();
    assertEquals(List.of(".written", "a.csv", "a.html", "a.svg"), onDisk());
    IFile csv = project().getFile("shop-gen/a.csv");
    assertTrue(csv.isDerived() && csv.getParent().isDerived());
    assertTrue(csv.readString().contains("Lathe"));
    long stamp = csv.getModificationStamp();

    file("a.shop", Shops.SMALL + "// a note\n");
    waitForScheduling();
    assertEquals(stamp, csv.getModificationStamp());

    file("a.shop", Shops.SMALL.replace("for 4", "for 5"));
    waitForScheduling();
    assertNotEquals(stamp, csv.getModificationStamp());

    file("a.shop", "job {");
    waitForScheduling();
    assertFalse(Files.exists(root()));
  }

  @Test
  void reportsFollowARenameAndADelete() throws Exception {
    project().getFolder("week 1").create(true, true, null);
    IFile file = file("a.shop", Shops.SMALL);
    waitForScheduling();
    file.move(IPath.forPosix("week 1/b.shop"), true, null);
    waitForScheduling();
    assertEquals(List.of(".written", "week 1/b.csv", "week 1/b.html", "week 1/b.svg"), onDisk());

    project().getFolder("week 1").delete(true, null);
    waitForScheduling();
    assertFalse(Files.exists(root()));
    assertFalse(project().getFolder("shop-gen").exists());
  }

  @Test
  void filesMadeOrChangedByHandAreNeitherReplacedNorRemoved() throws Exception {
    Files.writeString(Files.createDirectory(root()).resolve("a.html"), "mine");
    IFile file = file("a.shop", Shops.SMALL);
    waitForScheduling();
    assertEquals(List.of("report-not-written"), markerCodes(file));
    Files.writeString(root().resolve("a.csv"), "changed");
    Files.writeString(root().resolve("notes.txt"), "not even refreshed");

    setAutoBuilding(false);
    try {
      project().build(IncrementalProjectBuilder.CLEAN_BUILD, null);
      assertEquals(List.of("a.csv", "a.html", "notes.txt"), onDisk());
      assertEquals("mine", Files.readString(root().resolve("a.html")));
      assertEquals("changed", Files.readString(root().resolve("a.csv")));
    } finally {
      setAutoBuilding(true);
    }
  }

  @Test
  void withoutAutomaticBuildsNothingIsWrittenUntilABuild() throws Exception {
    setAutoBuilding(false);
    try {
      IFile file = file("a.shop", Shops.LATE);
      open(file);
      new GanttDriver().waitForMakespan(6);
      waitForScheduling();
      assertFalse(Files.exists(root()));

      project().build(IncrementalProjectBuilder.INCREMENTAL_BUILD, null);
      waitForScheduling();
      assertEquals(List.of("late-job"), markerCodes(file));
      assertTrue(Files.exists(root().resolve("a.html")));
    } finally {
      setAutoBuilding(true);
    }
  }

  private void setAutoBuilding(boolean on) throws CoreException {
    IWorkspaceDescription description = project().getWorkspace().getDescription();
    description.setAutoBuilding(on);
    project().getWorkspace().setDescription(description);
  }

  private Path root() {
    return project().getLocation().toPath().resolve("shop-gen");
  }

  private List<String> onDisk() throws IOException {
    try (Stream<Path> files = Files.walk(root())) {
      return files
          .filter(Files::isRegularFile)
          .map(file -> IPath.fromPath(root().relativize(file)).toString())
          .sorted()
          .toList();
    }
  }
}
