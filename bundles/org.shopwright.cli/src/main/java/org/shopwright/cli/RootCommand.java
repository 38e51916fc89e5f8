package org.shopwright.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.shopwright.language.text.Spelling;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/**
 * The {@code shop} command: parses the arguments, runs a subcommand, and turns every exception into
 * a message.
 */
@Command(
    name = "shop",
    description = "Schedules job shops written as .shop files, spreadsheets or benchmark files.",
    synopsisSubcommandLabel = "COMMAND",
    commandListHeading = "%nCommands:%n",
    optionListHeading = "%n",
    versionProvider = RootCommand.Version.class,
    footer = {
      "",
      "Results go to standard output, problems to standard error.",
      "Exit status: 0 done, 1 the input has errors, 2 wrong usage.",
      "'shop COMMAND --help' lists a command's options."
    })
public final class RootCommand {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      order = 100,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the version.")
  boolean version;

  private RootCommand() {}

  /** Runs the command and returns its exit status. */
  public static int run(Console console, String... args) {
    try {
      CommandLine commandLine = commandLine(console, args.length == 0 ? "" : args[0]);
      if (args.length == 0) {
        commandLine.usage(commandLine.getErr());
        return ExitStatus.USAGE;
      }
      return commandLine.execute(args);
    } catch (RuntimeException | VirtualMachineError | LinkageError | AssertionError failure) {
      return fail(failure, console);
    }
  }

  private static CommandLine commandLine(Console console, String first) {
    CommandLine commandLine = new CommandLine(new RootCommand());
    Map<String, Supplier<Object>> commands = new LinkedHashMap<>();
    commands.put("schedule", () -> new ScheduleCommand(console));
    commands.put("check", () -> new CheckCommand(console));
    commands.put("compare", () -> new CompareCommand(console));
    commands.put("advise", () -> new AdviseCommand(console));
    commands.put("promise", () -> new PromiseCommand(console));
    commands.put("baseline", () -> new BaselineCommand(console));
    commands.put("advance", () -> new AdvanceCommand(console));
    commands.put("import", () -> new ImportCommand(console));
    commands.put("format", () -> new FormatCommand(console));
    commands.put("lsp", () -> new LspCommand(console));
    commands.put("ide", () -> new IdeCommand(console));
    commands.put("completion", () -> new CompletionCommand(console, commandLine));
    // Reading a command's annotations is slow, and only help and completion need them all.
    if (commands.containsKey(first) && !"completion".equals(first)) {
      commands.keySet().retainAll(List.of(first));
    }
    commands.forEach((name, command) -> commandLine.addSubcommand(name, command.get()));
    OptionValues.register(commandLine);
    return commandLine
        .setExpandAtFiles(false)
        .setOverwrittenOptionsAllowed(true)
        .setUsageHelpLongOptionsMaxWidth(22)
        .setOut(new PrintWriter(console.out(), true, UTF_8))
        .setErr(new PrintWriter(console.err(), true, UTF_8))
        .setParameterExceptionHandler((wrong, args) -> wrongUsage(wrong, console))
        .setExecutionExceptionHandler((failure, command, parsed) -> fail(failure, console));
  }

  private static int wrongUsage(ParameterException wrong, Console console) {
    CommandLine command = wrong.getCommandLine();
    String message = String.valueOf(wrong.getMessage());
    if (wrong instanceof UnmatchedArgumentException unmatched
        && !unmatched.getUnmatched().isEmpty()) {
      message = unknown(unmatched.getUnmatched().get(0), command);
    }
    console.tell("error: " + message);
    console.err().print("Try '" + command.getCommandSpec().qualifiedName() + " --help'.\n");
    return ExitStatus.USAGE;
  }

  private static String unknown(String word, CommandLine command) {
    boolean isOption = word.startsWith("-");
    if (!isOption && command.getSubcommands().isEmpty()) {
      return "One argument too many: '" + word + "'";
    }
    List<String> known =
        List.copyOf(
            isOption
                ? command.getCommandSpec().optionsMap().keySet()
                : command.getSubcommands().keySet());
    return (isOption ? "Unknown option '" : "Unknown command '")
        + word
        + "'"
        + Spelling.closest(word.replaceFirst("=.*", ""), known)
            .map(near -> "; did you mean '" + near + "'?")
            .orElse("");
  }

  private static int fail(Throwable failure, Console console) {
    if (failure instanceof InvalidOption) {
      console.tell("error: " + failure.getMessage());
      return ExitStatus.USAGE;
    }
    if (failure instanceof FileFault fault) {
      console.report(fault);
    } else {
      console.tell(Failures.describe(failure));
    }
    return ExitStatus.ERRORS;
  }

  /** Takes the version from the jar's manifest. */
  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      String version = RootCommand.class.getPackage().getImplementationVersion();
      return new String[] {"Shopwright " + (version == null ? "(development build)" : version)};
    }
  }
}
