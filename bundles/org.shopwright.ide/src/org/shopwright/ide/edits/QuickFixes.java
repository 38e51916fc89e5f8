package org.shopwright.ide.edits;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;
import org.shopwright.engine.Scheduler;
import org.shopwright.engine.Stability;
import org.shopwright.engine.result.Result;
import org.shopwright.engine.result.Violation;
import org.shopwright.ide.data.Edit;
import org.shopwright.ide.data.EditRefusedException;
import org.shopwright.ide.data.Fix;
import org.shopwright.language.Analysis;
import org.shopwright.language.model.Spans;
import org.shopwright.language.problems.Code;
import org.shopwright.language.shop.ShopPackage.Literals;
import org.shopwright.language.text.Span;
import org.shopwright.report.Finding;
import org.shopwright.report.ShopReport;

/** Links each problem code to its fixes. */
public final class QuickFixes {
  private static final Map<Code, Function<QuickFixes, List<Fix>>> BY_CODE =
      new EnumMap<>(Code.class);

  static {
    link(
        fixes -> fixes.word().unknown(),
        Code.UNKNOWN_MACHINE,
        Code.UNKNOWN_CALENDAR,
        Code.UNKNOWN_ROUTING,
        Code.UNKNOWN_JOB,
        Code.UNKNOWN_STEP,
        Code.UNKNOWN_FAMILY);
    link(fixes -> fixes.word().unknownResource(), Code.UNKNOWN_RESOURCE);
    link(fixes -> fixes.word().respelt(), Code.UNKNOWN_NAME);
    link(fixes -> fixes.people().writeWith(), Code.MISSING_WITH);
    link(fixes -> fixes.people().nameMachine(), Code.NOT_A_MACHINE);
    link(fixes -> fixes.people().moveMachine(), Code.NOT_A_RESOURCE);
    link(fixes -> fixes.people().removeRepeat(), Code.NEEDED_TWICE);
    link(fixes -> fixes.word().misspeltKeyword(), Code.MISSPELT_KEYWORD);
    link(fixes -> fixes.word().quote(), Code.RESERVED_WORD, Code.NEEDS_QUOTES);
    link(fixes -> SyntaxFixes.at(fixes.analysis, fixes.offset), Code.SYNTAX);
    link(fixes -> TimeFixes.ofAmount(fixes.analysis, fixes.offset), Code.INVALID_TIME);
    link(fixes -> TimeFixes.addUnit(fixes.analysis, fixes.offset), Code.MIXED_TIME);
    link(fixes -> TimeFixes.ofDate(fixes.analysis, fixes.offset), Code.INVALID_DATE);
    link(QuickFixes::allowReentry, Code.REENTRY);
    link(QuickFixes::moveDue, Code.LATE_JOB, Code.DUE_TOO_EARLY);
    link(
        QuickFixes::mendPin,
        Code.PIN_WITHOUT_START,
        Code.JOB_OVERLAP,
        Code.MACHINE_OVERLAP,
        Code.WRONG_MACHINE,
        Code.PLANNED_TWICE,
        Code.WRONG_END,
        Code.NEEDLESS_IDLE,
        Code.BEFORE_RELEASE,
        Code.OUT_OF_ORDER,
        Code.LAG_EXCEEDED,
        Code.STARTS_WHEN_CLOSED,
        Code.NONSTOP_PAUSED,
        Code.CHANGEOVER_TOO_SHORT,
        Code.NO_ROOM_BEFORE_PIN,
        Code.PIN_NOT_MET,
        Code.BEFORE_NOW,
        Code.MACHINE_STILL_RUNNING,
        Code.RESUMED_TOO_SOON,
        Code.RESUMED_TOO_LATE,
        Code.WRONG_RESOURCES,
        Code.RESOURCE_OFF_SHIFT,
        Code.RESOURCE_OVERLAP,
        Code.MACHINE_OVER_CAPACITY,
        Code.LOT_NOT_READY,
        Code.LOAD_TOO_FULL);
    link(
        fixes -> fixes.orMendPin(fixes.flow().relaxDeadline()),
        Code.DEADLINE_IMPOSSIBLE,
        Code.DEADLINE_NOT_MET);
    link(
        fixes -> fixes.orMendPin(fixes.flow().allowChangeover()),
        Code.FORBIDDEN_CHANGEOVER,
        Code.CHANGEOVER_NOT_AVOIDED);
    link(fixes -> fixes.orMendPin(fixes.flow().relaxRule()), Code.RULES_CONFLICT);
    link(fixes -> fixes.present().moveNow(), Code.NEEDS_NOW, Code.AFTER_NOW);
    link(fixes -> fixes.present().correctZone(), Code.UNKNOWN_ZONE);
    link(
        fixes -> fixes.present().removeClause(),
        Code.INVALID_PROGRESS,
        Code.MISSING_BASELINE,
        Code.INVALID_BASELINE,
        Code.FOREIGN_BASELINE,
        Code.OUTDATED_BASELINE);
    link(QuickFixes::allowMoreChanges, Code.BETTER_WITHOUT_BASELINE);
    link(fixes -> fixes.present().removeLine(), Code.CONFLICTING_PROGRESS);
    link(fixes -> fixes.uses().removeOutdated(), Code.NOT_IN_EXPORT, Code.OVERTAKEN_PROGRESS);
    link(fixes -> fixes.uses().respellOption(), Code.INVALID_OPTION);
    link(fixes -> fixes.present().allPieces(), Code.TOO_MANY_PIECES);
    link(fixes -> fixes.present().nameMachine(), Code.ASSUMED_MACHINE);
    link(fixes -> fixes.present().finishStep(), Code.OVERRUN);
  }

