package org.shopwright.release;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A file that was saved with a release means what it meant then. */
class StoredShopsTest {
  static List<Path> shops() throws IOException {
    return Releases.find("*/shops/*.shop");
  }

  /** Each shop is fully planned or small and proved optimal, so no search changes its costs. */
  @ParameterizedTest
  @MethodSource("shops")
  void aShopKeepsItsMeaningAndItsCosts(Path shop) throws IOException {
    JsonObject report = CommandRun.jsonReport(shop).json();
    StringBuilder meaning = new StringBuilder(Meaning.of(OpenedShop.read(shop)));
    for (String member : List.of("timeUnit", "start", "makespan", "weightedTardiness")) {
      meaning.append(member + " " + report.get(member) + "\n");
    }
    String current = meaning.toString();
    assertThat(current)
        .as("%s", shop)
        .isEqualTo(Releases.frozen(Releases.beside(shop, "meaning"), current));
  }
}
