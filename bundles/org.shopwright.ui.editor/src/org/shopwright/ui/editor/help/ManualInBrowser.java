package org.shopwright.ui.editor.help;

import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Path;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.URIUtil;
import org.eclipse.help.IContext;
import org.eclipse.help.IHelpResource;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.help.AbstractHelpUI;
import org.eclipse.ui.statushandlers.StatusManager;
import org.osgi.framework.FrameworkUtil;
import org.shopwright.ui.Browsers;
import org.shopwright.ui.ShopIds;
import org.shopwright.ui.editor.live.LiveShop;

/** Shows the manual in the web browser, for a workbench without Eclipse's help server. */
final class ManualInBrowser extends AbstractHelpUI {
  private static final String FOLDER = "/manual/";
  private static final String CONTENTS = "index.html";

  private String wanted = "";

  @Override
  public void displayHelp() {
    show(CONTENTS);
  }

  /** The contents list every heading, for the browser's own search. */
  @Override
  public void displaySearch() {
    show(CONTENTS);
  }

  @Override
  public void search(String expression) {
    show(CONTENTS);
  }

  @Override
  public void displayDynamicHelp() {
    show(pageAtHand());
  }

  @Override
  public void displayContext(IContext context, int x, int y) {
    IHelpResource[] topics = context.getRelatedTopics();
    if (topics == null || topics.length == 0) {
      displayDynamicHelp();
    } else {
      displayHelpResource(topics[0].getHref());
    }
  }

  @Override
  public void displayHelpResource(String href) {
    int folder = href.indexOf(FOLDER);
    show(folder < 0 ? CONTENTS : href.substring(folder + FOLDER.length()));
  }

  @Override
  public boolean isContextHelpDisplayed() {
    return false;
  }

  /** The page about the active editor or view; the contents while a dialog is in front. */
  private static String pageAtHand() {
    IWorkbenchWindow window = PlatformUI.getWorkbench().getActiveWorkbenchWindow();
    IWorkbenchPart part = window == null ? null : window.getPartService().getActivePart();
    if (window == null
        || part == null
        || Display.getCurrent().getActiveShell() != window.getShell()) {
      return CONTENTS;
    }
    if (LiveShop.in(part) != null) {
      return "editor.html";
    }
    return part.getSite().getPluginId().equals(ShopIds.PLUGIN) ? "gantt.html" : CONTENTS;
  }

  /** A dialog and its page may both answer one click. Then only the more telling page opens. */
  private void show(String page) {
    if (wanted.isEmpty()) {
      Display.getCurrent().asyncExec(this::openWanted);
    }
    if (wanted.isEmpty() || wanted.equals(CONTENTS)) {
      wanted = page;
    }
  }

  private void openWanted() {
    String page = wanted;
    wanted = "";
    try {
      // Unpacks the whole folder, so that the page's links and pictures work.
      URL folder = FileLocator.toFileURL(FrameworkUtil.getBundle(getClass()).getEntry(FOLDER));
      Browsers.open(new URI(Path.of(URIUtil.toURI(folder)).toUri() + page));
    } catch (IOException | URISyntaxException failure) {
      StatusManager.getManager()
          .handle(Status.error("Cannot unpack the manual", failure), StatusManager.SHOW);
    }
  }
}
