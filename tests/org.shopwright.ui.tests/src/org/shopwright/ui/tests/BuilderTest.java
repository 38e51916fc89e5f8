package org.shopwright.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.Charset;
import java.util.List;
import org.eclipse.core.resources.ICommand;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.runtime.IPath;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.shopwright.ui.build.ShopNature;

/** Markers, which come and go with their causes. */
class BuilderTest extends WorkbenchTest {
  private static final String UNKNOWN = "machine Säge\njob Tür { on Säge for 1  on Fräse for 2 }\n";

  @Test
  void aFileThatIsNotOpenGetsItsMarkersAndLosesThem() throws Exception {
    IFile file = file("a.shop", Shops.LATE);
    waitForScheduling();
    assertEquals(List.of("late-job"), markerCodes(file));

    file("a.shop", UNKNOWN);
    waitForScheduling();
    assertEquals(List.of("unknown-machine"), markerCodes(file));

    file("a.shop", Shops.SMALL);
    waitForScheduling();
    assertEquals(List.of(), markerCodes(file));
  }

  @Test
  void aMarkerThatStillHoldsIsLeftAlone() throws Exception {
    IFile file = file("a.shop", Shops.LATE);
    waitForScheduling();
    List<IMarker> before = markers(file);

    file("a.shop", Shops.LATE + "// a note\n");
    waitForScheduling();
    assertEquals(1, before.size());
    assertEquals(before, markers(file));
  }

  @Test
  void markersSitOnTheirTextInEveryEncodingAndLineEnd() throws Exception {
    for (String encoding : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252")) {
      for (String mark : encoding.startsWith("UTF") ? List.of("", "\uFEFF") : List.of("")) {
        String text = UNKNOWN.replace("\n", "\r\n");
        String name = encoding + " " + mark.length() + ".shop";
        IFile file = file(name, (mark + text).getBytes(Charset.forName(encoding)));
        ITextEditor editor = open(file);
        waitUntil(name + " has a marker", () -> !markers(file).isEmpty());
        assertEquals(text, document(editor).get(), name);
        IMarker marker = markers(file).get(0);
        int start = marker.getAttribute(IMarker.CHAR_START, 0);
        assertEquals(
            "Fräse", text.substring(start, marker.getAttribute(IMarker.CHAR_END, 0)), name);

        document(editor).replace(start, "Fräse".length(), "Säge");
        save(editor);
        waitUntil(name + " has no error", () -> !markerCodes(file).contains("unknown-machine"));
        assertFalse(markerCodes(file).contains("unreadable-file"), name);
        page().closeEditor(editor, false);
      }
    }
  }

  @Test
  void aBinaryFileGetsOneMarkerAndAnEmptyOneNoCrash() throws Exception {
    IFile binary = file("binary.shop", new byte[] {'P', 'K', 3, 4, 0, 0, 0, 0, 1, 2});
    open(file("empty.shop", ""));
    waitForScheduling();
    assertEquals(List.of("unreadable-file"), markerCodes(binary));
  }

  @Test
  void thousandsOfProblemsGiveAThousandMarkersAndANote() throws Exception {
    StringBuilder text = new StringBuilder("machine Saw\n");
    for (int job = 0; job < 1100; job++) {
      text.append("job J").append(job).append(job % 2 == 0 ? " { }\n" : " { on X for 1 }\n");
    }
    IFile file = file("many.shop", text.toString());
    waitForScheduling();
    assertEquals(1001, markers(file).size());
    assertEquals("too-many-problems", markerCodes(file).get(0));
  }

  @Test
  void markersGoWithTheExtensionWithCleanAndWithTheNature() throws Exception {
    IFile renamed = project().getFile("a.txt");
    IFile first = file("a.shop", UNKNOWN);
    IFile second = file("b.shop", UNKNOWN);
    waitForScheduling();
    first.move(IPath.forPosix("a.txt"), true, null);
    waitForScheduling();
    assertEquals(List.of(), markers(renamed));

    List<IMarker> beforeClean = markers(second);
    project().build(IncrementalProjectBuilder.CLEAN_BUILD, null);
    assertFalse(beforeClean.get(0).exists());
    waitUntil("the build after the clean is done", () -> !markers(second).isEmpty());

    ShopNature.disable(project(), null);
    waitForScheduling();
    assertEquals(List.of(), markers(second));
    assertEquals(0, project().getDescription().getBuildSpec().length);
  }

  @Test
  void enablingMendsANatureThatHasLostItsBuilder() throws Exception {
    IProjectDescription description = project().getDescription();
    description.setBuildSpec(new ICommand[0]);
    project().setDescription(description, null);
    assertFalse(ShopNature.isEnabled(project()));

    ShopNature.enable(project(), null);
    assertTrue(ShopNature.isEnabled(project()));
  }
}
