package org.shopwright.language;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.shopwright.engine.Settings;
import org.shopwright.engine.problem.Choice;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.result.Result;
import org.shopwright.language.model.Declarations;
import org.shopwright.language.model.LinkedShop;
import org.shopwright.language.model.OutdatedLines;
import org.shopwright.language.model.ProgressLog;
import org.shopwright.language.model.Times;
import org.shopwright.language.model.UsedFiles;
import org.shopwright.language.problems.Code;
import org.shopwright.language.scenarios.FoldedScenario;
import org.shopwright.language.scenarios.ScenarioChanges;
import org.shopwright.language.scenarios.ScenarioSet;
import org.shopwright.language.shop.Header;
import org.shopwright.language.shop.Scenario;
import org.shopwright.language.shop.ShopFile;
import org.shopwright.language.shop.ShopPackage.Literals;
import org.shopwright.language.source.BaselineFault;
import org.shopwright.language.source.SourceSet;
import org.shopwright.language.syntax.ParsedSource;
import org.shopwright.language.syntax.Syntax;
import org.shopwright.language.text.FindingList;
import org.shopwright.language.text.Span;
import org.shopwright.language.translation.SourceMap;
import org.shopwright.language.translation.StartedStep;
import org.shopwright.language.translation.Translation;
import org.shopwright.language.validation.EngineVerdict;
import org.shopwright.language.validation.ShopValidator;
import org.shopwright.report.Finding;
import org.shopwright.report.ShopContext;
import org.shopwright.report.ShopReport;
import org.shopwright.report.SourceId;
import org.shopwright.report.TimeFormat;

/**
 * All that is known about a shop without solving. Threads may share it; none may change its model.
 */
public final class Analysis {

  private static final ShopValidator VALIDATOR = new ShopValidator();

  private final LinkedShop shop;
  private final List<Finding> checked;
  private final @Nullable Translation translation;
  private final List<Finding> findings;

  private final ParsedSource main;

  private final Optional<ScenarioChanges> changes;
  private final ScenarioSet<Analysis> scenarios;

  Analysis(LinkedShop shop) {
    this(shop, List.of(), Optional.empty());
  }

  private Analysis(LinkedShop shop, List<Finding> known, Optional<ScenarioChanges> changes) {
    main = shop.main();
    this.shop = shop;
    this.changes = changes;
    scenarios = new ScenarioSet<>(shop, scenario -> folded(files(), scenario));
    checked = Stream.concat(known.stream(), VALIDATOR.checkModel(shop).stream()).toList();
    FindingList found = checkedFindings();
    Translation translated =
        found.hasErrors() || shop.files().hasErrors() ? null : Translation.of(shop);
    if (translated != null) {
      VALIDATOR.checkViolations(shop, EngineVerdict.diagnose(translated), found);
    }
    translation = translated;
    findings = shop.files().locate(found.sorted());
  }

  private Analysis(Analysis whole, ParsedSource main) {
    this.main = main;
    shop = whole.shop;
    changes = whole.changes;
    scenarios = whole.scenarios;
    checked = whole.checked;
    translation = whole.translation;
    findings = whole.findings;
  }

  /** The same shop, with one of the {@code .shop} files that it uses as the main source. */
  public Analysis seenFrom(SourceId used) {
    return new Analysis(this, shop.source(used));
  }

  /**
   * Whether this is a shop even if another file uses it: it has a header and jobs, and needs
   * nothing from that file. Otherwise it is only a part, which is checked in the shops that use it.
   */
  public boolean standsAlone() {
    return !inMainSource(Header.class).isEmpty()
        && (!declarations().jobs().isEmpty()
            || !files().isComplete() && !declarations().isPlantOnly())
        && findings.stream().map(Finding::code).noneMatch(Code::isAboutSomethingMissing);
  }

  public SourceSet sources() {
    return shop.files().set();
  }

  public UsedFiles files() {
    return shop.files();
  }

  /** The lines that are left out because a table has overtaken them. */
  public OutdatedLines outdated() {
    return shop.outdated();
  }

  /** The source that the user opened, and that the editor services work on. */
  public SourceId mainSource() {
    return main.id();
  }

  /**
   * Where a span is, for someone who looks at the main source: "line 3", or "row 5 of orders.csv".
   */
  public String placeOf(Span span) {
    return shop.lineOf(span, new Span(mainSource(), 0, 0));
  }

  /** The main source's text; empty if it was refused for its size. */
  public String text() {
    return syntax().tokens().text();
  }

  /** The main source's syntax. */
  public Syntax syntax() {
    return main.syntax();
  }

  public Syntax syntax(SourceId source) {
    return shop.syntax(source);
  }

