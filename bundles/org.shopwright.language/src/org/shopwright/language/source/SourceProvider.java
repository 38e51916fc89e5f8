package org.shopwright.language.source;

import java.io.IOException;
import org.shopwright.report.SourceId;

/** Where a door gets the files of a shop: from disk, from the workspace, or from open editors. */
public interface SourceProvider {
  /** Reads the present text of a file. {@link SourceSet} turns a failure into a finding. */
  Source read(SourceId id) throws IOException;
}
