package org.shopwright.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** What only a process of its own can show. */
class ProcessTest {
  /**
   * It sends SIGTERM, which the JVM treats like Ctrl-C, because a build may run with SIGINT
   * ignored.
   */
  @Test
  @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  @DisabledOnOs(OS.WINDOWS)
  void aSignalPrintsTheBestSoFar() throws IOException, InterruptedException {
    ProcessBuilder command =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-cp",
            System.getProperty("java.class.path"),
            "-Dshopwright.terminal=true",
            Main.class.getName(),
            "schedule",
            "-",
            "--time",
            "50",
            "--format",
            "json");
    command.environment().put("TERM", "xterm");
    Process process = command.start();
    try (InputStream err = process.getErrorStream()) {
      try (OutputStream in = process.getOutputStream()) {
        in.write(ScheduleTest.hardInstance().getBytes(UTF_8));
      }
      assertThat(err.read()).as("the progress line begins").isEqualTo('\r');
      process.toHandle().destroy();
      String out = new String(process.getInputStream().readAllBytes(), UTF_8);
      Run run = new Run(process.waitFor(), out, new String(err.readAllBytes(), UTF_8));
      assertThat(run.status()).isZero();
      assertThat(run.err()).contains("interrupted");
      assertThat(run.json().getAsJsonArray("operations")).hasSize(225);
    } finally {
      process.destroyForcibly();
    }
  }
}
