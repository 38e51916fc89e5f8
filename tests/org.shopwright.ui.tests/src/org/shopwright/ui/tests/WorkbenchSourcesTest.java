package org.shopwright.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.eclipse.core.resources.IFile;
import org.junit.jupiter.api.Test;
import org.shopwright.language.ShopPipeline;
import org.shopwright.language.source.SourceSet;
import org.shopwright.report.SourceId;
import org.shopwright.ui.state.EditorSources;
import org.shopwright.ui.state.WorkspaceSources;

/** A shop of two files, read as they are saved and as their editors show them. */
class WorkbenchSourcesTest extends WorkbenchTest {
  @Test
  void onlyTheEditorsSeeAnUnsavedChange() throws Exception {
    IFile plant = file("plant.shop", "machine Saw");
    SourceId week =
        WorkspaceSources.idOf(file("week.shop", "use \"plant.shop\" job A { on Mill for 3 }"));
    document(open(plant)).set("machine Mill\ngroup G { }");
    SourceId other = WorkspaceSources.idOf(plant);

    assertEquals(
        List.of(week.name() + ":1 unknown-machine"),
        findings(SourceSet.read(new WorkspaceSources(), week)));
    assertEquals(
        List.of(other.name() + ":2 empty-group"),
        findings(SourceSet.read(new EditorSources(new WorkspaceSources()), week)));
  }

  @Test
  void aMissingFileIsTheOneError() throws Exception {
    SourceId week =
        WorkspaceSources.idOf(file("week.shop", "job A { on Mill for 3 }\nuse \"missing.shop\""));
    assertEquals(
        List.of(week.name() + ":2 unreadable-file"),
        findings(SourceSet.read(new WorkspaceSources(), week)));
  }

  private static List<String> findings(SourceSet sources) {
    return ShopPipeline.analyze(sources).findings().stream()
        .map(found -> found.source().name() + ":" + found.line() + " " + found.code())
        .toList();
  }
}
