package org.shopwright.ui.state;

import java.io.IOException;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filebuffers.LocationKind;
import org.eclipse.core.runtime.IPath;
import org.shopwright.language.source.Source;
import org.shopwright.language.source.SourceProvider;
import org.shopwright.report.SourceId;

/** Reads the workspace's files as their editors show them, and those that are not open as saved. */
public final class EditorSources implements SourceProvider {
  @Override
  public Source read(SourceId id) throws IOException {
    ITextFileBuffer open =
        FileBuffers.getTextFileBufferManager()
            .getTextFileBuffer(IPath.fromPortableString(id.name()), LocationKind.IFILE);
    return open == null
        ? new WorkspaceSources().read(id)
        : new Source(id, open.getDocument().get());
  }

  /** A baseline is written, not typed, so it counts as it is saved. */
  @Override
  public Source readData(SourceId id) throws IOException {
    return new WorkspaceSources().readData(id);
  }

  @Override
  public SourceId beside(SourceId source, String path) throws IOException {
    return new WorkspaceSources().beside(source, path);
  }
}
