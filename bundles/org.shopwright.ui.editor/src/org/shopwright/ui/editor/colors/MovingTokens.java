package org.shopwright.ui.editor.colors;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.eclipse.jface.text.DocumentEvent;
import org.jspecify.annotations.Nullable;
import org.shopwright.ide.data.Token;
import org.shopwright.ide.data.TokenCategory;
import org.shopwright.ui.editor.Documents;

/** The tokens of the last analysis, carried through the edits since, so colours do not flicker. */
final class MovingTokens {
  private static final int MOST_CHANGES = 2000;

  private record TextChange(int offset, int removed, int inserted, boolean wordOnly) {
    int before(int position) {
      return position <= offset ? position : Math.max(offset, position - inserted + removed);
    }

    @Nullable Token after(Token token) {
      int end = token.offset() + token.length();
      if (wordOnly && token.offset() <= offset && offset + removed <= end) {
        return new Token(token.offset(), token.length() + inserted - removed, token.kind());
      }
      if (end <= offset) {
        return token;
      }
      if (token.offset() >= offset + removed) {
        return new Token(token.offset() + inserted - removed, token.length(), token.kind());
      }
      return null;
    }
  }

  private final List<TextChange> changes = new ArrayList<>();
  private List<Token> tokens = List.of();

  void reset(List<Token> sorted) {
    tokens = sorted;
    changes.clear();
  }

  void record(DocumentEvent event) {
    if (changes.size() == MOST_CHANGES) {
      reset(List.of());
    }
    String text = event.getText() == null ? "" : event.getText();
    boolean wordOnly = text.chars().allMatch(Documents::isWordPart);
    changes.add(new TextChange(event.getOffset(), event.getLength(), text.length(), wordOnly));
  }

  /** At least those that lie between two offsets of the present text. */
  List<Token> around(int from, int to) {
    int oldFrom = from;
    int oldTo = to;
    for (int i = changes.size() - 1; i >= 0; i--) {
      oldFrom = changes.get(i).before(oldFrom);
      oldTo = changes.get(i).before(oldTo);
    }
    List<Token> found = new ArrayList<>();
    int i = Math.max(0, firstFrom(oldFrom) - 1);
    for (; i < tokens.size() && tokens.get(i).offset() <= oldTo; i++) {
      Token token = tokens.get(i);
      for (int c = 0; c < changes.size() && token != null; c++) {
        token = changes.get(c).after(token);
      }
      if (token != null) {
        found.add(token);
      }
    }
    return found;
  }

  private int firstFrom(int offset) {
    Token probe = new Token(offset, 0, TokenCategory.KEYWORD);
    int index = Collections.binarySearch(tokens, probe, Comparator.comparingInt(Token::offset));
    return index >= 0 ? index : -index - 1;
  }
}
