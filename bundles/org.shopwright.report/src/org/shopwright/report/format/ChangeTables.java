package org.shopwright.report.format;

import java.util.ArrayList;
import java.util.List;
import org.shopwright.report.ChangeList;
import org.shopwright.report.ChangeList.ChangeEntry;
import org.shopwright.report.ChangeList.ChangeKind;
import org.shopwright.report.Phrasing;
import org.shopwright.report.format.ReportTable.Heading;
import org.shopwright.report.format.ReportTable.Line;

/** What changed since the baseline, cut to the length that each format has room for. */
record ChangeTables(ChangeList changes) {
  String headline() {
    return "Since the baseline: " + changes.headline();
  }

  /** The first so many entries of each kind. */
  ReportTable first(int most) {
    return table(0, most);
  }

  /** What {@link #first} leaves. */
  ReportTable after(int skipped) {
    return table(skipped, Integer.MAX_VALUE);
  }

  /** A line for each kind, such as "Now late: A +2h, B +1h and 7 more". */
  List<String> lines(int most) {
    List<String> lines = new ArrayList<>();
    for (ChangeKind kind : ChangeKind.values()) {
      List<String> items = changes.entries(kind).stream().map(this::item).toList();
      if (!items.isEmpty()) {
        lines.add(Phrasing.capitalized(kind.words()) + ": " + Phrasing.list(items, most));
      }
    }
    return lines;
  }

  private String item(ChangeEntry entry) {
    return entry.operation() != ChangeList.NO_INDEX
        ? entry.subject() + " (" + entry.before() + " → " + entry.after() + ")"
        : (entry.subject() + " " + changes.shift(entry)).strip();
  }

  private ReportTable table(int skipped, int most) {
    List<Line> lines = new ArrayList<>();
    for (ChangeKind kind : ChangeKind.values()) {
      changes.entries(kind).stream().skip(skipped).limit(most).map(this::line).forEach(lines::add);
    }
    List<Heading> columns =
        List.of(
            new Heading("Job", false),
            new Heading("Change", false),
            new Heading("Was", false),
            new Heading("Is", false),
            new Heading("End moved", true),
            new Heading("Standing", false));
    return new ReportTable(columns, lines).trimmed();
  }

  private Line line(ChangeEntry entry) {
    return new Line(
        entry.job(),
        entry.kind() == ChangeKind.NOW_LATE,
        List.of(
            entry.subject(),
            entry.kind().words(),
            entry.before(),
            entry.after(),
            changes.shift(entry),
            entry.standing()));
  }
}
