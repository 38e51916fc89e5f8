package org.shopwright.ui.editor.wizards;

import java.util.stream.Collectors;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.TextViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.shopwright.ui.editor.colors.SyntaxColors;

/** Shows the text that a wizard will write, in colour. */
final class ShopPreview {
  private static final int MOST_LINES = 2000;

  private final TextViewer viewer;

  ShopPreview(Composite parent) {
    viewer = new TextViewer(parent, SWT.BORDER | SWT.H_SCROLL | SWT.V_SCROLL);
    viewer.setEditable(false);
    viewer.getTextWidget().setFont(JFaceResources.getTextFont());
    viewer.getTextWidget().setMargins(4, 4, 4, 4);
    new SyntaxColors().install(viewer);
  }

  Control control() {
    return viewer.getControl();
  }

  void show(String text) {
    long hidden = text.lines().count() - MOST_LINES;
    // A new document each time and never changed, so the analysis may read it from its thread.
    viewer.setDocument(
        new Document(
            hidden <= 0
                ? text
                : text.lines().limit(MOST_LINES).collect(Collectors.joining("\n"))
                    + "\n// The file has "
                    + hidden
                    + " more lines."));
  }
}
