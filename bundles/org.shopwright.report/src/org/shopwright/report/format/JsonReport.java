package org.shopwright.report.format;

import com.google.gson.FormattingStyle;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.shopwright.engine.problem.Job;
import org.shopwright.engine.problem.Machine;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.result.Explanation;
import org.shopwright.engine.result.Lateness;
import org.shopwright.engine.result.Result;
import org.shopwright.engine.result.Schedule;
import org.shopwright.report.Finding;
import org.shopwright.report.LatenessText;
import org.shopwright.report.OperationText;
import org.shopwright.report.ShopReport;
import org.shopwright.report.Summary;
import org.shopwright.report.TimeFormat;

/** The report for programs. Each job, operation and problem takes one line, which diffs well. */
final class JsonReport {
  private static final int VERSION = 1;
  private static final FormattingStyle ONE_LINE =
      FormattingStyle.COMPACT.withSpaceAfterSeparators(true);

  private final ShopReport report;
  private final JsonWriter document;

  private interface Members<T> {
    void write(JsonWriter json, T element) throws IOException;
  }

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

  private void write() throws IOException {
    Optional<Summary> summary = Summary.of(report);
    TimeFormat time = report.timeFormat();
    document.beginObject();
    document.name("format").value(VERSION);
    document.name("status").value(word(report.status()));
    document.name("title").value(report.title());
    document.name("timeUnit").value(time.hasUnits() ? "second" : "plain");
    document.name("start").value(time.dateTime(0).map(Object::toString).orElse(null));
    number("makespan", summary.map(Summary::makespan));
    number("lowerBound", summary.map(Summary::lowerBound));
    number("gap", summary.map(s -> rounded(s.gap(), 5, RoundingMode.UP)));
    number("weightedTardiness", summary.map(Summary::weightedTardiness));
    number("tardinessLowerBound", summary.map(Summary::tardinessLowerBound));
    number("utilization", summary.map(s -> share(s.utilization())));
    document.name("bottleneck").value(summary.flatMap(Summary::bottleneck).orElse(null));
    Result result = report.result();
    if (result != null && summary.isPresent()) {
      writeSchedule(result);
    } else {
      for (String name : List.of("machines", "jobs", "operations")) {
        document.name(name).beginArray().endArray();
      }
    }
    array("problems", report.findings(), JsonReport::problem);
    document.endObject();
  }

  private void writeSchedule(Result result) throws IOException {
    Schedule schedule = result.schedule().orElseThrow();
    Problem problem = schedule.problem();
    OperationText facts = new OperationText(result, report.timeFormat());
    LatenessText wording = new LatenessText(result, report.timeFormat());
    Map<Integer, Lateness> late = new HashMap<>();
    result
        .explanation()
        .map(Explanation::lateJobs)
        .orElse(List.of())
        .forEach(l -> late.put(l.job(), l));
    array("machines", problem.machines(), (json, machine) -> machine(json, schedule, machine));
    array(
        "jobs",
        problem.jobs(),
        (json, job) -> {
          job(json, schedule, job);
          reasons(json, problem, wording, late.get(job.index()));
        });
    array("operations", problem.operations(), (json, op) -> operation(json, schedule, facts, op));
  }

  private static void machine(JsonWriter json, Schedule schedule, Machine machine)
      throws IOException {
    json.name("name").value(machine.name());
    json.name("load").value(schedule.load(machine.index()));
    json.name("utilization").value(share(schedule.utilization(machine.index())));
    json.name("activeUtilization").value(share(schedule.activeUtilization(machine.index())));
  }

  private static void job(JsonWriter json, Schedule schedule, Job job) throws IOException {
    json.name("name").value(job.name());
    json.name("end").value(schedule.jobEnd(job.index()));
    optional(json.name("due"), job.due());
    json.name("tardiness").value(schedule.tardiness(job.index()));
    json.name("start").value(schedule.start(job.first().index()));
    json.name("release").value(job.release());
    json.name("weight").value(job.weight());
  }

  private static void reasons(
      JsonWriter json, Problem problem, LatenessText wording, @Nullable Lateness lateness)
      throws IOException {
    json.name("lateness");
    if (lateness == null) {
      json.nullValue();
      return;
    }
    json.beginObject();
    json.name("summary").value(wording.summary(lateness));
    json.name("proved").value(lateness.proof().isPresent() || lateness.groupOverload().isPresent());
    json.name("chain").beginArray();
    for (Lateness.Part part : lateness.parts()) {
      json.beginObject();
      json.name("cause").value(word(part.cause()));
      json.name("duration").value(part.duration());
      json.name("step").value(problem.operations().get(part.operation()).step());
      json.name("machine").value(problem.machines().get(part.machine()).name());
      json.name("jobs").beginArray();
      for (int job : part.jobs()) {
        json.value(problem.jobs().get(job).name());
      }
      json.endArray().endObject();
    }
    json.endArray().endObject();
  }

  private static void operation(
      JsonWriter json, Schedule schedule, OperationText facts, Operation operation)
      throws IOException {
    int index = operation.index();
    json.name("job").value(facts.job(index).name());
    json.name("step").value(operation.step());
    json.name("machine").value(facts.machine(index).name());
    json.name("start").value(schedule.start(index));
    json.name("end").value(schedule.end(index));
    json.name("earliestStart").value(operation.earliestStart());
    optional(json.name("latestStart"), operation.latestStart());
    json.name("name").value(operation.name().orElse(null));
    json.name("duration").value(facts.work(index));
    json.name("changeover").value(facts.changeover(index));
    optional(json.name("slack"), facts.slack(index));
    json.name("pinned").value(facts.isPinned(index));
  }

  private static void problem(JsonWriter json, Finding finding) throws IOException {
    json.name("severity").value(finding.severity().label());
    json.name("code").value(finding.code());
    json.name("line").value(finding.line());
    json.name("column").value(finding.column());
    json.name("message").value(finding.message());
  }

  private <T> void array(String name, List<T> elements, Members<T> members) throws IOException {
    document.name(name).beginArray();
    for (T element : elements) {
      StringWriter line = new StringWriter();
      try (JsonWriter json = new JsonWriter(line)) {
        json.setFormattingStyle(ONE_LINE);
        members.write(json.beginObject(), element);
        json.endObject();
      }
      document.jsonValue(line.toString());
    }
    document.endArray();
  }

  private void number(String name, Optional<? extends Number> value) throws IOException {
    document.name(name).value(value.orElse(null));
  }

  private static void optional(JsonWriter json, OptionalLong value) throws IOException {
    if (value.isPresent()) {
      json.value(value.getAsLong());
    } else {
      json.nullValue();
    }
  }

  private static BigDecimal share(double value) {
    return rounded(value, 3, RoundingMode.HALF_UP);
  }

  private static BigDecimal rounded(double value, int decimals, RoundingMode mode) {
    return BigDecimal.valueOf(value).setScale(decimals, mode);
  }

  private static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
