package org.shopwright.ui.workbench;

import org.apache.log4j.ConsoleAppender;
import org.apache.log4j.Level;
import org.apache.log4j.Logger;
import org.apache.log4j.SimpleLayout;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.shopwright.ui.build.DiskWatcher;
import org.shopwright.ui.build.ResultPublisher;
import org.shopwright.ui.state.ShopSessions;

/** Connects scheduling to the markers, and ends every search when the workbench closes. */
public final class Activator implements BundleActivator {
  @Override
  public void start(BundleContext context) {
    configureXtextLog();
    ShopSessions.start(ResultPublisher.INSTANCE::stateChanged);
  }

  @Override
  public void stop(BundleContext context) throws InterruptedException {
    DiskWatcher.INSTANCE.stop();
    ResultPublisher.INSTANCE.stopWatching();
    ShopSessions.stop();
  }

  /** Under OSGi, log4j cannot see Xtext's configuration. One that the IDE brings is left alone. */
  private static void configureXtextLog() {
    Logger xtext = Logger.getLogger("org.eclipse.xtext");
    if (!Logger.getRootLogger().getAllAppenders().hasMoreElements()
        && !xtext.getAllAppenders().hasMoreElements()) {
      xtext.setLevel(Level.WARN);
      xtext.addAppender(new ConsoleAppender(new SimpleLayout(), ConsoleAppender.SYSTEM_ERR));
    }
  }
}
