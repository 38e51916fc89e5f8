package org.shopwright.ui.build;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.jspecify.annotations.Nullable;
import org.shopwright.language.Analysis;
import org.shopwright.language.source.SourceSet;
import org.shopwright.language.source.UseGraph;
import org.shopwright.language.text.UnreadableException;
import org.shopwright.report.Finding;
import org.shopwright.report.ShopReport;
import org.shopwright.report.SourceId;
import org.shopwright.ui.ShopIds;
import org.shopwright.ui.state.ComparedShop;
import org.shopwright.ui.state.ShopSession;
import org.shopwright.ui.state.ShopSessions;
import org.shopwright.ui.state.ShopState;
import org.shopwright.ui.state.WorkspaceSources;

/**
 * Gets each built file scheduled, and turns the run into markers and reports: those of validation
 * as soon as the text is parsed, the rest once at the end. It publishes only while the file on disk
 * still has the text that was scheduled.
 */
public final class ResultPublisher extends Job {
  public static final ResultPublisher INSTANCE = new ResultPublisher();

  /** The modification stamp of the text whose run was last published to its end. */
  private static final QualifiedName PUBLISHED = new QualifiedName(ShopIds.PLUGIN, "published");

  /** The files whose build is not yet published, each with a token for its latest request. */
  private final Map<IFile, Object> requested = new ConcurrentHashMap<>();

  private final Set<IFile> toVisit = ConcurrentHashMap.newKeySet();

  private final IResourceChangeListener watcher = event -> workspaceChanged();

  /** Known from the first build on: the bundle may start before the workspace is open. */
  private volatile @Nullable IWorkspace watched;

  private volatile BooleanSupplier closing = () -> false;

  private ResultPublisher() {
    super("Updating shop markers and reports");
    setSystem(true);
    setPriority(SHORT);
  }

  /** Queues a file whose state has changed. Improvements during a search are not published. */
  public void stateChanged(ShopSession file) {
    DiskWatcher.INSTANCE.start();
    IFile resource = file.resource();
    if (resource != null
        && !file.state().isImproving()
        && (requested.containsKey(resource) || resource.getWorkspace().isAutoBuilding())) {
      visitSoon(resource);
    }
  }

  /**
   * Ends the searches of files that were deleted, or whose project was closed or lost its nature.
   */
  private void workspaceChanged() {
    Stream.concat(requested.keySet().stream(), ShopReads.INSTANCE.all().keySet().stream())
        .filter(file -> !isBuilt(file))
        .forEach(this::visitSoon);
  }

  @Override
  public boolean belongsTo(Object family) {
    return ShopIds.JOB_FAMILY.equals(family);
  }

  /**
   * Publishes nothing while this holds. If the workspace changes after its last save, the next
   * start reports a crash.
   */
  public void holdBackWhile(BooleanSupplier workbenchIsClosing) {
    closing = workbenchIsClosing;
  }

  /** Stops listening to the workspace. */
  public void stopWatching() {
    IWorkspace workspace = watched;
    if (workspace != null) {
      workspace.removeResourceChangeListener(watcher);
    }
  }

  boolean isHeldBack() {
    return closing.getAsBoolean();
  }

  void watch(IWorkspace workspace) {
    watched = workspace;
    workspace.addResourceChangeListener(watcher, IResourceChangeEvent.POST_CHANGE);
  }

  void request(IFile file) {
    watch(file.getWorkspace());
    DiskWatcher.INSTANCE.start();
    requested.put(file, new Object());
    visitSoon(file);
  }

  static boolean isPublished(IFile file) throws CoreException {
    return Long.toString(file.getModificationStamp()).equals(file.getPersistentProperty(PUBLISHED));
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    for (IFile file : List.copyOf(toVisit)) {
      if (monitor.isCanceled()) {
        return Status.CANCEL_STATUS;
      }
      toVisit.remove(file);
      Object request = requested.get(file);
      if (visit(file, request != null, monitor) && request != null) {
        requested.remove(file, request);
      }
      if (!requested.containsKey(file)) {
        ShopSessions.release(file);
      }
    }
    return Status.OK_STATUS;
  }

  private void visitSoon(IFile file) {
    toVisit.add(file);
    schedule();
  }

  /** Returns whether the file needs no further visit. */
  private boolean visit(IFile file, boolean wasRequested, IProgressMonitor monitor) {
    long stamp = file.getModificationStamp();
    SourceId id = WorkspaceSources.idOf(file);
    try {
      if (!isUnchanged(file, stamp)) {
        if (!isBuilt(file)) {
          retire(file);
        }
        return true;
      }
      try {
        String text = new WorkspaceSources().read(id).text();
        return publish(file, stamp, text, wasRequested, monitor);
      } catch (UnreadableException refusal) {
        List<Finding> findings = List.of(refusal.finding(id));
        finish(file, stamp, findings, findings, Optional.of(Map.of()), monitor);
      }
    } catch (CoreException | IOException failure) {
      // Not logged for a file that has changed, which is built again, or that was deleted.
      if (isUnchanged(file, stamp) && file.isSynchronized(IResource.DEPTH_ZERO)) {
        ILog.get().error("Cannot update the markers and reports of " + file.getFullPath(), failure);
      }
    }
    return true;
  }

