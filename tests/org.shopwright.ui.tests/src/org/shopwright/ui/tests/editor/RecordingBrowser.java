package org.shopwright.ui.tests.editor;

import java.net.URL;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.ui.browser.AbstractWebBrowser;
import org.eclipse.ui.browser.AbstractWorkbenchBrowserSupport;
import org.eclipse.ui.browser.IWebBrowser;
import org.jspecify.annotations.Nullable;

/** Stands in for the user's web browser. */
public final class RecordingBrowser extends AbstractWorkbenchBrowserSupport {
  static final List<URL> OPENED = new CopyOnWriteArrayList<>();

  @Override
  public IWebBrowser createBrowser(
      int style, @Nullable String id, @Nullable String name, @Nullable String tooltip) {
    return createBrowser(id);
  }

  @Override
  public IWebBrowser createBrowser(@Nullable String id) {
    return new AbstractWebBrowser(id) {
      @Override
      public void openURL(URL url) {
        OPENED.add(url);
      }
    };
  }
}
