package org.shopwright.language.scoping;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.scoping.IScope;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.shopwright.language.model.Declarations;
import org.shopwright.language.shop.ShopPackage.Literals;
import org.shopwright.language.shop.StepLine;

/** What each cross-reference of the grammar may name, in any source of its shop. */
public final class ShopScopeProvider implements IScopeProvider {
  @Override
  public IScope getScope(EObject context, EReference reference) {
    ScopeCache scopes = ScopeCache.of(context);
    Declarations shop = scopes.declarations();
    // These share their names, so each is in scope even where only one kind fits.
    if (reference == Literals.STEP_OPTION__STATION
        || reference == Literals.GROUP_MEMBER__MEMBER
        || reference == Literals.RESOURCE_MENTION__RESOURCE
        || reference == Literals.AVAILABILITY_SUBJECT__STATION
        || reference == Literals.SETUP_LINE__HOLDER
        || reference == Literals.STEP_LINE__MACHINE) {
      return scopes.over(shop.stations());
    }
    if (reference.getEReferenceType() == Literals.CALENDAR_DECLARATION) {
      return scopes.over(shop.calendars());
    }
    if (reference == Literals.JOB_DECLARATION__ROUTING) {
      return scopes.over(shop.routings());
    }
    if (reference == Literals.PREDECESSOR__JOB || reference == Literals.STEP_LINE__JOB) {
      return scopes.over(shop.jobs());
    }
    if (reference == Literals.STEP_LINE__STEP) {
      return context instanceof StepLine line && line.getJob() != null
          ? scopes.over(Declarations.stepsOf(line.getJob()))
          : IScope.NULLSCOPE;
    }
    throw new IllegalArgumentException("ShopScopeProvider has no scope for " + reference);
  }
}
