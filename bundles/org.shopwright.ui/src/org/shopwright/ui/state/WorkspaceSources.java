package org.shopwright.ui.state;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.shopwright.language.source.DiskSources;
import org.shopwright.language.source.Source;
import org.shopwright.language.source.SourceProvider;
import org.shopwright.language.text.ShopLimits;
import org.shopwright.language.text.ShopText;
import org.shopwright.report.SourceId;

/**
 * Reads the workspace's files as they are saved. A source's name is its workspace path, or a URI
 * for a baseline that lies in no project.
 */
public final class WorkspaceSources implements SourceProvider {
  private static final String OUTSIDE = "file:";

  public static SourceId idOf(IFile file) {
    return new SourceId(file.getFullPath().toPortableString());
  }

  /** Decodes as the editor does, so that offsets agree. */
  @Override
  public Source read(SourceId id) throws IOException {
    IFile file = fileOf(id);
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

  /** Reads the disk as the command does, whatever the project's encoding. */
  @Override
  public Source readData(SourceId id) throws IOException {
    Optional<Path> location = locationOf(id);
    if (location.isEmpty()) {
      return read(id);
    }
    return new Source(
        id, new DiskSources().readData(new SourceId(location.get().toString())).text());
  }

  /** A path that leaves the project is followed on disk, where projects need not be neighbours. */
  @Override
  public SourceId beside(SourceId source, String path) throws IOException {
    IFile shop = fileOf(source);
    IPath inProject = shop.getParent().getProjectRelativePath().append(IPath.forPosix(path));
    IPath project = shop.getProject().getLocation();
    if (!inProject.isEmpty() && !"..".equals(inProject.segment(0))) {
      return idOf(shop.getProject().getFile(inProject));
    }
    if (project == null) {
      throw new IOException("its project is not on a local disk");
    }
    IPath location = project.append(inProject);
    IFile known = shop.getWorkspace().getRoot().getFileForLocation(location);
    return known != null ? idOf(known) : new SourceId(location.toPath().toUri().toString());
  }

  static Optional<Path> locationOf(SourceId id) {
    return id.name().startsWith(OUTSIDE)
        ? Optional.of(Path.of(URI.create(id.name())))
        : Optional.ofNullable(fileOf(id).getLocation()).map(IPath::toPath);
  }

  private static IFile fileOf(SourceId id) {
    return ResourcesPlugin.getWorkspace().getRoot().getFile(IPath.fromPortableString(id.name()));
  }
}
