package org.shopwright.ui.workbench;

import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.shopwright.ui.build.Publisher;
import org.shopwright.ui.state.ShopFiles;

/** Connects scheduling to the markers, and ends every search when the workbench closes. */
public final class Activator implements BundleActivator {
  @Override
  public void start(BundleContext context) {
    ShopFiles.start(Publisher.INSTANCE::stateChanged);
  }

  @Override
  public void stop(BundleContext context) throws InterruptedException {
    Publisher.INSTANCE.stopWatching();
    ShopFiles.stop();
  }
}
