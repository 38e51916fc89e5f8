package org.shopwright.language.validation;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.validation.Check;
import org.shopwright.language.model.Declarations;
import org.shopwright.language.model.Spans;
import org.shopwright.language.problems.Citation;
import org.shopwright.language.problems.Code;
import org.shopwright.language.shop.Changeover;
import org.shopwright.language.shop.GroupDeclaration;
import org.shopwright.language.shop.GroupMember;
import org.shopwright.language.shop.Groupable;
import org.shopwright.language.shop.MachineList;
import org.shopwright.language.shop.SetupLine;
import org.shopwright.language.shop.ShopFile;
import org.shopwright.language.shop.ShopPackage.Literals;
import org.shopwright.language.shop.Step;
import org.shopwright.language.text.Names;

/** Groups have members, and changeovers are about families that exist. */
final class MachineValidator extends TopicValidator {
  @Check
  @PaperConstraint(1)
  void checkGroupHasMachines(GroupDeclaration group) {
    if (group.getMembers().isEmpty()) {
      error(
          Code.EMPTY_GROUP,
          Spans.ofName(group),
          "Group %s has no machines. List them in its braces " + Citation.KNOWN + ".",
          Names.shown(group.getName()));
    }
  }

  @Check
  void checkMembersDiffer(GroupDeclaration group) {
    Set<Groupable> seen = new HashSet<>();
    for (GroupMember member : group.getMembers()) {
      if (member.getMember() != null && !seen.add(member.getMember())) {
        warning(
            Code.REPEATED_MACHINE,
            Spans.of(member),
            "%s is already in group %s.",
            Names.shown(member.getMember().getName()),
            Names.shown(group.getName()));
      }
    }
  }

  @Check
  void checkChangeovers(ShopFile file) {
    if (shop().declarations().all(Changeover.class).isEmpty()) {
      return;
    }
    Set<String> families = new LinkedHashSet<>();
    for (Step step : shop().declarations().all(Step.class)) {
      String family = Declarations.familyOf(step);
      if (family != null) {
        families.add(family);
      }
    }
    familiesOffByCase(families);
    Set<String> held = new HashSet<>();
    shop()
        .declarations()
        .all(MachineList.class)
        .forEach(list -> held(list, Literals.MACHINE_LIST__HOLDS, families).ifPresent(held::add));
    shop()
        .declarations()
        .all(SetupLine.class)
        .forEach(line -> held(line, Literals.SETUP_LINE__FAMILY, families).ifPresent(held::add));
    families.addAll(held);
    shop().declarations().all(MachineList.class).forEach(list -> changeovers(list, families));
  }

  /** A machine may hold a family that has no orders, so only a near miss draws a warning. */
  private Optional<String> held(EObject owner, EAttribute feature, Set<String> families) {
    Optional<String> held = Optional.ofNullable((String) owner.eGet(feature));
    if (held.isPresent() && !families.contains(held.get())) {
      run()
          .suggestions()
          .about(held.get(), families)
          .ifPresent(
              question ->
                  warning(
                      Code.UNKNOWN_FAMILY,
                      Spans.of(owner, feature),
                      "No step has the family %s. %s",
                      Names.shown(held.get()),
                      question));
    }
    return held;
  }

  /** Families are not declared, so a wrong case would show only as a needless changeover. */
  private void familiesOffByCase(Set<String> families) {
    Map<String, String> firsts = new HashMap<>();
    families.forEach(family -> firsts.putIfAbsent(family.toLowerCase(Locale.ROOT), family));
    for (Step step : shop().declarations().all(Step.class)) {
      String family = step.getFamily();
      String first = family == null ? null : firsts.get(family.toLowerCase(Locale.ROOT));
      if (family != null && first != null && !first.equals(family)) {
        warning(
            Code.UNKNOWN_FAMILY,
            Spans.of(step, Literals.STEP__FAMILY),
            "%1$s and %2$s are two families, with a changeover between them. Did you mean %2$s?",
            Names.shown(family),
            Names.shown(first));
      }
    }
  }

  private void changeovers(MachineList machines, Set<String> families) {
    Map<List<String>, Changeover> firsts = new HashMap<>();
    for (Changeover changeover : machines.getChangeovers()) {
      String from = changeover.getFrom();
      String to = changeover.getTo();
      Changeover first = firsts.putIfAbsent(Arrays.asList(from, to), changeover);
      if (first != null) {
        error(
            Code.REPEATED_CLAUSE,
            Spans.of(changeover),
            "This changeover is already given, as %s on %s. Keep one of the two.",
            first.isNever() ? "`never`" : first.getTime(),
            shop().lineOf(Spans.of(first), Spans.of(changeover)));
      } else if (from != null && from.equals(to)) {
        warning(
            Code.NO_EFFECT,
            Spans.of(changeover),
            "This has no effect: there is no changeover within one family, here %s.",
            Names.shown(from));
      } else {
        family(changeover, Literals.CHANGEOVER__FROM, families);
        family(changeover, Literals.CHANGEOVER__TO, families);
      }
    }
  }

  /** Only a warning: a family may have no orders this week. */
  private void family(Changeover changeover, EAttribute feature, Set<String> families) {
    if (changeover.eGet(feature) instanceof String family && !families.contains(family)) {
      Optional<String> question = run().suggestions().about(family, families);
      // A plant lists all of its families, whatever today's orders are.
      boolean outlivesOrders =
          shop().declarations().isPlantOnly() || shop().files().set().all().size() > 1;
      if (question.isPresent() || !outlivesOrders) {
        warning(
            Code.UNKNOWN_FAMILY,
            Spans.of(changeover, feature),
            "No step has the family %s, so this %s never applies.%s",
            Names.shown(family),
            changeover.isNever() ? "rule" : "changeover of " + changeover.getTime(),
            question.map(words -> " " + words).orElse(""));
      }
    }
  }
}
