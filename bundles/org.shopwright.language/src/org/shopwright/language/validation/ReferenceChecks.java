package org.shopwright.language.validation;

import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.jspecify.annotations.Nullable;
import org.shopwright.language.model.Declarations;
import org.shopwright.language.model.LinkedShop;
import org.shopwright.language.model.Spans;
import org.shopwright.language.problems.Code;
import org.shopwright.language.shop.JobDeclaration;
import org.shopwright.language.shop.MachineList;
import org.shopwright.language.shop.Named;
import org.shopwright.language.shop.PlanLine;
import org.shopwright.language.shop.ShopPackage;
import org.shopwright.language.shop.ShopPackage.Literals;
import org.shopwright.language.syntax.Tokens;
import org.shopwright.language.text.Names;
import org.shopwright.language.text.Span;

/** Every name that is used is declared. */
final class ReferenceChecks {
  private final LinkedShop shop;
  private final FindingCollector verdicts;
  private final Suggestions suggestions = new Suggestions();

  ReferenceChecks(LinkedShop shop, FindingCollector verdicts) {
    this.shop = shop;
    this.verdicts = verdicts;
  }

  /** What a planner calls the objects of a class. */
  static String noun(EClass type) {
    return switch (type.getClassifierID()) {
      case ShopPackage.CALENDAR_DECLARATION -> "calendar";
      case ShopPackage.GROUP_DECLARATION -> "group";
      case ShopPackage.ROUTING_DECLARATION -> "routing";
      case ShopPackage.JOB_DECLARATION -> "job";
      case ShopPackage.STEP -> "step";
      default -> "machine";
    };
  }

  void run() {
    for (EObject object : shop.declarations().objects()) {
      for (EReference reference : object.eClass().getEAllReferences()) {
        boolean unlinked = !reference.isContainment() && object.eGet(reference) == null;
        String name = unlinked ? Spans.writtenName(object, reference) : null;
        if (name != null) {
          unknown(object, reference, name);
        }
      }
    }
  }

  private void unknown(EObject owner, EReference reference, String name) {
    Map<String, ? extends Named> scope = shop.declarations().scope(owner, reference);
    Span span = Spans.of(owner, reference);
    String shown = Names.shown(name);
    if (reference == Literals.PLAN_LINE__STEP) {
      unknownStep(((PlanLine) owner).getJob(), span, name, scope.keySet());
    } else if (scope.containsKey(name)) {
      verdicts.error(
          Code.UNKNOWN_MACHINE,
          span,
          "%s is a group, but here it takes a single machine (constraint 1).",
          shown);
    } else if (owner instanceof MachineList && isEmptyCalendar(span)) {
      verdicts.error(
          Code.NO_WORKING_TIME,
          span,
          "Calendar %s has no working time. Add a shift, such as `mon-fri 06:00-14:00`.",
          shown);
    } else {
      EClass type = reference.getEReferenceType();
      verdicts.error(
          codeFor(type),
          span,
          "There is no %s named %s (constraint 1). %s",
          type == Literals.STATION ? "machine or group" : noun(type),
          shown,
          suggestions.about(name, scope.keySet()).orElse("Declare it, or correct the name."));
    }
  }

  private void unknownStep(
      @Nullable JobDeclaration job, Span span, String name, Set<String> names) {
    int count = job == null ? 0 : Declarations.stepsOf(job).size();
    if (job != null && count > 0) {
      verdicts.error(
          Code.UNKNOWN_STEP,
          span,
          "%s has no step named %s (constraint 1). %s",
          Names.shown(job.getName()),
          Names.shown(name),
          suggestions.about(name, names).orElse("Its position from 1 also works."));
    }
  }

  /** After a machine, the grammar takes an empty calendar for that machine's clause and braces. */
  private boolean isEmptyCalendar(Span name) {
    Tokens tokens = shop.syntax().tokens();
    int token = tokens.indexAt(name.offset());
    return tokens.startsLine(tokens.previous(token))
        && tokens.is(tokens.next(token), "{")
        && tokens.is(tokens.next(tokens.next(token)), "}");
  }

  private static Code codeFor(EClass type) {
    return switch (type.getClassifierID()) {
      case ShopPackage.CALENDAR_DECLARATION -> Code.UNKNOWN_CALENDAR;
      case ShopPackage.ROUTING_DECLARATION -> Code.UNKNOWN_ROUTING;
      case ShopPackage.JOB_DECLARATION -> Code.UNKNOWN_JOB;
      default -> Code.UNKNOWN_MACHINE;
    };
  }
}
