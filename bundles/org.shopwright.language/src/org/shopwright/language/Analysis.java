package org.shopwright.language;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.shopwright.engine.Scheduler;
import org.shopwright.engine.Settings;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.result.Result;
import org.shopwright.language.model.Declarations;
import org.shopwright.language.model.LinkedShop;
import org.shopwright.language.model.Times;
import org.shopwright.language.shop.Header;
import org.shopwright.language.shop.ShopFile;
import org.shopwright.language.syntax.ParsedSource;
import org.shopwright.language.syntax.Syntax;
import org.shopwright.language.text.FindingList;
import org.shopwright.language.translation.SourceMap;
import org.shopwright.language.translation.Translation;
import org.shopwright.language.validation.Checks;
import org.shopwright.language.wording.Wording;
import org.shopwright.report.Finding;
import org.shopwright.report.ShopReport;
import org.shopwright.report.TimeFormat;

/**
 * All that is known about a text without solving. Threads may share it; none may change its model.
 */
public final class Analysis {
  private final LinkedShop shop;
  private final List<Finding> checked;
  private final @Nullable Translation translation;
  private final List<Finding> findings;

  Analysis(ParsedSource parsed) {
    shop = LinkedShop.of(parsed);
    checked = Checks.of(shop);
    FindingList found = checkedFindings();
    Translation translated = found.hasErrors() ? null : Translation.of(shop);
    if (translated != null) {
      Wording.add(shop, translated, Scheduler.diagnose(translated.problem()), found);
    }
    translation = translated;
    findings = found.sorted();
  }

  /** The text; empty if it was refused for its size. */
  public String text() {
    return syntax().tokens().text();
  }

  public Syntax syntax() {
    return shop.syntax();
  }

  /** The model, however broken the text. A missing value or an unknown name is null in it. */
  public ShopFile model() {
    return shop.model();
  }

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
    return declarations().header().map(Header::getTitle).orElse("");
  }

  /** Every problem that shows without solving, in the order of the text. */
  public List<Finding> findings() {
    return findings;
  }

  public boolean hasErrors() {
    return findings.stream().anyMatch(Finding::isError);
  }

  public boolean hasSyntaxErrors() {
    return !syntax().findings().isEmpty();
  }

  /** The shop for the engine. It is there even if the engine finds faults, such as in its plan. */
  public Optional<Problem> problem() {
    return translation().map(Translation::problem);
  }

  /** Present whenever the {@link #problem} is. */
  public Optional<SourceMap> sourceMap() {
    return translation().map(Translation::sourceMap);
  }

  /** What the header asks for; the defaults where there is no problem to solve. */
  public Settings settings() {
    return translation()
        .flatMap(unused -> declarations().header())
        .map(Translation::settingsOf)
        .orElse(Settings.DEFAULT);
  }

  /** The report on a result of this problem. */
  ShopReport report(Result result) {
    FindingList found = checkedFindings();
    Wording.add(shop, translation().orElseThrow(), result, found);
    return new ShopReport(title(), timeFormat(), result, found.sorted());
  }

  private Optional<Translation> translation() {
    Translation translated = translation;
    return translated == null ? Optional.empty() : Optional.of(translated);
  }

  private FindingList checkedFindings() {
    FindingList found = new FindingList(syntax().lines());
    found.addAll(checked);
    return found;
  }
}
