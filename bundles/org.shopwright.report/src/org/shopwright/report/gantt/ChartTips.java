package org.shopwright.report.gantt;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.shopwright.report.Batch;
import org.shopwright.report.OperationText;
import org.shopwright.report.Phrasing;

/** The tooltips of a chart. */
public final class ChartTips {
  private static final int MOST_ORDERS = 12;

  private ChartTips() {}

  /** The lines for whatever is at a point; none for the background. */
  public static List<String> at(Viewport view, int x, int y) {
    OptionalInt index = view.rowAt(y);
    if (view.groupAt(x, y).isPresent()) {
      return ofGroup(view.rows(), index.orElseThrow());
    }
    if (index.isEmpty() || !view.plot().contains(x, y)) {
      return List.of();
    }
    Row row = view.rows().get(index.getAsInt());
    Gantt gantt = view.rows().gantt();
    double time = view.time(x + 0.5);
    if (row.isLoad() && time >= gantt.problem().now()) {
      return ofLoad(row, (long) time);
    }
    OptionalInt operation = view.operationAt(x, y);
    if (operation.isEmpty()) {
      return view.pastAt(x, y).map(gantt.past()::tooltip).orElse(List.of());
    }
    return row.kind() == RowKind.RESOURCE
        ? ofUse(row, row.nearest(time))
        : gantt.text().tooltip(operation.getAsInt());
  }

  /** The load, and a line for each of its orders. */
  static List<String> ofBatch(Gantt gantt, Batch load) {
    OperationText text = gantt.text();
    List<String> lines = new ArrayList<>();
    lines.add(
        "Load "
            + load.number()
            + " on "
            + text.machine(load.first()).name()
            + ": "
            + load.fullness()
            + " pieces");
    lines.add(
        gantt.timeFormat().forReading().span(gantt.start(load.first()), gantt.end(load.first())));
    load.operations().stream()
        .limit(MOST_ORDERS)
        .forEach(
            step ->
                lines.add(
                    text.name(step)
                        + ": "
                        + Phrasing.count(text.operation(step).pieces(), "piece")));
    if (load.operations().size() > MOST_ORDERS) {
      lines.add("and " + (load.operations().size() - MOST_ORDERS) + " more");
    }
    return lines.stream().map(Phrasing::printable).toList();
  }

  /** What a click on the mark of a row's group does. */
  static List<String> ofGroup(Rows rows, int row) {
    boolean collapsed = rows.get(row).kind() == RowKind.GROUP;
    return List.of((collapsed ? "Expand " : "Collapse ") + rows.groupOf(row).orElseThrow().name());
  }

  static List<String> ofLoad(Row row, long at) {
    return List.of(row.of().name() + ": " + row.of().load().orElseThrow().describe(at));
  }

  /** Who, when and for which part; for a step, its own tooltip follows. */
  static List<String> ofUse(Row row, int position) {
    Gantt gantt = row.of().gantt();
    OperationText text = gantt.text();
    int operation = row.operation(position);
    String when =
        row.name()
            + ": "
            + gantt.timeFormat().forReading().span(row.start(position), row.end(position));
    if (row.isChangeover(position)) {
      String what =
          "Changeover on "
              + text.machine(operation).name()
              + " to "
              + text.operation(operation).family();
      return Stream.of(when, what, "Before " + text.name(operation))
          .map(Phrasing::printable)
          .toList();
    }
    String part = text.staff().part(operation, row.owner());
    return Stream.concat(
            Stream.of(part.isEmpty() ? when : when + ", " + part), text.tooltip(operation).stream())
        .toList();
  }
}
