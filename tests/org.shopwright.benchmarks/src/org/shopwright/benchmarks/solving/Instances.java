package org.shopwright.benchmarks.solving;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.shopwright.engine.problem.Capacity;
import org.shopwright.engine.problem.Choice;
import org.shopwright.engine.problem.Demand;
import org.shopwright.engine.problem.Goal;
import org.shopwright.engine.problem.Job;
import org.shopwright.engine.problem.JobBuilder;
import org.shopwright.engine.problem.Lag;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.problem.Option;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.problem.ProblemBuilder;
import org.shopwright.engine.problem.StepBuilder;
import org.shopwright.engine.problem.WorkingTime;
import org.shopwright.importers.ImportedFile;
import org.shopwright.importers.ShopImporter;
import org.shopwright.importers.options.ImportOptions;
import org.shopwright.language.Analysis;
import org.shopwright.language.ShopPipeline;
import org.shopwright.report.SourceId;

/** Reads problems the way that the command does. */
final class Instances {
  private Instances() {}

  static String name(Path file) {
    return String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
  }

  static Problem read(Path file) throws IOException {
    ImportedFile source =
        ShopImporter.open(SourceId.UNNAMED, Files.readAllBytes(file), ImportOptions.DEFAULTS);
    return parse(
        source
            .text()
            .orElseThrow(
                () -> new IllegalArgumentException(file + ": " + source.locate(List.of()))));
  }

  static Problem parse(String text) {
    Analysis analysis = ShopPipeline.analyze(text);
    if (analysis.hasErrors()) {
      throw new IllegalArgumentException(analysis.findings().stream().limit(5).toList().toString());
    }
    return analysis.problem().orElseThrow();
  }

  /** Copies a benchmark's routes, with the due date and weight of one row for each job. */
  static Problem withDueDates(Problem plain, List<Map<String, String>> rows) {
    if (rows.size() != plain.jobs().size()) {
      throw new IllegalArgumentException(
          rows.size() + " due dates for " + plain.jobs().size() + " jobs");
    }
    ProblemBuilder copy = Problem.builder();
    plain.machines().forEach(machine -> copy.machine(machine.name()));
    for (Map<String, String> row : rows) {
      Job job = plain.jobs().get((int) Tables.number(row, "job").orElseThrow());
      JobBuilder dated = copy.job(job.name());
      dated.due(Tables.number(row, "due").orElseThrow());
      dated.weight(Tables.number(row, "weight").orElseThrow());
      job.operations().forEach(it -> step(it, dated));
    }
    return copy.build();
  }

  /** Copies a benchmark's routes; a job waits at most a share of its mean step, rounded down. */
  static Problem withGreatestLags(Problem plain, double share) {
    ProblemBuilder copy = Problem.builder();
    plain.machines().forEach(machine -> copy.machine(machine.name()));
    for (Job job : plain.jobs()) {
      double mean =
          job.operations().stream()
              .mapToLong(it -> it.choices().get(0).duration())
              .average()
              .orElseThrow();
      Lag within = new Lag(1, 0, OptionalLong.of((long) (share * mean)));
      JobBuilder tied = copy.job(job.name());
      job.operations().forEach(it -> step(it, tied).lag(within));
    }
    return copy.build();
  }

  /** Copies a generated plant, with another goal first. */
  static Problem withGoal(Problem plant, Goal goal) {
    ProblemBuilder copy = Problem.builder().minimize(List.of(goal));
    plant.machines().forEach(it -> copy.machine(it.name(), it.workingTime(), it.changeovers()));
    for (Job job : plant.jobs()) {
      JobBuilder same = copy.job(job.name()).release(job.release()).weight(job.weight());
      job.due().ifPresent(same::due);
      job.operations().forEach(it -> step(it, same).family(it.family()));
    }
    return copy.build();
  }

  private static StepBuilder step(Operation operation, JobBuilder into) {
    List<Option> ways = operation.options();
    StepBuilder step = into.step(ways.get(0).machine(), ways.get(0).duration());
    ways.stream().skip(1).forEach(way -> step.or(way.machine(), way.duration()));
    return step;
  }

  /** Copies a benchmark's routes, with one of so many operators on every step. */
  static Problem withOperators(Problem plain, int count) {
    ProblemBuilder copy = Problem.builder();
    plain.machines().forEach(machine -> copy.machine(machine.name()));
    List<Capacity> always = List.of(new Capacity(1, WorkingTime.ALWAYS));
    List<Integer> operators =
        IntStream.range(0, count).mapToObj(i -> copy.people("Op" + i, always)).toList();
    List<Demand> anyOne = List.of(new Demand(operators, 1, OptionalLong.empty()));
    for (Job job : plain.jobs()) {
      JobBuilder attended = copy.job(job.name());
      job.operations().stream()
          .map(it -> it.choices().get(0))
          .forEach(it -> attended.step(new Choice(it.machine(), it.duration(), anyOne)));
    }
    return copy.build();
  }
}
