package org.shopwright.language;

import java.util.Optional;
import org.eclipse.emf.ecore.resource.Resource;
import org.shopwright.engine.Progress;
import org.shopwright.engine.Scheduler;
import org.shopwright.engine.Settings;
import org.shopwright.engine.result.Result;
import org.shopwright.language.model.InvalidValueException;
import org.shopwright.language.model.UsedFiles;
import org.shopwright.language.scoping.ShopLinker;
import org.shopwright.language.scoping.ShopScopeProvider;
import org.shopwright.language.source.Source;
import org.shopwright.language.source.SourceSet;
import org.shopwright.language.syntax.GuidedParser;
import org.shopwright.language.syntax.ParsedSource;
import org.shopwright.language.syntax.Syntax;
import org.shopwright.language.uses.UseResolver;
import org.shopwright.report.ShopReport;

/**
 * The one way from a shop's sources to its report. Its methods may run on several threads at once.
 */
public final class ShopPipeline {

  private ShopPipeline() {}

  /**
   * Parses, links, validates and translates the sources as one shop. Any texts give an analysis.
   */
  public static Analysis analyze(SourceSet sources) {
    return analyze(sources, parse(sources.main()));
  }

  /**
   * The same with a moment, as a user typed it, in place of the header's {@code now}.
   *
   * @throws InvalidValueException if that is no moment of this shop
   */
  public static Analysis analyze(SourceSet sources, String now) {
    return analyze(sources, parse(sources.main()), Optional.of(now));
  }

  /** The same for one text that is in no file. */
  public static Analysis analyze(String text) {
    return analyze(SourceSet.of(text));
  }

  /** The same for a resource that Xtext has loaded. */
  public static Analysis analyze(Resource resource) {
    return ((ShopResource) resource).analysis();
  }

  /** For Xtext's resource, which has parsed the main source already. */
  static Analysis analyze(SourceSet sources, ParsedSource main) {
    return analyze(sources, main, Optional.empty());
  }

  private static Analysis analyze(SourceSet sources, ParsedSource main, Optional<String> now) {
    UsedFiles files = UseResolver.resolve(GuidedParser.SHARED, sources, main);
    return new Analysis(new ShopLinker(new ShopScopeProvider()).link(files, now));
  }

  static ParsedSource parse(Source source) {
    return GuidedParser.SHARED.parseSource(source.id(), source.text(), source.error());
  }

  /** Only the tokens with their places and the syntax errors, which is much quicker. */
  public static Syntax syntax(String text) {
    return Syntax.of(text);
  }

  /** Schedules as the header asks. */
  public static ShopReport schedule(Analysis analysis) {
    return schedule(analysis, analysis.settings(), Progress.NONE);
  }

  /** Schedules. Where errors leave no problem to solve, the report holds only the findings. */
  public static ShopReport schedule(Analysis analysis, Settings settings, Progress progress) {
    return analysis
        .problem()
        .map(problem -> report(analysis, Scheduler.solve(problem, settings, progress)))
        .orElseGet(
            () ->
                new ShopReport(
                    analysis.title(),
                    analysis.timeFormat(),
                    null,
                    analysis.findings(),
                    analysis.context()));
  }

  /**
   * The report on a result of the analysis's problem, such as one that a search passes on its way.
   */
  public static ShopReport report(Analysis analysis, Result result) {
    return analysis.report(result);
  }

  /** Loads the grammar and the parser, for a caller that has other things to do meanwhile. */
  public static void warmUp() {
    analyze("machine M job J { on M for 1 }");
  }
}
