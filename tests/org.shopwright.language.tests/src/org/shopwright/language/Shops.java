package org.shopwright.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.shopwright.engine.Progress;
import org.shopwright.engine.Solver;
import org.shopwright.engine.problem.Changeovers;
import org.shopwright.engine.problem.Job;
import org.shopwright.engine.problem.Machine;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.problem.WorkingTime;
import org.shopwright.language.text.ShopText;
import org.shopwright.language.text.Span;
import org.shopwright.report.Finding;
import org.shopwright.report.ShopReport;
import org.shopwright.report.SourceId;

/** Shortcuts for the tests. */
final class Shops {
  static final Path ROOT = Path.of(System.getProperty("shopwright.root", "../.."));

  private Shops() {}

  static String example(String name) {
    return read(ROOT.resolve("examples").resolve(name + ".shop"));
  }

  static String read(Path file) {
    try {
      return ShopText.decode(Files.readAllBytes(file)).text();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The problem of a text that must have no errors. */
  static Problem problem(String text) {
    Analysis analysis = ShopPipeline.analyze(text);
    assertThat(analysis.findings()).noneMatch(Finding::isError);
    return analysis.problem().orElseThrow();
  }

  static ShopReport solve(String text, Solver solver) {
    Analysis analysis = ShopPipeline.analyze(text);
    return ShopPipeline.schedule(analysis, analysis.settings().withSolver(solver), Progress.NONE);
  }

  static String textAt(String text, Finding finding) {
    return text.substring(finding.offset(), finding.offset() + finding.length());
  }

  /** Asserts the one finding of a text in which ‹ and › enclose its place, and ¶ ends a line. */
  static Finding assertFinding(String marked, String code, String message) {
    String text = marked.replace("‹", "").replace("›", "").replace('¶', '\n');
    List<Finding> findings = ShopPipeline.analyze(text).findings();
    assertThat(findings).hasSize(1);
    Finding finding = findings.get(0);
    assertThat(finding.code()).as(finding.message()).isEqualTo(code);
    assertThat(finding.message()).contains(message);
    assertThat(new Span(SourceId.UNNAMED, finding.offset(), finding.length()))
        .as("%s, on `%s`", finding.message(), textAt(text, finding))
        .isEqualTo(Span.between(SourceId.UNNAMED, marked.indexOf('‹'), marked.indexOf('›') - 1));
    return finding;
  }

  /** All that the engine is told, for comparing two spellings of one shop. */
  static List<Object> meaning(String text) {
    return meaning(problem(text));
  }

  static List<Object> meaning(Problem problem) {
    List<Object> parts = new ArrayList<>(problem.pins());
    for (Machine machine : problem.machines()) {
      WorkingTime time = machine.workingTime();
      Changeovers changes = machine.changeovers();
      parts.add(
          List.of(
              machine.name(),
              time.shifts(),
              time.closures(),
              changes.standard(),
              changes.overrides()));
    }
    for (Job job : problem.jobs()) {
      parts.add(List.of(job.name(), job.release(), job.due(), job.weight(), job.after()));
    }
    for (Operation step : problem.operations()) {
      parts.add(
          List.of(step.name(), step.options(), step.family(), step.waitAfter(), step.nonstop()));
    }
    return parts;
  }
}
