package org.shopwright.ide.bindings;

import com.google.inject.Guice;
import com.google.inject.Injector;
import org.eclipse.xtext.util.Modules2;
import org.shopwright.language.ShopRuntimeModule;
import org.shopwright.language.ShopStandaloneSetupGenerated;

/** Registers the language with its editor services. */
public final class ShopIdeSetup extends ShopStandaloneSetupGenerated {
  @Override
  public Injector createInjector() {
    return Guice.createInjector(Modules2.mixin(new ShopRuntimeModule(), new ShopIdeModule()));
  }
}
