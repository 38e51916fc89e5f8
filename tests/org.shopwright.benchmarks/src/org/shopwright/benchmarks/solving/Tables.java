package org.shopwright.benchmarks.solving;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;

/** Reads CSV files that have a header. */
final class Tables {
  private Tables() {}

  static List<Map<String, String>> read(Path file) throws IOException {
    try (CsvReader<NamedCsvRecord> reader =
        CsvReader.builder().detectBomHeader(true).ofNamedCsvRecord(file)) {
      return reader.stream().map(NamedCsvRecord::getFieldsAsMap).toList();
    }
  }

  static String cell(Map<String, String> row, String column) {
    String cell = row.get(column);
    if (cell == null) {
      throw new IllegalArgumentException("No column '" + column + "' among " + row.keySet());
    }
    return cell.strip();
  }

  /** Returns a whole number, or nothing for an empty cell. */
  static OptionalLong number(Map<String, String> row, String column) {
    String cell = cell(row, column);
    return cell.isBlank() ? OptionalLong.empty() : OptionalLong.of(Long.parseLong(cell));
  }
}
