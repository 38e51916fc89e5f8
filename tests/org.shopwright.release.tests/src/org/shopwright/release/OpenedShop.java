package org.shopwright.release;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.shopwright.engine.Settings;
import org.shopwright.engine.problem.Problem;
import org.shopwright.language.Analysis;
import org.shopwright.language.ShopPipeline;
import org.shopwright.language.problems.Code;
import org.shopwright.language.source.DiskSources;
import org.shopwright.language.source.SourceSet;
import org.shopwright.report.SourceId;

/**
 * A shop before it is solved. No other guard knows the language's internal classes.
 *
 * @param findings the severity, code and line of each
 */
record OpenedShop(
    String title,
    Settings settings,
    Optional<Problem> problem,
    List<String> findings,
    List<OpenedScenario> scenarios) {
  record OpenedScenario(String name, OpenedShop shop) {}

  static OpenedShop read(Path file) throws IOException {
    return of(
        ShopPipeline.analyze(SourceSet.read(new DiskSources(), new SourceId(file.toString()))));
  }

  static OpenedShop of(String text) {
    return of(ShopPipeline.analyze(text));
  }

  static List<String> problemCodes() {
    return Stream.of(Code.values()).map(Code::id).toList();
  }

  private static OpenedShop of(Analysis analysis) {
    return new OpenedShop(
        analysis.title(),
        analysis.settings(),
        analysis.problem(),
        analysis.findings().stream()
            .map(found -> found.severity().label() + " " + found.code() + " line " + found.line())
            .toList(),
        analysis.scenarioNames().stream()
            .map(name -> new OpenedScenario(name, of(analysis.scenario(name).orElseThrow())))
            .toList());
  }
}
