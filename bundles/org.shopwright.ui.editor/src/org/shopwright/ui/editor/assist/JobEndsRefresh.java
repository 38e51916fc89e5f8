package org.shopwright.ui.editor.assist;

import org.eclipse.core.runtime.preferences.IEclipsePreferences.IPreferenceChangeListener;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.source.ISourceViewerExtension5;
import org.shopwright.ui.editor.EditorPreferences;
import org.shopwright.ui.editor.live.LiveBinding;
import org.shopwright.ui.editor.live.Snapshot;

/** Shows {@link JobEnds} when a schedule is ready, and hides them at the first keystroke. */
public final class JobEndsRefresh extends LiveBinding {
  private final IPreferenceChangeListener preferenceListener = event -> shop().later(this::refresh);
  private boolean showing;

  @Override
  public void install(ITextViewer viewer) {
    super.install(viewer);
    EditorPreferences.node().addPreferenceChangeListener(preferenceListener);
  }

  @Override
  public void uninstall() {
    super.uninstall();
    EditorPreferences.node().removePreferenceChangeListener(preferenceListener);
  }

  @Override
  public void analysed(Snapshot snapshot) {
    update(!snapshot.hints().isEmpty());
  }

  @Override
  public void editing(DocumentEvent event) {
    update(false);
  }

  private void update(boolean show) {
    if ((show || showing) && shop().viewer() instanceof ISourceViewerExtension5 viewer) {
      viewer.updateCodeMinings();
    }
    showing = show;
  }
}
