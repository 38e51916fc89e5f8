package org.shopwright.importers.layouts;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.shopwright.importers.cells.Cell;
import org.shopwright.importers.cells.DateText;
import org.shopwright.importers.cells.DurationCells;
import org.shopwright.importers.cells.Synonyms;
import org.shopwright.importers.cells.TableColumn;
import org.shopwright.importers.draft.ImportCode;
import org.shopwright.importers.draft.ImportFindings;
import org.shopwright.importers.layouts.TableListing.Subject;
import org.shopwright.importers.options.Column;
import org.shopwright.importers.options.ImportOptions;
import org.shopwright.importers.table.Table;
import org.shopwright.importers.table.TableRow;
import org.shopwright.report.Phrasing;

/** Names the columns that are not read. Those that could change the schedule get a warning. */
final class DroppedColumns {
  private static final int MOST_LISTED = 50;
  private static final Pattern MATTERS =
      Pattern.compile(
          ".*(predecess|successor|depend|preced|prior|urgen|due|deadline|release|arriv|earliest|latest"
              + "|setup|changeover|wait|queue|move|transport|transfer|travel|cooling|curing|drying"
              + "|lag$|overlap|leadtime|processingtime|duration|teardown|efficien|oee|yield|capacity"
              + "|avail|shift|calendar|break|downtime|maint|status|hold|fixed|frozen|locked|remaining"
              + "|altern|backup|secondary|machine|resource|workcent|operator|worker|skill|tool"
              + "|fixture|speed|batch|lotsize|quantity|qty|complete|actual).*|after|state|progress");
  private static final Pattern HARMLESS =
      Pattern.compile(
          ".*(cost|price|wage|salary|revenue|customer|comment|remark|note|energy|power).*");
  private static final Pattern PAST_OR_PLANNED =
      Pattern.compile(
          ".*(order|creat|start|end|finish|updat|chang|modif|enter|print|export|effective).*");

  private DroppedColumns() {}

  static void note(TableListing listing, ImportFindings notes) {
    TableHeader header = listing.header();
    List<TableColumn> dropped = new ArrayList<>(header.ignored());
    BitSet filled = new BitSet();
    for (TableRow row : header.body()) {
      IntStream.range(0, row.width()).filter(it -> !row.cell(it).isEmpty()).forEach(filled::set);
    }
    boolean hasTitles = header.body().isEmpty() || header.body().get(0) != header.row();
    header.fields().values().forEach(field -> filled.clear(field.index()));
    filled.stream()
        .filter(index -> !hasTitles || header.row().cell(index).isEmpty())
        .mapToObj(HeaderFinder::untitled)
        .forEach(dropped::add);
    Map<Boolean, List<TableColumn>> byWeight =
        dropped.stream().collect(Collectors.partitioningBy(column -> matters(column, listing)));
    List<TableColumn> harmless = byWeight.getOrDefault(false, List.of());
    if (!harmless.isEmpty()) {
      notes.info(
          ImportCode.IGNORED_COLUMN,
          header.row().place(harmless.get(0).index()),
          ignored(harmless));
    }
    List<TableColumn> weighty = byWeight.getOrDefault(true, List.of());
    if (!weighty.isEmpty()) {
      notes.warning(
          ImportCode.IGNORED_COLUMN,
          header.row().place(weighty.get(0).index()),
          ignored(weighty)
              + ", which could change the schedule; "
              + weighty.stream().flatMap(it -> remedy(it, listing).stream()).findFirst().orElse("")
              + SheetInput.ignoring(
                  weighty.stream().limit(MOST_LISTED).map(TableColumn::text).toList()));
    }
  }

  private static String ignored(List<TableColumn> columns) {
    return (columns.size() == 1 ? "ignored column " : "ignored columns ")
        + Phrasing.list(columns.stream().map(TableColumn::label).toList(), MOST_LISTED);
  }

  private static boolean matters(TableColumn column, TableListing listing) {
    TableHeader header = listing.header();
    String key = column.title().key();
    boolean isSwitchedOff =
        header.sheet().columns().entrySet().stream()
            .anyMatch(
                it ->
                    ImportOptions.NONE.equals(it.getValue())
                        && Synonyms.rank(it.getKey(), column.title()) >= 0);
    List<Cell> cells = values(column, header);
    if (column.text().isEmpty()
        || header.isOwnReport()
        || isSwitchedOff
        || column.title().saysName()
        || HARMLESS.matcher(key).matches()
        || cells.isEmpty()
        || key.matches("capacity|efficiency")
            && cells.stream().allMatch(it -> it.text().matches("1|100 ?%"))) {
      return false;
    }
    boolean isLength =
        column.title().unit() != null
            && column.text().length() > 2
            && cells.stream().allMatch(DurationCells::isLength);
    return MATTERS.matcher(key).matches() || isLength || mayBeDue(column, listing);
  }

  /** The first cells that say something. */
  private static List<Cell> values(TableColumn column, TableHeader header) {
    return header.body().stream()
        .map(column::in)
        .filter(
            cell -> !cell.isVoid() && !cell.isPlaceholder() && !cell.text().matches("0([.,]0*)?"))
        .limit(Table.HEAD_ROWS)
        .toList();
  }

  private static boolean mayBeDue(TableColumn column, TableListing listing) {
    return listing.header().has(Column.JOB)
        && listing.subject() != Subject.ROUTINGS
        && listing.subject() != Subject.PROGRESS
        && !listing.header().has(Column.DUE)
        && !PAST_OR_PLANNED.matcher(column.title().key()).matches()
        && values(column, listing.header()).stream()
            .allMatch(it -> DateText.of(it.value()).isPresent());
  }

  private static Optional<String> remedy(TableColumn column, TableListing listing) {
    String key = column.title().key();
    boolean isCount = listing.subject() == Subject.MACHINES && "capacity".equals(key);
    if (isCount || mayBeDue(column, listing)) {
      return Optional.of(
          "if %s is %s, give %s; "
              .formatted(
                  column.label(),
                  isCount ? "the number of machines" : "the due date",
                  listing.sheet().advice(isCount ? Column.COUNT : Column.DUE, column)));
    }
    return Optional.empty();
  }
}
