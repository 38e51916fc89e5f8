package org.shopwright.ui.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.shopwright.ui.workbench.Supervisor;

class SupervisorTest {
  /** Ends as Eclipse does after Restart, Switch Workspace, Restart and a failure. */
  private static final String JAVA =
      """
      #!/bin/sh
      shift 2
      echo "$*"
      echo >>"$0.starts"
      case $(($(wc -l <"$0.starts"))) in
        1 | 3) exit 23 ;;
        2) printf '%s\\n' -data /first/choice -data '/Werk Süd' ''; exit 24 ;;
        *) exit 13 ;;
      esac
      """;

  @Test
  void restartsInTheChosenWorkspaceAndKeepsTheOptions(@TempDir Path folder) throws Exception {
    assumeTrue(Files.isExecutable(Path.of("/bin/sh")));
    Path java = Files.writeString(folder.resolve("java"), JAVA);
    assumeTrue(java.toFile().setExecutable(true));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    List<String> command = List.of(java.toString(), "-Xmx1g", "-data", "/old", "-consoleLog");

    assertEquals(13, new Supervisor(command, new PrintStream(out, true, UTF_8)).run());

    String old = "-Xmx1g -data /old -consoleLog";
    String next = "-Xmx1g -data /Werk Süd -consoleLog";
    assertEquals(
        List.of(old, old, next, next),
        out.toString(UTF_8).lines().filter(line -> !line.isEmpty()).toList());
  }
}
