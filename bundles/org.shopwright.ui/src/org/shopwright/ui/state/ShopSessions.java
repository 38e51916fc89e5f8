package org.shopwright.ui.state;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.IFileBuffer;
import org.eclipse.core.filebuffers.IFileBufferListener;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.IDocument;
import org.jspecify.annotations.Nullable;
import org.shopwright.language.source.SourceSet;
import org.shopwright.report.ShopReport;
import org.shopwright.report.SourceId;
import org.shopwright.ui.ShopIds;

/** The shop files that are open, or that a build still waits for. Any thread may use it. */
public final class ShopSessions {
  private static final Object LOCK = new Object();
  private static final Map<IFileBuffer, ShopSession> OPEN = new HashMap<>();
  private static final Map<IFile, ShopSession> IN_WORKSPACE = new HashMap<>();
  private static final Set<IFile> HELD = new HashSet<>();
  private static final ListenerList<Consumer<ShopSession>> OBSERVERS = new ListenerList<>();
  private static final IFileBufferListener BUFFER_LISTENER = new BufferListener();
  private static final SourceWatcher WATCHER = new SourceWatcher();

  /** Known from the first open file on: the bundle may start before the workspace is open. */
  private static final Set<IWorkspace> WATCHED = ConcurrentHashMap.newKeySet();

  private ShopSessions() {}

  /** Returns the file behind an open document, which is scheduled from now on at every save. */
  public static @Nullable ShopSession of(IDocument document) {
    ITextFileBuffer buffer = FileBuffers.getTextFileBufferManager().getTextFileBuffer(document);
    if (buffer == null) {
      return null;
    }
    ShopSession file;
    synchronized (LOCK) {
      ShopSession known = OPEN.get(buffer);
      if (known != null) {
        return known;
      }
      file = fileFor(buffer);
      file.open(buffer);
      OPEN.put(buffer, file);
    }
    IFile resource = file.resource();
    if (resource != null && WATCHED.add(resource.getWorkspace())) {
      resource.getWorkspace().addResourceChangeListener(WATCHER, IResourceChangeEvent.POST_CHANGE);
    }
    file.tryEdits(document.get());
    return file;
  }

  /** Returns a workspace file, and keeps it until it is released, even if it is not open. */
  public static ShopSession hold(IFile resource) {
    synchronized (LOCK) {
      HELD.add(resource);
      return fileFor(resource);
    }
  }

  /** Ends a {@link #hold}. */
  public static void release(IFile resource) {
    ShopSession file;
    synchronized (LOCK) {
      HELD.remove(resource);
      file = IN_WORKSPACE.get(resource);
    }
    if (file != null) {
      dropIfUnused(file);
    }
  }

  /** Begins to follow saves, and tells the observer of every new state of every file. */
  public static void start(Consumer<ShopSession> observer) {
    OBSERVERS.add(observer);
    FileBuffers.getTextFileBufferManager().addFileBufferListener(BUFFER_LISTENER);
    Arrays.stream(FileBuffers.getTextFileBufferManager().getFileBuffers())
        .forEach(EditWatcher::attach);
  }

  /** Ends every run, and waits for that. */
  public static void stop() throws InterruptedException {
    OBSERVERS.clear();
    WATCHED.forEach(workspace -> workspace.removeResourceChangeListener(WATCHER));
    WATCHED.clear();
    FileBuffers.getTextFileBufferManager().removeFileBufferListener(BUFFER_LISTENER);
    Job.getJobManager().cancel(ShopIds.JOB_FAMILY);
    Job.getJobManager().join(ShopIds.JOB_FAMILY, null);
  }

  /** Returns the shop files that are open in an editor. */
  public static List<ShopSession> open() {
    synchronized (LOCK) {
      return List.copyOf(OPEN.values());
    }
  }

  /**
   * The report of an open shop's latest run, if that has ended and was of exactly these sources.
   */
  static @Nullable ShopReport reportOf(SourceSet sources) {
    for (ShopSession shop : open()) {
      ShopState state = shop.state();
      if (state.report() != null && state.isOf(sources)) {
        return state.report();
      }
    }
    return null;
  }

  static void announce(ShopSession file) {
    OBSERVERS.forEach(observer -> observer.accept(file));
    open().stream()
        .filter(part -> part.partOf().equals(Optional.of(file.id())))
        .forEach(ShopSession::tellListeners);
  }

  private static ShopSession fileFor(IFile resource) {
    return IN_WORKSPACE.computeIfAbsent(
        resource, key -> new ShopSession(WorkspaceSources.idOf(key), key.getName(), key));
  }

  private static ShopSession fileFor(ITextFileBuffer buffer) {
    IPath location = buffer.getLocation();
    IFile resource = location == null ? null : FileBuffers.getWorkspaceFileAtLocation(location);
    if (resource != null) {
      return fileFor(resource);
    }
    SourceId outside = new SourceId(buffer.getFileStore().toString());
    return new ShopSession(outside, buffer.getFileStore().getName(), null);
  }

  private static void dropIfUnused(ShopSession file) {
    IFile resource = file.resource();
    synchronized (LOCK) {
      if (file.buffer() != null || HELD.contains(resource)) {
        return;
      }
      IN_WORKSPACE.remove(resource, file);
    }
    file.stop();
  }

  /** Starts a run at the save itself: an automatic build comes up to a second later. */
  private static final class BufferListener implements IFileBufferListener {
    @Override
    public void dirtyStateChanged(IFileBuffer buffer, boolean dirty) {
      if (!dirty) {
        bufferContentReplaced(buffer);
      }
    }

    @Override
    public void bufferContentReplaced(IFileBuffer buffer) {
      ShopSession file;
      synchronized (LOCK) {
        file = OPEN.get(buffer);
      }
      if (file != null && buffer instanceof ITextFileBuffer text) {
        file.scheduleSaved(file.asSaved(text.getDocument().get()));
      }
    }

    @Override
    public void bufferDisposed(IFileBuffer buffer) {
      EditWatcher.outdateReadersOf(buffer);
      ShopSession file;
      synchronized (LOCK) {
        file = OPEN.remove(buffer);
      }
      if (file != null) {
        file.close();
        dropIfUnused(file);
        file.announce();
      }
    }

    @Override
    public void bufferCreated(IFileBuffer buffer) {
      EditWatcher.attach(buffer);
    }

    @Override
    public void bufferContentAboutToBeReplaced(IFileBuffer buffer) {}

    @Override
    public void stateChanging(IFileBuffer buffer) {
      SavedEncoding.mayBeSavedNext(buffer);
    }

    @Override
    public void stateValidationChanged(IFileBuffer buffer, boolean validated) {}

    @Override
    public void underlyingFileMoved(IFileBuffer buffer, IPath path) {}

    @Override
    public void underlyingFileDeleted(IFileBuffer buffer) {}

    @Override
    public void stateChangeFailed(IFileBuffer buffer) {}
  }
}
