package org.shopwright.language.validation;

import org.eclipse.xtext.validation.Check;
import org.eclipse.xtext.validation.CheckType;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.result.Violation.ForbiddenChangeover;
import org.shopwright.engine.result.Violation.LoadTooFull;
import org.shopwright.engine.result.Violation.LotNotReady;
import org.shopwright.language.model.Spans;
import org.shopwright.language.problems.Code;
import org.shopwright.language.shop.MachineList;
import org.shopwright.language.shop.ShopFile;
import org.shopwright.language.shop.ShopPackage.Literals;
import org.shopwright.language.text.Names;
import org.shopwright.language.text.ShopLimits;
import org.shopwright.language.text.Span;

/** Forbidden changeovers, lots that are not there in time, and loads that are too full. */
final class FlowViolationValidator extends ViolationValidator {
  @Check(CheckType.NORMAL)
  void checkNoChangeoverIsForbidden(ShopFile file) {
    for (ForbiddenChangeover change : violations(ForbiddenChangeover.class)) {
      String from = familyBefore(change);
      String to = terms().problem().operations().get(change.second()).family();
      String before =
          change.first() < 0
              ? "the " + Names.shown(from) + " that it is set up for"
              : terms().step(change.first());
      String outcome =
          change.proved()
              ? ", and no order of its work avoids a forbidden changeover between %s and %s. This is proved impossible: "
              : ". No way was found to avoid that; the best schedule found goes from %s directly to %s. There may be one: search longer with `limit`, ";
      boolean pinned = change.operations().stream().anyMatch(terms().problem()::isPinned);
      String message =
          "%s may never change over from %s to %s"
                  .formatted(terms().machine(change.machine()), Names.shown(from), Names.shown(to))
              + outcome.formatted(before, terms().step(change.second()))
              + (pinned ? "move a pin, " : "")
              + "add work of another family to go between them, or give the changeover a time.";
      Code code = change.proved() ? Code.FORBIDDEN_CHANGEOVER : Code.CHANGEOVER_NOT_AVOIDED;
      error(code, rule(change.machine(), from, to), "%s", message);
      change.operations().forEach(step -> error(code, placeOf(step), "%s", message));
    }
  }

  @Check(CheckType.NORMAL)
  void checkLotsAreThere(ShopFile file) {
    for (LotNotReady lot : violations(LotNotReady.class)) {
      atStarts(
          Code.LOT_NOT_READY,
          lot,
          lot.lastLot()
              ? "%s starts at %s, and would run out of pieces before the last lot of %s is there. It can start at %s at best."
              : "%s starts at %s, but the first lot of %s is not there until %s.",
          terms().step(lot.second()),
          terms().moment(lot.start()),
          terms().step(lot.first()),
          terms().moment(lot.readyAt()));
    }
  }

  @Check(CheckType.NORMAL)
  void checkLoadFits(ShopFile file) {
    for (LoadTooFull load : violations(LoadTooFull.class)) {
      atStarts(
          Code.LOAD_TOO_FULL,
          load,
          "%s start together on %s with %s pieces, but a load there holds %s. Move one of them to another load.",
          terms().steps(load.operations()),
          terms().machine(load.machine()),
          ShopLimits.grouped(load.pieces()),
          ShopLimits.grouped(load.batch()));
    }
  }

  private String familyBefore(ForbiddenChangeover change) {
    Problem problem = terms().problem();
    return change.first() < 0
        ? problem.machines().get(change.machine()).setup().orElseThrow().family()
        : problem.operations().get(change.first()).family();
  }

  private Span rule(int machine, String from, String to) {
    return ((MachineList) map().machine(machine).eContainer())
        .getChangeovers().stream()
            .filter(it -> from.equals(it.getFrom()) && to.equals(it.getTo()))
            .findFirst()
            .map(Spans::of)
            .orElseGet(() -> map().machineSpan(machine));
  }

  /** A step's plan line, or else the step; a routing's step would not say which job is meant. */
  private Span placeOf(int operation) {
    int job = terms().problem().operations().get(operation).job();
    return map().planLinesOf(operation).stream()
        .findFirst()
        .map(line -> Spans.ofClause(line, Literals.STEP_LINE__START))
        .orElseGet(
            () ->
                map().job(job).getRouting() == null
                    ? map().operationSpan(operation)
                    : map().jobSpan(job));
  }
}
