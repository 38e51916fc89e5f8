package org.shopwright.ui.editor.problems;

import org.eclipse.jface.text.source.Annotation;
import org.shopwright.report.Finding;

/** A problem in the text as it is typed, drawn like a marker. */
final class ProblemAnnotation extends Annotation {
  private final String code;
  private final Object owner;

  ProblemAnnotation(Finding finding, Object owner) {
    super(
        "org.eclipse.ui.workbench.texteditor." + finding.severity().label(),
        false,
        finding.message());
    code = finding.code();
    this.owner = owner;
  }

  Object owner() {
    return owner;
  }

  String code() {
    return code;
  }
}
