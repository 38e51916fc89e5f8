package org.shopwright.report.format;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.result.Schedule;
import org.shopwright.report.Finding;
import org.shopwright.report.OperationText;
import org.shopwright.report.Phrasing;
import org.shopwright.report.ShopReport;
import org.shopwright.report.StationGroup;
import org.shopwright.report.Summary;
import org.shopwright.report.Summary.Figure;
import org.shopwright.report.TextWidth;
import org.shopwright.report.gantt.Gantt;
import org.shopwright.report.gantt.RowOwner;
import org.shopwright.report.lists.LoadCell;
import org.shopwright.report.lists.LoadLine;
import org.shopwright.report.lists.LoadTable;
import org.shopwright.report.lists.OrderLine;
import org.shopwright.report.lists.OrderList;
import org.shopwright.report.lists.PeriodLength;
import org.shopwright.report.lists.PeriodLength.LoadPeriod;
import org.shopwright.report.xlsx.SheetColumn;
import org.shopwright.report.xlsx.SheetValue;
import org.shopwright.report.xlsx.WorkbookWriter;

/** The workbook: orders, operations, work lists, load and figures, with times to calculate with. */
final class XlsxReport {
  private static final int ITEM_WIDTH = 20;
  private static final int NUMBER_WIDTH = 7;
  private static final int WORDS_WIDTH = 30;
  private static final int SENTENCE_WIDTH = 60;

  private record PeriodLoad(LoadLine line, LoadPeriod period, LoadCell cell) {}

  private final Gantt gantt;
  private final Schedule schedule;
  private final OperationText facts;
  private final TimeColumns times;
  private final OrderList orders;
  private final int jobWidth;
  private final int stationWidth;

  private XlsxReport(Gantt gantt) {
    this.gantt = gantt;
    schedule = gantt.schedule();
    facts = gantt.text();
    times = new TimeColumns(gantt.timeFormat());
    orders = new OrderList(gantt);
    jobWidth = widest(orders.lines().stream().map(OrderLine::name));
    stationWidth =
        widest(
            Stream.concat(
                RowOwner.inShop(gantt).stream().map(RowOwner::name),
                gantt.report().context().groups().stream().map(StationGroup::name)));
  }

  /** A report with errors has only its summary, which lists them. */
  static byte[] render(ShopReport report) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      WorkbookWriter book = new WorkbookWriter(bytes);
      if (report.isValid()) {
        XlsxReport sheets = new XlsxReport(Gantt.of(report).orElseThrow());
        sheets.addOrders(book);
        sheets.addOperations(book);
        sheets.addWorkLists(book);
        sheets.addLoad(book);
      }
      addSummary(book, report);
      book.finish();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private void addOrders(WorkbookWriter book) throws IOException {
    List<SheetColumn<OrderLine>> columns =
        List.of(
            words("Job", jobWidth, OrderLine::name),
            number("Pieces", OrderLine::pieces),
            number("Weight", OrderLine::weight),
            times.due("Due", OrderLine::due),
            times.due("Deadline", OrderLine::deadline),
            times.moment("Start", OrderLine::start),
            times.moment("End", OrderLine::end),
            times.duration(
                "Late by", it -> it.lateness().stream().map(late -> Math.max(0, late)).findAny()),
            times.duration(
                "To spare", it -> it.lateness().stream().map(late -> Math.max(0, -late)).findAny()),
            words("Main cause", WORDS_WIDTH, OrderLine::cause),
            new SheetColumn<>("Done", NUMBER_WIDTH, it -> SheetValue.share(it.share())),
            words("Progress", WORDS_WIDTH, OrderLine::progress),
            words("Reason", SENTENCE_WIDTH, orders::reason));
    book.sheet("Orders", columns, List.of(orders.lines()));
  }

  private void addOperations(WorkbookWriter book) throws IOException {
    List<SheetColumn<Operation>> columns =
        List.of(
            words("Job", jobWidth, it -> facts.job(it.index()).name()),
            number("Step", Operation::step),
            words("Step name", 0, it -> it.name().orElse("")),
            words("Machine", stationWidth, it -> facts.machine(it.index()).name()),
            number("Pieces", it -> gantt.report().context().quantity(it.job())),
            times.moment("Start", it -> OptionalLong.of(schedule.start(it.index()))),
            times.moment("End", it -> OptionalLong.of(schedule.end(it.index()))),
            times.duration("Takes", it -> OptionalLong.of(facts.work(it.index()))),
            times.duration("Changeover", it -> OptionalLong.of(facts.changeover(it.index()))),
            times.duration("Slack", it -> facts.dueSlack(it.index())),
            times.due("Due", it -> facts.job(it.index()).due()),
            times.duration(
                "Job late by",
                it ->
                    facts.job(it.index()).due().stream()
                        .map(due -> schedule.tardiness(it.job()))
                        .findAny()),
            words(
                "State",
                NUMBER_WIDTH,
                it -> it.isRunning() ? "started" : it.isStopped() ? "stopped" : "planned"),
            new SheetColumn<>("Load", 0, it -> loadOf(it.index())),
            words("With", staffWidth(), it -> facts.staff().with(it.index())),
            words("Notes", SENTENCE_WIDTH, it -> String.join("; ", facts.notes(it.index()))));
    book.sheet("Operations", columns, List.of(gantt.problem().operations()));
  }

