package org.shopwright.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.Arrays;

/** What one run of the command left behind. */
record Run(int status, String out, String err) {
  static Run of(Object... args) {
    return withInput("", args);
  }

  static Run withInput(String input, Object... args) {
    return run(input, false, () -> () -> false, args);
  }

  static Run run(String input, boolean terminal, Interrupt interrupt, Object... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Console console =
        new Console(
            new ByteArrayInputStream(input.getBytes(UTF_8)), out, err, terminal, 60, interrupt);
    int status =
        RootCommand.run(console, Arrays.stream(args).map(String::valueOf).toArray(String[]::new));
    return new Run(
        status, out.toString(UTF_8), err.toString(UTF_8).replace(System.lineSeparator(), "\n"));
  }

  static Path example(String name) {
    return Path.of(System.getProperty("shopwright.root"), "examples", name);
  }

  JsonObject json() {
    return JsonParser.parseString(out).getAsJsonObject();
  }
}