  private final Analysis analysis;
  private final @Nullable ShopReport report;
  private final Code code;
  private final int offset;

  private QuickFixes(Analysis analysis, @Nullable ShopReport report, Code code, int offset) {
    this.analysis = analysis;
    this.report = report;
    this.code = code;
    this.offset = offset;
  }

  public static boolean mayFix(String code) {
    return Code.of(code).filter(BY_CODE::containsKey).isPresent();
  }

  /** Returns the fixes, the likeliest first. They edit the main source, so others get none. */
  public static List<Fix> of(Analysis analysis, @Nullable ShopReport report, Finding finding) {
    if (!finding.source().equals(analysis.mainSource())) {
      return List.of();
    }
    Analysis scenario = analysis.scenarioAt(finding.offset()).orElse(null);
    return scenario == null ? find(analysis, report, finding) : inScenario(scenario, finding);
  }

  /** A scenario's fault is no reason to change the shop. */
  private static List<Fix> inScenario(Analysis scenario, Finding finding) {
    Span span = Spans.of(scenario.scenarioChanges().orElseThrow().scenario());
    return scenario.findings().contains(finding)
        ? find(scenario, null, finding).stream()
            .filter(
                fix ->
                    fix.edits().stream().anyMatch(edit -> span.holds(span.source(), edit.offset())))
            .toList()
        : List.of();
  }

  private static List<Fix> find(Analysis analysis, @Nullable ShopReport report, Finding finding) {
    return Code.of(finding.code())
        .filter(BY_CODE::containsKey)
        .map(
            code ->
                BY_CODE.get(code).apply(new QuickFixes(analysis, report, code, finding.offset())))
        .orElse(List.of());
  }

  private static void link(Function<QuickFixes, List<Fix>> fixes, Code... codes) {
    for (Code linked : codes) {
      BY_CODE.put(linked, fixes);
    }
  }

  private NameFixes word() {
    return new NameFixes(analysis, offset);
  }

  private UseFixes uses() {
    return new UseFixes(analysis, offset);
  }

  private ResourceFixes people() {
    return new ResourceFixes(analysis, offset);
  }

  private ProgressFixes present() {
    return new ProgressFixes(analysis, offset);
  }

  private FlowFixes flow() {
    return new FlowFixes(analysis, violations(), offset);
  }

  /** For a problem that stands on a rule, and on the plan lines that break it. */
  private List<Fix> orMendPin(List<Fix> ofRule) {
    return ofRule.isEmpty() ? mendPin() : ofRule;
  }

  private List<Fix> mendPin() {
    return PinFixes.of(analysis, violations(), code, offset);
  }

  private List<Fix> allowReentry() {
    EditWriter writer = new EditWriter(analysis.syntax());
    HeaderWriter.add(analysis, writer, "allow reentry");
    return List.of(new Fix("Allow re-entry", writer.edits()));
  }

  /** No stability moves a frozen step, so a freeze gets a fix of its own. */
  private List<Fix> allowMoreChanges() {
    List<Fix> fixes = new ArrayList<>();
    if (analysis.settings().stability() != Stability.LOW) {
      setInHeader("Allow more changes: stability low", Literals.HEADER__STABILITY, "low")
          .ifPresent(fixes::add);
    }
    if (analysis.settings().freeze() > 0) {
      setInHeader("Let the frozen steps move: freeze 0", Literals.HEADER__FREEZE, "0")
          .ifPresent(fixes::add);
    }
    return fixes;
  }

  private Optional<Fix> setInHeader(String title, EStructuralFeature setting, String value) {
    EditWriter writer = new EditWriter(analysis.syntax());
    try {
      HeaderWriter.set(analysis, writer, Map.of(setting, value));
    } catch (EditRefusedException e) {
      return Optional.empty();
    }
    return Optional.of(new Fix(title, writer.edits()));
  }

  /** To the scheduled end; without a schedule, to the earliest end that there can be. */
  private List<Fix> moveDue() {
    OptionalInt found =
        analysis
            .sourceMap()
            .map(map -> map.jobAt(analysis.mainSource(), offset))
            .orElse(OptionalInt.empty());
    if (found.isEmpty()) {
      return List.of();
    }
    int job = found.getAsInt();
    ShopReport current = report;
    if (current != null && current.isValid()) {
      return moveDue(job, "the scheduled end", current.schedule().orElseThrow().jobEnd(job));
    }
    for (Violation violation : violations()) {
      if (violation instanceof Violation.DueTooEarly early && early.job() == job) {
        return moveDue(job, "the earliest possible end", early.earliestEnd());
      }
    }
    return List.of();
  }

  private List<Fix> moveDue(int job, String what, long end) {
    String moment = analysis.timeFormat().moment(end);
    Span due = Spans.of(analysis.sourceMap().orElseThrow().job(job), Literals.JOB_DECLARATION__DUE);
    String title = "Move the due date to " + what + ", " + moment;
    return List.of(new Fix(title, List.of(Edit.replace(due, moment))));
  }

  private List<Violation> violations() {
    ShopReport current = report;
    Result result = current == null ? null : current.result();
    return result != null
        ? result.violations()
        : analysis.problem().map(Scheduler::diagnose).orElse(List.of());
  }
}
