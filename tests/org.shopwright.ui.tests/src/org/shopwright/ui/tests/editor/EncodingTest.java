package org.shopwright.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A save changes no more than what was typed. */
class EncodingTest extends EditorFixture {
  private static final String OLD = "machine Fräse\r\njob A { on Fräse for 3 }\r\n";
  private static final List<String> UNICODE = List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE");

  @Test
  void aFileKeepsItsEncodingAndMarkInsideAndOutsideTheWorkspace(@TempDir Path folder)
      throws Exception {
    assertKept("windows-1252", "", folder);
    for (String encoding : UNICODE) {
      assertKept(encoding, "\uFEFF", folder);
    }
    assertKept("UTF-16LE", "", folder);
    assertKept("UTF-8", "", folder);
  }

  private void assertKept(String encoding, String mark, Path folder) throws Exception {
    String name = encoding + mark.length() + ".shop";
    byte[] old = (mark + OLD).getBytes(encoding);
    Path outside = Files.write(folder.resolve(name), old);
    source = file(name, old);
    for (Path file : List.of(source.getLocation().toPath(), outside)) {
      editor = file.equals(outside) ? openExternal(file) : open(source);
      replace("job A", "job Öse");
      save(editor);
      replace("for 3", "for 4");
      save(editor);
      String expected = mark + OLD.replace("job A", "job Öse").replace("for 3", "for 4");
      assertArrayEquals(expected.getBytes(encoding), Files.readAllBytes(file), file.toString());
      page().closeEditor(editor, false);
    }
  }
}
