package org.shopwright.ui.editor;

import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.shopwright.ui.ShopIds;

/** The editor's setting. It is stored beside the workbench's, with which it shares a page. */
public final class EditorPreferences {
  /** Whether to leave out each job's end and lateness behind its first line. */
  public static final String HIDE_JOB_ENDS = "hideJobEnds";

  private EditorPreferences() {}

  public static IEclipsePreferences node() {
    return InstanceScope.INSTANCE.getNode(ShopIds.PLUGIN);
  }

  public static boolean showsJobEnds() {
    return !node().getBoolean(HIDE_JOB_ENDS, false);
  }
}
