package org.shopwright.release;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A report that a release wrote serves as a baseline. */
class ReleasedBaselineTest {
  static List<Path> reports() throws IOException {
    return Releases.find("*/reports/*.json");
  }

  @ParameterizedTest
  @MethodSource("reports")
  void aShopStaysOnItsReleasedReport(Path report, @TempDir Path folder) throws IOException {
    Files.copy(report, folder.resolve("old.json"));
    String text =
        Files.readString(
                report.resolveSibling(report.getFileName().toString().replace(".json", ".shop")))
            .replaceFirst("(?m)^ *baseline .*", "");
    String named = text.replaceFirst("(?m)^(shop\\b[^{\\n]*\\{)", "$1 baseline \"old.json\" ");
    Path shop =
        Files.writeString(
            folder.resolve("a.shop"),
            named.equals(text) ? "shop { baseline \"old.json\" }\n" + text : named);
    CommandRun run = CommandRun.jsonReport(shop);
    JsonObject released = JsonParser.parseString(Files.readString(report)).getAsJsonObject();
    if ("invalid".equals(released.get("status").getAsString())) {
      assertThat(run.err()).contains("holds no valid schedule", "[invalid-baseline]");
    } else {
      assertThat(run.json().get("changes"))
          .as(run.err())
          .isEqualTo(JsonParser.parseString("{changed: 0, operations: [], jobs: []}"));
    }
  }
}
