package org.shopwright.ui.build;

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
  private final Map<IFile, Long> stamps = new HashMap<>();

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
    for (Path changed : watch.poll(files, unread)) {
      if (!monitor.isCanceled()) {
        report(workspace.getRoot(), changed, unread.contains(changed), monitor);
      }
    }
  }

  private void report(
      IWorkspaceRoot root, Path changed, boolean wasUnread, IProgressMonitor monitor) {
    IFile[] resources = root.findFilesForLocationURI(changed.toUri());
    boolean isInWorkspace = false;
    for (IFile file : resources) {
      isInWorkspace |= refresh(file, wasUnread, monitor);
    }
    for (ShopSession shop : ShopSessions.open()) {
      if (shop.reads(changed) && (!isInWorkspace || shop.resource() == null)) {
        shop.reread();
      }
    }
    if (!isInWorkspace && root.getWorkspace().isAutoBuilding()) {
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

  /** Returns whether the workspace knows the file as it is, and so tells its shops of it. */
  private boolean refresh(IFile file, boolean wasUnread, IProgressMonitor monitor) {
    try {
      if (!file.isSynchronized(IResource.DEPTH_ZERO)) {
        file.refreshLocal(IResource.DEPTH_ZERO, monitor);
      } else if (file.exists()
          && (wasUnread || Objects.equals(stamps.get(file), file.getModificationStamp()))) {
        // A lock that is gone, or a copy that kept the file's time, is no change to the workspace.
        file.touch(monitor);
      }
      stamps.put(file, file.getModificationStamp());
      return file.getProject().isOpen() && (file.exists() || !file.getLocation().toFile().exists());
    } catch (CoreException | OperationCanceledException closedMeanwhile) {
      return false;
    }
  }

  private static List<Path> locations(SourceProvider provider, List<SourceId> files) {
    return files.stream().flatMap(file -> provider.locationOf(file).stream()).toList();
  }
}
