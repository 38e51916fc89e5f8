package org.shopwright.report.format;

import com.google.gson.FormattingStyle;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;

/** How the parts of the JSON report write their lists and values. */
final class JsonValues {
  private static final FormattingStyle ONE_LINE =
      FormattingStyle.COMPACT.withSpaceAfterSeparators(true);

  /** Writes the members of one object. */
  interface Members<T> {
    void write(JsonWriter json, T element) throws IOException;
  }

  private JsonValues() {}

  /** Writes an array with one object on each line. */
  static <T> void array(JsonWriter document, String name, List<T> elements, Members<T> members)
      throws IOException {
    document.name(name).beginArray();
    for (T element : elements) {
      line(document, element, members);
    }
    document.endArray();
  }

  /** Writes an object on one line. */
  static <T> void line(JsonWriter document, T element, Members<T> members) throws IOException {
    StringWriter line = new StringWriter();
    try (JsonWriter json = new JsonWriter(line)) {
      json.setFormattingStyle(ONE_LINE);
      members.write(json.beginObject(), element);
      json.endObject();
    }
    document.jsonValue(line.toString());
  }

  static void optional(JsonWriter json, OptionalLong value) throws IOException {
    if (value.isPresent()) {
      json.value(value.getAsLong());
    } else {
      json.nullValue();
    }
  }

  static void nulls(JsonWriter json, String... names) throws IOException {
    for (String name : names) {
      json.name(name).nullValue();
    }
  }

  static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  static BigDecimal share(double value) {
    return rounded(value, 3, RoundingMode.HALF_UP);
  }

  static BigDecimal rounded(double value, int decimals, RoundingMode mode) {
    return BigDecimal.valueOf(value).setScale(decimals, mode);
  }
}
