package org.shopwright.language.model;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.diagnostics.IDiagnosticConsumer;
import org.eclipse.xtext.linking.ILinker;
import org.shopwright.language.shop.Named;
import org.shopwright.language.shop.PlanLine;
import org.shopwright.language.shop.ShopFile;

/**
 * Links every reference at once by a hash look-up. There are no proxies: a name that stands for
 * nothing leaves null, and validation reports it.
 */
public final class ShopLinker implements ILinker {
  @Override
  public void linkModel(EObject model, IDiagnosticConsumer unused) {
    link((ShopFile) model);
  }

  public static Declarations link(ShopFile model) {
    Declarations declarations = new Declarations(model);
    // A plan's steps are looked up in its jobs' routings, wherever those are declared.
    for (EObject object : declarations.objects()) {
      if (!(object instanceof PlanLine)) {
        link(object, declarations);
      }
    }
    declarations.all(PlanLine.class).forEach(line -> link(line, declarations));
    return declarations;
  }

  private static void link(EObject object, Declarations declarations) {
    for (EReference reference : object.eClass().getEAllReferences()) {
      String name = reference.isContainment() ? null : Spans.writtenName(object, reference);
      if (name != null) {
        Named target = declarations.scope(object, reference).get(name);
        object.eSet(reference, reference.getEReferenceType().isInstance(target) ? target : null);
      }
    }
  }
}
