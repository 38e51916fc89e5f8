package org.shopwright.report.lists;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.shopwright.engine.problem.Job;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.result.Lateness;
import org.shopwright.report.History;
import org.shopwright.report.History.Fact;
import org.shopwright.report.History.FinishedJob;
import org.shopwright.report.LatenessText;
import org.shopwright.report.Phrasing;
import org.shopwright.report.ShopReport;
import org.shopwright.report.TimeFormat;
import org.shopwright.report.gantt.Gantt;
import org.shopwright.report.gantt.NameFilter;

/** The orders of a schedule, finished ones too, with what a planner asks of each. */
public final class OrderList {
  private static final Pattern DIGITS = Pattern.compile("\\d+");

  private static final Pattern DATE = Pattern.compile("[A-Za-z]{3} (\\d{4}-\\d\\d-\\d\\d)");

  private record SortKey(OrderLine line, boolean blank, long number, String words) {}

  private final Gantt gantt;
  private final TimeFormat time;
  private final LatenessText wording;
  private final Map<Integer, Lateness> reasons = new HashMap<>();
  private final Map<String, Long> begun;
  private final List<OrderLine> lines = new ArrayList<>();

  /** Takes time in proportion to the shop. */
  public OrderList(Gantt gantt) {
    this.gantt = gantt;
    ShopReport report = gantt.report();
    time = report.timeFormat().forReading();
    wording = LatenessText.of(report);
    report
        .explanation()
        .ifPresent(known -> known.lateJobs().forEach(it -> reasons.put(it.job(), it)));
    History history = report.context().history();
    begun = history.firstStarts();
    Map<String, List<Fact>> facts =
        history.facts().stream().collect(Collectors.groupingBy(Fact::job));
    gantt.problem().jobs().forEach(job -> lines.add(line(job)));
    history
        .finishedJobs()
        .forEach(job -> lines.add(line(job, facts.getOrDefault(job.name(), List.of()))));
  }

  public Gantt gantt() {
    return gantt;
  }

  /** Those with work left as the shop declares them, and then the finished ones. */
  public List<OrderLine> lines() {
    return Collections.unmodifiableList(lines);
  }

  /** The columns, without those that say the same of every order and are seldom used. */
  public List<OrderColumn> columns() {
    return Arrays.stream(OrderColumn.values())
        .filter(
            column ->
                switch (column) {
                  case DEADLINE -> lines.stream().anyMatch(it -> it.deadline().isPresent());
                  case PIECES -> lines.stream().anyMatch(it -> it.pieces() != 1);
                  case WEIGHT -> lines.stream().anyMatch(it -> it.weight() != 1);
                  default -> true;
                })
        .toList();
  }

  public String text(OrderLine line, OrderColumn column) {
    return Phrasing.printable(column.text(line, time));
  }

  /** The same for a narrow table, where a date of the present year is "17 Mar". */
  public String briefText(OrderLine line, OrderColumn column) {
    String text = text(line, column);
    Matcher date = DATE.matcher(text);
    if (column.number(line).isEmpty() || !date.lookingAt()) {
      return text;
    }
    LocalDate day = LocalDate.parse(date.group(1));
    boolean thisYear =
        time.dateTime(gantt.problem().now())
            .filter(now -> now.getYear() == day.getYear())
            .isPresent();
    return thisYear ? PeriodLength.DAY_NAME.format(day) + text.substring(date.end()) : text;
  }

  /** Why an order is late, in the words of its marker; empty if it is not. */
  public String reason(OrderLine line) {
    Lateness late = reasons.get(line.job());
    return late == null ? "" : Phrasing.printable(wording.summary(late));
  }

  /** Empty cells come last either way, and SO-9 comes before SO-10. */
  public List<OrderLine> sorted(OrderColumn column, boolean descending) {
    Comparator<SortKey> order =
        Comparator.comparingLong(SortKey::number).thenComparing(SortKey::words);
    return lines.stream()
        .map(line -> key(line, column))
        .sorted(
            Comparator.comparing(SortKey::blank)
                .thenComparing(descending ? order.reversed() : order))
        .map(SortKey::line)
        .toList();
  }

  /**
   * Picks the orders whose name, cause or progress holds any of some words, with commas between.
   */
  public static Predicate<OrderLine> matching(String filter) {
    List<String> words = NameFilter.wordsOf(filter);
    return line -> {
      String text =
          String.join("\n", line.name(), line.cause(), line.progress()).toLowerCase(Locale.ROOT);
      return words.isEmpty() || words.stream().anyMatch(text::contains);
    };
  }

  /** "2 of 5 steps done, step 3 under way"; nothing for a job that has not begun. */
  public static String progress(Job job) {
    List<String> parts = new ArrayList<>();
    Operation next = job.first();
    if (next.step() > 1) {
      parts.add(next.step() - 1 + " of " + job.last().step() + " steps done");
    }
    for (Operation step : job.operations()) {
      if (step.isRunning() || step.isStopped()) {
        parts.add(Phrasing.step(step) + (step.isRunning() ? " under way" : " stopped"));
      }
    }
    return String.join(", ", parts);
  }

  private SortKey key(OrderLine line, OrderColumn column) {
    OptionalLong number = column.number(line);
    if (number.isPresent()) {
      return new SortKey(line, false, number.getAsLong(), "");
    }
    // A number's length goes before its digits.
    String words =
        DIGITS
            .matcher(text(line, column).toLowerCase(Locale.ROOT))
            .replaceAll(
                it -> Matcher.quoteReplacement("0" + (char) it.group().length() + it.group()));
    return new SortKey(line, words.isEmpty(), 0, words);
  }

  private OrderLine line(Job job) {
    long end = gantt.schedule().jobEnd(job.index());
    OptionalLong date = LongStream.concat(job.due().stream(), job.deadline().stream()).min();
    double made =
        job.operations().stream().mapToDouble(it -> gantt.text().madeShare(it.index())).sum();
    Lateness late = reasons.get(job.index());
    String progress = progress(job);
    return new OrderLine(
        job.name(),
        job.index(),
        job.due(),
        job.deadline(),
        OptionalLong.of(
            begun.getOrDefault(job.name(), gantt.schedule().start(job.first().index()))),
        OptionalLong.of(end),
        date.isEmpty() ? date : OptionalLong.of(end - date.getAsLong()),
        gantt.text().standing(job),
        (job.first().step() - 1 + made) / job.last().step(),
        progress.isEmpty() ? "not begun" : progress,
        late == null ? "" : wording.mainCause(late),
        gantt.report().context().quantity(job.index()),
        job.weight());
  }

  private OrderLine line(FinishedJob job, List<Fact> facts) {
    return new OrderLine(
        job.name(),
        OrderLine.FINISHED,
        job.due(),
        job.deadline(),
        begun.containsKey(job.name())
            ? OptionalLong.of(begun.get(job.name()))
            : OptionalLong.empty(),
        job.end(),
        OptionalLong.empty(),
        "",
        1,
        "finished",
        "",
        facts.isEmpty() ? 1 : facts.get(0).quantity(),
        job.weight());
  }
}
