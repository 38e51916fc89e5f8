package org.shopwright.language.scoping;

import com.google.inject.Inject;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.diagnostics.IDiagnosticConsumer;
import org.eclipse.xtext.linking.ILinker;
import org.eclipse.xtext.naming.QualifiedName;
import org.eclipse.xtext.resource.IEObjectDescription;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.shopwright.language.model.Declarations;
import org.shopwright.language.model.LinkedShop;
import org.shopwright.language.model.Spans;
import org.shopwright.language.model.Times;
import org.shopwright.language.shop.PlanLine;
import org.shopwright.language.shop.ShopFile;
import org.shopwright.language.syntax.ParsedSource;

/**
 * Resolves every reference at once, so that threads can share the model without changing it. There
 * are no proxies: an unknown name leaves null, and validation reports it.
 */
public final class ShopLinker implements ILinker {
  private final IScopeProvider scopes;

  @Inject
  public ShopLinker(IScopeProvider scopes) {
    this.scopes = scopes;
  }

  @Override
  public void linkModel(EObject model, IDiagnosticConsumer unused) {
    linkFiles(List.of((ShopFile) model));
  }

  /** Links several sources as one shop. */
  public LinkedShop link(List<ParsedSource> sources) {
    Declarations declarations = linkFiles(sources.stream().map(ParsedSource::model).toList());
    return new LinkedShop(List.copyOf(sources), declarations, new Times(declarations));
  }

  private Declarations linkFiles(List<ShopFile> files) {
    Declarations declarations = ScopeCache.join(files).declarations();
    // Plan lines come last: the scope of their step depends on their job's routing.
    for (EObject object : declarations.objects()) {
      if (!(object instanceof PlanLine)) {
        linkObject(object);
      }
    }
    declarations.all(PlanLine.class).forEach(this::linkObject);
    return declarations;
  }

  private void linkObject(EObject object) {
    for (EReference reference : object.eClass().getEAllReferences()) {
      String name = reference.isContainment() ? null : Spans.writtenName(object, reference);
      if (name != null) {
        IEObjectDescription found =
            scopes.getScope(object, reference).getSingleElement(QualifiedName.create(name));
        EObject target = found == null ? null : found.getEObjectOrProxy();
        object.eSet(reference, reference.getEReferenceType().isInstance(target) ? target : null);
      }
    }
  }
}
