package org.shopwright.report.format;

import static org.shopwright.report.format.JsonValues.array;
import static org.shopwright.report.format.JsonValues.optional;
import static org.shopwright.report.format.JsonValues.rounded;
import static org.shopwright.report.format.JsonValues.share;
import static org.shopwright.report.format.JsonValues.word;

import com.google.gson.FormattingStyle;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.RoundingMode;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.shopwright.engine.problem.Capacity;
import org.shopwright.engine.problem.Machine;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.result.Baseline;
import org.shopwright.engine.result.Result;
import org.shopwright.engine.result.Schedule;
import org.shopwright.report.Batch;
import org.shopwright.report.Finding;
import org.shopwright.report.GoalValue;
import org.shopwright.report.ShopReport;
import org.shopwright.report.Summary;
import org.shopwright.report.TimeFormat;

/** The report for programs. Each job, operation and problem takes one line, which diffs well. */
final class JsonReport {
  private static final int VERSION = 1;
  private final ShopReport report;
  private final JsonWriter document;

  private JsonReport(ShopReport report, JsonWriter document) {
    this.report = report;
    this.document = document;
  }

  static String render(ShopReport report) {
    StringWriter text = new StringWriter();
    try (JsonWriter json = new JsonWriter(text)) {
      json.setFormattingStyle(FormattingStyle.PRETTY);
      new JsonReport(report, json).write();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.append('\n').toString();
  }

  /** The members that say which shop this is, and how it counts time. */
  static void head(JsonWriter document, ShopReport report) throws IOException {
    TimeFormat time = report.timeFormat();
    document.name("format").value(VERSION);
    document.name("status").value(word(report.status()));
    document.name("title").value(report.title());
    document.name("timeUnit").value(time.hasUnits() ? "second" : "plain");
    document.name("start").value(time.dateTime(0).map(Object::toString).orElse(null));
    ZoneId zone = time.zone();
    document.name("zone").value(zone == null ? null : zone.getId());
    optional(document.name("now"), report.context().now());
  }

  private void write() throws IOException {
    Optional<Summary> summary = Summary.of(report);
    document.beginObject();
    head(document, report);
    String revision = report.context().revision();
    document.name("revision").value(revision.isEmpty() ? null : revision);
    number("makespan", summary.map(Summary::makespan));
    number("lowerBound", summary.map(Summary::lowerBound));
    number("gap", summary.map(s -> rounded(s.gap(), 5, RoundingMode.UP)));
    number("weightedTardiness", summary.map(Summary::weightedTardiness));
    number("tardinessLowerBound", summary.map(Summary::tardinessLowerBound));
    number("utilization", summary.map(s -> share(s.utilization())));
    document.name("bottleneck").value(summary.flatMap(unused -> fullestMachine()).orElse(null));
    document
        .name("bottleneckSkill")
        .value(summary.flatMap(unused -> JsonResources.bottleneck(report)).orElse(null));
    Result result = report.result();
    if (result != null && summary.isPresent()) {
      Schedule schedule = result.schedule().orElseThrow();
      List<Machine> machines = schedule.problem().machines();
      List<GoalValue> goals =
          schedule.problem().goals().stream().map(it -> GoalValue.of(result, it)).toList();
      array(document, "goals", goals, JsonReport::goal);
      array(document, "machines", machines, (json, machine) -> machine(json, schedule, machine));
      new JsonResources(schedule).write(document);
      new JsonJobs(report, result).write(document);
      List<Batch> loads =
          machines.stream().flatMap(it -> Batch.allOn(schedule, it.index()).stream()).toList();
      array(document, "loads", loads, (json, load) -> load(json, schedule, load));
    } else {
      for (String name : List.of("goals", "machines", "resources", "jobs", "operations", "loads")) {
        document.name(name).beginArray().endArray();
      }
    }
    Optional<Baseline> baseline = report.context().baseline();
    if (baseline.isPresent() && summary.isPresent()) {
      new JsonChanges(baseline.get(), report.schedule().orElseThrow()).write(document);
    }
    array(document, "problems", report.findings(), JsonReport::problem);
    document.endObject();
  }

  private static void machine(JsonWriter json, Schedule schedule, Machine machine)
      throws IOException {
    json.name("name").value(machine.name());
    json.name("load").value(schedule.load(machine.index()));
    json.name("utilization").value(share(schedule.utilization(machine.index())));
    json.name("activeUtilization").value(share(schedule.activeUtilization(machine.index())));
    boolean unlimited = machine.capacity() == Capacity.UNLIMITED;
    optional(
        json.name("capacity"),
        unlimited ? OptionalLong.empty() : OptionalLong.of(machine.capacity()));
    optional(json.name("batch"), machine.batch());
  }

  private static void goal(JsonWriter json, GoalValue goal) throws IOException {
    json.name("name").value(goal.keyword());
    json.name("value").value(goal.value());
    json.name("lowerBound").value(goal.lowerBound());
  }

  private static void load(JsonWriter json, Schedule schedule, Batch load) throws IOException {
    Problem problem = schedule.problem();
    json.name("machine").value(problem.machines().get(load.machine()).name());
    json.name("number").value(load.number());
    json.name("start").value(schedule.start(load.first()));
    json.name("end").value(schedule.end(load.first()));
    json.name("family").value(problem.operations().get(load.first()).family());
    json.name("pieces").value(load.pieces());
    json.name("jobs").beginArray();
    for (int step : load.operations()) {
      json.value(problem.jobs().get(problem.operations().get(step).job()).name());
    }
    json.endArray();
  }

  static void problem(JsonWriter json, Finding finding) throws IOException {
    json.name("severity").value(finding.severity().label());
    json.name("code").value(finding.code());
    json.name("line").value(finding.line());
    json.name("column").value(finding.column());
    json.name("message").value(finding.message());
    json.name("file").value(finding.source().name());
  }

  /** Programs look this name up among the machines, so it is never that of a person or a tool. */
  private Optional<String> fullestMachine() {
    List<Machine> machines = report.schedule().orElseThrow().problem().machines();
    return report.explanation().stream()
        .flatMapToInt(it -> it.bottleneck().stream())
        .mapToObj(it -> machines.get(it).name())
        .findAny();
  }

  private void number(String name, Optional<? extends Number> value) throws IOException {
    document.name(name).value(value.orElse(null));
  }
}
