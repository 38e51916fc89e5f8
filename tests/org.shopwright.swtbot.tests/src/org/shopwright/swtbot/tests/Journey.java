package org.shopwright.swtbot.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.shopwright.swtbot.tests.User.look;

import java.awt.AWTException;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.swtbot.eclipse.finder.SWTWorkbenchBot;
import org.eclipse.swtbot.eclipse.finder.widgets.SWTBotEclipseEditor;
import org.eclipse.swtbot.eclipse.finder.widgets.SWTBotView;
import org.eclipse.swtbot.swt.finder.SWTBot;
import org.eclipse.swtbot.swt.finder.junit5.SWTBotJunit5Extension;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.extension.ExtendWith;
import org.shopwright.ui.ShopIds;

/** Something that a user does, with real keystrokes and clicks. It fails if it logs an error. */
@ExtendWith(SWTBotJunit5Extension.class)
abstract class Journey {
  static final long HOUR = 3600;

  final SWTWorkbenchBot bot = new SWTWorkbenchBot();
  User user;
  ChartUser chart;
  SWTBotEclipseEditor editor;
  private final List<String> logged = new CopyOnWriteArrayList<>();
  private final ILogListener log = (status, plugin) -> logged.add(status.toString());

  @BeforeEach
  void openShopPerspective() throws AWTException {
    Platform.addLogListener(log);
    user = new User(bot);
    chart = new ChartUser(bot, user);
    bot.views().stream()
        .filter(view -> view.getTitle().equals("Welcome"))
        .forEach(SWTBotView::close);
    bot.perspectiveById(ShopIds.PERSPECTIVE).activate();
    bot.viewById(IPageLayout.ID_PROBLEM_VIEW).show();
    bot.viewById(ShopIds.GANTT_VIEW).show();
    user.backToWorkbench();
  }

  @AfterEach
  void cleanUpAndCheckTheLog() throws CoreException {
    bot.closeAllShells();
    look(
        () ->
            PlatformUI.getWorkbench()
                .getWorkbenchWindows()[0]
                .getActivePage()
                .closeAllEditors(false));
    ResourcesPlugin.getWorkspace().getRoot().delete(true, true, null);
    Platform.removeLogListener(log);
    assertEquals(List.of(), logged, "the Error Log");
  }

  void newProject(String name, String example) {
    bot.menu("File").menu("New").menu("Shop Project").click();
    SWTBot wizard = user.dialog("New Shop Project");
    user.click(wizard.text());
    user.type(name);
    user.waitUntil("the name is typed", () -> wizard.text().getText().equals(name));
    user.click(wizard.button("Next >"));
    wizard.list().select(example);
    user.click(wizard.button("Finish"));
    user.backToWorkbench();
    editor = bot.editorByTitle(name + ".shop").toTextEditor();
    user.click(editor.getStyledText());
    seeCaret();
  }

  void clickInText(String piece) {
    StyledText text = editor.getStyledText().widget;
    Point place =
        look(
            () -> {
              text.setHorizontalPixel(0);
              return text.getLocationAtOffset(text.getText().indexOf(piece));
            });
    user.click(text, place.x, place.y + 5);
    seeCaret();
  }

  private void seeCaret() {
    StyledText text = editor.getStyledText().widget;
    user.waitUntil("the editor has the focus", () -> look(text::isFocusControl));
  }

  /** Starts a project whose file has this text, as if it had been pasted, and saves it. */
  void newShop(String name, String text) {
    newProject(name, "Empty file");
    editor.setText(text);
    user.save();
  }

  static IFile file(String path) {
    return ResourcesPlugin.getWorkspace().getRoot().getFile(IPath.forPosix(path));
  }

  /** Waits until the text has a piece, however its columns are aligned. */
  void seeInText(String piece) {
    user.waitUntil(
        "the text has " + piece, () -> editor.getText().replaceAll(" +", " ").contains(piece));
  }

  boolean problemsMention(String text) {
    Tree tree = bot.viewById(IPageLayout.ID_PROBLEM_VIEW).bot().tree().widget;
    return look(
        () ->
            Arrays.stream(tree.getItems())
                .flatMap(group -> Arrays.stream(expanded(group).getItems()))
                .anyMatch(problem -> problem.getText().contains(text)));
  }

  private static TreeItem expanded(TreeItem group) {
    Event expand = new Event();
    expand.item = group;
    group.getParent().notifyListeners(SWT.Expand, expand);
    group.setExpanded(true);
    return group;
  }

  void seeText(String expected) {
    user.waitUntil(
        "the text is\n" + expected, () -> editor.getText().replace("\r", "").equals(expected));
  }
}
