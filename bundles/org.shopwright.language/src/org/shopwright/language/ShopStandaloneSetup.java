package org.shopwright.language;

import com.google.inject.Guice;
import com.google.inject.Injector;

/**
 * The setup class for {@code xtext-maven-plugin}: it validates and schedules each shop and writes
 * its reports. Errors fail the build; late jobs are warnings.
 */
public class ShopStandaloneSetup extends ShopStandaloneSetupGenerated {
  @Override
  public Injector createInjector() {
    return Guice.createInjector(new ShopRuntimeModule(ShopResourceValidator.Depth.SCHEDULE));
  }
}