  /** The main source's model, however broken. A missing value or an unknown name is null in it. */
  public ShopFile model() {
    return main.model();
  }

  /** The objects of a class that are written in the main source. */
  public <T extends EObject> List<T> inMainSource(Class<T> type) {
    return declarations().all(type).stream().filter(this::isInMainSource).toList();
  }

  public boolean isInMainSource(EObject object) {
    return ParsedSource.of(object) == main;
  }

  /** The declarations of all sources. */
  public Declarations declarations() {
    return shop.declarations();
  }

  public Times times() {
    return shop.times();
  }

  public TimeFormat timeFormat() {
    return times().format();
  }

  /** The header's title, or empty. */
  public String title() {
    return declarations().header(Literals.HEADER__TITLE).map(Header::getTitle).orElse("");
  }

  /** Every problem of the shop itself that shows without solving, by source and place. */
  public List<Finding> findings() {
    return findings;
  }

  /** For a door that checks files: the shop's findings or its report's, and the scenarios'. */
  public List<Finding> findingsToShow(@Nullable ShopReport report) {
    List<Finding> own = report == null ? findings : report.findings();
    return scenarios.addFindings(own, findings, Analysis::findings);
  }

  /** In the order of the text. */
  public List<String> scenarioNames() {
    return scenarios.names();
  }

  /** The shop with that scenario folded in. It counts time as the shop does. */
  public Optional<Analysis> scenario(String name) {
    return scenarios.named(name).map(found -> found.seenFrom(mainSource()));
  }

  /** The same for the scenario at an offset of the main source. */
  public Optional<Analysis> scenarioAt(int offset) {
    return scenarios.at(mainSource(), offset).map(found -> found.seenFrom(mainSource()));
  }

  /** The same for the text of one scenario that is in no file. Nothing else is parsed again. */
  public Analysis withScenario(String scenarioText) {
    ParsedSource text = FoldedScenario.parse(scenarioText);
    Scenario scenario = (Scenario) text.model().getDeclarations().get(0);
    return folded(files().with(text), scenario).seenFrom(mainSource());
  }

  /** For the analysis of a scenario, how it differs from its shop. */
  public Optional<ScenarioChanges> scenarioChanges() {
    return changes;
  }

  private Analysis folded(UsedFiles files, Scenario scenario) {
    List<StartedStep> started = translation().map(Translation::startedSteps).orElse(List.of());
    FoldedScenario folded = FoldedScenario.of(shop, files, scenario, started);
    return new Analysis(folded.shop(), folded.findings(), Optional.of(folded.changes()));
  }

  public boolean hasErrors() {
    return findings.stream().anyMatch(Finding::isError);
  }

  public boolean hasSyntaxErrors() {
    return shop.hasSyntaxErrors();
  }

  /**
   * The engine's problem. It is present even if the engine finds violations, such as a broken plan.
   */
  public Optional<Problem> problem() {
    return translation().map(Translation::problem);
  }

  /** Present whenever the {@link #problem} is. */
  public Optional<SourceMap> sourceMap() {
    return translation().map(Translation::sourceMap);
  }

  /** The choices of one of the problem's operations, whoever its plan line names. */
  public List<Choice> listedChoices(int operation) {
    return translation().orElseThrow().listedChoices(operation);
  }

  /** What the header asks for; the defaults where there is no problem to solve. */
  public Settings settings() {
    return translation().map(Translation::settings).orElse(Settings.DEFAULT);
  }

  /** What reports show besides the result: now, what has happened, and the baseline. */
  public ShopContext context() {
    return translation().map(Translation::context).orElse(ShopContext.NONE);
  }

  /** The progress lines by job. */
  public ProgressLog progress() {
    return shop.progress();
  }

  /** Why the baseline that the header names is not used. */
  public Optional<BaselineFault> baselineFault() {
    return shop.baseline().fault();
  }

  /**
   * The text of the baseline file for a valid report of this analysis. It leaves out jobs that were
   * finished long ago, so that it does not grow with the years.
   */
  public String asBaseline(ShopReport report) {
    return translation().orElseThrow().asBaseline(report);
  }

  /** The report on a result of this problem. */
  ShopReport report(Result result) {
    FindingList found = checkedFindings();
    VALIDATOR.checkViolations(shop, EngineVerdict.of(translation().orElseThrow(), result), found);
    return new ShopReport(
        title(), timeFormat(), result, shop.files().locate(found.sorted()), context());
  }

  private Optional<Translation> translation() {
    Translation translated = translation;
    return translated == null ? Optional.empty() : Optional.of(translated);
  }

  private FindingList checkedFindings() {
    FindingList found = shop.newFindings();
    found.addAll(checked);
    return found;
  }
}
