package org.shopwright.language;

import com.google.inject.Guice;
import com.google.inject.Injector;

/** As {@link ShopStandaloneSetup}, but late jobs and all other warnings fail the build too. */
public final class ShopStrictSetup extends ShopStandaloneSetupGenerated {
  @Override
  public Injector createInjector() {
    return Guice.createInjector(new ShopRuntimeModule(ShopResourceValidator.Depth.STRICT));
  }
}
