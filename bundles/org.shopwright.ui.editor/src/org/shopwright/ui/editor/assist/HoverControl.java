package org.shopwright.ui.editor.assist;

import java.util.Objects;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceColors;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.AbstractInformationControl;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IInformationControlExtension2;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.jspecify.annotations.Nullable;

/** Shows a {@link HoverContent}, wrapped, and tall enough for the reasons why a job is late. */
final class HoverControl extends AbstractInformationControl
    implements IInformationControlExtension2 {
  private static final int MOST_COLUMNS = 90;
  private static final int MOST_LINES = 26;
  private static final int MARGIN = 6;

  private @Nullable StyledText widget;

  /** A control that stays open can be resized and scrolled. */
  HoverControl(Shell parent, boolean staysOpen) {
    super(parent, staysOpen);
    create();
  }

  @Override
  protected void createContent(Composite parent) {
    GridLayoutFactory.fillDefaults().margins(MARGIN, MARGIN).applyTo(parent);
    StyledText text = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
    text.setAlwaysShowScrollBars(false);
    text.setCaret(null);
    text.setFont(JFaceResources.getDialogFont());
    text.setForeground(parent.getForeground());
    text.setBackground(parent.getBackground());
    text.addListener(SWT.MouseUp, event -> follow(new Point(event.x, event.y)));
    widget = text;
  }

  @Override
  public void setInput(Object input) {
    HoverContent content = (HoverContent) input;
    StyledText text = text();
    StyleRange[] styles = content.styles();
    for (StyleRange style : styles) {
      style.foreground = style.underline ? JFaceColors.getHyperlinkText(text.getDisplay()) : null;
    }
    text.setText(content.toString());
    text.setStyleRanges(styles);
    text.setWordWrap(false);
    Point most = super.computeSizeConstraints(MOST_COLUMNS, MOST_LINES);
    int width = Math.min(most.x, text.computeSize(SWT.DEFAULT, SWT.DEFAULT).x);
    text.setWordWrap(true);
    int height = Math.min(most.y, text.computeSize(width, SWT.DEFAULT).y);
    GridDataFactory.fillDefaults().grab(true, true).hint(width, height).applyTo(text);
  }

  @Override
  public boolean hasContents() {
    return text().getCharCount() > 0;
  }

  @Override
  public Point computeSizeHint() {
    return text().getShell().computeSize(SWT.DEFAULT, SWT.DEFAULT, true);
  }

  /** The platform's twelve lines are too few; {@link #setInput} limits the size instead. */
  @Override
  public Point computeSizeConstraints(int columns, int lines) {
    return super.computeSizeConstraints(2 * MOST_COLUMNS, 2 * MOST_LINES);
  }

  @Override
  public IInformationControlCreator getInformationPresenterControlCreator() {
    return parent -> new HoverControl(parent, true);
  }

  private void follow(Point clicked) {
    int offset = text().getOffsetAtPoint(clicked);
    if (offset >= 0 && offset < text().getCharCount()) {
      StyleRange style = text().getStyleRangeAtOffset(offset);
      if (style != null && style.data instanceof Runnable action) {
        text().getShell().dispose();
        action.run();
      }
    }
  }

  private StyledText text() {
    return Objects.requireNonNull(widget);
  }
}
