package org.shopwright.swtbot.tests;

import static org.eclipse.swtbot.swt.finder.finders.UIThreadRunnable.syncExec;

import java.awt.AWTException;
import java.awt.Robot;
import java.awt.event.InputEvent;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.eclipse.jface.bindings.keys.KeyStroke;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swtbot.eclipse.finder.SWTWorkbenchBot;
import org.eclipse.swtbot.swt.finder.SWTBot;
import org.eclipse.swtbot.swt.finder.keyboard.Keyboard;
import org.eclipse.swtbot.swt.finder.keyboard.KeyboardFactory;
import org.eclipse.swtbot.swt.finder.results.Result;
import org.eclipse.swtbot.swt.finder.utils.SWTUtils;
import org.eclipse.swtbot.swt.finder.waits.DefaultCondition;
import org.eclipse.swtbot.swt.finder.widgets.AbstractSWTBot;
import org.eclipse.swtbot.swt.finder.widgets.SWTBotShell;
import org.eclipse.ui.PlatformUI;

/** Hands and eyes. Keys and clicks go through the window system, as a person's do. */
final class User {
  private static final int KEY_MILLIS = 25;
  private static final int PATIENCE_MILLIS = 20_000;
  private static final int HESITATION_MILLIS = 400;
  private static final int POLL_MILLIS = 50;

  private final SWTWorkbenchBot bot;
  private final Keyboard keyboard = KeyboardFactory.getAWTKeyboard();
  private final Robot mouse = new Robot();

  User(SWTWorkbenchBot bot) throws AWTException {
    this.bot = bot;
    mouse.setAutoDelay(KEY_MILLIS);
  }

  void type(String text) {
    keyboard.typeText(text, KEY_MILLIS);
  }

  /** Long enough for a popup to open, if one is going to. */
  void hesitate() {
    bot.sleep(HESITATION_MILLIS);
  }

  void press(int modifiers, char key) {
    keyboard.pressShortcut(modifiers, key);
  }

  void press(KeyStroke key) {
    keyboard.pressShortcut(key);
  }

  /** Clicks a point of a control. */
  void click(Control control, int x, int y) {
    Point place = look(() -> control.toDisplay(x, y));
    mouse.mouseMove(place.x, place.y);
    mouse.mousePress(InputEvent.BUTTON1_DOWN_MASK);
    mouse.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
  }

  void click(AbstractSWTBot<? extends Control> control) {
    waitUntil(control + " is enabled", control::isEnabled);
    Point size = look(control.widget::getSize);
    click(control.widget, size.x / 2, size.y / 2);
  }

  /** Waits for a dialog and gives it the focus. */
  SWTBot dialog(String title) {
    SWTBotShell shell = bot.shell(title);
    shell.activate();
    return shell.bot();
  }

  /** Waits until the dialogs have closed, and turns to the workbench. */
  void backToWorkbench() {
    Shell main = look(() -> PlatformUI.getWorkbench().getWorkbenchWindows()[0].getShell());
    waitUntil(
        "the dialogs close",
        () -> look(() -> Arrays.stream(main.getShells()).noneMatch(Shell::isVisible)));
    new SWTBotShell(main).activate();
  }

  /** Waits until the autocomplete or quick fix popup has this in its first entry. */
  void seeProposal(String text) {
    waitUntil(text + " is proposed", () -> look(User::firstProposal).contains(text));
  }

  void waitUntil(String what, BooleanSupplier condition) {
    bot.waitUntil(
        new DefaultCondition() {
          @Override
          public boolean test() {
            return condition.getAsBoolean();
          }

          @Override
          public String getFailureMessage() {
            SWTUtils.captureScreenshot("target/screenshots/" + System.nanoTime() + ".png");
            return "Waited in vain until " + what;
          }
        },
        PATIENCE_MILLIS,
        POLL_MILLIS);
  }

  /** Reads from widgets, on their thread. */
  static <T> T look(Result<T> reading) {
    return syncExec(reading);
  }

  private static String firstProposal() {
    for (Shell shell : Display.getCurrent().getShells()) {
      for (Control child : shell.getChildren()) {
        if (shell.isVisible() && child instanceof Table table && table.getItemCount() > 0) {
          return table.getItem(0).getText();
        }
      }
    }
    return "";
  }
}
