package org.shopwright.language.validation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.xtext.validation.Check;
import org.eclipse.xtext.validation.CheckType;
import org.shopwright.engine.problem.Job;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.problem.Pin;
import org.shopwright.engine.result.HardRule;
import org.shopwright.engine.result.HardRule.RuleKind;
import org.shopwright.engine.result.RulesConflict;
import org.shopwright.language.model.Spans;
import org.shopwright.language.problems.Code;
import org.shopwright.language.shop.Changeover;
import org.shopwright.language.shop.MachineList;
import org.shopwright.language.shop.ShopFile;
import org.shopwright.language.shop.ShopPackage.Literals;
import org.shopwright.language.text.Span;

/** Pins, deadlines and other rules that each could hold, but not all together. */
final class ConflictValidator extends ViolationValidator {
  private static final int MOST_NAMED = 6;

  @Check(CheckType.NORMAL)
  void checkRulesCanAllHold(ShopFile file) {
    for (RulesConflict conflict : violations(RulesConflict.class)) {
      if (conflict.rules().isEmpty()) {
        error(
            Code.RULES_CONFLICT,
            map().jobSpan(0),
            "No schedule keeps all pins, deadlines, `within` limits and forbidden changeovers of this shop. This is proved impossible: relax some of them.");
      }
      // The jobs of a routing share its lines.
      Map<Span, HardRule> lines = new LinkedHashMap<>();
      conflict.rules().forEach(rule -> lines.putIfAbsent(span(rule), rule));
      lines.forEach(
          (span, rule) -> error(Code.RULES_CONFLICT, span, "%s", message(conflict, rule, span)));
    }
  }

  private String message(RulesConflict conflict, HardRule rule, Span here) {
    List<String> others = new ArrayList<>();
    for (HardRule other : conflict.rules()) {
      if (!other.equals(rule)) {
        others.add(words(other) + " (" + shop().lineOf(span(other), here) + ")");
      }
    }
    String atBest = rule.earliest().isEmpty() ? "" : atBest(rule, rule.earliest().getAsLong());
    if (others.isEmpty()) {
      return "No schedule keeps %s%s. This is proved impossible: %s."
          .formatted(words(rule), atBest.isEmpty() ? "" : ": " + atBest, remedy(rule));
    }
    String them = others.size() == 1 ? "that" : "those";
    return "No schedule keeps %s together with %s%s. This is proved impossible: %s, or change %s."
        .formatted(
            words(rule),
            terms().list(others, MOST_NAMED),
            atBest.isEmpty() ? "" : ". With " + them + ", " + atBest,
            remedy(rule),
            others.size() == 1 ? "the other line" : "one of the other lines");
  }

  private String atBest(HardRule rule, long time) {
    boolean pin = rule.kind() == RuleKind.PIN;
    long limit = pin ? pin(rule).start() : job(rule).deadline().orElseThrow();
    // A pin's own start may do, if only its `until` is out of reach.
    return time <= limit
        ? ""
        : "%s %s at %s at best, which is %s too late"
            .formatted(
                pin ? terms().step(rule.index()) : terms().job(rule.index()),
                pin ? "starts" : "ends",
                terms().moment(time),
                terms().duration(time - limit));
  }

  private String words(HardRule rule) {
    int index = rule.index();
    return switch (rule.kind()) {
      case PIN ->
          "the pin of "
              + terms().step(index)
              + pin(rule).machine().stream()
                  .mapToObj(machine -> " on " + terms().machine(machine))
                  .findAny()
                  .orElse("")
              + " at "
              + terms().moment(pin(rule).start());
      case DEADLINE ->
          "the deadline of %s at %s"
              .formatted(
                  terms().job(index), terms().time().deadline(job(rule).deadline().orElseThrow()));
      case GREATEST_LAG ->
          "the `within %s` after %s"
              .formatted(
                  terms().duration(step(rule).lags().get(0).greatest().orElseThrow()),
                  terms().step(index));
      case RESUMPTION ->
          "the `within` that makes %s start by %s"
              .formatted(
                  terms().step(step(rule).index()),
                  terms().moment(job(rule).resumption().latest().orElseThrow()));
      case FORBIDDEN_CHANGEOVERS -> "the `changeover never` of " + terms().machine(index);
    };
  }

  private static String remedy(HardRule rule) {
    return switch (rule.kind()) {
      case PIN -> "move this pin";
      case DEADLINE -> "move this deadline";
      case GREATEST_LAG, RESUMPTION -> "allow more time";
      case FORBIDDEN_CHANGEOVERS -> "give a changeover a time";
    };
  }

  private Span span(HardRule rule) {
    int index = rule.index();
    return switch (rule.kind()) {
      case PIN -> Spans.ofClause(map().planLinesOf(index).get(0), Literals.STEP_LINE__START);
      case DEADLINE -> Spans.ofClause(map().job(index), Literals.JOB_DECLARATION__DEADLINE);
      case GREATEST_LAG -> Spans.ofClause(map().step(index), Literals.STEP__WITHIN);
      case RESUMPTION ->
          shop()
              .progress()
              .of(map().job(index))
              .lastRun(step(rule).step() - 1)
              .map(run -> Spans.of(run.line()))
              .orElseGet(() -> map().jobSpan(index));
      case FORBIDDEN_CHANGEOVERS -> {
        List<Changeover> forbidden =
            ((MachineList) map().machine(index).eContainer())
                .getChangeovers().stream().filter(Changeover::isNever).toList();
        yield forbidden.size() == 1 ? Spans.of(forbidden.get(0)) : map().machineSpan(index);
      }
    };
  }

  private Pin pin(HardRule rule) {
    return terms().problem().pins().get(map().index(map().planLinesOf(rule.index()).get(0)));
  }

  private Job job(HardRule rule) {
    return terms().problem().jobs().get(rule.index());
  }

  private Operation step(HardRule rule) {
    return terms().problem().operations().get(rule.operation(terms().problem()).orElseThrow());
  }
}
