package org.shopwright.importers.draft;

import java.util.List;
import java.util.Map;
import org.shopwright.importers.options.Choices;
import org.shopwright.importers.options.Column;

/**
 * Gathers a file's {@link Choices} while it is read, so that they are known even if the import
 * fails.
 */
public final class ChoiceCollector {
  private List<String> sheets = List.of();
  private String sheet = "";
  private List<String> instances = List.of();
  private List<String> headers = List.of();
  private Map<Column, String> columns = Map.of();

  /** Records a workbook's sheets. */
  public void sheets(List<String> names) {
    sheets = List.copyOf(names);
  }

  /** Records the sheet that is read. */
  public void sheet(String name) {
    sheet = name;
  }

  /** Records a collection's instances. */
  public void instances(List<String> names) {
    instances = List.copyOf(names);
  }

  /** Records the header row and what was made of it. */
  public void header(List<String> titles, Map<Column, String> matched) {
    headers = List.copyOf(titles);
    columns = Map.copyOf(matched);
  }

  /** What has been recorded. */
  public Choices collected() {
    return new Choices(sheets, sheet, instances, headers, columns);
  }

  /** Returns the index of the name meant by a name in any case or a number from 1, or -1. */
  public static int find(List<String> names, String wanted) {
    int exact = names.indexOf(wanted);
    if (exact >= 0) {
      return exact;
    }
    for (int index = 0; index < names.size(); index++) {
      if (names.get(index).strip().equalsIgnoreCase(wanted.strip())) {
        return index;
      }
    }
    int number = wanted.matches("\\d{1,9}") ? Integer.parseInt(wanted) : 0;
    return number <= names.size() ? number - 1 : -1;
  }
}
