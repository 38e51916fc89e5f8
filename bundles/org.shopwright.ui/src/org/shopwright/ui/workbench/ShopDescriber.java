package org.shopwright.ui.workbench;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.core.runtime.content.IContentDescription;
import org.eclipse.core.runtime.content.ITextContentDescriber;
import org.jspecify.annotations.Nullable;
import org.shopwright.language.text.ShopLimits;
import org.shopwright.language.text.ShopText;
import org.shopwright.ui.state.SavedEncoding;

/** Has Eclipse read and save a shop file in the encoding that the command line would take. */
public final class ShopDescriber implements ITextContentDescriber {
  private static final byte[][] MARKS = {
    IContentDescription.BOM_UTF_8,
    IContentDescription.BOM_UTF_16BE,
    IContentDescription.BOM_UTF_16LE
  };

  @Override
  public int describe(InputStream contents, @Nullable IContentDescription description)
      throws IOException {
    if (description == null) {
      return VALID;
    }
    byte[] bytes = contents.readNBytes(ShopLimits.MAX_FILE_BYTES);
    Charset charset = ShopText.charsetOf(bytes);
    for (byte[] mark : MARKS) {
      int length = Math.min(mark.length, bytes.length);
      if (!charset.name().startsWith("UTF-32")
          && Arrays.equals(mark, 0, mark.length, bytes, 0, length)) {
        // Eclipse derives the encoding from a mark, and keeps the mark when it saves.
        description.setProperty(IContentDescription.BYTE_ORDER_MARK, mark);
        return VALID;
      }
    }
    if (!StandardCharsets.UTF_8.equals(charset)) {
      description.setProperty(IContentDescription.CHARSET, charset.name());
    }
    return VALID;
  }

  @Override
  public int describe(Reader contents, @Nullable IContentDescription description)
      throws IOException {
    if (description != null && description.isRequested(IContentDescription.CHARSET)) {
      SavedEncoding.of(contents)
          .ifPresent(name -> description.setProperty(IContentDescription.CHARSET, name));
    }
    return VALID;
  }

  @Override
  public QualifiedName[] getSupportedOptions() {
    return new QualifiedName[] {IContentDescription.CHARSET, IContentDescription.BYTE_ORDER_MARK};
  }
}
