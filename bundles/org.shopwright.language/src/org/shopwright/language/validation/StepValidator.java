package org.shopwright.language.validation;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.xtext.validation.Check;
import org.jspecify.annotations.Nullable;
import org.shopwright.language.model.Declarations;
import org.shopwright.language.model.Spans;
import org.shopwright.language.problems.Citation;
import org.shopwright.language.problems.Code;
import org.shopwright.language.shop.GroupDeclaration;
import org.shopwright.language.shop.JobDeclaration;
import org.shopwright.language.shop.MachineDeclaration;
import org.shopwright.language.shop.Named;
import org.shopwright.language.shop.RoutingDeclaration;
import org.shopwright.language.shop.ShopPackage.Literals;
import org.shopwright.language.shop.Station;
import org.shopwright.language.shop.Step;
import org.shopwright.language.shop.StepOption;
import org.shopwright.language.syntax.Keywords;
import org.shopwright.language.syntax.TokenKind;
import org.shopwright.language.syntax.Tokens;
import org.shopwright.language.text.Names;
import org.shopwright.language.text.Span;

/** Warnings about steps that can be scheduled but are probably mistakes. */
final class StepValidator extends TopicValidator {
  @Check
  @PaperConstraint(6)
  void checkMachinesAreVisitedOnce(RoutingDeclaration routing) {
    reentry(routing, routing.getSteps());
  }

  @Check
  @PaperConstraint(6)
  void checkMachinesAreVisitedOnce(JobDeclaration job) {
    reentry(job, job.getSteps());
  }

  @Check
  void checkOptionsDiffer(Step step) {
    if (step.getOptions().size() > 1 && !run().isTooLarge()) {
      repeatedMachines(step);
    }
  }

  @Check
  void checkNameIsNoMisspeltKeyword(Step step) {
    if (step.getName() != null
        && Declarations.chainOf(step).get(0) != step
        && !run().isTooLarge()) {
      misspeltEnding(step);
    }
  }

  @Check
  void checkWithinHasNextStep(Step step) {
    if (step.getWithin() != null && isLast(step) && !run().isTooLarge()) {
      warning(
          Code.NO_EFFECT,
          Spans.ofClause(step, Literals.STEP__WITHIN),
          "This has no effect: `within` limits the time to the next step, and this is the last of %s.",
          Names.shown(((Named) step.eContainer()).getName()));
    }
  }

  private static boolean isLast(Step step) {
    List<Step> chain = Declarations.chainOf(step);
    return chain.get(chain.size() - 1) == step;
  }

  /** Warns only of a second visit that no choice of machine avoids. */
  private void reentry(Named owner, List<Step> steps) {
    if (run().isTooLarge() || shop().declarations().header(Literals.HEADER__REENTRY).isPresent()) {
      return;
    }
    Map<MachineDeclaration, Integer> firstVisits = new HashMap<>();
    for (int i = 0; i < steps.size(); i++) {
      List<StepOption> options = steps.get(i).getOptions();
      MachineDeclaration machine = options.size() == 1 ? onlyMachine(options.get(0)) : null;
      Integer first = machine == null ? null : firstVisits.putIfAbsent(machine, i + 1);
      if (machine != null && first != null) {
        warning(
            Code.REENTRY,
            Spans.of(options.get(0), Literals.STEP_OPTION__STATION),
            "%s visits %s twice, in steps %s and %s "
                + Citation.ONE_VISIT
                + ". It is scheduled all the same;"
                + " if this is meant, add `allow reentry` to the header.",
            Names.shown(owner.getName()),
            Names.shown(machine.getName()),
            first,
            i + 1);
      }
    }
  }

  private static @Nullable MachineDeclaration onlyMachine(StepOption option) {
    Station station = option.getStation();
    Station only =
        station instanceof GroupDeclaration group && group.getMembers().size() == 1
            ? group.getMembers().get(0).getMember()
            : station;
    return only instanceof MachineDeclaration machine ? machine : null;
  }

  private void repeatedMachines(Step step) {
    Map<List<String>, Set<MachineDeclaration>> byNeeds = new HashMap<>();
    for (StepOption option : step.getOptions()) {
      List<String> needs =
          option.getNeeds().stream()
              .map(item -> Spans.of(item).in(syntaxOf(step).tokens().text()))
              .toList();
      Set<MachineDeclaration> seen = byNeeds.computeIfAbsent(needs, unused -> new HashSet<>());
      List<MachineDeclaration> machines = Declarations.machinesOf(option.getStation());
      machines.stream()
          .filter(seen::contains)
          .findFirst()
          .ifPresent(
              machine ->
                  warning(
                      Code.REPEATED_MACHINE,
                      Spans.of(option, Literals.STEP_OPTION__STATION),
                      "This step already has a time on %s. The shorter one counts.",
                      Names.shown(machine.getName())));
      seen.addAll(machines);
    }
  }

  private void misspeltEnding(Step step) {
    Optional<String> unit = Keywords.unitFor(step.getName());
    Optional<String> meant = Keywords.stepEndingFor(step.getName());
    if (meant.isEmpty()) {
      return;
    }
    Tokens tokens = syntaxOf(step).tokens();
    Span name = Spans.ofName(step);
    int token = tokens.indexAt(name.offset());
    // A name is taken for a misspelt unit only after a number, and never if it is one letter or
    // the unit itself.
    boolean isPlausible =
        unit.isEmpty()
            || tokens.kind(tokens.previous(token)) == TokenKind.NUMBER
                && step.getName().length() > 1
                && !meant.get().equals(step.getName());
    if (isPlausible && tokens.kind(token) != TokenKind.QUOTED && !tokens.startsLine(token)) {
      warning(
          Code.MISSPELT_KEYWORD,
          name,
          "%s is read as the name of the next step. Did you mean `%s`? If it is a name, quote it.",
          Names.cited(step.getName()),
          meant.get());
    }
  }
}
