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
import org.jspecify.annotations.Nullable;
import org.shopwright.language.model.Declarations;
import org.shopwright.language.model.LinkedShop;
import org.shopwright.language.model.OutdatedLines;
import org.shopwright.language.model.ProgressLog;
import org.shopwright.language.model.ShopBaseline;
import org.shopwright.language.model.Spans;
import org.shopwright.language.model.Times;
import org.shopwright.language.model.UsedFiles;
import org.shopwright.language.shop.Named;
import org.shopwright.language.shop.ShopFile;
import org.shopwright.language.shop.StepLine;
import org.shopwright.language.syntax.Original;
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
    boolean broken = !files.isComplete() || !files.syntaxErrors(Optional.empty()).isEmpty();
    Times times = new Times(declarations, broken ? Optional.empty() : now);
    return new LinkedShop(
        files,
        declarations,
        outdated,
        times,
        new ProgressLog(declarations, times),
        ShopBaseline.of(declarations, times, files.set().baseline()),
        Optional.empty());
  }

  /** Links a scenario's copy of a shop, so that each name means what the copy declares. */
  public Declarations link(Declarations shop, ShopFile copy) {
    return linkAll(rescan(shop, copy));
  }

  /** Lists a linked copy anew, after objects have been taken out of it. */
  public static Declarations rescan(Declarations shop, ShopFile copy) {
    Declarations declarations = new Declarations(shop, copy.getDeclarations());
    ScopeCache.attach(copy, declarations);
    return declarations;
  }

  private Declarations linkFiles(UsedFiles files) {
    return linkAll(ScopeCache.join(files).declarations());
  }

  private Declarations linkAll(Declarations declarations) {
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
      String name = reference.isContainment() ? null : nameIn(object, reference);
      if (name != null) {
        IEObjectDescription found =
            scopes.getScope(object, reference).getSingleElement(QualifiedName.create(name));
        EObject target = found == null ? null : found.getEObjectOrProxy();
        object.eSet(reference, reference.getEReferenceType().isInstance(target) ? target : null);
      }
    }
  }

  /** A copy takes the name from its original's link, which is much quicker than from the text. */
  private static @Nullable String nameIn(EObject object, EReference reference) {
    return Original.of(object).eGet(reference) instanceof Named linked
        ? linked.getName()
        : Spans.writtenName(object, reference);
  }
}
