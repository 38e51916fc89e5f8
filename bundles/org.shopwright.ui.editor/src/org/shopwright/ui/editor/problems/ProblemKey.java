package org.shopwright.ui.editor.problems;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.core.resources.IMarker;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.ui.texteditor.MarkerAnnotation;
import org.eclipse.ui.texteditor.MarkerUtilities;
import org.shopwright.report.Finding;
import org.shopwright.ui.ShopIds;

/** What makes a finding and a marker the same problem, wherever typing has moved the marker. */
record ProblemKey(String code, String message, int offset) {

  static ProblemKey of(Finding finding) {
    return new ProblemKey(finding.code(), finding.message(), finding.offset());
  }

  static ProblemKey of(IMarker marker, int offset) {
    return new ProblemKey(
        marker.getAttribute(ShopIds.MARKER_CODE, ""),
        marker.getAttribute(IMarker.MESSAGE, ""),
        offset);
  }

  /** The builder's markers in an editor. */
  static Map<MarkerAnnotation, ProblemKey> ofMarkers(IAnnotationModel model) {
    Map<MarkerAnnotation, ProblemKey> keys = new HashMap<>();
    model
        .getAnnotationIterator()
        .forEachRemaining(
            annotation -> {
              if (annotation instanceof MarkerAnnotation shown
                  && ShopIds.MARKER.equals(MarkerUtilities.getMarkerType(shown.getMarker()))) {
                Position place = model.getPosition(annotation);
                if (place != null && !place.isDeleted) {
                  keys.put(shown, of(shown.getMarker(), place.offset));
                }
              }
            });
    return keys;
  }
}
