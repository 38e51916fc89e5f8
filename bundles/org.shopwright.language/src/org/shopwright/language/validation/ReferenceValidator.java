package org.shopwright.language.validation;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.naming.QualifiedName;
import org.eclipse.xtext.resource.IEObjectDescription;
import org.eclipse.xtext.scoping.IScope;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.eclipse.xtext.validation.Check;
import org.jspecify.annotations.Nullable;
import org.shopwright.language.model.Declarations;
import org.shopwright.language.model.Spans;
import org.shopwright.language.problems.Citation;
import org.shopwright.language.problems.Code;
import org.shopwright.language.scoping.ShopScopeProvider;
import org.shopwright.language.shop.GroupDeclaration;
import org.shopwright.language.shop.JobDeclaration;
import org.shopwright.language.shop.ShopPackage.Literals;
import org.shopwright.language.shop.StepLine;
import org.shopwright.language.syntax.Tokens;
import org.shopwright.language.text.Names;
import org.shopwright.language.text.Span;

/** Every name that is used is declared. */
final class ReferenceValidator extends TopicValidator {
  private final IScopeProvider scopes = new ShopScopeProvider();

  @Check
  @PaperConstraint(1)
  void checkReferencesResolve(EObject object) {
    for (EReference reference : object.eClass().getEAllReferences()) {
      boolean unlinked = !reference.isContainment() && object.eGet(reference) == null;
      String name = unlinked ? Spans.writtenName(object, reference) : null;
      if (name != null) {
        unknown(object, reference, name);
      }
    }
  }

  private void unknown(EObject owner, EReference reference, String name) {
    IScope scope = scopes.getScope(owner, reference);
    Span span = Spans.of(owner, reference);
    String shown = Names.shown(name);
    IEObjectDescription other = scope.getSingleElement(QualifiedName.create(name));
    if (reference == Literals.STEP_LINE__STEP) {
      unknownStep(((StepLine) owner).getJob(), span, name, scope);
    } else if (other != null && other.getEObjectOrProxy() instanceof GroupDeclaration) {
      error(
          Code.UNKNOWN_MACHINE,
          span,
          "%s is a group, but here it takes a single %s " + Citation.KNOWN + ".",
          shown,
          DeclarationKind.of(owner, reference).noun());
    } else if (other != null) {
      error(
          Code.NOT_A_MACHINE,
          span,
          "%s is a %s, not a machine. People and tools follow `with`.",
          shown,
          DeclarationKind.of(other.getEClass()).noun());
    } else if (reference.getEReferenceType() == Literals.CALENDAR_DECLARATION
        && isEmptyCalendar(span)) {
      error(
          Code.NO_WORKING_TIME,
          span,
          "Calendar %s has no working time. Add a shift, such as `mon-fri 06:00-14:00`.",
          shown);
    } else {
      DeclarationKind kind = DeclarationKind.of(owner, reference);
      error(
          kind.unknown(),
          span,
          "There is no %s named %s " + Citation.KNOWN + ". %s",
          kind.noun(),
          shown,
          run().suggestions().about(name, scope).orElse("Declare it, or correct the name."));
    }
  }

  private void unknownStep(@Nullable JobDeclaration job, Span span, String name, IScope names) {
    int count = job == null ? 0 : Declarations.stepsOf(job).size();
    if (job != null && count > 0) {
      error(
          Code.UNKNOWN_STEP,
          span,
          "%s has no step named %s " + Citation.KNOWN + ". %s",
          Names.shown(job.getName()),
          Names.shown(name),
          run().suggestions().about(name, names).orElse("Its position from 1 also works."));
    }
  }

  /** An empty `calendar Days { }` after a machine is parsed as part of that machine. */
  private boolean isEmptyCalendar(Span name) {
    Tokens tokens = shop().syntax(name.source()).tokens();
    int token = tokens.indexAt(name.offset());
    return tokens.startsLine(tokens.previous(token))
        && tokens.is(tokens.next(token), "{")
        && tokens.is(tokens.next(tokens.next(token)), "}");
  }
}
