package org.shopwright.ui.state;

import java.util.HashSet;
import java.util.Set;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.jspecify.annotations.Nullable;
import org.shopwright.report.SourceId;
import org.shopwright.ui.ShopIds;

/** Has the open shops read their other files again, such as a baseline, when those change. */
public final class SourceWatcher implements IResourceChangeListener {
  private static final int NEW_TEXT =
      IResourceDelta.CONTENT | IResourceDelta.ENCODING | IResourceDelta.REPLACED;

  /** Returns the files that were added, removed or given another text. */
  public static Set<SourceId> changedFiles(@Nullable IResourceDelta delta) {
    Set<SourceId> changed = new HashSet<>();
    if (delta != null) {
      if (delta.getResource() instanceof IFile file && changesText(delta)) {
        changed.add(WorkspaceSources.idOf(file));
      }
      for (IResourceDelta child : delta.getAffectedChildren()) {
        changed.addAll(changedFiles(child));
      }
    }
    return changed;
  }

  /** Tells whether a file was added, removed or given another text. */
  public static boolean changesText(IResourceDelta file) {
    return file.getKind() != IResourceDelta.CHANGED || (file.getFlags() & NEW_TEXT) != 0;
  }

  /** The workspace is locked while it tells of a change, so the files are read in a job. */
  @Override
  public void resourceChanged(IResourceChangeEvent event) {
    Set<SourceId> changed = changedFiles(event.getDelta());
    for (ShopSession shop : ShopSessions.open()) {
      if (shop.reads(changed)) {
        new RereadJob(shop).schedule();
      }
    }
  }

  private static final class RereadJob extends Job {
    private final ShopSession shop;

    RereadJob(ShopSession shop) {
      super("Reading the files of " + shop.name());
      this.shop = shop;
      setSystem(true);
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
      shop.reread();
      return Status.OK_STATUS;
    }

    @Override
    public boolean belongsTo(Object family) {
      return ShopIds.JOB_FAMILY.equals(family);
    }
  }
}
