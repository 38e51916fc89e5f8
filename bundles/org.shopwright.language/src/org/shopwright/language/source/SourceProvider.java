package org.shopwright.language.source;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.shopwright.report.SourceId;

/** Where a door gets the files of a shop: from disk, from the workspace, or from open editors. */
public interface SourceProvider {
  /** Reads the present text of a file. {@link SourceSet} turns a failure into a finding. */
  Source read(SourceId id) throws IOException;

  /** Reads a file that holds no shop, such as a baseline, as the text that it is. */
  default Source readData(SourceId id) throws IOException {
    return read(id);
  }

  /** Reads the present content of a table. */
  default TableData readTable(SourceId id) throws IOException {
    return TableData.of(
        LocalFiles.read(locationOf(id).orElseThrow(() -> new IOException("it is no local file"))));
  }

  /** Where a file is, or would be, if that is on this computer. */
  default Optional<Path> locationOf(SourceId id) {
    return Optional.empty();
  }

  /** Whether a file is read from an editor, and so may differ from what is saved. */
  default boolean isEdited(SourceId id) {
    return false;
  }

  /** The {@code .shop} files that might use a file, the likeliest first. */
  default List<SourceId> shopsNear(SourceId id) {
    return List.of();
  }

  /** Names the file at a path, with {@code /} between folders, from the folder of a source. */
  default SourceId beside(SourceId source, String path) throws IOException {
    String name = source.name();
    int folder = Math.max(name.lastIndexOf('/'), name.lastIndexOf(File.separatorChar));
    return new SourceId(name.substring(0, folder + 1) + path);
  }
}
