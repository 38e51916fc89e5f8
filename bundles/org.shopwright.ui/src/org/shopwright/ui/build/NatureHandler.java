package org.shopwright.ui.build;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;
import org.shopwright.ui.ShopIds;

/** Enables or disables scheduling for the selected projects. */
public final class NatureHandler extends AbstractHandler {
  private static final String ENABLE = ShopIds.PLUGIN + ".enableScheduling";

  /** Adds the nature in the background. */
  public static void enable(IProject project) {
    change("Enabling", project, monitor -> ShopNature.enable(project, monitor));
  }

  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    for (Object selected : HandlerUtil.getCurrentStructuredSelection(event)) {
      if (!(Adapters.adapt(selected, IResource.class) instanceof IProject project)) {
        continue;
      }
      if (ENABLE.equals(event.getCommand().getId())) {
        enable(project);
      } else {
        change("Disabling", project, monitor -> ShopNature.disable(project, monitor));
      }
    }
    return null;
  }

  private static void change(String verb, IProject project, ICoreRunnable change) {
    Job job = Job.create(verb + " scheduling for " + project.getName(), change);
    job.setRule(project.getWorkspace().getRoot());
    job.schedule();
  }
}
