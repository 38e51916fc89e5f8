package org.shopwright.ui.state;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.shopwright.language.source.Source;
import org.shopwright.language.source.SourceProvider;
import org.shopwright.language.text.ShopLimits;
import org.shopwright.language.text.ShopText;
import org.shopwright.report.SourceId;

/** Reads the workspace's files as they are saved. A source's name is its workspace path. */
public final class WorkspaceSources implements SourceProvider {
  public static SourceId idOf(IFile file) {
    return new SourceId(file.getFullPath().toPortableString());
  }

  /** Decodes as the editor does, so that offsets agree. */
  @Override
  public Source read(SourceId id) throws IOException {
    IFile file =
        ResourcesPlugin.getWorkspace().getRoot().getFile(IPath.fromPortableString(id.name()));
    try (InputStream in = file.getContents(true)) {
      byte[] bytes = in.readNBytes(ShopLimits.MAX_FILE_BYTES + 1);
      String name = file.getCharset();
      boolean settled = Charset.isSupported(name) && !"UTF-16".equals(name);
      ShopText saved =
          settled ? ShopText.decode(bytes, Charset.forName(name)) : ShopText.decode(bytes);
      return new Source(id, saved.text());
    } catch (CoreException failure) {
      throw new IOException(failure.getMessage(), failure);
    }
  }
}
