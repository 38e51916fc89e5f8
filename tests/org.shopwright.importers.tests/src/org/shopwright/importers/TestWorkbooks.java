package org.shopwright.importers;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Makes workbooks, and takes them apart. */
final class TestWorkbooks {
  private TestWorkbooks() {}

  static byte[] workbook(Consumer<Workbook> fill) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook workbook = new Workbook(bytes, "Test", "1.0")) {
      fill.accept(workbook);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  /** Each text is a sheet: its name, and then its rows with bars between the cells. */
  static byte[] sheets(String... texts) {
    return workbook(
        workbook -> {
          for (String text : texts) {
            List<String> lines = text.lines().toList();
            Worksheet sheet = workbook.newWorksheet(lines.get(0));
            for (int row = 1; row < lines.size(); row++) {
              row(
                  sheet,
                  row - 1,
                  Stream.of(lines.get(row).split("\\|"))
                      .map(
                          cell ->
                              cell.matches("[1-9]\\d*(\\.\\d+)?|0") ? Double.valueOf(cell) : cell)
                      .toArray());
            }
          }
        });
  }

  /** The workbook with a text replaced in one of its parts. */
  static byte[] edited(byte[] workbook, String part, String regex, String replacement)
      throws IOException {
    Map<String, byte[]> parts = unzip(workbook);
    String before = new String(parts.get(part), UTF_8);
    String after = before.replaceFirst(regex, replacement);
    assertThat(after).isNotEqualTo(before);
    parts.put(part, after.getBytes(UTF_8));
    return zip(parts);
  }

  /** A file that a spreadsheet program has saved. */
  static byte[] saved(String name) throws IOException {
    try (InputStream in = TestWorkbooks.class.getResourceAsStream("/" + name)) {
      return in.readAllBytes();
    }
  }

  static void row(Worksheet sheet, int row, Object... cells) {
    for (int column = 0; column < cells.length; column++) {
      if (cells[column] instanceof Number number) {
        sheet.value(row, column, number);
      } else if (cells[column] instanceof LocalDate date) {
        sheet.value(row, column, date);
        sheet.style(row, column).format("dd/mm/yyyy").set();
      } else if (cells[column] instanceof LocalDateTime moment) {
        sheet.value(row, column, moment);
        sheet.style(row, column).format("m/d/yy h:mm").set();
      } else if (cells[column] != null) {
        sheet.value(row, column, cells[column].toString());
      }
    }
  }

  static Map<String, byte[]> unzip(byte[] archive) throws IOException {
    Map<String, byte[]> parts = new LinkedHashMap<>();
    try (ZipFile zip =
        new ZipFile.Builder()
            .setSeekableByteChannel(new SeekableInMemoryByteChannel(archive))
            .get()) {
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        try (InputStream in = zip.getInputStream(entry)) {
          parts.put(entry.getName(), in.readAllBytes());
        }
      }
    }
    return parts;
  }

  static byte[] zip(Map<String, byte[]> parts) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(bytes)) {
      out.setLevel(1);
      for (Map.Entry<String, byte[]> part : parts.entrySet()) {
        out.putNextEntry(new ZipEntry(part.getKey()));
        out.write(part.getValue());
      }
    }
    return bytes.toByteArray();
  }
}
