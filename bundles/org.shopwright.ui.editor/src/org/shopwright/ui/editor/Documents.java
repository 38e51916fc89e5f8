package org.shopwright.ui.editor;

import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.Region;

/** Reads a document on the UI thread, where it cannot change and a bad offset is a bug. */
public final class Documents {
  private Documents() {}

  /** The whole lines from one offset to another, without the last line end; offsets are clamped. */
  public static IRegion lines(IDocument document, int from, int to) {
    try {
      int start = document.getLineInformationOfOffset(clamp(document, from)).getOffset();
      int end = end(document.getLineInformationOfOffset(clamp(document, to)));
      return new Region(start, Math.max(0, end - start));
    } catch (BadLocationException e) {
      throw new IllegalStateException(e);
    }
  }

  /** From 1. */
  public static int lineNumber(IDocument document, int offset) {
    try {
      return document.getLineOfOffset(clamp(document, offset)) + 1;
    } catch (BadLocationException e) {
      throw new IllegalStateException(e);
    }
  }

  /** The text between two offsets, which are clamped. */
  public static String text(IDocument document, int from, int to) {
    int start = clamp(document, from);
    try {
      return document.get(start, clamp(document, to) - start);
    } catch (BadLocationException e) {
      throw new IllegalStateException(e);
    }
  }

  /** The letters, digits and underscores around an offset. */
  public static IRegion word(IDocument document, int offset) {
    IRegion line = lines(document, offset, offset);
    String text = text(document, line.getOffset(), end(line));
    int start = Math.min(offset - line.getOffset(), text.length());
    int end = start;
    while (start > 0 && isWordPart(text.charAt(start - 1))) {
      start--;
    }
    while (end < text.length() && isWordPart(text.charAt(end))) {
      end++;
    }
    return new Region(line.getOffset() + start, end - start);
  }

  public static boolean isWordPart(int character) {
    return Character.isUnicodeIdentifierPart(character);
  }

  public static int end(IRegion region) {
    return region.getOffset() + region.getLength();
  }

  private static int clamp(IDocument document, int offset) {
    return Math.max(0, Math.min(offset, document.getLength()));
  }
}
