package org.shopwright.importers.orders;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.shopwright.importers.options.Column;
import org.shopwright.importers.options.ImportOptions.Unit;

/** The usual headers of each column, as {@link ColumnTitle} keys, the surest first. */
final class Synonyms {
  /** These hold either sequence numbers or step names; only their cells can tell. */
  static final List<String> NUMBER_OR_NAME = words("operation op oper opn step task");

  /** The columns that hold times. */
  static final List<Column> TIMES =
      List.of(Column.DURATION, Column.PER_PIECE, Column.SETUP, Column.DUE, Column.RELEASE);

  /** Those of them that hold points in time. */
  static final List<Column> MOMENTS = List.of(Column.DUE, Column.RELEASE);

  /** The columns that name what a step needs besides its machine. */
  static final List<Column> RESOURCES = List.of(Column.OPERATOR, Column.TOOL);

  private static final Pattern PER_PIECE =
      Pattern.compile(".*(per(piece|unit|part|item|pc|pce|pcs|ea|each)|timeeach)(time)?");
  private static final Pattern MONEY_OR_MASS =
      Pattern.compile(".*(cost|price|weight|kg|qty|quantity).*");

  private static final Map<Column, List<String>> KEYS = new EnumMap<>(Column.class);

  static {
    add(
        Column.JOB,
        "job jobs workorder productionorder manufacturingorder shoporder joborder"
            + " prodorder order orders wo mo salesorder customerorder lot batch part product item");
    add(
        Column.MACHINE,
        "machine machines workcenter workcentre workcenters workcentres workctr wc"
            + " resource resources workstation station equipment workplace eligiblemachines mc");
    add(
        Column.DURATION,
        "duration processingtime processtime proctime operationtime optime"
            + " processingduration operationduration runtime machinetime machiningtime worktime"
            + " productiontime time processing run dur totaltime");
    add(
        Column.SEQUENCE,
        "sequence seq operationsequence operationseq opseq opsequence stepsequence"
            + " steporder operationorder routingstep");
    add(Column.UNIT, "timeunit durationunit unit units uom unitmeasure");
    add(Column.STEP, "step operation op oper opn task activity process");
    add(
        Column.DUE,
        "due duedate duetime duedatetime datedue dueby dueon deadline deliverydate"
            + " delivery promiseddate promisedate needdate needby shipdate");
    add(
        Column.RELEASE,
        "release releasedate releasetime released earlieststart earlieststartdate"
            + " notbefore ready readydate readytime availablefrom available arrival arrivaldate"
            + " arrivaltime");
    add(Column.WEIGHT, "weight jobweight priorityweight tardinessweight importance priority prio");
    add(
        Column.QUANTITY,
        "quantity qty orderquantity orderqty pieces pcs lotsize batchsize"
            + " quantitypcs qtypcs units amount");
    add(Column.PER_PIECE, "perpiece piecetime unittime cycletime cycle each");
    add(Column.SETUP, "setup setuptime fixedtime");
    add(Column.FAMILY, "family setupfamily productfamily partfamily setupgroup changeoverfamily");
    add(
        Column.OPERATOR,
        "operator operators worker workers employee employees person people staff"
            + " technician skill skills qualification labor labour");
    add(
        Column.TOOL,
        "tool tools tooling die dies fixture fixtures jig jigs mold molds mould moulds");
  }

  private Synonyms() {}

  private static void add(Column column, String keys) {
    KEYS.put(column, words(keys));
  }

  private static List<String> words(String text) {
    return List.of(text.split(" "));
  }

  /** Returns how well a title fits, 0 being best, or -1 if it does not. */
  static int rank(Column column, ColumnTitle title) {
    List<String> keys = KEYS.getOrDefault(column, List.of());
    String key = title.key();
    if (column == Column.DURATION && key.isEmpty() && title.isUnitOnly()) {
      return keys.size();
    }
    if (column == Column.PER_PIECE && PER_PIECE.matcher(key).matches()) {
      return MONEY_OR_MASS.matcher(key).matches() ? -1 : 0;
    }
    // "Machine hours" is no machine; but the s of "Machine(s)" is no unit.
    Unit unit = title.unit();
    if (unit != null && unit != Unit.S && !TIMES.contains(column)) {
      return -1;
    }
    if (column == Column.DURATION && unit != null && unit != Unit.S && "machine".equals(key)) {
      return keys.size();
    }
    return keys.indexOf(key);
  }
}
