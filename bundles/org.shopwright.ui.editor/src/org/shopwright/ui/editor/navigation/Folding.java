package org.shopwright.ui.editor.navigation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotationModel;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.shopwright.ide.data.Fold;
import org.shopwright.ui.editor.live.LiveBinding;
import org.shopwright.ui.editor.live.Snapshot;

/** Folds blocks and comments. What is collapsed stays so while the text around it is edited. */
public final class Folding extends LiveBinding {
  @Override
  public void analysed(Snapshot snapshot) {
    if (!(shop().viewer() instanceof ProjectionViewer viewer)) {
      return;
    }
    ProjectionAnnotationModel model = viewer.getProjectionAnnotationModel();
    if (model == null) {
      return;
    }
    IDocument document = viewer.getDocument();
    List<Fold> shown =
        shop().viewport().worthShowing(snapshot.folds(), fold -> fold.span().offset());
    Set<Position> missing = wholeLines(document, shown);
    List<Annotation> gone = new ArrayList<>();
    List<Annotation> collapsed = new ArrayList<>();
    model
        .getAnnotationIterator()
        .forEachRemaining(
            annotation -> {
              if (!missing.remove(model.getPosition(annotation))) {
                (((ProjectionAnnotation) annotation).isCollapsed() ? collapsed : gone)
                    .add(annotation);
              }
            });
    if (!collapsed.isEmpty()) {
      Set<Position> all = wholeLines(document, snapshot.folds());
      collapsed.stream().filter(fold -> !all.contains(model.getPosition(fold))).forEach(gone::add);
    }
    Map<Annotation, Position> added = new HashMap<>();
    missing.forEach(lines -> added.put(new ProjectionAnnotation(), lines));
    if (!gone.isEmpty() || !added.isEmpty()) {
      model.modifyAnnotations(gone.toArray(Annotation[]::new), added, null);
    }
  }

  private static Set<Position> wholeLines(IDocument document, List<Fold> folds) {
    Set<Position> positions = new HashSet<>();
    folds.forEach(fold -> wholeLines(document, fold).ifPresent(positions::add));
    return positions;
  }

  private static Optional<Position> wholeLines(IDocument document, Fold fold) {
    try {
      int first = document.getLineOfOffset(fold.span().offset());
      int last = document.getLineOfOffset(Math.max(fold.span().offset(), fold.span().end() - 1));
      int start = document.getLineOffset(first);
      int end = document.getLineOffset(last) + document.getLineLength(last);
      return first < last ? Optional.of(new Position(start, end - start)) : Optional.empty();
    } catch (BadLocationException e) {
      throw new IllegalStateException("The folds are not of this text", e);
    }
  }
}
