package org.shopwright.ui.editor.typing;

import java.util.Arrays;
import java.util.function.BiFunction;
import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentExtension3;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.source.DefaultCharacterPairMatcher;
import org.jspecify.annotations.Nullable;
import org.shopwright.ide.ShopServices;
import org.shopwright.ide.data.Token;
import org.shopwright.ui.editor.Documents;
import org.shopwright.ui.editor.LineLexer;

/** Pairs braces, but not those in comments and quoted names. */
public final class BraceMatcher extends DefaultCharacterPairMatcher {
  /** How far to look, in characters: first as far as a job goes, then as far as a long plan. */
  private static final int[] REACHES = {2_000, 100_000};

  /** Stands in for a document while the inherited search runs, which calls these methods again. */
  private static final class BracesOnly extends Document {
    BracesOnly(IDocument document, IRegion lines) {
      char[] text = Documents.text(document, lines.getOffset(), Documents.end(lines)).toCharArray();
      for (Token token : LineLexer.tokens(document, lines)) {
        Arrays.fill(text, token.offset(), token.offset() + token.length(), ' ');
      }
      set(new String(text));
    }
  }

  public BraceMatcher() {
    super(ShopServices.BRACKETS.toCharArray(), IDocumentExtension3.DEFAULT_PARTITIONING, true);
  }

  @Override
  public @Nullable IRegion match(@Nullable IDocument document, int offset) {
    if (document == null
        || Documents.text(document, offset - 1, offset + 1)
            .chars()
            .noneMatch(character -> isMatchedChar((char) character))) {
      return null;
    }
    return search(document, offset, super::match);
  }

  @Override
  public @Nullable IRegion findEnclosingPeerCharacters(
      @Nullable IDocument document, int offset, int length) {
    return document == null
        ? null
        : search(
            document,
            offset,
            (braces, at) -> super.findEnclosingPeerCharacters(braces, at, length));
  }

  private static @Nullable IRegion search(
      IDocument document, int offset, BiFunction<IDocument, Integer, @Nullable IRegion> matcher) {
    if (document instanceof BracesOnly) {
      return matcher.apply(document, offset);
    }
    for (int reach : REACHES) {
      IRegion lines = Documents.lines(document, offset - reach, offset + reach);
      IRegion pair = matcher.apply(new BracesOnly(document, lines), offset - lines.getOffset());
      if (pair != null) {
        return new Region(lines.getOffset() + pair.getOffset(), pair.getLength());
      }
    }
    return null;
  }
}
