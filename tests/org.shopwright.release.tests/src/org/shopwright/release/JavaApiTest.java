package org.shopwright.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.shopwright.release.ApiSignature.EXTENSIBLE;
import static org.shopwright.release.ApiSignature.MUST_IMPLEMENT;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedSet;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A program that was written against a release still compiles and links. */
class JavaApiTest {
  private static SortedSet<String> current;

  @BeforeAll
  static void readTheApi() throws Exception {
    current = PublicApi.signature();
  }

  static List<Path> releases() throws IOException {
    return Releases.find("*");
  }

  @ParameterizedTest
  @MethodSource("releases")
  void nothingIsLostOrChanged(Path release) throws IOException {
    List<String> lost =
        signatureOf(release).stream()
            .filter(line -> !line.contains(MUST_IMPLEMENT) && !current.contains(line))
            .toList();
    assertThat(lost).as("released, and no longer true").isEmpty();
  }

  @ParameterizedTest
  @MethodSource("releases")
  void implementersNeedNoNewMethod(Path release) throws IOException {
    List<String> released = signatureOf(release);
    List<String> demanded =
        current.stream()
            .filter(line -> line.contains(MUST_IMPLEMENT) && !released.contains(line))
            .filter(line -> released.contains(line.split(MUST_IMPLEMENT)[0] + EXTENSIBLE))
            .toList();
    assertThat(demanded).as("new abstract methods, which need a default").isEmpty();
  }

  private static List<String> signatureOf(Path release) throws IOException {
    String text = Releases.frozen(release.resolve("api.txt"), String.join("\n", current) + "\n");
    assertThat(text).isNotBlank();
    return text.lines().toList();
  }
}