  private boolean publish(
      IFile file, long stamp, String text, boolean wasRequested, IProgressMonitor monitor)
      throws CoreException {
    ShopSession shop = ShopSessions.hold(file);
    ShopState state = shop.state();
    SourceSet saved = shop.asSaved(text);
    requestAll(ShopReads.INSTANCE.update(file, saved));
    if (!state.isOf(saved)) {
      if (wasRequested && !shop.isTryingEdits() && isUnchanged(file, stamp)) {
        shop.scheduleSaved(saved);
      }
      return false;
    }
    Analysis analysis = state.analysis();
    ShopReport report = state.report();
    if (analysis != null
        && !analysis.standsAlone()
        && !new UseGraph(shop.savedFiles()).shopsUsing(shop.id()).isEmpty()) {
      // The shops that use a part mark it and report on it.
      finish(file, stamp, List.of(), List.of(), Optional.of(Map.of()), monitor);
      return true;
    }
    List<Finding> validation =
        analysis == null ? List.of() : Markers.markable(analysis, analysis.findingsToShow(null));
    if (state.phase() != ShopState.Phase.RUNNING) {
      List<Finding> all =
          report == null || analysis == null
              ? validation
              : Markers.markable(analysis, analysis.findingsToShow(report));
      // The markers do not wait for the scenarios, so the reports are written again with them.
      Optional<ComparedShop> compared = shop.scenarios().of(state);
      ShopReport whole = compared.isPresent() ? compared.get().report() : report;
      finish(file, stamp, all, validation, render(file, analysis, whole), monitor);
      return compared.filter(ComparedShop::running).isEmpty();
    }
    if (analysis != null && validation.stream().noneMatch(Finding::isError)) {
      ifUnchanged(file, stamp, unused -> Markers.showValidation(file, validation), monitor);
    }
    return false;
  }

  /** Empty where the last reports stay: a failed export says nothing against them. */
  private static Optional<Map<String, byte[]>> render(
      IFile file, @Nullable Analysis analysis, @Nullable ShopReport report) {
    if (analysis != null && !analysis.files().isComplete() && !analysis.hasSyntaxErrors()) {
      return Optional.empty();
    }
    return Optional.of(report == null ? Map.of() : GeneratedReports.render(file, report));
  }

  /** Takes back what a shop that is no longer built has marked in other files. */
  private void retire(IFile shop) throws CoreException {
    List<SourceId> used = ShopReads.INSTANCE.forget(shop);
    if (!used.isEmpty() && !isHeldBack()) {
      Markers.showAll(shop, List.of(), List.of());
      requestAll(used);
    }
  }

  /** Whether a file is a part depends on who uses it. */
  private void requestAll(Collection<SourceId> files) {
    files.stream()
        .flatMap(id -> WorkspaceSources.resourceOf(id).stream())
        .filter(ResultPublisher::isBuilt)
        .forEach(this::request);
  }

  private static void finish(
      IFile file,
      long stamp,
      List<Finding> all,
      List<Finding> validation,
      Optional<Map<String, byte[]>> reports,
      IProgressMonitor monitor)
      throws CoreException {
    ifUnchanged(
        file,
        stamp,
        unused -> {
          List<Finding> findings = new ArrayList<>(all);
          if (reports.isPresent()) {
            findings.addAll(new GeneratedReports(file.getProject()).replace(file, reports.get()));
          }
          Markers.showAll(file, findings, validation);
          file.setPersistentProperty(PUBLISHED, Long.toString(stamp));
        },
        monitor);
  }

  private static void ifUnchanged(
      IFile file, long stamp, ICoreRunnable change, IProgressMonitor monitor) throws CoreException {
    file.getWorkspace()
        .run(
            inner -> {
              if (isUnchanged(file, stamp) && !INSTANCE.isHeldBack()) {
                change.run(inner);
              }
            },
            file.getProject(),
            IWorkspace.AVOID_UPDATE,
            monitor);
  }

  private static boolean isUnchanged(IFile file, long stamp) {
    return file.getModificationStamp() == stamp && isBuilt(file);
  }

  private static boolean isBuilt(IFile file) {
    return file.exists() && ShopBuilder.isShopFile(file) && ShopNature.isEnabled(file.getProject());
  }
}
