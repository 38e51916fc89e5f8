package org.shopwright.ui.build;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.ISchedulingRule;
import org.jspecify.annotations.Nullable;
import org.shopwright.report.SourceId;
import org.shopwright.ui.ShopIds;
import org.shopwright.ui.state.SourceWatcher;
import org.shopwright.ui.state.WorkspaceSources;

/**
 * Finds the shop files that changed and hands them to the {@link ResultPublisher}. A builder holds
 * the workspace lock, so parsing or solving here would make the next save wait.
 */
public final class ShopBuilder extends IncrementalProjectBuilder {
  private boolean resumed;

  @Override
  protected IProject[] build(int kind, Map<String, String> arguments, IProgressMonitor monitor)
      throws CoreException {
    IResourceDelta delta = kind == FULL_BUILD ? null : getDelta(getProject());
    if (delta == null) {
      new GeneratedReports(getProject()).removeOrphans();
      shopFiles(getProject()).forEach(ResultPublisher.INSTANCE::request);
    } else {
      buildChanges(delta);
      resumeUnfinished();
    }
    resumed = true;
    // A shop may read a file of any project.
    IProject[] projects = getProject().getWorkspace().getRoot().getProjects();
    if (delta != null) {
      buildReaders(projects);
    }
    return projects;
  }

  @Override
  protected void clean(IProgressMonitor monitor) throws CoreException {
    removeOutput(getProject());
  }

  @Override
  public @Nullable ISchedulingRule getRule(int kind, Map<String, String> arguments) {
    return getProject();
  }

  static void removeOutput(IProject project) throws CoreException {
    project.deleteMarkers(ShopIds.MARKER, true, IResource.DEPTH_INFINITE);
    new GeneratedReports(project).removeAll();
  }

  /** Tells whether a resource is a shop file to build. Derived copies are not. */
  static boolean isShopFile(IResource resource) {
    return resource instanceof IFile
        && "shop".equalsIgnoreCase(resource.getFileExtension())
        && !GeneratedReports.FOLDER.equals(resource.getProjectRelativePath().segment(0))
        && !resource.isDerived(IResource.CHECK_ANCESTORS);
  }

  private void buildChanges(IResourceDelta delta) throws CoreException {
    List<IResource> removed = new ArrayList<>();
    delta.accept(
        change -> {
          if (change.getResource() instanceof IFile file) {
            if (isShopFile(file)) {
              if (change.getKind() == IResourceDelta.REMOVED) {
                removed.add(file);
              } else if (SourceWatcher.changesText(change)) {
                ResultPublisher.INSTANCE.request(file);
              }
            } else if ((change.getFlags() & IResourceDelta.MOVED_FROM) != 0) {
              // Markers travel with a file, even when its new name makes it no shop.
              file.deleteMarkers(ShopIds.MARKER, true, IResource.DEPTH_ZERO);
            }
          }
          return true;
        });
    if (!removed.isEmpty()) {
      new GeneratedReports(getProject()).removeOrphans();
    }
  }

  /** Builds the shops whose other files, such as a baseline, have changed. */
  private void buildReaders(IProject[] projects) throws CoreException {
    Set<SourceId> changed = new HashSet<>();
    for (IProject project : projects) {
      changed.addAll(SourceWatcher.changedFiles(getDelta(project)));
    }
    for (IFile file : changed.isEmpty() ? List.<IFile>of() : shopFiles(getProject())) {
      if (ShopReads.INSTANCE.of(file).stream().anyMatch(changed::contains)) {
        ResultPublisher.INSTANCE.request(file);
      }
    }
  }

  /** The workbench may have closed between a build and the end of its scheduling. */
  private void resumeUnfinished() throws CoreException {
    if (!resumed) {
      for (IFile file : shopFiles(getProject())) {
        if (!ResultPublisher.isPublished(file)) {
          ResultPublisher.INSTANCE.request(file);
        }
      }
    }
  }

  static List<IFile> shopFiles(IProject project) throws CoreException {
    return WorkspaceSources.shopFilesIn(project).stream().filter(ShopBuilder::isShopFile).toList();
  }
}
