package org.shopwright.language.scoping;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.common.notify.Adapter;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.naming.QualifiedName;
import org.eclipse.xtext.resource.EObjectDescription;
import org.eclipse.xtext.resource.IEObjectDescription;
import org.eclipse.xtext.scoping.IScope;
import org.eclipse.xtext.scoping.impl.MapBasedScope;
import org.shopwright.language.model.Declarations;
import org.shopwright.language.model.UsedFiles;
import org.shopwright.language.shop.Named;
import org.shopwright.language.shop.ShopFile;
import org.shopwright.language.syntax.ParsedSource;

/**
 * The scopes of one shop, attached to each of its files. It takes the place of Xtext's index, so
 * that a look-up is one hash access and a file never sees another shop's names.
 */
final class ScopeCache extends AdapterImpl {
  private final Declarations declarations;
  private final Map<List<? extends Named>, IScope> scopes = new IdentityHashMap<>();

  private ScopeCache(Declarations declarations) {
    this.declarations = declarations;
  }

  /** Makes these files one shop, whichever shop they were part of before. */
  static ScopeCache join(UsedFiles files) {
    ScopeCache cache = new ScopeCache(new Declarations(files));
    for (ParsedSource source : files.sources()) {
      ShopFile file = source.model();
      file.eAdapters().removeIf(ScopeCache.class::isInstance);
      file.eAdapters().add(cache);
    }
    return cache;
  }

  /** Gives a scenario's copy of a shop its own names. */
  static void attach(ShopFile copy, Declarations declarations) {
    copy.eAdapters().removeIf(ScopeCache.class::isInstance);
    copy.eAdapters().add(new ScopeCache(declarations));
  }

  /** The cache of an object's shop. A file that was joined with none is a shop by itself. */
  static ScopeCache of(EObject object) {
    ShopFile file = (ShopFile) EcoreUtil.getRootContainer(object);
    for (Adapter adapter : file.eAdapters()) {
      if (adapter instanceof ScopeCache cache) {
        return cache;
      }
    }
    return join(UsedFiles.alone(ParsedSource.of(file)));
  }

  Declarations declarations() {
    return declarations;
  }

  /** The scope of one of the shop's lists. The first of a name wins. */
  synchronized IScope over(List<? extends Named> declared) {
    return scopes.computeIfAbsent(declared, ScopeCache::create);
  }

  private static IScope create(List<? extends Named> declared) {
    List<IEObjectDescription> descriptions = new ArrayList<>(declared.size());
    for (Named named : declared) {
      if (named.getName() != null) {
        descriptions.add(EObjectDescription.create(QualifiedName.create(named.getName()), named));
      }
    }
    return MapBasedScope.createScope(IScope.NULLSCOPE, descriptions);
  }
}
