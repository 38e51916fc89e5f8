package org.shopwright.importers;

import java.lang.ref.SoftReference;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.stream.Stream;
import org.shopwright.importers.options.Choices;
import org.shopwright.importers.options.DeclaredShop;
import org.shopwright.importers.options.ImportOption;
import org.shopwright.importers.options.ImportOptions;
import org.shopwright.language.model.Declarations;
import org.shopwright.language.text.TablePlace;
import org.shopwright.language.uses.TableReader;

/** The importers as the language's {@code use} finds them, by {@link ServiceLoader}. */
public final class UsedTables implements TableReader {
  /** Enough for the shops that are open side by side. */
  private static final int MOST_REMEMBERED = 4;

  private static final List<TableOption> OPTIONS =
      Stream.of(ImportOption.values())
          .map(it -> new TableOption(it.word(), it.help(), it.keys(), it.choices()))
          .toList();

  /** Each keystroke in an editor analyses its shop again, and a workbook is slow to read. */
  private final Deque<SoftReference<PastReading>> recent = new ConcurrentLinkedDeque<>();

  private record PastReading(List<TableUse> tables, DeclaredShop declared, List<TableText> texts) {}

  @Override
  public List<TableOption> options() {
    return OPTIONS;
  }

  @Override
  public Optional<String> objection(OptionValue option) {
    try {
      with(ImportOptions.DEFAULTS, option);
      return Optional.empty();
    } catch (IllegalArgumentException e) {
      return Optional.of(String.valueOf(e.getMessage()));
    }
  }

  @Override
  public List<TableText> read(List<TableUse> tables, Declarations declarations) {
    DeclaredShop declared = DeclaredShop.of(declarations);
    for (SoftReference<PastReading> remembered : recent) {
      PastReading past = remembered.get();
      if (past != null && past.tables().equals(tables) && past.declared().equals(declared)) {
        return past.texts();
      }
    }
    List<TableFile> files =
        tables.stream()
            .map(table -> new TableFile(table.file(), table.data().bytes(), optionsOf(table)))
            .toList();
    List<TableText> texts =
        ShopImporter.use(files, declared).stream().map(UsedTables::textOf).toList();
    recent.addFirst(new SoftReference<>(new PastReading(List.copyOf(tables), declared, texts)));
    if (recent.size() > MOST_REMEMBERED) {
      recent.pollLast();
    }
    return texts;
  }

  @Override
  public List<String> valuesIn(TableUse table, String option) {
    Choices offered =
        ShopImporter.convert(table.file(), table.data().bytes(), optionsOf(table)).choices();
    return Map.of(
            ImportOption.SHEET,
            offered.sheets(),
            ImportOption.COLUMN,
            offered.headers(),
            ImportOption.INSTANCE,
            offered.instances())
        .getOrDefault(ImportOption.named(option).orElseThrow(), List.of());
  }

  private static TableText textOf(ImportedFile file) {
    return new TableText(
        file.text(),
        file.locate(List.of()),
        offset -> {
          RowOrigin cell = file.origin(offset).orElseThrow();
          return new TablePlace(cell.source(), cell.sheet(), cell.row(), cell.column());
        });
  }

  private static ImportOptions optionsOf(TableUse table) {
    ImportOptions options = ImportOptions.DEFAULTS;
    for (OptionValue option : table.options()) {
      options = with(options, option);
    }
    return table.data().isTyped() ? options.with(ImportOption.ENCODING, "utf-8") : options;
  }

  private static ImportOptions with(ImportOptions options, OptionValue option) {
    return options.with(
        ImportOption.named(option.name()).orElseThrow(), option.key(), option.value());
  }
}
