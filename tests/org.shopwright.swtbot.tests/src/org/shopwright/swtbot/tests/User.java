package org.shopwright.swtbot.tests;

import static org.eclipse.swtbot.swt.finder.finders.UIThreadRunnable.syncExec;

import java.awt.AWTException;
import java.awt.Robot;
import java.awt.event.InputEvent;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import org.eclipse.jface.bindings.keys.KeyStroke;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swtbot.eclipse.finder.SWTWorkbenchBot;
import org.eclipse.swtbot.swt.finder.SWTBot;
import org.eclipse.swtbot.swt.finder.keyboard.Keyboard;
import org.eclipse.swtbot.swt.finder.keyboard.KeyboardFactory;
import org.eclipse.swtbot.swt.finder.keyboard.Keystrokes;
import org.eclipse.swtbot.swt.finder.results.Result;
import org.eclipse.swtbot.swt.finder.utils.SWTUtils;
import org.eclipse.swtbot.swt.finder.waits.DefaultCondition;
import org.eclipse.swtbot.swt.finder.widgets.AbstractSWTBot;
import org.eclipse.swtbot.swt.finder.widgets.SWTBotShell;
import org.eclipse.swtbot.swt.finder.widgets.SWTBotText;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.jspecify.annotations.Nullable;

/** Hands and eyes. Keys and clicks go through the window system, as a person's do. */
final class User {
  private static final int KEY_MILLIS = 25;
  private static final int PATIENCE_MILLIS = 20_000;
  private static final int HESITATION_MILLIS = 400;
  private static final int DOUBLE_CLICK_MILLIS = 500;
  private static final int DRAG_MOVES = 8;
  private static final int POLL_MILLIS = 50;

  private final SWTWorkbenchBot bot;
  private final Keyboard keyboard = KeyboardFactory.getAWTKeyboard();
  private final Robot mouse = new Robot();
  private @Nullable Control lastClicked;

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

  /** Waits until a command can be run, as a person waits for its button to light up. */
  void seeEnabled(String command) {
    ICommandService commands = PlatformUI.getWorkbench().getService(ICommandService.class);
    waitUntil(command + " is enabled", () -> look(() -> commands.getCommand(command).isEnabled()));
  }

  void save() {
    seeEnabled(IWorkbenchCommandConstants.FILE_SAVE);
    press(SWT.MOD1, 's');
    waitUntil("it is saved", () -> !bot.activeEditor().isDirty());
  }

  /** Clicks a point of a control, but not so soon that it would be a double click. */
  void click(Control control, int x, int y) {
    if (control.equals(lastClicked)) {
      bot.sleep(DOUBLE_CLICK_MILLIS);
    }
    lastClicked = control;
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

  /** Drags in several moves, as a hand does. */
  void drag(Control control, Point from, Point to) {
    Point origin = look(() -> control.toDisplay(from));
    mouse.mouseMove(origin.x, origin.y);
    mouse.mousePress(InputEvent.BUTTON1_DOWN_MASK);
    for (int move = 1; move <= DRAG_MOVES; move++) {
      mouse.mouseMove(
          origin.x + (to.x - from.x) * move / DRAG_MOVES,
          origin.y + (to.y - from.y) * move / DRAG_MOVES);
    }
    mouse.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
  }

  /** Types over what a field holds. */
  void fill(SWTBotText field, String text) {
    click(field);
    press(SWT.MOD1, 'a');
    type(text);
    waitUntil(text + " is typed", () -> field.getText().equals(text));
  }

  /** Types into a dialog's first fields, and confirms it. */
  void answer(String title, String... texts) {
    SWTBot dialog = dialog(title);
    for (int field = 0; field < texts.length; field++) {
      fill(dialog.text(field), texts[field]);
    }
    click(dialog.button("OK"));
    backToWorkbench();
  }

  /** What an open hover says. */
  String popupText() {
    return look(
        () ->
            Arrays.stream(Display.getCurrent().getShells())
                .filter(shell -> shell.isVisible() && (shell.getStyle() & SWT.ON_TOP) != 0)
                .map(shell -> new SWTBot(shell).styledText().getText())
                .collect(Collectors.joining()));
  }

  /** Waits for a dialog and gives it the focus. */
  SWTBot dialog(String title) {
    waitUntil(
        title + " opens",
        () ->
            look(
                () ->
                    Arrays.stream(Display.getCurrent().getShells())
                        .anyMatch(open -> open.isVisible() && open.getText().equals(title))));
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

  /** Waits until the autocomplete or quick fix popup has this in its selected entry. */
  void seeProposal(String text) {
    waitUntil(text + " is proposed", () -> look(User::selectedProposal).contains(text));
  }

  /** Goes down the open list of proposals to one, and takes it. */
  void choose(String text) {
    waitUntil("a list opens", () -> !look(User::selectedProposal).isEmpty());
    waitUntil(
        text + " is selected",
        () -> {
          boolean isSelected = look(User::selectedProposal).contains(text);
          press(isSelected ? Keystrokes.CR : Keystrokes.DOWN);
          hesitate();
          return isSelected;
        });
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

  private static String selectedProposal() {
    for (Shell shell : Display.getCurrent().getShells()) {
      for (Control child : shell.getChildren()) {
        if (shell.isVisible() && child instanceof Table table && table.getSelectionCount() > 0) {
          return table.getSelection()[0].getText();
        }
      }
    }
    return "";
  }
}
