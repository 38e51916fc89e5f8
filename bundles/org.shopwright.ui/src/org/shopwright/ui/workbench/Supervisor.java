package org.shopwright.ui.workbench;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintStream;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Starts the workbench again when it ends in order to restart. That is the job of Eclipse's native
 * launcher, which the downloads lack. The start scripts run this class outside OSGi, so it may use
 * only the JDK.
 */
public final class Supervisor {
  private static final int RESTART = 23;

  /** The workbench has printed {@code -data} and the next workspace, a line each. */
  private static final int RELAUNCH = 24;

  private static final String DATA = "-data";

  /** A browser that the workbench started may hold its output open for good. */
  private static final int LAST_OUTPUT_MILLIS = 1000;

  private final List<String> command;
  private final PrintStream out;
  private volatile @Nullable Process workbench;
  private volatile @Nullable String nextWorkspace;

  /** Takes the command that starts the workbench: {@code java}, and then its arguments. */
  public Supervisor(List<String> command, PrintStream out) {
    this.command = new ArrayList<>(command);
    this.out = out;
    // Java 17 reads the first name, and later releases the second.
    this.command.addAll(1, List.of("-Dsun.stdout.encoding=UTF-8", "-Dstdout.encoding=UTF-8"));
  }

  public static void main(String[] args) throws IOException, InterruptedException {
    Supervisor supervisor = new Supervisor(List.of(args), System.out);
    Runtime.getRuntime().addShutdownHook(new Thread(supervisor::stop));
    System.exit(supervisor.run());
  }

  /** Returns the exit status of the last workbench. */
  public int run() throws IOException, InterruptedException {
    int status;
    do {
      nextWorkspace = null;
      status = runOnce();
      String workspace = nextWorkspace;
      if (status == RELAUNCH && workspace != null) {
        command.set(command.lastIndexOf(DATA) + 1, workspace);
      }
    } while (status == RESTART || status == RELAUNCH);
    return status;
  }

  private int runOnce() throws IOException, InterruptedException {
    Process started = new ProcessBuilder(command).inheritIO().redirectOutput(Redirect.PIPE).start();
    workbench = started;
    Thread reader = new Thread(() -> forwardOutput(started));
    reader.setDaemon(true);
    reader.start();
    int status = started.waitFor();
    reader.join(LAST_OUTPUT_MILLIS);
    return status;
  }

  private void forwardOutput(Process from) {
    try (BufferedReader lines = from.inputReader(StandardCharsets.UTF_8)) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        if (line.equals(DATA)) {
          nextWorkspace = lines.readLine();
        } else {
          out.println(line);
        }
      }
    } catch (IOException failure) {
      out.println("shopwright: cannot read the workbench's output: " + failure.getMessage());
    }
  }

  private void stop() {
    Process running = workbench;
    if (running != null) {
      running.destroy();
    }
  }
}
