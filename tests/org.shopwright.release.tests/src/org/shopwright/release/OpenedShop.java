package org.shopwright.release;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.shopwright.engine.Settings;
import org.shopwright.engine.problem.Problem;
import org.shopwright.language.Analysis;
import org.shopwright.language.ShopPipeline;
import org.shopwright.language.text.ShopText;

/**
 * A shop before it is solved. No other guard knows the language's internal classes.
 *
 * @param findings the severity, code and line of each
 */
record OpenedShop(
    String title, Settings settings, Optional<Problem> problem, List<String> findings) {
  static OpenedShop read(Path file) throws IOException {
    return of(ShopText.decode(Files.readAllBytes(file)).text());
  }

  static OpenedShop of(String text) {
    Analysis analysis = ShopPipeline.analyze(text);
    return new OpenedShop(
        analysis.title(),
        analysis.settings(),
        analysis.problem(),
        analysis.findings().stream()
            .map(found -> found.severity().label() + " " + found.code() + " line " + found.line())
            .toList());
  }
}
