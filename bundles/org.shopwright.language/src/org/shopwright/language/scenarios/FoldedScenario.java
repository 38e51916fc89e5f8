package org.shopwright.language.scenarios;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.EcoreUtil2;
import org.shopwright.language.clauses.Clause;
import org.shopwright.language.clauses.ClauseTable;
import org.shopwright.language.model.Declarations;
import org.shopwright.language.model.LinkedShop;
import org.shopwright.language.model.OutdatedLines;
import org.shopwright.language.model.ProgressLog;
import org.shopwright.language.model.Spans;
import org.shopwright.language.model.Times;
import org.shopwright.language.model.UsedFiles;
import org.shopwright.language.problems.Code;
import org.shopwright.language.scoping.ShopLinker;
import org.shopwright.language.scoping.ShopScopeProvider;
import org.shopwright.language.shop.Declaration;
import org.shopwright.language.shop.Header;
import org.shopwright.language.shop.MachineList;
import org.shopwright.language.shop.RemovalSubject;
import org.shopwright.language.shop.ResourceList;
import org.shopwright.language.shop.Scenario;
import org.shopwright.language.shop.ShopPackage.Literals;
import org.shopwright.language.shop.Use;
import org.shopwright.language.syntax.GuidedParser;
import org.shopwright.language.syntax.ParsedSource;
import org.shopwright.language.text.FindingList;
import org.shopwright.language.text.Names;
import org.shopwright.language.text.Span;
import org.shopwright.language.translation.StartedStep;
import org.shopwright.language.validation.FindingCollector;
import org.shopwright.report.Finding;
import org.shopwright.report.Severity;
import org.shopwright.report.SourceId;

/**
 * A shop with one scenario folded in. The shop's own model is only read.
 *
 * @param findings what is wrong with the scenario as such; the shop's checks have yet to run
 */
public record FoldedScenario(LinkedShop shop, List<Finding> findings, ScenarioChanges changes) {
  private static final ShopLinker LINKER = new ShopLinker(new ShopScopeProvider());
  private static final int MOST_OF_A_KIND = 1000;

  /** All other settings say when and how to schedule, and a fair comparison needs them equal. */
  private static final Set<EStructuralFeature> OWN_SETTINGS =
      Set.of(Literals.HEADER__GOAL, Literals.HEADER__REENTRY);

  public FoldedScenario {
    findings = List.copyOf(findings);
  }

  /**
   * Parses a scenario that is in no file.
   *
   * @throws IllegalArgumentException if the text is anything but one scenario
   */
  public static ParsedSource parse(String text) {
    ParsedSource parsed = GuidedParser.SHARED.parseSource(new SourceId("<scenario>"), text, null);
    List<Declaration> written = parsed.model().getDeclarations();
    if (written.size() != 1 || !(written.get(0) instanceof Scenario)) {
      throw new IllegalArgumentException("Not one scenario: " + text);
    }
    return parsed;
  }

  /**
   * Folds a scenario in.
   *
   * @param files the shop's, and the scenario's text if that is in none of them
   * @param started the shop's steps that are under way
   */
  public static FoldedScenario of(
      LinkedShop shop, UsedFiles files, Scenario scenario, List<StartedStep> started) {
    ShopCopy copy = new ShopCopy(shop.declarations(), scenario);
    Declarations folded = LINKER.link(shop.declarations(), copy.file());
    boolean lifted = new LiftedStops(folded, shop.times(), copy).lift();
    if (new SupersededLines(shop.declarations(), folded, copy).drop() || lifted) {
      folded = ShopLinker.rescan(shop.declarations(), copy.file());
    }
    LinkedShop linked = linked(shop, files, folded, scenario);
    FindingList found = linked.newFindings();
    FindingCollector findings = new FindingCollector(linked, found, MOST_OF_A_KIND);
    checkEntries(scenario, findings);
    copy.changes().replaced().forEach((own, old) -> checkHoursStay(own, old, findings));
    List<RemovalSubject> subjects = EcoreUtil2.getAllContentsOfType(scenario, RemovalSubject.class);
    if (!subjects.isEmpty() && files.isComplete()) {
      Map<EObject, String> underWay = new HashMap<>();
      started.forEach(step -> underWay.put(step.run().line(), step.machine().getName()));
      new Remover(linked, copy, new RemovedNames(subjects, folded, copy, findings))
          .remove(underWay);
      linked = linked(shop, files, ShopLinker.rescan(shop.declarations(), copy.file()), scenario);
    }
    return new FoldedScenario(linked, found.sorted(), copy.changes());
  }

  /** Whether a scenario's header may have a setting. */
  public static boolean mayChange(Clause setting) {
    return OWN_SETTINGS.contains(setting.feature());
  }

  private static LinkedShop linked(
      LinkedShop shop, UsedFiles files, Declarations folded, Scenario scenario) {
    OutdatedLines outdated = new OutdatedLines(folded, files);
    folded.leaveOut(outdated.all());
    Times times = new Times(folded, shop.times());
    return new LinkedShop(
        files,
        folded,
        outdated,
        times,
        new ProgressLog(folded, times),
        shop.baseline(),
        Optional.of(scenario));
  }

  /** Working day and night by mistake would pass for a gain. */
  private static void checkHoursStay(EObject own, EObject replaced, FindingCollector findings) {
    Optional<String> lost = calendarOf(replaced);
    if (lost.isPresent()
        && (own instanceof MachineList || own instanceof ResourceList)
        && calendarOf(own).isEmpty()) {
      findings.add(
          Severity.WARNING,
          Code.CALENDAR_DROPPED,
          Spans.of(own),
          "This replaces the whole declaration, so it now works day and night. Add `calendar %s` to keep its hours."
              .formatted(Names.quote(lost.get())));
    }
  }

  private static Optional<String> calendarOf(EObject declaration) {
    if (declaration instanceof MachineList) {
      return Optional.ofNullable(Spans.writtenName(declaration, Literals.MACHINE_LIST__CALENDAR));
    }
    return declaration instanceof ResourceList
        ? Optional.ofNullable(Spans.writtenName(declaration, Literals.RESOURCE_LIST__CALENDAR))
        : Optional.empty();
  }

  private static void checkEntries(Scenario scenario, FindingCollector findings) {
    BiConsumer<Span, String> error =
        (span, message) -> findings.add(Severity.ERROR, Code.INVALID_SCENARIO, span, message);
    for (Use use : EcoreUtil2.typeSelect(scenario.getDeclarations(), Use.class)) {
      error.accept(
          Spans.of(use),
          "A scenario cannot use a file. Write the declarations into it, or move the `use` out of it.");
    }
    List<Header> headers = EcoreUtil2.typeSelect(scenario.getDeclarations(), Header.class);
    for (Header header : headers) {
      if (header != headers.get(0)) {
        error.accept(Spans.of(header), "A scenario has one header. Move these settings there.");
      } else if (header.getTitle() != null) {
        error.accept(
            Spans.of(header, Literals.HEADER__TITLE), "A scenario keeps the shop's title.");
      }
      for (Clause clause : ClauseTable.clausesOf(Literals.HEADER)) {
        EStructuralFeature setting = Objects.requireNonNull(clause.feature());
        if (!mayChange(clause) && !Spans.all(header, setting).isEmpty()) {
          error.accept(
              Spans.ofClause(header, setting),
              "A scenario keeps the shop's `%s`, so that the two can be compared. Its header takes only `minimize` and `allow reentry`."
                  .formatted(clause.keyword()));
        }
      }
    }
  }
}
