package org.shopwright.importers.options;

import java.util.List;
import java.util.Map;

/**
 * What a file offers to choose from, as far as it could be read.
 *
 * @param sheets the names of a workbook's sheets
 * @param sheet the sheet that was read, or empty
 * @param instances the names of the instances in a benchmark file that holds several
 * @param headers the texts of the header row; each is a value for {@link ImportOptions#columns()}
 * @param columns the header that was taken for each meaning
 */
public record Choices(
    List<String> sheets,
    String sheet,
    List<String> instances,
    List<String> headers,
    Map<Column, String> columns) {

  /** Copies the collections. */
  public Choices {
    sheets = List.copyOf(sheets);
    instances = List.copyOf(instances);
    headers = List.copyOf(headers);
    columns = Map.copyOf(columns);
  }
}
