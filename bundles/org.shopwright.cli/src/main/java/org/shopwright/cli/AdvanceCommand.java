package org.shopwright.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.shopwright.ide.DailyEdits;
import org.shopwright.ide.data.EditRefusedException;
import org.shopwright.language.Analysis;
import org.shopwright.language.ShopPipeline;
import org.shopwright.language.model.InvalidValueException;
import org.shopwright.language.source.BaselineFault;
import org.shopwright.report.Finding;
import org.shopwright.report.Phrasing;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code shop advance}. */
@Command(
    description = {
      "Move now on, and write the progress that the baseline has by then.",
      "Facts that are in the file stay. Correct what went differently, then set a new baseline."
    },
    customSynopsis = "shop advance FILE --to TIME",
    parameterListHeading = "%n",
    sortOptions = false)
final class AdvanceCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(paramLabel = "FILE", description = "A .shop file with a baseline.")
  Path file = Path.of("");

  @Option(
      names = "--to",
      paramLabel = "TIME",
      required = true,
      description =
          "The new now, as the file writes times: 12, 8h or \"2027-03-17 09:30\"."
              + " A time of day alone, such as 12:00, is on the date of the file's now.")
  String to = "";

  AdvanceCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws FileFault, InvalidOption {
    EditedFile shop = new EditedFile(file, console);
    Analysis analysis = ShopPipeline.analyze(shop.sources());
    if (analysis.hasErrors()) {
      console.report(analysis.findings().stream().filter(Finding::isError).toList());
      return ExitStatus.ERRORS;
    }
    try {
      long moment = analysis.times().momentOn(analysis.times().present(), to);
      shop.write(DailyEdits.advance(analysis, moment));
      console.print(
          (Phrasing.printable(DailyEdits.describeAdvance(analysis, moment)) + "\n")
              .getBytes(UTF_8));
      return ExitStatus.DONE;
    } catch (InvalidValueException e) {
      throw new InvalidOption("--to", e);
    } catch (EditRefusedException e) {
      console.report(analysis.findings().stream().filter(BaselineFault::isAboutBaseline).toList());
      throw FileFault.refused(file.toString(), "cannot-advance", String.valueOf(e.getMessage()));
    }
  }
}
