package org.shopwright.language.validation;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.shopwright.language.model.Declarations;
import org.shopwright.language.problems.Code;
import org.shopwright.language.shop.GroupDeclaration;
import org.shopwright.language.shop.ResourceMention;
import org.shopwright.language.shop.ShopPackage;

/** What messages call each kind of named object, and the code for an unknown name of that kind. */
record DeclarationKind(String noun, Code unknown) {
  /** What a reference is meant to name. Its neighbours tell what a group holds. */
  static DeclarationKind of(EObject owner, EReference reference) {
    boolean amongResources =
        owner.eContainer() instanceof GroupDeclaration group
            && !Declarations.resourcesOf(group).isEmpty();
    return amongResources || owner instanceof ResourceMention
        ? new DeclarationKind("person, crew or tool", Code.UNKNOWN_RESOURCE)
        : of(reference.getEReferenceType());
  }

  static DeclarationKind of(EClass type) {
    return switch (type.getClassifierID()) {
      case ShopPackage.OPERATOR_DECLARATION -> new DeclarationKind("person", Code.UNKNOWN_RESOURCE);
      case ShopPackage.CREW_DECLARATION -> new DeclarationKind("crew", Code.UNKNOWN_RESOURCE);
      case ShopPackage.TOOL_DECLARATION -> new DeclarationKind("tool", Code.UNKNOWN_RESOURCE);
      case ShopPackage.MACHINE_DECLARATION, ShopPackage.GROUPABLE ->
          new DeclarationKind("machine", Code.UNKNOWN_MACHINE);
      case ShopPackage.GROUP_DECLARATION -> new DeclarationKind("group", Code.UNKNOWN_MACHINE);
      case ShopPackage.STATION -> new DeclarationKind("machine or group", Code.UNKNOWN_MACHINE);
      case ShopPackage.CALENDAR_DECLARATION ->
          new DeclarationKind("calendar", Code.UNKNOWN_CALENDAR);
      case ShopPackage.ROUTING_DECLARATION -> new DeclarationKind("routing", Code.UNKNOWN_ROUTING);
      case ShopPackage.JOB_DECLARATION -> new DeclarationKind("job", Code.UNKNOWN_JOB);
      case ShopPackage.STEP -> new DeclarationKind("step", Code.UNKNOWN_STEP);
      default -> throw new IllegalArgumentException("DeclarationKind has no words for " + type);
    };
  }
}
