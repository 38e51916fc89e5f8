package org.shopwright.language.syntax;

import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.resource.impl.BinaryGrammarResourceFactoryImpl;
import org.eclipse.xtext.service.GrammarProvider;
import org.shopwright.language.services.ShopGrammarAccess;
import org.shopwright.language.shop.ShopPackage;

/** The one loaded grammar. It needs no injector, which would double the command's start-up time. */
public final class ShopGrammar {
  private static final ShopGrammarAccess ACCESS =
      new ShopGrammarAccess(
          new GrammarProvider("org.shopwright.language.Shop", ShopGrammar::resourceSet));

  private ShopGrammar() {}

  public static ShopGrammarAccess access() {
    return ACCESS;
  }

  private static XtextResourceSet resourceSet() {
    XtextResourceSet set = new XtextResourceSet();
    set.getPackageRegistry().put(ShopPackage.eNS_URI, ShopPackage.eINSTANCE);
    set.getResourceFactoryRegistry()
        .getExtensionToFactoryMap()
        .put("xtextbin", new BinaryGrammarResourceFactoryImpl());
    return set;
  }
}
