package org.shopwright.importers.cells;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.shopwright.importers.options.Column;
import org.shopwright.importers.options.ImportOptions.Unit;

/** The usual headers of each column, as {@link ColumnTitle} keys, the surest first. */
public final class Synonyms {
  /** These hold either sequence numbers or step names; only their cells can tell. */
  public static final List<String> NUMBER_OR_NAME = words("operation op oper opn step task");

  /** The columns that hold times. */
  public static final List<Column> TIMES =
      List.of(
          Column.DURATION, Column.PER_PIECE, Column.SETUP, Column.RATE, Column.DUE, Column.RELEASE);

  /** Those of them that hold points in time. */
  public static final List<Column> MOMENTS = List.of(Column.DUE, Column.RELEASE);

  /** The columns that name what a step needs besides its machine. */
  public static final List<Column> RESOURCES = List.of(Column.OPERATOR, Column.TOOL);

  /** The columns that say what has happened. */
  public static final List<Column> PROGRESS =
      List.of(Column.STATUS, Column.MADE, Column.STARTED, Column.FINISHED);

  private static final Pattern PIECES_PER =
      Pattern.compile(
          ".*(units?|pieces?|pcs?|parts?|items?|qty|quantity|output|production|capacity|speed|throughput)per(rate)?");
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
            + " resource resources workstation station equipment workplace eligiblemachines mc"
            + " eligiblemachine usablemachines usablemachine allowedmachines availablemachines"
            + " possiblemachines candidatemachines compatiblemachines alternativemachines machineoptions"
            + " assignedmachine machinetool machineclass machinetype machinegroup productionline eqp");
    add(
        Column.DURATION,
        "duration processingtime processtime proctime operationtime optime"
            + " processingduration operationduration runtime machinetime machiningtime worktime"
            + " productiontime time processing run dur totaltime"
            + " tasktime taskduration processingtimes times durations");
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
    add(
        Column.WEIGHT,
        "weight jobweight priorityweight tardinessweight importance priority prio priorityrank rank prioritylevel urgency");
    add(
        Column.QUANTITY,
        "quantity qty orderquantity orderqty pieces pcs lotsize batchsize"
            + " quantitypcs qtypcs units amount duequantity demandquantity");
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
    add(
        Column.PRODUCT,
        "routing route product part item sku material article recipe nomenclature producttype parttype jobtype");
    add(Column.RATE, "runrate productionrate outputrate runspeed speed throughput uph pph rate");
    add(
        Column.LOAD,
        "piecespercycle partspercycle unitspercycle qtypercycle quantitypercycle piecesperload partsperload loadsize cavities");
    add(
        Column.AFTER,
        "predecessor predecessors after dependson dependency dependencies precededby prerequisite prerequisites pred predecessorjob predecessorjobs predecessororder predecessoroperation predecessortask immediatepredecessor immediatepredecessors");
    add(
        Column.STATUS,
        "operationstatus opstatus stepstatus status state orderstatus jobstatus progress done completed finished");
    add(
        Column.MADE,
        "made piecesmade qtymade quantitymade qtydone quantitydone piecesdone doneqty qtycompleted quantitycompleted completedqty completedquantity qtycomplete produced qtyproduced quantityproduced producedqty producedquantity confirmedqty confirmedquantity goodqty");
    add(
        Column.STARTED,
        "actualstart actualstarttime actualstartdate actstart started startedat startedon");
    add(
        Column.FINISHED,
        "actualend actualfinish actualendtime actualfinishtime actualenddate actualfinishdate actend finishedat finishedon completedat completedon finished completed");
    add(
        Column.FROM,
        "from fromfamily fromproduct frompart fromitem fromsku fromjob fromcolor fromcolour previous start starttime shiftstart shiftstarttime begin startdate startdatetime downtimestart time");
    add(
        Column.TO,
        "to tofamily toproduct topart toitem tosku tojob tocolor tocolour next end endtime shiftend shiftendtime until finish enddate enddatetime downtimeend");
    add(Column.DAYS, "weekday weekdays workdays date");
    add(Column.SHIFT, "shift shifts calendar shiftpattern shiftmodel");
    add(Column.SKILL, "skill skills qualification qualifications role trade crew");
    add(
        Column.GROUP,
        "machinegroup group machinetype type machineclass class workcenter workcentre");
    add(
        Column.COUNT,
        "count headcount numbermachines machinecount parallel number quantity qty units");
  }

  private Synonyms() {}

  private static void add(Column column, String keys) {
    KEYS.put(column, words(keys));
  }

  private static List<String> words(String text) {
    return List.of(text.split(" "));
  }

  /** Whether a header names a kind of product, and not one order. */
  public static boolean namesProduct(TableColumn column) {
    return rank(Column.PRODUCT, column.title()) >= 0;
  }

  /** Returns how well a title fits, 0 being best, or -1 if it does not. */
  public static int rank(Column column, ColumnTitle title) {
    List<String> keys = KEYS.getOrDefault(column, List.of());
    String key = title.key();
    if (column == Column.DURATION && key.isEmpty() && title.isUnitOnly()) {
      return keys.size();
    }
    if (column == Column.RATE && title.unit() != null && PIECES_PER.matcher(key).matches()) {
      return 0;
    }
    if (column == Column.DAYS && title.unit() == Unit.D) {
      // The word "day" has been taken for a unit.
      return key.matches("|week|work|working") ? 0 : -1;
    }
    if (column == Column.FROM && title.unit() == Unit.H && key.matches("|work|working|shift")) {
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
