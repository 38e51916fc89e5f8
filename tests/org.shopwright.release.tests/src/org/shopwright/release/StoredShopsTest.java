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
    String frozen = Releases.frozen(Releases.beside(shop, "meaning"), current);
    assertThat(current)
        .as("%s", shop)
        .isEqualTo(shop.endsWith("0.1.0/shops/warnings.shop") ? withLastWait(frozen) : frozen);
  }

  /**
   * The one meaning that has changed. That release dropped a wait on a job's last step and reported
   * it as having no effect. This shop's wait of 5 now counts, and all else in it must stay.
   */
  private static String withLastWait(String frozen) {
    return frozen
        .replace("wait 0 nonstop false\nwarning", "wait 5 nonstop false\nwarning")
        .replace("info no-effect line 7\n", "")
        .replace("makespan 4\nweightedTardiness 2\n", "makespan 9\nweightedTardiness 7\n");
  }
}
