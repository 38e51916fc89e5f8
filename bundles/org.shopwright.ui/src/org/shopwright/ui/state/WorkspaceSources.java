package org.shopwright.ui.state;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.shopwright.language.source.LocalFiles;
import org.shopwright.language.source.Source;
import org.shopwright.language.source.SourceProvider;
import org.shopwright.language.source.TableData;
import org.shopwright.language.text.ShopLimits;
import org.shopwright.language.text.ShopText;
import org.shopwright.report.SourceId;
import org.shopwright.ui.ShopIds;

/**
 * Reads the workspace's files as they are saved. A source's name is its workspace path, or a URI
 * for a file that lies in no project.
 */
public final class WorkspaceSources implements SourceProvider {
  private static final String OUTSIDE = "file:";

  public static SourceId idOf(IFile file) {
    return new SourceId(file.getFullPath().toPortableString());
  }

  /** The workspace's file of that name, whether or not it exists; empty for one in no project. */
  public static Optional<IFile> resourceOf(SourceId id) {
    return id.name().startsWith(OUTSIDE) ? Optional.empty() : Optional.of(fileOf(id));
  }

  /** A project's shop files. Derived copies are none. */
  public static List<IFile> shopFilesIn(IProject project) throws CoreException {
    List<IFile> files = new ArrayList<>();
    project.accept(
        proxy -> {
          if (proxy.getType() == IResource.FILE
              && Source.isShopName(proxy.getName())
              && !proxy.isDerived()) {
            files.add((IFile) proxy.requestResource());
          }
          return !proxy.isDerived();
        },
        IResource.NONE);
    return files;
  }

  /** Decodes as the editor does, so that offsets agree. */
  @Override
  public Source read(SourceId id) throws IOException {
    IFile file = resourceOf(id).filter(IFile::exists).orElse(null);
    if (file == null || locationOf(id).filter(Files::notExists).isPresent()) {
      return readData(id);
    }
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
    return new Source(id, ShopText.decode(bytes(id)).text());
  }

  @Override
  public TableData readTable(SourceId id) throws IOException {
    return TableData.of(bytes(id));
  }

  /** Those of its own project, and of the others that are scheduled. */
  @Override
  public List<SourceId> shopsNear(SourceId id) {
    List<IFile> files = new ArrayList<>();
    for (IProject project : ResourcesPlugin.getWorkspace().getRoot().getProjects()) {
      try {
        if (resourceOf(id).filter(project::contains).isPresent()
            || project.hasNature(ShopIds.NATURE)) {
          files.addAll(shopFilesIn(project));
        }
      } catch (CoreException closed) {
        continue;
      }
    }
    return files.stream().map(WorkspaceSources::idOf).toList();
  }

  private byte[] bytes(SourceId id) throws IOException {
    Optional<Path> location = locationOf(id);
    if (location.isPresent()) {
      return LocalFiles.read(location.get());
    }
    try (InputStream in = fileOf(id).getContents(true)) {
      return in.readNBytes(ShopLimits.MAX_FILE_BYTES + 1);
    } catch (CoreException failure) {
      throw new IOException(failure.getMessage(), failure);
    }
  }

  /** A path that leaves the project is followed on disk, where projects need not be neighbours. */
  @Override
  public SourceId beside(SourceId source, String path) throws IOException {
    if (resourceOf(source).isEmpty()) {
      return idOf(
          IPath.fromPath(locationOf(source).orElseThrow().resolveSibling(path).normalize()));
    }
    IFile shop = fileOf(source);
    IPath inProject = shop.getParent().getProjectRelativePath().append(IPath.forPosix(path));
    IPath project = shop.getProject().getLocation();
    if (!inProject.isEmpty() && !"..".equals(inProject.segment(0))) {
      return idOf(shop.getProject().getFile(inProject));
    }
    if (project == null) {
      throw new IOException("its project is not on a local disk");
    }
    return idOf(project.append(inProject));
  }

  private static SourceId idOf(IPath location) {
    IFile known = ResourcesPlugin.getWorkspace().getRoot().getFileForLocation(location);
    return known != null ? idOf(known) : new SourceId(location.toPath().toUri().toString());
  }

  @Override
  public Optional<Path> locationOf(SourceId id) {
    return id.name().startsWith(OUTSIDE)
        ? Optional.of(Path.of(URI.create(id.name())))
        : Optional.ofNullable(fileOf(id).getLocation()).map(IPath::toPath);
  }

  private static IFile fileOf(SourceId id) {
    return ResourcesPlugin.getWorkspace().getRoot().getFile(IPath.fromPortableString(id.name()));
  }
}