  private void addWorkLists(WorkbookWriter book) throws IOException {
    List<SheetColumn<WorkEntry>> columns =
        List.of(
            words("List of", stationWidth, WorkEntry::owner),
            times.moment("Start", it -> OptionalLong.of(it.start())),
            times.moment("End", it -> OptionalLong.of(it.end())),
            words("Machine", stationWidth, it -> facts.machine(it.operation()).name()),
            words("Job", jobWidth, it -> facts.job(it.operation()).name()),
            number("Step", it -> facts.operation(it.operation()).step()),
            words(
                "Step name",
                0,
                it ->
                    it.changeover()
                        ? "changeover"
                        : facts.operation(it.operation()).name().orElse("")),
            new SheetColumn<>(
                "Pieces",
                0,
                it ->
                    it.changeover()
                        ? SheetValue.NONE
                        : SheetValue.number(
                            gantt.report().context().quantity(gantt.job(it.operation())))),
            times.duration("Takes", it -> OptionalLong.of(it.work())),
            new SheetColumn<>("Load", 0, it -> loadOf(it.operation())),
            new SheetColumn<>(
                "Units", 0, it -> it.units() > 0 ? SheetValue.number(it.units()) : SheetValue.NONE),
            words("With", staffWidth(), WorkEntry::with),
            words("Notes", SENTENCE_WIDTH, WorkEntry::notes));
    ReportTables tables = new ReportTables(gantt);
    Stream<List<WorkEntry>> machines = gantt.problem().machines().stream().map(tables::entries);
    book.sheet(
        "Work lists",
        columns,
        Stream.concat(machines, DutyList.all(gantt).stream().map(DutyList::entries)).toList());
  }

  private void addLoad(WorkbookWriter book) throws IOException {
    LoadTable table = new LoadTable(gantt, PeriodLength.DAY);
    Map<String, LoadLine> lines = new LinkedHashMap<>();
    for (LoadLine line : table.lines()) {
      Stream.concat(Stream.of(line), line.members().stream())
          .forEach(it -> lines.putIfAbsent(it.kind() + it.name(), it));
    }
    List<PeriodLoad> rows = new ArrayList<>();
    for (LoadLine line : lines.values()) {
      for (int i = 0; i < table.periods().size(); i++) {
        rows.add(new PeriodLoad(line, table.periods().get(i), line.cells().get(i)));
      }
    }
    List<SheetColumn<PeriodLoad>> columns =
        List.of(
            words("Name", stationWidth, it -> it.line().name()),
            words("Kind", NUMBER_WIDTH, it -> it.line().kind()),
            times.moment("From", it -> OptionalLong.of(it.period().start())),
            times.duration("Work", it -> OptionalLong.of(it.cell().work())),
            times.duration("Changeovers", it -> OptionalLong.of(it.cell().changeovers())),
            times.duration(
                "Capacity",
                it ->
                    LongStream.of(it.cell().capacity())
                        .filter(limit -> limit != LoadCell.NO_LIMIT)
                        .findAny()),
            new SheetColumn<>(
                "Booked",
                0,
                it ->
                    it.cell().capacity() > 0
                        ? SheetValue.share(it.cell().share())
                        : SheetValue.NONE),
            times.duration("Late work", it -> OptionalLong.of(it.cell().late())),
            times.duration("Overdue work left", it -> OptionalLong.of(it.cell().backlog())));
    book.sheet("Load", columns, List.of(rows));
  }

  private static void addSummary(WorkbookWriter book, ShopReport report) throws IOException {
    List<Figure> rows = new ArrayList<>();
    rows.add(
        new Figure(
            "Shop", report.heading(), report.schedule().isPresent() ? Summary.size(report) : ""));
    report
        .context()
        .now()
        .ifPresent(now -> rows.add(new Figure("Now", report.timeFormat().momentWithDay(now), "")));
    rows.addAll(
        Summary.of(report)
            .map(Summary::figures)
            .orElseGet(() -> List.of(new Figure("Status", "invalid", Summary.line(report)))));
    for (Finding finding : report.findings()) {
      if (!report.isValid() || !finding.code().equals("late-job")) {
        rows.add(
            new Figure(
                Phrasing.capitalized(finding.severity().label()),
                finding.source().name().replaceFirst("(?s).*[/\\\\]", "") + ":" + finding.line(),
                finding.message()));
      }
    }
    List<SheetColumn<Figure>> columns =
        List.of(
            words("Item", ITEM_WIDTH, Figure::label),
            words("Value", WORDS_WIDTH, Figure::value),
            words("Note", SENTENCE_WIDTH, Figure::note));
    book.sheet("Summary", columns, List.of(rows));
  }

  private SheetValue loadOf(int operation) {
    return facts
        .flow()
        .load(operation)
        .map(it -> SheetValue.number(it.number()))
        .orElse(SheetValue.NONE);
  }

  private int staffWidth() {
    return gantt.problem().resources().isEmpty() ? 0 : WORDS_WIDTH;
  }

  private static <T> SheetColumn<T> number(String heading, ToLongFunction<T> number) {
    return new SheetColumn<>(heading, 0, item -> SheetValue.number(number.applyAsLong(item)));
  }

  private static <T> SheetColumn<T> words(String heading, int width, Function<T, String> words) {
    return new SheetColumn<>(heading, width, words.andThen(SheetValue::text));
  }

  private static int widest(Stream<String> names) {
    return names.mapToInt(TextWidth::of).max().orElse(0);
  }
}
