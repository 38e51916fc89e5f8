package org.shopwright.report.format;

import static org.shopwright.report.TimeFormat.HOUR;
import static org.shopwright.report.TimeFormat.MINUTE;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.Pattern;
import org.shopwright.engine.problem.Job;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.result.Baseline.PlannedJob;
import org.shopwright.engine.result.Baseline.PlannedStep;
import org.shopwright.engine.result.Result;
import org.shopwright.engine.result.Schedule;
import org.shopwright.report.Batch;
import org.shopwright.report.ChangeList;
import org.shopwright.report.ChangeList.ChangeKind;
import org.shopwright.report.OperationText;
import org.shopwright.report.Phrasing;
import org.shopwright.report.ShopReport;
import org.shopwright.report.TimeFormat;

/** A row an operation, for spreadsheets: times are cells to calculate with, and names stay text. */
final class CsvReport {
  /** Excel takes a file for UTF-8 only when it begins with a byte-order mark. */
  private static final String HEADER =
      "\uFEFFJob,Step,Step name,Machine,Start,End,Duration,Changeover,Slack,Pinned,Due,Job late by"
          + ",State,Share made,Baseline machine,Baseline start,Baseline end,Changed"
          + ",Job change,Job end moved by,With,Load,Pieces in load,Deadline";

  /** The columns from "Machine" to "Job late by", which a dropped step leaves empty. */
  private static final int SCHEDULE_COLUMNS = 9;

  private static final String END_OF_ROW = "\r\n";
  private static final String MONTH =
      "(jan(uary)?|feb(ruary)?|mar(ch)?|apr(il)?|may|june?|july?|aug(ust)?|sep(t|tember)?"
          + "|oct(ober)?|nov(ember)?|dec(ember)?)";

  /** What a spreadsheet would run as a formula, or turn into a number, a date or a truth value. */
  private static final Pattern CONVERTED =
      Pattern.compile(
          "\\s*([=+\\-@＝＋－＠].*|true|false|[\\d.,:/%$€£() -]*\\d[%) ]*(e[+-]?\\d+|[ap]m)?"
              + "|(\\d+[ /-]?)?"
              + MONTH
              + "[ /-]?\\d+|\\d+[ /-]?"
              + MONTH
              + ")\\s*",
          Pattern.CASE_INSENSITIVE);

  /** A number that a spreadsheet shows just as it is written. */
  private static final Pattern PLAIN_NUMBER = Pattern.compile("0|[1-9]\\d{0,10}");

  private static final Pattern NEEDS_QUOTES = Pattern.compile("[\",;]|^ | $");

  private final TimeFormat time;
  private final Schedule schedule;
  private final OperationText facts;
  private final Optional<ChangeList> changes;
  private final Map<Integer, ChangeKind> jobChanges = new HashMap<>();

  private CsvReport(ShopReport report, Result result) {
    this.time = report.timeFormat();
    this.schedule = result.schedule().orElseThrow();
    this.facts = new OperationText(result, time, report.context());
    this.changes = ChangeList.of(report, facts);
    changes.map(ChangeList::entries).orElse(List.of()).stream()
        .filter(entry -> entry.operation() == ChangeList.NO_INDEX)
        .forEach(entry -> jobChanges.put(entry.job(), entry.kind()));
  }

  static String render(ShopReport report) {
    StringBuilder text = new StringBuilder(HEADER).append(END_OF_ROW);
    Result result = report.result();
    if (result != null && report.isValid()) {
      new CsvReport(report, result).appendRows(text);
    }
    return text.toString();
  }

