package org.shopwright.language.validation;

import java.util.List;
import java.util.Optional;
import org.eclipse.xtext.validation.Check;
import org.shopwright.language.model.Declarations;
import org.shopwright.language.model.NumericValues;
import org.shopwright.language.model.Spans;
import org.shopwright.language.problems.Code;
import org.shopwright.language.shop.GoalName;
import org.shopwright.language.shop.Header;
import org.shopwright.language.shop.JobDeclaration;
import org.shopwright.language.shop.MachineDeclaration;
import org.shopwright.language.shop.MachineList;
import org.shopwright.language.shop.Named;
import org.shopwright.language.shop.ShopPackage.Literals;
import org.shopwright.language.shop.Step;
import org.shopwright.language.shop.StepOption;
import org.shopwright.language.text.Names;
import org.shopwright.language.text.Span;

/** Lots, loads and goals have numbers that can be taken, and an effect. */
final class FlowValidator extends TopicValidator {
  @Check
  void checkLoadSize(StepOption option) {
    read(option, Literals.STEP_OPTION__LOAD_SIZE, () -> NumericValues.loadSize(option));
  }

  @Check
  void checkBatch(MachineList list) {
    if (read(list, Literals.MACHINE_LIST__BATCH, () -> NumericValues.batch(list)).isPresent()
        && quietly(() -> NumericValues.capacity(list.getCapacity())).orElse(1) > 1) {
      error(
          Code.INVALID_CAPACITY,
          Spans.ofClause(list, Literals.MACHINE_LIST__BATCH),
          "With `batch` a machine runs one load at a time, and with `capacity %s` several steps at their own times. Keep one of the two; declare several ovens as machines in a group.",
          list.getCapacity());
    }
  }

  @Check
  void checkTransferLetsStepsOverlap(Step step) {
    if (read(step, Literals.STEP__TRANSFER, () -> NumericValues.transfer(step)).isPresent()
        && !run().isTooLarge()) {
      whyNoOverlap(step)
          .ifPresent(
              reason ->
                  warning(
                      Code.NO_EFFECT,
                      Spans.ofClause(step, Literals.STEP__TRANSFER),
                      "This has no effect: %s.",
                      reason));
    }
  }

  @Check
  void checkGoalsDiffer(Header header) {
    List<GoalName> goals = Declarations.goalsOf(header);
    List<Span> later = Spans.all(header, Literals.HEADER__LATER_GOALS);
    for (int rank = 1; rank < Math.min(goals.size(), later.size() + 1); rank++) {
      if (goals.indexOf(goals.get(rank)) < rank) {
        Span span = later.get(rank - 1);
        warning(
            Code.NO_EFFECT,
            Spans.withKeyword(syntaxOf(header).tokens(), span),
            "This has no effect: `%s` already has a higher rank.",
            goals.get(rank).getLiteral());
      }
    }
  }

  private Optional<String> whyNoOverlap(Step step) {
    List<Step> chain = Declarations.chainOf(step);
    int position = shop().declarations().position(step);
    String owner = Names.shown(((Named) step.eContainer()).getName());
    if (position == chain.size()) {
      return Optional.of(
          "`transfer` hands pieces to the next step, and this is the last of " + owner);
    }
    if (step.eContainer() instanceof JobDeclaration) {
      return Optional.of(
          "a job with steps of its own is one piece. Put them in a routing, and write `makes 30 of` it");
    }
    return whyAllAtOnce(step, "this step")
        .or(() -> whyAllAtOnce(chain.get(position), "the next step"));
  }

  private static Optional<String> whyAllAtOnce(Step step, String name) {
    List<StepOption> byPiece =
        step.getOptions().stream().filter(option -> option.getPerPiece() != null).toList();
    if (byPiece.isEmpty()) {
      return Optional.of(
          name + " has no time per piece, such as `2min each`, so it takes all pieces at once");
    }
    List<MachineDeclaration> machines =
        byPiece.stream()
            .flatMap(option -> Declarations.machinesOf(option.getStation()).stream())
            .toList();
    return !machines.isEmpty()
            && machines.stream()
                .allMatch(machine -> ((MachineList) machine.eContainer()).getBatch() != null)
        ? Optional.of(name + " is on a machine with `batch`, which takes all pieces at once")
        : Optional.empty();
  }
}
