package org.shopwright.release;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.InputStream;
import java.nio.file.Path;
import org.shopwright.cli.Console;
import org.shopwright.cli.RootCommand;

/** One run of the command. No other guard knows the command's classes. */
record CommandRun(int status, String out, String err) {
  private static final int COLUMNS = 100;

  /** Runs it in this JVM, because a process for each of some 150 runs would take minutes. */
  static CommandRun of(InputStream in, String... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status =
        RootCommand.run(new Console(in, out, err, false, COLUMNS, () -> () -> false), args);
    return new CommandRun(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** Leaves the shop's folder out of the report, which must be the same in every checkout. */
  static CommandRun jsonReport(Path shop) {
    CommandRun run =
        of(InputStream.nullInputStream(), "schedule", shop.toString(), "--format", "json");
    String quoted = new JsonPrimitive(shop.getParent() + File.separator).toString();
    String folder = quoted.substring(1, quoted.length() - 1);
    return new CommandRun(run.status, run.out.replace(folder, ""), run.err);
  }

  JsonObject json() {
    return JsonParser.parseString(out).getAsJsonObject();
  }
}
