package org.shopwright.ui.state;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringWriter;
import java.lang.ref.WeakReference;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.filebuffers.IFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.runtime.CoreException;
import org.jspecify.annotations.Nullable;
import org.shopwright.language.text.ShopText;
import org.shopwright.language.text.UnreadableException;

/**
 * Has a save keep a file's encoding. Eclipse asks the content type for it, but passes only the
 * characters, so the file is taken from the event that comes just before on the same thread.
 */
public final class SavedEncoding {
  /** Java's names for the encodings that write their byte-order mark. Eclipse keeps UTF-8's. */
  private static final Map<String, String> WITH_MARK =
      Map.of(
          "UTF-16BE", "UTF-16",
          "UTF-16LE", "x-UTF-16LE-BOM",
          "UTF-32BE", "X-UTF-32BE-BOM",
          "UTF-32LE", "X-UTF-32LE-BOM");

  private static final ThreadLocal<WeakReference<@Nullable IFileBuffer>> CHANGING =
      ThreadLocal.withInitial(() -> new WeakReference<>(null));

  private SavedEncoding() {}

  static void mayBeSavedNext(IFileBuffer buffer) {
    CHANGING.set(new WeakReference<>(buffer));
  }

  /** The encoding of the file that this text is about to replace, if there is one. */
  public static Optional<String> of(Reader text) throws IOException {
    if (!(CHANGING.get().get() instanceof ITextFileBuffer buffer) || !isOf(buffer, text)) {
      return Optional.empty();
    }
    try (InputStream in = buffer.getFileStore().openInputStream(EFS.NONE, null)) {
      ShopText saved = ShopText.read(in);
      String name = saved.charset().name();
      return Optional.of(saved.hasBom() ? WITH_MARK.getOrDefault(name, name) : name);
    } catch (CoreException | UnreadableException goneOrDamaged) {
      return Optional.empty();
    }
  }

  private static boolean isOf(ITextFileBuffer buffer, Reader text) throws IOException {
    if (!buffer.isDirty() || buffer.getDocument() == null) {
      return false;
    }
    StringWriter whole = new StringWriter();
    text.transferTo(whole);
    return buffer.getDocument().get().equals(whole.toString());
  }
}
