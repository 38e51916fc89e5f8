package org.shopwright.ui.workbench;

import org.eclipse.core.runtime.IProduct;
import org.eclipse.core.runtime.Platform;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.shopwright.ui.ShopIds;
import org.shopwright.ui.build.DiskWatcher;
import org.shopwright.ui.build.ResultPublisher;

/** What happens once the workbench is up. */
public final class Startup implements IStartup {
  @Override
  public void earlyStartup() {
    IWorkbench workbench = PlatformUI.getWorkbench();
    ResultPublisher.INSTANCE.holdBackWhile(workbench::isClosing);
    DiskWatcher.INSTANCE.start();
    workbench.getDisplay().asyncExec(() -> GanttOpener.watch(workbench));
    IProduct product = Platform.getProduct();
    if (product != null && ShopIds.PRODUCT.equals(product.getId())) {
      WelcomeJob.inNewWorkspace();
    }
  }
}
