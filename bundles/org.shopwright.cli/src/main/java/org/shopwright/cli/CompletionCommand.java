package org.shopwright.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** {@code shop completion}. */
@Command(
    description = {
      "Print the completion script for bash and zsh.",
      "Use it with: source <(shop completion)"
    },
    optionListHeading = "%n")
final class CompletionCommand implements Callable<Integer> {
  private static final Pattern VALUE_LIST = Pattern.compile("(?<=_option_args=\\()[^)]*");

  private final Console console;
  private final CommandLine shop;

  CompletionCommand(Console console, CommandLine shop) {
    this.console = console;
    this.shop = shop;
  }

  @Override
  public Integer call() throws FileFault {
    // The script lists an enum's constants in capitals, as Java spells them.
    String script =
        VALUE_LIST
            .matcher(AutoComplete.bash("shop", shop))
            .replaceAll(
                list ->
                    Matcher.quoteReplacement(
                        list.group().toLowerCase(Locale.ROOT).replace('_', '-')));
    console.print(script.getBytes(UTF_8));
    return ExitStatus.DONE;
  }
}
