package org.shopwright.report.format;

import com.google.gson.FormattingStyle;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shopwright.report.Finding;
import org.shopwright.report.Phrasing;
import org.shopwright.report.ScenarioReport;
import org.shopwright.report.ShopReport;
import org.shopwright.report.TextWidth;
import org.shopwright.report.comparison.Comparison;
import org.shopwright.report.comparison.Comparison.ComparedCell;
import org.shopwright.report.comparison.Comparison.ComparedRow;
import org.shopwright.report.comparison.ScheduleFigures;

/** A report with its scenarios side by side, for a terminal, a program or a page. */
public final class ComparisonReport {
  private static final int MOST_JOBS = 40;
  private static final int JOBS_ON_PAGE = 15;

  private final ShopReport report;
  private final Comparison comparison;

  public ComparisonReport(ShopReport report) {
    this.report = report;
    comparison = new Comparison(report);
  }

  /** Scenarios that do not fit into the width go into further tables, each beside the shop. */
  public String text(int width) {
    List<ComparedRow> moved = comparison.jobs().stream().filter(ComparedRow::differs).toList();
    List<ComparedRow> shown = moved.stream().limit(MOST_JOBS).toList();
    List<String> lines = new ArrayList<>();
    lines.add(
        Phrasing.printable(report.heading())
            + ": "
            + Phrasing.count(report.scenarios().size(), "scenario"));
    int count = comparison.headings().size();
    int from = 1;
    do {
      int to = Math.min(from + 1, count);
      while (to < count
          && table(shown, from, to + 1).stream().allMatch(line -> TextWidth.of(line) <= width)) {
        to++;
      }
      lines.add("");
      lines.addAll(table(shown, from, to));
      from = to;
    } while (from < count);
    int same = comparison.jobs().size() - moved.size();
    List<String> notes = new ArrayList<>(comparison.failures());
    if (moved.size() > shown.size()) {
      notes.add(
          "… and "
              + Phrasing.count(moved.size() - shown.size(), "more job")
              + ": the json and html formats have them all.");
    }
    if (same > 0 && count > 1) {
      notes.add(
          Phrasing.count(same, "job")
              + (same == 1 ? " ends" : " end")
              + " at the same time in all.");
    }
    if (!notes.isEmpty()) {
      lines.add("");
      notes.forEach(note -> lines.addAll(TextWidth.wrap(Phrasing.printable(note), width)));
    }
    return String.join("\n", lines) + "\n";
  }

  private List<String> table(List<ComparedRow> moved, int from, int to) {
    List<Integer> columns =
        IntStream.concat(IntStream.of(0), IntStream.range(from, to)).boxed().toList();
    List<ReportTable.Heading> headings =
        new ArrayList<>(List.of(new ReportTable.Heading("", false)));
    columns.forEach(
        column ->
            headings.add(
                new ReportTable.Heading(
                    Phrasing.printable(comparison.headings().get(column)), false)));
    List<ReportTable.Line> lines = new ArrayList<>();
    List<ComparedRow> jobs =
        moved.stream()
            .filter(row -> columns.stream().map(row.cells()::get).distinct().count() > 1)
            .toList();
    for (ComparedRow row : Stream.concat(comparison.figures().stream(), jobs.stream()).toList()) {
      Stream<String> cells = columns.stream().map(column -> row.cells().get(column).text());
      lines.add(
          new ReportTable.Line(0, false, Stream.concat(Stream.of(row.label()), cells).toList()));
    }
    List<String> aligned = new ArrayList<>(new ReportTable(headings, lines).aligned());
    if (!jobs.isEmpty()) {
      aligned.add(aligned.size() - jobs.size(), "");
    }
    return aligned;
  }

  public String json() {
    StringWriter text = new StringWriter();
    try (JsonWriter json = new JsonWriter(text)) {
      json.setFormattingStyle(FormattingStyle.PRETTY);
      json.beginObject();
      JsonReport.head(json, report);
      json.name("scenarios").beginArray();
      column(json, null, report);
      for (ScenarioReport scenario : report.scenarios()) {
        column(json, scenario.name(), scenario.report());
      }
      json.endArray().endObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.append('\n').toString();
  }

  private static void column(JsonWriter json, @Nullable String name, ShopReport run)
      throws IOException {
    Optional<ScheduleFigures> figures = ScheduleFigures.of(run);
    json.beginObject();
    json.name("name").value(name);
    json.name("status").value(JsonValues.word(run.status()));
    json.name("makespan").value(figures.map(ScheduleFigures::makespan).orElse(null));
    json.name("weightedTardiness")
        .value(figures.map(ScheduleFigures::weightedTardiness).orElse(null));
    json.name("lateJobs").value(figures.map(ScheduleFigures::lateJobs).orElse(null));
    json.name("overtime").value(figures.map(ScheduleFigures::overtime).orElse(null));
    json.name("changeovers").value(figures.map(ScheduleFigures::changeovers).orElse(null));
    JsonValues.array(
        json,
        "jobs",
        List.copyOf(figures.map(ScheduleFigures::ends).orElse(Map.of()).entrySet()),
        (line, job) -> {
          line.name("name").value(job.getKey());
          line.name("end").value(job.getValue().end());
          line.name("tardiness").value(job.getValue().tardiness());
        });
    JsonValues.array(
        json,
        "problems",
        run.findings().stream().filter(Finding::isError).toList(),
        JsonReport::problem);
    json.endObject();
  }

  /** The section of the page; nothing for a report without scenarios. */
  String html() {
    if (report.scenarios().isEmpty()) {
      return "";
    }
    List<ComparedRow> jobs = comparison.jobs();
    List<ComparedRow> first = jobs.stream().limit(JOBS_ON_PAGE).toList();
    StringBuilder page = new StringBuilder("<section id=\"scenarios\">\n<h2>Scenarios</h2>\n");
    page.append(head("")).append(rows(comparison.figures()));
    page.append(
        "<tbody><tr><th colspan=\""
            + (comparison.headings().size() + 1)
            + "\">When each job ends\n");
    page.append(rows(first)).append("</table>\n");
    if (jobs.size() > first.size()) {
      page.append(
          "<details><summary>"
              + Phrasing.count(jobs.size() - first.size(), "more job")
              + "</summary>\n");
      page.append(head("Job"))
          .append(rows(jobs.subList(first.size(), jobs.size())))
          .append("</table></details>\n");
    }
    comparison.failures().forEach(why -> page.append("<p>" + Markup.escaped(why) + "</p>\n"));
    return page.append("</section>\n").toString();
  }

  private String head(String corner) {
    return comparison.headings().stream()
        .map(Markup::escaped)
        .collect(
            Collectors.joining("<th>", "<table><thead><tr><th>" + corner + "<th>", "<tbody>\n"));
  }

  private static String rows(List<ComparedRow> rows) {
    StringBuilder html = new StringBuilder();
    for (ComparedRow row : rows) {
      html.append("<tr><td>").append(Markup.escaped(row.label()));
      for (ComparedCell cell : row.cells()) {
        html.append("<td>").append(cell.value()).append(cell.late() ? " <b>late</b>" : "");
        if (!cell.difference().isEmpty()) {
          html.append(
              " <span class=\""
                  + JsonValues.word(cell.trend())
                  + "\">"
                  + cell.difference()
                  + "</span>");
        }
      }
      html.append('\n');
    }
    return html.toString();
  }
}