  private void appendRows(StringBuilder text) {
    List<String> machines =
        schedule.problem().machines().stream().map(machine -> text(machine.name())).toList();
    for (Job job : schedule.problem().jobs()) {
      String name = text(job.name());
      boolean hasDue = job.due().isPresent();
      for (Operation operation : job.operations()) {
        int index = operation.index();
        OptionalLong slack = facts.slack(index);
        List<String> cells =
            List.of(
                name,
                Integer.toString(operation.step()),
                operation.name().map(CsvReport::text).orElse(""),
                machines.get(schedule.machine(index)),
                moment(schedule.start(index)),
                moment(schedule.end(index)),
                duration(facts.work(index)),
                duration(facts.changeover(index)),
                slack.isPresent() ? duration(slack.getAsLong()) : "",
                facts.isPinned(index) ? "yes" : "no",
                hasDue ? moment(job.due().getAsLong()) : "",
                hasDue ? duration(schedule.tardiness(job.index())) : "");
        appendRow(
            text,
            List.of(
                cells,
                progress(operation),
                change(operation),
                List.of(with(index)),
                flow(operation)));
      }
    }
    for (PlannedJob job : changes.map(ChangeList::droppedJobs).orElse(List.of())) {
      for (PlannedStep step : job.steps()) {
        String name = step.name().map(CsvReport::text).orElse("");
        appendRow(
            text,
            List.of(
                List.of(text(job.name()), Integer.toString(step.step()), name),
                Collections.nCopies(SCHEDULE_COLUMNS, ""),
                List.of("dropped", ""),
                planned(step),
                List.of("", ChangeKind.DROPPED.words(), "", "", "", "", "")));
      }
    }
  }

  private static void appendRow(StringBuilder text, List<List<String>> cells) {
    text.append(String.join(",", cells.stream().flatMap(List::stream).toList())).append(END_OF_ROW);
  }

  private String with(int operation) {
    List<Integer> units = schedule.resources(operation);
    return units.isEmpty() ? "" : text(String.join(", ", facts.staff().names().units(units)));
  }

  private List<String> flow(Operation step) {
    Optional<Batch> load = facts.flow().load(step.index());
    OptionalLong deadline = facts.job(step.index()).deadline();
    return List.of(
        load.map(it -> Integer.toString(it.number())).orElse(""),
        load.map(it -> Long.toString(it.pieces())).orElse(""),
        deadline.isPresent() ? moment(deadline.getAsLong()) : "");
  }

  private List<String> progress(Operation step) {
    if (!step.isRunning() && !step.isStopped()) {
      return List.of("planned", "");
    }
    String made = Phrasing.percent(facts.madeShare(step.index()), 0);
    return List.of(step.isRunning() ? "started" : "stopped", made);
  }

  private List<String> change(Operation step) {
    Optional<PlannedStep> planned = facts.planned(step.index());
    List<String> cells = new ArrayList<>(planned.map(this::planned).orElse(List.of("", "", "")));
    cells.add(planned.isEmpty() ? "" : facts.isChanged(step.index()) ? "yes" : "no");
    ChangeKind kind = jobChanges.get(step.job());
    cells.add(kind == null ? "" : kind.words());
    Optional<PlannedJob> job = facts.changes().flatMap(it -> it.plannedJob(step.job()));
    cells.add(job.map(it -> duration(schedule.jobEnd(step.job()) - it.end())).orElse(""));
    return cells;
  }

  private List<String> planned(PlannedStep step) {
    return List.of(text(step.machine()), moment(step.start()), moment(step.end()));
  }

  private String moment(long moment) {
    return time.dateTime(moment).isPresent() ? time.moment(moment) : duration(moment);
  }

  /** {@code 26:30:00} is read as a duration in every locale, which a decimal fraction is not. */
  private String duration(long duration) {
    if (!time.hasUnits()) {
      return Long.toString(duration);
    }
    if (duration < 0) {
      return "'-" + duration(-duration);
    }
    return duration / HOUR + sixtieths(duration / MINUTE) + sixtieths(duration);
  }

  private static String sixtieths(long value) {
    return (value % 60 < 10 ? ":0" : ":") + value % 60;
  }

  private static String text(String name) {
    String cell = Phrasing.printable(name);
    if (CONVERTED.matcher(cell).matches() && !PLAIN_NUMBER.matcher(cell).matches()) {
      cell = "'" + cell;
    }
    return NEEDS_QUOTES.matcher(cell).find() ? '"' + cell.replace("\"", "\"\"") + '"' : cell;
  }
}
