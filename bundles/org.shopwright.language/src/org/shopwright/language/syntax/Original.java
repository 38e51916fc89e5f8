package org.shopwright.language.syntax;

import org.eclipse.emf.common.notify.Adapter;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * Leads from a scenario's copy of an object to the object that was parsed. Only that one has a
 * place in a text.
 */
public final class Original extends AdapterImpl {
  private final EObject parsed;

  private Original(EObject parsed) {
    this.parsed = parsed;
  }

  /** Copies an object with all that it contains, but without its cross-references. */
  public static <T extends EObject> T copy(T parsed, Class<T> type) {
    EcoreUtil.Copier copier = new EcoreUtil.Copier();
    T whole = type.cast(copier.copy(parsed));
    copier.forEach((part, copy) -> copy.eAdapters().add(new Original(part)));
    return whole;
  }

  /** The object itself, unless it is a copy. */
  public static EObject of(EObject object) {
    for (Adapter adapter : object.eAdapters()) {
      if (adapter instanceof Original original) {
        return original.parsed;
      }
    }
    return object;
  }
}
