package org.shopwright.language.uses;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.shopwright.language.model.Declarations;
import org.shopwright.language.source.TableData;
import org.shopwright.language.text.TablePlace;
import org.shopwright.report.Finding;
import org.shopwright.report.SourceId;

/**
 * Turns tables into {@code .shop} text. The importers, which need the language, provide it as a
 * service, so the language does not need them. Threads may share it.
 */
public interface TableReader {
  /**
   * An option that may stand in the braces of a {@code use}.
   *
   * @param keys the words that go before its value, as in {@code column job "Auftrag"}; most have
   *     none
   * @param choices the words that are its values; empty if it takes any text
   */
  record TableOption(String name, String help, List<String> keys, List<String> choices) {
    public TableOption {
      keys = List.copyOf(keys);
      choices = List.copyOf(choices);
    }
  }

  /** An option as it is given. The key is empty where the option has none. */
  record OptionValue(String name, String key, String value) {}

  /** A table, and how to read it. */
  record TableUse(SourceId file, TableData data, List<OptionValue> options) {
    public TableUse {
      options = List.copyOf(options);
    }
  }

  /**
   * What a table says.
   *
   * @param text empty if one of the findings is an error
   * @param findings on the table's rows
   * @param places the cell for each offset of the text
   */
  record TableText(Optional<String> text, List<Finding> findings, IntFunction<TablePlace> places) {
    public TableText {
      findings = List.copyOf(findings);
    }
  }

  /** The reader, unless the importers are not on the class path. */
  static Optional<TableReader> installed() {
    return InstalledReader.READER;
  }

  List<TableOption> options();

  /** What is wrong with an option's value, in a few words. */
  Optional<String> objection(OptionValue option);

  /** Reads a shop's tables, whose rows may name what its {@code .shop} files declare. */
  List<TableText> read(List<TableUse> tables, Declarations declared);

  /** The values that a table itself offers for an option, such as the names of its sheets. */
  List<String> valuesIn(TableUse table, String option);
}
