package org.shopwright.language.source;

import java.io.File;
import java.io.IOException;
import org.shopwright.report.SourceId;

/** Where a door gets the files of a shop: from disk, from the workspace, or from open editors. */
public interface SourceProvider {
  /** Reads the present text of a file. {@link SourceSet} turns a failure into a finding. */
  Source read(SourceId id) throws IOException;

  /** Reads a file that holds no shop, such as a baseline, as the text that it is. */
  default Source readData(SourceId id) throws IOException {
    return read(id);
  }

  /** Names the file at a path, with {@code /} between folders, from the folder of a source. */
  default SourceId beside(SourceId source, String path) throws IOException {
    String name = source.name();
    int folder = Math.max(name.lastIndexOf('/'), name.lastIndexOf(File.separatorChar));
    return new SourceId(name.substring(0, folder + 1) + path);
  }
}
