package org.shopwright.benchmarks.solving;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.shopwright.engine.Progress;
import org.shopwright.engine.WhatIf;
import org.shopwright.engine.problem.Machine;
import org.shopwright.engine.result.Result;
import org.shopwright.engine.result.Schedule;
import org.shopwright.ide.advice.AdviceProgress;
import org.shopwright.ide.advice.Advisor;
import org.shopwright.ide.advice.OrderRequest;
import org.shopwright.ide.advice.PromisedDate;
import org.shopwright.ide.advice.Promiser;
import org.shopwright.ide.advice.Remedy;
import org.shopwright.ide.data.EditRefusedException;
import org.shopwright.language.Analysis;
import org.shopwright.language.ShopPipeline;
import org.shopwright.language.shop.Named;
import org.shopwright.language.text.Names;
import org.shopwright.report.ShopReport;
import org.shopwright.report.TimeFormat;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Times advice and promises, and measures how fairly scenarios are compared. */
@Command(
    name = "WhatWouldHelp",
    mixinStandardHelpOptions = true,
    showDefaultValues = true,
    description =
        "Asks each shop for advice and for promises, and prints the answers with their times.")
public final class WhatWouldHelp implements Callable<Integer> {
  private static final int PIECES = 50;

  @Parameters(paramLabel = "FILE", arity = "1..*", description = "Shops with routings.")
  List<Path> files = new ArrayList<>();

  @Option(
      names = "--runs",
      description = "How often advice is asked for; the first is the coldest.")
  int runs = 3;

  @Option(names = "--promises", description = "For how many routings a date is asked.")
  int promises = 5;

  @Option(
      names = "--placebos",
      description =
          "How many machines get one minute of overtime, each in a scenario. The shop must be dated.")
  int placebos;

  @Option(names = "--fresh", description = "Also schedule each remedy afresh, to compare with.")
  boolean fresh;

  /** Runs from the command line. */
  public static void main(String[] args) {
    System.exit(Launcher.run(new WhatWouldHelp(), args));
  }

  @Override
  public Integer call() throws IOException, EditRefusedException {
    for (Path file : files) {
      Analysis shop = ShopPipeline.analyze(Files.readString(file));
      ShopReport report = ShopPipeline.schedule(shop);
      System.out.println(Instances.name(file) + ": weighted tardiness " + tardiness(report));
      advise(shop, report);
      promise(shop, report);
      tryPlacebos(shop, report);
    }
    return 0;
  }

  private void advise(Analysis shop, ShopReport report) throws EditRefusedException {
    List<Remedy> remedies = List.of();
    for (int run = 0; run < runs; run++) {
      long begin = System.nanoTime();
      remedies =
          Advisor.advise(shop, report, shop.settings(), Optional.empty(), AdviceProgress.SILENT)
              .remedies();
      System.out.printf(Locale.ROOT, "  advice in %.2f s%n", secondsSince(begin));
    }
    for (Remedy remedy : remedies) {
      String afresh =
          fresh ? " (afresh " + tardiness(ShopPipeline.schedule(remedy.analysis())) + ")" : "";
      System.out.println("    " + tardiness(remedy.report()) + afresh + ": " + remedy.summary());
    }
  }

  private void promise(Analysis shop, ShopReport report) throws EditRefusedException {
    for (Named routing : shop.declarations().routings().stream().limit(promises).toList()) {
      long begin = System.nanoTime();
      PromisedDate date =
          Promiser.promise(
              shop,
              report,
              shop.settings(),
              new OrderRequest(routing.getName(), PIECES),
              AdviceProgress.SILENT);
      System.out.printf(
          Locale.ROOT,
          "  promise of %s in %.2f s: %s. %s %s.%n",
          routing.getName(),
          secondsSince(begin),
          date.harmless().summary(),
          date.limit(),
          date.rushSummary()
              + date.rush().map(it -> " (" + tardiness(it.remedy().report()) + ")").orElse(""));
    }
  }

  /** A minute can hardly matter, so any large difference would be owed to the search alone. */
  private void tryPlacebos(Analysis shop, ShopReport report) {
    Result result = Objects.requireNonNull(report.result());
    WhatIf whatIf = WhatIf.of(result, shop.settings());
    List<Machine> machines = shop.problem().orElseThrow().machines();
    for (int number = 0; number < placebos; number++) {
      Machine machine = machines.get(number * machines.size() / placebos);
      long end = machine.workingTime().stretchesBetween(0, 7 * TimeFormat.DAY).get(0).end();
      Analysis scenario =
          shop.withScenario(
              "scenario Placebo { open %s %ds to %ds }"
                  .formatted(Names.quote(machine.name()), end, end + TimeFormat.MINUTE));
      Schedule fair =
          whatIf.solve(scenario.problem().orElseThrow(), Progress.NONE).schedule().orElseThrow();
      double own = Math.max(1, tardiness(report));
      System.out.printf(
          Locale.ROOT,
          "  a minute on %s: %+.2f %% as a scenario, %+.2f %% afresh%n",
          machine.name(),
          100 * fair.weightedTardiness() / own - 100,
          100 * tardiness(ShopPipeline.schedule(scenario)) / own - 100);
    }
  }

  private static long tardiness(ShopReport report) {
    return report.schedule().orElseThrow().weightedTardiness();
  }

  private static double secondsSince(long begin) {
    return (System.nanoTime() - begin) / 1e9;
  }
}
