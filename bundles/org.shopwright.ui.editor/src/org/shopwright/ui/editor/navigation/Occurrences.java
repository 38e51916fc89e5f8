package org.shopwright.ui.editor.navigation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.IEclipsePreferences.IPreferenceChangeListener;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.viewers.IPostSelectionProvider;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.shopwright.ide.ShopServices;
import org.shopwright.ide.data.Occurrence;
import org.shopwright.language.text.Span;
import org.shopwright.ui.editor.live.LiveBinding;
import org.shopwright.ui.editor.live.LiveShop;
import org.shopwright.ui.editor.live.OwnAnnotations;
import org.shopwright.ui.editor.live.Snapshot;

/** Marks every use of the name at the caret, while the toolbar's Toggle Highlight is on. */
public final class Occurrences extends LiveBinding {
  private static final String ANNOTATION_TYPE = "org.shopwright.ui.editor.occurrence";
  private static final String TOGGLE = "org.eclipse.ui.genericeditor.togglehighlight";

  private final IEclipsePreferences preferences =
      InstanceScope.INSTANCE.getNode("org.eclipse.ui.genericeditor");
  private final OwnAnnotations annotations = new OwnAnnotations();
  private final Job job = Job.createSystem("Marking occurrences", this::find);
  private final ISelectionChangedListener caretListener = event -> refresh();
  private final IPreferenceChangeListener toggleListener = event -> shop().later(this::refresh);
  private volatile int caret;

  @Override
  public void install(ITextViewer viewer) {
    super.install(viewer);
    ((IPostSelectionProvider) viewer).addPostSelectionChangedListener(caretListener);
    preferences.addPreferenceChangeListener(toggleListener);
  }

  @Override
  public void uninstall() {
    super.uninstall();
    ((IPostSelectionProvider) shop().viewer()).removePostSelectionChangedListener(caretListener);
    preferences.removePreferenceChangeListener(toggleListener);
    job.cancel();
    annotations.clear();
  }

  @Override
  public void analysed(Snapshot snapshot) {
    caret = shop().viewer().getSelectedRange().x;
    job.schedule();
  }

  private void find(IProgressMonitor monitor) {
    LiveShop shop = shop();
    Snapshot snapshot = shop.current();
    int offset = caret;
    if (snapshot == null || offset < 0 || offset > snapshot.text().length()) {
      return;
    }
    List<Span> uses =
        preferences.getBoolean(TOGGLE, true)
            ? ShopServices.occurrences(snapshot.analysis(), offset).stream()
                .map(Occurrence::span)
                .toList()
            : List.of();
    shop.later(
        () -> {
          if (shop.current() == snapshot) {
            mark(uses);
          }
        });
  }

  private void mark(List<Span> uses) {
    Map<Annotation, Position> wanted = new HashMap<>();
    for (Span use : shop().viewport().worthShowing(uses, Span::offset)) {
      wanted.put(
          new Annotation(ANNOTATION_TYPE, false, null), new Position(use.offset(), use.length()));
    }
    annotations.show(((ISourceViewer) shop().viewer()).getAnnotationModel(), wanted);
  }
}
