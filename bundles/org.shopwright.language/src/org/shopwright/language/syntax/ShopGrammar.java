package org.shopwright.language.syntax;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.resource.impl.BinaryGrammarResourceFactoryImpl;
import org.eclipse.xtext.service.GrammarProvider;
import org.shopwright.language.services.ShopGrammarAccess;
import org.shopwright.language.shop.ShopPackage;

/** The one loaded grammar. It needs no injector, which would double the command's start-up time. */
public final class ShopGrammar {
  private static final ShopGrammarAccess ACCESS =
      new ShopGrammarAccess(
          new GrammarProvider("org.shopwright.language.Shop", GrammarResources::new));

  private ShopGrammar() {}

  public static ShopGrammarAccess access() {
    return ACCESS;
  }

  /**
   * Reads the grammar as a plain stream. Opening its URL would load the JDK's date formats, which
   * is slow.
   */
  private static final class GrammarResources extends XtextResourceSet {
    GrammarResources() {
      getPackageRegistry().put(ShopPackage.eNS_URI, ShopPackage.eINSTANCE);
    }

    @Override
    public Resource getResource(URI uri, boolean loadOnDemand) {
      if (!"xtextbin".equals(uri.fileExtension())) {
        return super.getResource(uri, loadOnDemand);
      }
      Resource grammar = new BinaryGrammarResourceFactoryImpl().createResource(uri);
      getResources().add(grammar);
      try (InputStream in = ShopGrammar.class.getResourceAsStream(uri.path())) {
        grammar.load(in, null);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      return grammar;
    }
  }
}
