package org.shopwright.ui.lists;

import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;

/** The line above a list. Short of room it drops the shop's title, and keeps the figures whole. */
final class ListCaption extends CLabel {
  static final String BEFORE_TITLE = " · ";

  ListCaption(Composite parent) {
    super(parent, SWT.NONE);
  }

  @Override
  protected String shortenText(GC gc, String text, int width) {
    String words = text.split(BEFORE_TITLE, 2)[0];
    return gc.textExtent(words).x <= width ? words : super.shortenText(gc, words, width);
  }
}
