package org.shopwright.language.scoping;

import com.google.inject.Inject;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.diagnostics.IDiagnosticConsumer;
import org.eclipse.xtext.linking.ILinker;
import org.eclipse.xtext.naming.QualifiedName;
import org.eclipse.xtext.resource.IEObjectDescription;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.shopwright.language.model.Declarations;
import org.shopwright.language.model.LinkedShop;
import org.shopwright.language.model.OutdatedLines;
import org.shopwright.language.model.ProgressLog;
import org.shopwright.language.model.ShopBaseline;
import org.shopwright.language.model.Spans;
import org.shopwright.language.model.Times;
import org.shopwright.language.model.UsedFiles;
import org.shopwright.language.shop.StepLine;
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
    linkFiles(UsedFiles.alone(ParsedSource.of(model)));
  }

  /** Links several sources as one shop. A typed moment overrides the header's {@code now}. */
  public LinkedShop link(UsedFiles files, Optional<String> now) {
    Declarations declarations = linkFiles(files);
    OutdatedLines outdated = new OutdatedLines(declarations, files);
    declarations.leaveOut(outdated.all());
    // In a broken text the typed moment cannot be judged, and the text's errors matter more.
    boolean broken =
        !files.isComplete() || files.sources().stream().anyMatch(ParsedSource::hasSyntaxErrors);
    Times times = new Times(declarations, broken ? Optional.empty() : now);
    return new LinkedShop(
        files,
        declarations,
        outdated,
        times,
        new ProgressLog(declarations, times),
        ShopBaseline.of(declarations, times, files.set().baseline()));
  }

  private Declarations linkFiles(UsedFiles files) {
    Declarations declarations = ScopeCache.join(files).declarations();
    // Lines about steps come last: the scope of their step depends on their job's routing.
    for (EObject object : declarations.objects()) {
      if (!(object instanceof StepLine)) {
        linkObject(object);
      }
    }
    declarations.all(StepLine.class).forEach(this::linkObject);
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
