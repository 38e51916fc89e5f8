package org.shopwright.language;

import com.google.inject.Guice;
import com.google.inject.Injector;

/** As {@link ShopStandaloneSetup}, but a late job fails the build too. */
public final class ShopOnTimeSetup extends ShopStandaloneSetupGenerated {
  @Override
  public Injector createInjector() {
    return Guice.createInjector(new ShopRuntimeModule(ShopResourceValidator.Depth.ON_TIME));
  }
}
