package org.shopwright.language.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.shopwright.language.problems.Code;

/**
 * A file's text, and how it was saved.
 *
 * @param text as it stands in the file, without a byte-order mark
 */
public record ShopText(String text, Charset charset, boolean hasBom) {
  private static final String BOM = "\uFEFF";
  private static final char UNDECODABLE = '\uFFFD';
  private static final Charset WINDOWS = Charset.forName("windows-1252");
  private static final int SAMPLE_BYTES = 4096;

  /** UTF-32LE comes before UTF-16LE, whose mark begins its own. */
  private static final List<String> MARKED =
      List.of("UTF-8", "UTF-32LE", "UTF-16LE", "UTF-16BE", "UTF-32BE");

  /** Reads and decodes a stream, no further than the limit of a file. */
  public static ShopText read(InputStream in) throws IOException {
    return decode(in.readNBytes(ShopLimits.MAX_FILE_BYTES + 1));
  }

  /** Decodes by the byte-order mark; without one as UTF-16, UTF-8 or else Windows-1252. */
  public static ShopText decode(byte[] bytes) throws UnreadableException {
    return decode(bytes, charsetOf(bytes));
  }

  /** Decodes in the given encoding, and refuses bytes that are not valid in it. */
  public static ShopText decode(byte[] bytes, Charset charset) throws UnreadableException {
    if (bytes.length > ShopLimits.MAX_FILE_BYTES) {
      throw new UnreadableException(Code.LIMIT_EXCEEDED, ShopLimits.FILE_TOO_LARGE);
    }
    boolean hasBom = hasBom(bytes, charset);
    int from = hasBom ? BOM.getBytes(charset).length : 0;
    String text = new String(bytes, from, bytes.length - from, charset);
    if (text.indexOf('\0') >= 0) {
      throw unreadable("This is a binary file, not text.");
    }
    int invalid = text.indexOf(UNDECODABLE);
    if (invalid >= 0 && !isValid(bytes, charset)) {
      throw unreadable(
          "Line %s is not valid %s text. Save the file as UTF-8."
              .formatted(new Lines(text).line(invalid), charset.name()));
    }
    return new ShopText(text, charset, hasBom);
  }

  /** The encoding that {@link #decode(byte[])} takes. */
  public static Charset charsetOf(byte[] bytes) {
    if (bytes.length > 0 && bytes[0] <= 0) {
      for (String name : MARKED) {
        if (hasBom(bytes, Charset.forName(name))) {
          return Charset.forName(name);
        }
      }
    }
    // In UTF-16, each space, digit and Latin letter has a zero byte, always on the same side.
    int sample = Math.min(bytes.length, SAMPLE_BYTES);
    int[] zeros = new int[2];
    for (int i = 0; i < sample; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    if (Math.abs(zeros[0] - zeros[1]) > sample / 8) {
      return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }
    return isMostlyUtf8(bytes) ? StandardCharsets.UTF_8 : WINDOWS;
  }

  /** Encodes another text the way that this one was saved. */
  public byte[] encode(String newText) {
    return (hasBom ? BOM + newText : newText).getBytes(charset);
  }

  private static boolean hasBom(byte[] bytes, Charset charset) {
    if (!MARKED.contains(charset.name())) {
      return false;
    }
    byte[] mark = BOM.getBytes(charset);
    return bytes.length >= mark.length && Arrays.equals(mark, Arrays.copyOf(bytes, mark.length));
  }

  /** A few stray bytes do not make a UTF-8 file a Windows one: that would misread all the rest. */
  private static boolean isMostlyUtf8(byte[] bytes) {
    String text = new String(bytes, StandardCharsets.UTF_8);
    if (text.indexOf(UNDECODABLE) < 0 || isValid(bytes, StandardCharsets.UTF_8)) {
      return true;
    }
    // From U+0700 to U+07FF lies what Windows text such as ß“ looks like in UTF-8.
    long wide = text.chars().filter(c -> c >= 0x80 && c >> 8 != 7).count();
    return 2 * text.chars().filter(c -> c == UNDECODABLE).count() <= wide;
  }

  private static boolean isValid(byte[] bytes, Charset charset) {
    try {
      charset.newDecoder().decode(ByteBuffer.wrap(bytes));
      return true;
    } catch (CharacterCodingException e) {
      return false;
    }
  }

  private static UnreadableException unreadable(String message) {
    return new UnreadableException(Code.UNREADABLE_FILE, message);
  }
}
