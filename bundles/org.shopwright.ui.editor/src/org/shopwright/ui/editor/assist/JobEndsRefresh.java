package org.shopwright.ui.editor.assist;

import org.eclipse.core.runtime.preferences.IEclipsePreferences.IPreferenceChangeListener;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.source.ISourceViewerExtension5;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.shopwright.ui.editor.EditorPreferences;
import org.shopwright.ui.editor.live.LiveBinding;
import org.shopwright.ui.editor.live.Snapshot;

/** Shows {@link JobEnds} when a schedule is ready, and hides them at the first keystroke. */
public final class JobEndsRefresh extends LiveBinding {
  private final IPreferenceChangeListener preferenceListener = event -> shop().later(this::refresh);
  private boolean showing;
  private boolean hasOtherDocument;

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

  /** Drops them at once. The platform would reuse those that it put on the old document. */
  @Override
  public void replaced() {
    hasOtherDocument = true;
    update(false);
  }

  private void update(boolean show) {
    if (show && hasOtherDocument) {
      // The platform draws them only up to the end of the text, which it follows in its first
      // document alone. A resize has it look again.
      shop().viewer().getTextWidget().notifyListeners(SWT.Resize, new Event());
    }
    if ((show || showing) && shop().viewer() instanceof ISourceViewerExtension5 viewer) {
      viewer.updateCodeMinings();
    }
    showing = show;
  }
}
