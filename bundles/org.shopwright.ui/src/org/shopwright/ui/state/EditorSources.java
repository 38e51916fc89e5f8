package org.shopwright.ui.state;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.IFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBufferManager;
import org.eclipse.core.filebuffers.LocationKind;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.filesystem.IFileStore;
import org.eclipse.core.resources.IFile;
import org.shopwright.language.source.Source;
import org.shopwright.language.source.SourceProvider;
import org.shopwright.language.source.TableData;
import org.shopwright.report.SourceId;

/** Reads files as their editors show them, and those without unsaved changes as they are saved. */
public final class EditorSources implements SourceProvider {
  private final SourceProvider saved;

  public EditorSources(SourceProvider saved) {
    this.saved = saved;
  }

  /** Where an editor's file is on disk, if it is. */
  static Optional<Path> locationOf(IFileBuffer buffer) {
    IFileStore store = buffer.getFileStore();
    URI uri = store == null ? null : store.toURI();
    return uri == null || !"file".equals(uri.getScheme())
        ? Optional.empty()
        : Optional.of(Path.of(uri));
  }

  @Override
  public Source read(SourceId id) throws IOException {
    Optional<String> text = unsaved(id);
    return text.isPresent() ? new Source(id, text.get()) : saved.read(id);
  }

  @Override
  public TableData readTable(SourceId id) throws IOException {
    Optional<String> text = unsaved(id);
    return text.isPresent() ? TableData.ofText(text.get()) : saved.readTable(id);
  }

  /** A baseline is written, not typed, so it counts as it is saved. */
  @Override
  public Source readData(SourceId id) throws IOException {
    return saved.readData(id);
  }

  @Override
  public boolean isEdited(SourceId id) {
    return bufferOf(id).filter(IFileBuffer::isDirty).isPresent();
  }

  @Override
  public SourceId beside(SourceId source, String path) throws IOException {
    return saved.beside(source, path);
  }

  @Override
  public Optional<Path> locationOf(SourceId id) {
    return saved.locationOf(id);
  }

  /** Open ones first: a part is checked in the shop that its editor is working on. */
  @Override
  public List<SourceId> shopsNear(SourceId id) {
    Map<Boolean, List<SourceId>> byOpen =
        saved.shopsNear(id).stream()
            .collect(Collectors.partitioningBy(shop -> bufferOf(shop).isPresent()));
    return Stream.concat(byOpen.get(true).stream(), byOpen.get(false).stream()).toList();
  }

  private Optional<String> unsaved(SourceId id) {
    return bufferOf(id).filter(IFileBuffer::isDirty).map(buffer -> buffer.getDocument().get());
  }

  private Optional<ITextFileBuffer> bufferOf(SourceId id) {
    ITextFileBufferManager buffers = FileBuffers.getTextFileBufferManager();
    Optional<IFile> resource =
        saved instanceof WorkspaceSources ? WorkspaceSources.resourceOf(id) : Optional.empty();
    return resource.isPresent()
        ? resource.map(file -> buffers.getTextFileBuffer(file.getFullPath(), LocationKind.IFILE))
        : locationOf(id)
            .map(
                file ->
                    buffers.getFileStoreTextFileBuffer(
                        EFS.getLocalFileSystem().getStore(file.toUri())));
  }
}
