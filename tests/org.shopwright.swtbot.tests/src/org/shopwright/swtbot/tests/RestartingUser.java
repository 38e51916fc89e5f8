package org.shopwright.swtbot.tests;

import java.awt.AWTException;
import java.nio.file.Path;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.swtbot.eclipse.finder.SWTWorkbenchBot;
import org.eclipse.swtbot.eclipse.finder.widgets.SWTBotEclipseEditor;
import org.eclipse.swtbot.swt.finder.SWTBot;
import org.eclipse.swtbot.swt.finder.keyboard.Keystrokes;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.PlatformUI;

/** Does one part of {@link RestartJourneyTest} at each start, and prints which. */
public final class RestartingUser implements IStartup {
  static final String NEXT_WORKSPACE = "journeys.nextWorkspace";
  private static final String NOTE = "// before the restart";

  @Override
  public void earlyStartup() {
    String next = System.getProperty(NEXT_WORKSPACE);
    if (next != null) {
      new Thread(() -> workOrEnd(next), "User").start();
    }
  }

  private static void workOrEnd(String next) {
    try {
      work(next);
    } catch (AWTException | RuntimeException failure) {
      // The last click takes the widgets away under the bot.
      if (PlatformUI.isWorkbenchRunning() && !PlatformUI.getWorkbench().isClosing()) {
        failure.printStackTrace(System.out);
        Runtime.getRuntime().halt(1);
      }
    }
  }

  private static void work(String next) throws AWTException {
    SWTWorkbenchBot bot = new SWTWorkbenchBot();
    User user = new User(bot);
    user.waitUntil("the example is open", () -> !bot.editors().isEmpty());
    user.backToWorkbench();
    SWTBotEclipseEditor editor = bot.editorByTitle("machine-shop.shop").toTextEditor();
    new ChartUser(bot, user).see("the example", shown -> shown.makespan() > 0);
    Path workspace = ResourcesPlugin.getWorkspace().getRoot().getLocation().toPath();
    boolean isEdited = editor.getText().contains(NOTE);

    if (isEdited) {
      System.out.println("found the edit in " + workspace.getFileName());
      bot.menu("File").menu("Switch Workspace").menu("Other...").click();
      SWTBot chooser = user.dialog("Shopwright Launcher");
      chooser.comboBox().setText(next);
      user.click(chooser.button("Launch"));
    } else if (workspace.endsWith(Path.of(next).getFileName())) {
      System.out.println("began afresh in " + workspace.getFileName());
      bot.menu("File").menu("Exit").click();
    } else {
      user.click(editor.getStyledText());
      user.press(Keystrokes.END);
      user.type(NOTE);
      user.waitUntil("the note is typed", () -> editor.getText().contains(NOTE));
      user.save();
      System.out.println("edited in " + workspace.getFileName());
      bot.menu("File").menu("Restart").click();
    }
  }
}
