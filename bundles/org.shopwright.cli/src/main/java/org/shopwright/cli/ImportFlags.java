package org.shopwright.cli;

import java.util.List;
import java.util.Optional;
import org.shopwright.importers.options.ImportOption;
import org.shopwright.importers.options.ImportOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.ArgGroupSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Spec;
import picocli.CommandLine.TypeConversionException;

/** A flag for each import option, for every command that takes spreadsheets and benchmark files. */
@Command
final class ImportFlags {
  private static final String HEADING = "%nFor spreadsheets and benchmark files:%n";

  private ImportOptions options = ImportOptions.DEFAULTS;
  private Optional<OptionSpec> ownNow = Optional.empty();

  @Spec(Spec.Target.MIXEE)
  void addTo(CommandSpec command) {
    ArgGroupSpec.Builder group = ArgGroupSpec.builder().validate(false).heading(HEADING);
    // A command that schedules has its own --now, which the tables then follow.
    ownNow = Optional.ofNullable(command.findOption("--now"));
    for (ImportOption option : ImportOption.values()) {
      if (option == ImportOption.NOW && ownNow.isPresent()) {
        continue;
      }
      OptionSpec.Builder flag =
          OptionSpec.builder("--" + option.word())
              .paramLabel(option.label())
              .description(option.help())
              .type(option.keys().isEmpty() ? String.class : String[].class)
              .converters(text -> take(option, text));
      if (option.keys().isEmpty() && !option.choices().isEmpty()) {
        flag.completionCandidates(option.choices());
      }
      group.addArg(flag.build());
    }
    command.addArgGroup(group.build());
  }

  private String take(ImportOption option, String text) {
    int equals = option.keys().isEmpty() ? -1 : text.indexOf('=');
    if (equals < 0 && !option.keys().isEmpty()) {
      throw new TypeConversionException("expected " + option.label() + ", not '" + text + "'");
    }
    try {
      options =
          options.with(option, text.substring(0, Math.max(0, equals)), text.substring(equals + 1));
    } catch (IllegalArgumentException wrong) {
      throw new TypeConversionException(wrong.getMessage());
    }
    return text;
  }

  ImportOptions options() {
    List<String> typed = ownNow.map(OptionSpec::originalStringValues).orElse(List.of());
    try {
      return typed.isEmpty()
          ? options
          : options.with(ImportOption.NOW, typed.get(typed.size() - 1));
    } catch (IllegalArgumentException leftToThatFlag) {
      return options;
    }
  }
}
