package org.shopwright.ui.editor.problems;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.AnnotationModelEvent;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.IAnnotationModelExtension;
import org.eclipse.jface.text.source.IAnnotationModelListener;
import org.eclipse.jface.text.source.IAnnotationModelListenerExtension;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.ui.texteditor.MarkerAnnotation;
import org.jspecify.annotations.Nullable;
import org.shopwright.report.Finding;
import org.shopwright.ui.editor.live.LiveBinding;
import org.shopwright.ui.editor.live.OwnAnnotations;
import org.shopwright.ui.editor.live.Snapshot;

/**
 * Shows each problem of the present text once: by the builder's marker where there is one, else by
 * an annotation. A marker whose cause has been typed away is hidden until the next build.
 */
public final class LiveProblems extends LiveBinding {
  private final OwnAnnotations annotations = new OwnAnnotations();
  private final MarkerWatch markerWatch = new MarkerWatch();
  private final AtomicBoolean refreshPending = new AtomicBoolean();
  private @Nullable IAnnotationModel watched;
  private volatile boolean edited;

  @Override
  public void uninstall() {
    super.uninstall();
    watch(null);
    annotations.clear();
  }

  @Override
  public void editing(DocumentEvent event) {
    edited = true;
  }

  @Override
  public void analysed(Snapshot snapshot) {
    IAnnotationModel model = ((ISourceViewer) shop().viewer()).getAnnotationModel();
    watch(model);
    if (model == null) {
      return;
    }
    Map<MarkerAnnotation, ProblemKey> markers = ProblemKey.ofMarkers(model);
    // Late jobs of an untouched file stay marked while its schedule is still being made.
    if (edited || snapshot.report() != null) {
      hideOutdated(model, markers, snapshot.findings());
    }
    Set<ProblemKey> shown = new HashSet<>(markers.values());
    shown.addAll(shownByOtherEditors(model));
    Map<Annotation, Position> wanted = new HashMap<>();
    for (Finding finding : shop().viewport().worthShowing(snapshot.findings(), Finding::offset)) {
      if (shown.add(ProblemKey.of(finding))) {
        wanted.put(
            new ProblemAnnotation(finding, this), new Position(finding.offset(), finding.length()));
      }
    }
    annotations.show(model, wanted);
  }

  private static void hideOutdated(
      IAnnotationModel model, Map<MarkerAnnotation, ProblemKey> markers, List<Finding> findings) {
    if (markers.isEmpty() || !(model instanceof IAnnotationModelExtension changeable)) {
      return;
    }
    Set<ProblemKey> present = new HashSet<>();
    findings.forEach(finding -> present.add(ProblemKey.of(finding)));
    markers.forEach(
        (marker, key) -> {
          boolean outdated = !present.contains(key);
          Position place = model.getPosition(marker);
          if (outdated != marker.isMarkedDeleted() && place != null) {
            marker.markDeleted(outdated);
            // The only way to have the model announce the change.
            changeable.modifyAnnotationPosition(marker, place);
          }
        });
  }

  /** Two editors on one file share their annotation model. */
  private List<ProblemKey> shownByOtherEditors(IAnnotationModel model) {
    List<ProblemKey> keys = new ArrayList<>();
    model
        .getAnnotationIterator()
        .forEachRemaining(
            annotation -> {
              if (annotation instanceof ProblemAnnotation problem && problem.owner() != this) {
                Position place = model.getPosition(problem);
                if (place != null) {
                  keys.add(new ProblemKey(problem.code(), problem.getText(), place.offset));
                }
              }
            });
    return keys;
  }

  private void watch(@Nullable IAnnotationModel model) {
    if (model == watched) {
      return;
    }
    if (watched != null) {
      watched.removeAnnotationModelListener(markerWatch);
    }
    watched = model;
    if (model != null) {
      model.addAnnotationModelListener(markerWatch);
    }
  }

  private final class MarkerWatch
      implements IAnnotationModelListener, IAnnotationModelListenerExtension {
    @Override
    public void modelChanged(IAnnotationModel model) {}

    @Override
    public void modelChanged(AnnotationModelEvent event) {
      boolean concernsProblems =
          event.isWorldChange()
              || Stream.of(
                      event.getAddedAnnotations(),
                      event.getRemovedAnnotations(),
                      event.getChangedAnnotations())
                  .flatMap(Arrays::stream)
                  .anyMatch(this::isOthersProblem);
      if (concernsProblems && !refreshPending.getAndSet(true)) {
        shop()
            .later(
                () -> {
                  refreshPending.set(false);
                  if (watched != null) {
                    refresh();
                  }
                });
      }
    }

    private boolean isOthersProblem(Annotation annotation) {
      return annotation instanceof MarkerAnnotation
          || annotation instanceof ProblemAnnotation problem
              && problem.owner() != LiveProblems.this;
    }
  }
}
