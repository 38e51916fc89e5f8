package org.shopwright.ui.build;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiConsumer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.shopwright.ide.files.FileWatch;
import org.shopwright.language.source.SourceProvider;
import org.shopwright.report.SourceId;
import org.shopwright.ui.state.ShopSession;
import org.shopwright.ui.state.ShopSessions;
import org.shopwright.ui.state.WorkspaceSources;

/**
 * Notices when another program changes a file that a shop uses, and tells the workspace. Eclipse
 * looks at the disk only when a file is opened, unless the user has asked for more.
 */
public final class DiskWatcher extends Job {
  public static final DiskWatcher INSTANCE = new DiskWatcher();

  private final FileWatch watch = new FileWatch();

  /** Each file's modification stamp in the workspace when it was last reported. */
  private final Map<Path, Long> stamps = new HashMap<>();

  private final AtomicBoolean started = new AtomicBoolean();
  private boolean knowsShops;

  private DiskWatcher() {
    super("Watching the files that shops use");
    setSystem(true);
    setPriority(SHORT);
  }

  /** Begins to watch, once the workspace is open. A second call does nothing. */
  public void start() {
    if (started.compareAndSet(false, true)) {
      schedule(FileWatch.PAUSE_MILLIS);
    }
  }

  /** Ends the watching for good, and waits for that. */
  public void stop() throws InterruptedException {
    started.set(true);
    while (!cancel()) {
      join(FileWatch.PAUSE_MILLIS, null);
    }
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    if (!ResultPublisher.INSTANCE.isHeldBack()) {
      SafeRunner.run(() -> poll(monitor));
    }
    if (!monitor.isCanceled()) {
      schedule(FileWatch.PAUSE_MILLIS);
    }
    return Status.OK_STATUS;
  }

  private void poll(IProgressMonitor monitor) throws CoreException {
    IWorkspace workspace = ResourcesPlugin.getWorkspace();
    if (!knowsShops) {
      knowsShops = true;
      ResultPublisher.INSTANCE.watch(workspace);
      for (IProject project : workspace.getRoot().getProjects()) {
        if (ShopNature.isEnabled(project)) {
          ShopBuilder.shopFiles(project).forEach(ShopReads.INSTANCE::of);
        }
      }
    }
    Set<Path> files = new HashSet<>();
    Set<Path> unread = new HashSet<>();
    BiConsumer<SourceProvider, ShopReads.OtherFiles> add =
        (provider, others) -> {
          files.addAll(locations(provider, others.all()));
          unread.addAll(locations(provider, others.unread()));
        };
    ShopReads.INSTANCE.all().values().forEach(others -> add.accept(new WorkspaceSources(), others));
    ShopSessions.open()
        .forEach(
            shop ->
                add.accept(
                    shop.savedFiles(), ShopReads.OtherFiles.of(shop.state().sources(), false)));
    stamps.keySet().retainAll(files);
    for (Path changed : watch.poll(files, unread)) {
      if (!monitor.isCanceled()) {
        report(workspace.getRoot(), changed, unread.contains(changed), monitor);
      }
    }
  }

  private void report(
      IWorkspaceRoot root, Path changed, boolean wasUnread, IProgressMonitor monitor) {
    Long before = stamps.get(changed);
    boolean tellsItsShops = false;
    for (IFile file : root.findFilesForLocationURI(changed.toUri())) {
      boolean isStale = !file.isSynchronized(IResource.DEPTH_ZERO);
      boolean isKnown = refresh(file, monitor) && file.exists() == Files.exists(changed);
      // A lock that is gone, or a copy that kept the file's time, is no change to the workspace.
      tellsItsShops =
          tellsItsShops
              || isKnown
                  && (isStale
                      || !wasUnread && !Objects.equals(before, file.getModificationStamp()));
      stamps.put(changed, file.getModificationStamp());
    }
    for (ShopSession shop : ShopSessions.open()) {
      if (shop.reads(changed) && (!tellsItsShops || shop.resource() == null)) {
        shop.reread();
      }
    }
    if (!tellsItsShops && root.getWorkspace().isAutoBuilding()) {
      ShopReads.INSTANCE
          .all()
          .forEach(
              (shop, others) -> {
                if (locations(new WorkspaceSources(), others.all()).contains(changed)) {
                  ResultPublisher.INSTANCE.request(shop);
                }
              });
    }
  }

  private static boolean refresh(IFile file, IProgressMonitor monitor) {
    try {
      file.refreshLocal(IResource.DEPTH_ZERO, monitor);
      return file.getProject().isOpen();
    } catch (CoreException | OperationCanceledException closedMeanwhile) {
      return false;
    }
  }

  private static List<Path> locations(SourceProvider provider, List<SourceId> files) {
    return files.stream().flatMap(file -> provider.locationOf(file).stream()).toList();
  }
}
