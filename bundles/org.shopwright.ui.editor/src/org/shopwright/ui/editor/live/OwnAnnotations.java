package org.shopwright.ui.editor.live;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.IAnnotationModelExtension;
import org.jspecify.annotations.Nullable;

/** The annotations that one binding owns in a model. An update changes only those that differ. */
public final class OwnAnnotations {
  private record Look(String type, @Nullable String text, int offset, int length) {
    Look(Annotation annotation, Position position) {
      this(annotation.getType(), annotation.getText(), position.offset, position.length);
    }
  }

  private @Nullable IAnnotationModel model;
  private List<Annotation> shown = List.of();

  /** Makes these the binding's annotations. */
  public void show(@Nullable IAnnotationModel target, Map<Annotation, Position> wanted) {
    if (target != model) {
      clear();
      model = target;
    }
    if (!(target instanceof IAnnotationModelExtension changeable)) {
      return;
    }
    Map<Look, Annotation> missing = new HashMap<>();
    wanted.forEach((annotation, place) -> missing.put(new Look(annotation, place), annotation));
    List<Annotation> kept = new ArrayList<>();
    List<Annotation> gone = new ArrayList<>();
    for (Annotation annotation : shown) {
      Position place = target.getPosition(annotation);
      boolean stays =
          place != null && !place.isDeleted && missing.remove(new Look(annotation, place)) != null;
      (stays ? kept : gone).add(annotation);
    }
    Map<Annotation, Position> added = new HashMap<>();
    missing.values().forEach(annotation -> added.put(annotation, wanted.get(annotation)));
    kept.addAll(added.keySet());
    shown = kept;
    if (!gone.isEmpty() || !added.isEmpty()) {
      changeable.replaceAnnotations(gone.toArray(Annotation[]::new), added);
    }
  }

  public void clear() {
    if (!shown.isEmpty()) {
      show(model, Map.of());
    }
  }
}
