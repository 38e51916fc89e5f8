package org.shopwright.language.validation;

import org.eclipse.emf.ecore.EClass;
import org.shopwright.language.problems.Code;
import org.shopwright.language.shop.ShopPackage;

/** What messages call each kind of named object, and the code for an unknown name of that kind. */
record DeclarationKind(String noun, Code unknown) {
  static DeclarationKind of(EClass type) {
    return switch (type.getClassifierID()) {
      case ShopPackage.MACHINE_DECLARATION -> new DeclarationKind("machine", Code.UNKNOWN_MACHINE);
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
