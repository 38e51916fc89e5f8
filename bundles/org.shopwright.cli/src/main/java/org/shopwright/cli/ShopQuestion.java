package org.shopwright.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.shopwright.engine.Settings;
import org.shopwright.engine.problem.Goal;
import org.shopwright.engine.result.Schedule;
import org.shopwright.ide.advice.AdviceProgress;
import org.shopwright.ide.advice.Remedy;
import org.shopwright.ide.data.EditRefusedException;
import org.shopwright.language.Analysis;
import org.shopwright.language.ShopPipeline;
import org.shopwright.language.text.Names;
import org.shopwright.report.Finding;
import org.shopwright.report.Phrasing;
import org.shopwright.report.ShopReport;
import org.shopwright.report.TextWidth;
import org.shopwright.report.TimeFormat;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What {@code shop advise} and {@code shop promise} share: a shop that is scheduled first. */
final class ShopQuestion {
  /** A scenario that repeats every job would push the answer off the screen. */
  private static final int MOST_LINES = 100;

  /** Works out an answer. */
  interface Asking<T> {
    T ask(Analysis shop, ShopReport report, Settings settings, AdviceProgress progress)
        throws EditRefusedException;
  }

  /** An answer, with the shop's own schedule. */
  record Answered<T>(T answer, ShopReport report) {}

  @Parameters(
      paramLabel = "FILE",
      description = "A .shop, CSV or XLSX file, or - for standard input.")
  Path file = Path.of("");

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      order = 10,
      description = "text (the default) or json.")
  AnswerFormat format = AnswerFormat.TEXT;

  @Mixin SolverFlags solverFlags = new SolverFlags();
  @Mixin NowFlag now = new NowFlag();
  @Mixin ImportFlags importFlags = new ImportFlags();

  /**
   * Returns the answer; empty if the shop has errors, which are then reported.
   *
   * @param ifInterrupted tells the user what comes of Ctrl-C
   * @throws InvalidOption if the question does not suit the shop
   */
  <T> Optional<Answered<T>> answer(Console console, String ifInterrupted, Asking<T> question)
      throws InvalidOption, FileFault {
    InputFiles input = new InputFiles(file, importFlags.options(), console);
    Analysis shop = now.analyze(input.sources());
    Settings settings = solverFlags.overriding(shop.settings());
    List<Finding> errors;
    try (ProgressLine progress = new ProgressLine(console, shop.timeFormat(), ifInterrupted)) {
      progress.expect(settings.solver());
      ShopReport report = ShopPipeline.schedule(shop, settings, progress);
      errors = input.locate(report.findings()).stream().filter(Finding::isError).toList();
      if (errors.isEmpty()) {
        return Optional.of(new Answered<>(question.ask(shop, report, settings, progress), report));
      }
    } catch (EditRefusedException e) {
      throw new InvalidOption(e);
    }
    console.report(errors);
    if (format == AnswerFormat.JSON) {
      JsonObject json = document("invalid");
      JsonArray problems = new JsonArray();
      errors.forEach(it -> problems.add(it.toLine()));
      json.add("errors", problems);
      print(console, json);
    }
    return Optional.empty();
  }

  /** Returns the members that every answer in JSON begins with. */
  static JsonObject document(ShopReport report) {
    JsonObject json = document(report.status().name().toLowerCase(Locale.ROOT));
    TimeFormat time = report.timeFormat();
    json.addProperty("timeUnit", time.hasUnits() ? "second" : "plain");
    json.addProperty("start", time.dateTime(0).map(Object::toString).orElse(null));
    addFigures(json, report);
    return json;
  }

  private static JsonObject document(String status) {
    JsonObject json = new JsonObject();
    json.addProperty("format", 1);
    json.addProperty("status", status);
    return json;
  }

  static void addFigures(JsonObject json, ShopReport report) {
    Schedule schedule = report.schedule().orElseThrow();
    json.addProperty("weightedTardiness", schedule.weightedTardiness());
    json.addProperty("lateJobs", schedule.value(Goal.LATE_JOBS));
    json.addProperty("makespan", schedule.makespan());
  }

  static void print(Console console, JsonObject json) throws FileFault {
    String text =
        new GsonBuilder()
            .setPrettyPrinting()
            .serializeNulls()
            .disableHtmlEscaping()
            .create()
            .toJson(json);
    console.print((text + "\n").getBytes(UTF_8));
  }

  /** Returns a sentence that is wrapped to the terminal, with its first line behind a lead. */
  static String paragraph(Console console, String lead, String sentence) {
    List<String> lines =
        TextWidth.wrap(
            Phrasing.printable(sentence), Math.max(20, console.columns() - lead.length()));
    return lead + String.join("\n" + " ".repeat(lead.length()), lines) + "\n";
  }

  /** Returns a scenario's text, free of all that would steer a terminal. */
  static String printable(Remedy remedy) {
    long lines = remedy.scenario().lines().count();
    if (lines > MOST_LINES) {
      return "// The scenario %s has %d lines; --format json gives its text.\n"
          .formatted(Phrasing.printable(Names.inQuotes(remedy.name())), lines);
    }
    return remedy
        .scenario()
        .lines()
        .map(it -> Phrasing.printable(it) + "\n")
        .collect(Collectors.joining());
  }
}
