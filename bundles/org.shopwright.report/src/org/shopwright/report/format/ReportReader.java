package org.shopwright.report.format;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.MalformedJsonException;
import java.io.IOException;
import java.io.StringReader;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.result.Baseline.PlannedChangeover;
import org.shopwright.engine.result.Baseline.PlannedJob;
import org.shopwright.engine.result.Baseline.PlannedStep;
import org.shopwright.report.TimeFormat;

/** Reads a {@link StoredReport}, and says where a damaged one goes wrong. */
final class ReportReader {
  private static final Pattern LINE = Pattern.compile(" at line (\\d+) ");
  private static final List<String> LISTS = List.of("machines", "jobs", "operations");
  private static final String NO_REPORT = "is no JSON report of Shopwright";

  private final String text;
  private final JsonObject top = new JsonObject();
  private final Set<String> machines = new HashSet<>();
  private final Map<String, ReportMembers> jobs = new LinkedHashMap<>();
  private final Map<String, List<PlannedStep>> left = new LinkedHashMap<>();
  private final Map<String, List<PlannedStep>> finished = new HashMap<>();

  ReportReader(String text) {
    this.text = text;
  }

  StoredReport read() throws InvalidReportException {
    if (text.isBlank()) {
      throw new InvalidReportException("is empty");
    }
    if (!text.stripLeading().startsWith("{")) {
      throw new InvalidReportException(NO_REPORT);
    }
    JsonReader json = new JsonReader(new StringReader(text));
    json.setStrictness(Strictness.STRICT);
    try (json) {
      members(json);
    } catch (IOException | JsonParseException | IllegalStateException e) {
      String fault =
          text.stripTrailing().endsWith("}")
              ? "this is not the JSON of a report"
              : "the file breaks off";
      throw new InvalidReportException("is damaged" + place(json) + ": " + fault);
    }
    ReportMembers report = new ReportMembers(top, "");
    checkKind(report);
    return new StoredReport(
        timeFormat(report),
        report.optionalText("revision").orElse(""),
        machines,
        Set.copyOf(jobs.keySet()),
        plannedJobs(),
        finished);
  }

  /** Takes the lists an element at a time, so that a large report needs little memory. */
  private void members(JsonReader json) throws IOException, InvalidReportException {
    json.beginObject();
    while (json.hasNext()) {
      String name = json.nextName();
      if (LISTS.contains(name)) {
        checkFormat();
        top.add(name, new JsonArray());
        json.beginArray();
        while (json.hasNext()) {
          JsonObject element = JsonParser.parseReader(json).getAsJsonObject();
          add(name, new ReportMembers(element, place(json)));
        }
        json.endArray();
      } else {
        top.add(name, JsonParser.parseReader(json));
      }
    }
    json.endObject();
    if (json.peek() != JsonToken.END_DOCUMENT) {
      throw new MalformedJsonException("Text follows the report");
    }
  }

  private void add(String list, ReportMembers element) throws InvalidReportException {
    switch (list) {
      case "machines" -> machines.add(element.text("name"));
      case "jobs" -> jobs.putIfAbsent(element.text("name"), element);
      default -> operation(element);
    }
  }

  private void operation(ReportMembers operation) throws InvalidReportException {
    boolean done = "done".equals(operation.optionalText("state").orElse(""));
    if (done && !operation.has("machine")) {
      return;
    }
    long start = done ? 0 : operation.time(operation.has("resumes") ? "resumes" : "start");
    PlannedStep step =
        new PlannedStep(
            (int) operation.number("step", 1, Problem.MAX_OPERATIONS),
            operation.optionalText("name"),
            operation.text("machine"),
            start,
            done ? 0 : operation.number("end", start, Problem.MAX_TIME),
            operation.texts("with"),
            changeover(operation));
    (done ? finished : left)
        .computeIfAbsent(operation.text("job"), unused -> new ArrayList<>())
        .add(step);
  }

  private static Optional<PlannedChangeover> changeover(ReportMembers operation)
      throws InvalidReportException {
    if (!operation.has("staffedChangeover")) {
      return Optional.empty();
    }
    ReportMembers changeover = operation.members("staffedChangeover");
    long start = changeover.time("start");
    return Optional.of(
        new PlannedChangeover(
            start, changeover.number("end", start, Problem.MAX_TIME), changeover.texts("with")));
  }

  private void checkFormat() throws InvalidReportException {
    if (top.has("format")
        && new ReportMembers(top, "").number("format", 1, Integer.MAX_VALUE) > 1) {
      throw new InvalidReportException("was written by a later release of Shopwright");
    }
  }

  private void checkKind(ReportMembers report) throws InvalidReportException {
    if (!report.has("format") || !report.has("status")) {
      throw new InvalidReportException(NO_REPORT);
    }
    checkFormat();
    if ("invalid".equals(report.text("status"))) {
      throw new InvalidReportException(
          "is the report of a shop with errors, and holds no valid schedule");
    }
    for (String list : LISTS) {
      if (!report.has(list)) {
        throw report.wrong(list, "a list");
      }
    }
  }

  private static TimeFormat timeFormat(ReportMembers report) throws InvalidReportException {
    String unit = report.text("timeUnit");
    if (!"second".equals(unit) && !"plain".equals(unit)) {
      throw report.wrong("timeUnit", "`second` or `plain`");
    }
    LocalDateTime start =
        parsed(report, "start", "a date and time", it -> LocalDateTime.parse(it.replace(' ', 'T')))
            .orElse(null);
    if (start != null && (start.getYear() < 0 || start.getYear() > 9999)) {
      throw report.wrong("start", "a date and time");
    }
    return new TimeFormat(
        "second".equals(unit),
        start,
        parsed(report, "zone", "a time zone", ZoneId::of).orElse(null));
  }

  private static <T> Optional<T> parsed(
      ReportMembers report, String name, String wanted, Function<String, T> parser)
      throws InvalidReportException {
    try {
      return report.optionalText(name).map(parser);
    } catch (DateTimeException e) {
      throw report.wrong(name, wanted);
    }
  }

  private List<PlannedJob> plannedJobs() throws InvalidReportException {
    List<PlannedJob> planned = new ArrayList<>();
    for (Map.Entry<String, List<PlannedStep>> steps : left.entrySet()) {
      ReportMembers job = jobs.get(steps.getKey());
      if (job == null) {
        throw new InvalidReportException(
            "is damaged: it has operations of %s, but no such job".formatted(steps.getKey()));
      }
      steps.getValue().sort(Comparator.comparingInt(PlannedStep::step));
      planned.add(
          new PlannedJob(
              steps.getKey(),
              job.has("due") ? OptionalLong.of(job.time("due")) : OptionalLong.empty(),
              job.number("weight", 0, Problem.MAX_WEIGHT),
              job.time("end"),
              steps.getValue()));
    }
    return planned;
  }

  /** Gson tells its position only in words. */
  private static String place(JsonReader json) {
    Matcher line = LINE.matcher(json.toString());
    return line.find() ? " on line " + line.group(1) : "";
  }
}
