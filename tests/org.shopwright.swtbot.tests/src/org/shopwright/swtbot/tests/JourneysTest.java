package org.shopwright.swtbot.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.shopwright.swtbot.tests.User.look;

import java.awt.AWTException;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILogListener;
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
import org.eclipse.swtbot.swt.finder.keyboard.Keystrokes;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.shopwright.report.gantt.Box;
import org.shopwright.ui.ShopIds;
import org.shopwright.ui.chart.ChartCanvas;
import org.shopwright.ui.gantt.GanttView;

/** What a user does in the first minutes, with real keystrokes and clicks. */
@ExtendWith(SWTBotJunit5Extension.class)
class JourneysTest {
  private final SWTWorkbenchBot bot = new SWTWorkbenchBot();
  private final List<String> logged = new CopyOnWriteArrayList<>();
  private final ILogListener log = (status, plugin) -> logged.add(status.toString());
  private User user;
  private SWTBotEclipseEditor editor;

  @BeforeEach
  void openShopPerspective() throws AWTException {
    Platform.addLogListener(log);
    user = new User(bot);
    bot.views().stream()
        .filter(view -> view.getTitle().equals("Welcome"))
        .forEach(SWTBotView::close);
    bot.perspectiveById(ShopIds.PERSPECTIVE).activate();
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

  @Test
  void writeSaveFixAndSeeTheGantt() {
    newProject("Gates", "Empty file");

    user.type("machines Saw, Welder\njob Gate due 9 {\non We");
    user.seeProposal("Welder");
    user.press(Keystrokes.CR);
    user.type(" for 3 on ");
    user.press(SWT.CTRL, ' ');
    user.seeProposal("Saw");
    user.press(Keystrokes.CR);
    user.type(" for 2\non Wleder for 1 ");
    String written =
        "machines Saw, Welder\njob Gate due 9 {\n    on Welder for 3 on Saw for 2\n"
            + "    on Wleder for 1 \n}";
    seeText(written);

    user.press(SWT.MOD1, 's');
    user.waitUntil("Problems lists the typo", () -> problemsMention("Wleder"));

    user.press(SWT.MOD1, '1');
    user.seeProposal("Welder");
    user.press(Keystrokes.CR);
    seeText(written.replace("Wleder", "Welder"));
    user.press(SWT.MOD1, 's');
    user.waitUntil("the marker goes", () -> !problemsMention("Wleder"));

    clickBar(1);
    user.waitUntil("its step is selected", () -> editor.getSelection().equals("on Saw for 2"));
  }

  @Test
  void renameFormatCommentAndUndo() {
    newProject("Frames", "Two jobs to start with");
    String original = editor.getText();
    clickInText("ill ");

    user.press(SWT.ALT | SWT.SHIFT, 'r');
    SWTBot rename = user.dialog("Rename");
    user.click(rename.text());
    user.press(SWT.MOD1, 'a');
    user.type("CNC mill");
    user.waitUntil("the name is typed", () -> rename.text().getText().equals("CNC mill"));
    user.click(rename.button("OK"));
    user.backToWorkbench();
    String renamed = original.replace("Mill", "\"CNC mill\"");
    seeText(renamed);

    user.press(Keystrokes.F3);
    user.waitUntil(
        "the declaration shows", () -> editor.getTextOnCurrentLine().startsWith("machines"));

    user.press(SWT.MOD1 | SWT.SHIFT, 'f');
    user.waitUntil(
        "the columns line up", () -> editor.getText().contains("on Saw        for 20min"));
    user.press(SWT.MOD1, 'z');
    seeText(renamed);

    clickInText("chines");
    user.press(SWT.MOD1, '/');
    seeText(renamed.replace("machines", "// machines"));
    user.press(SWT.MOD1, 'z');
    user.press(SWT.MOD1, 'z');
    seeText(original);
  }

  @Test
  void enterAfterWholeWordOrNumberStartsNewLine() {
    newProject("Rails", "Empty file");
    for (String line : List.of("machines Saw, Saw2", "job Rail {", "on Saw", "for 3")) {
      user.type(line);
      user.hesitate();
      user.press(Keystrokes.CR);
    }
    seeText("machines Saw, Saw2\njob Rail {\n    on Saw\n    for 3\n    \n}");
  }

  @Test
  void advanceCorrectAndUndoFromTheChart() {
    newProject("Posts", "Empty file");
    user.type("machines Saw, Mill\njob Post {\non Saw for 3 on Mill for 4 ");
    user.press(SWT.MOD1, 's');
    clickBar(0);

    user.type("a");
    SWTBot advance = user.dialog("Advance To");
    user.click(advance.text());
    user.press(SWT.MOD1, 'a');
    user.type("5");
    user.click(advance.button("OK"));
    user.backToWorkbench();
    user.waitUntil("a step is under way", () -> editor.getText().contains("started at 3"));
    String advanced = editor.getText().replace("\r", "");

    ChartCanvas chart = chart();
    user.waitUntil(
        "the chart has a now", () -> look(() -> chart.view().rows().gantt().problem().now() == 5));
    clickBar(0);
    user.type("d");
    user.waitUntil("it is done", () -> editor.getText().contains("until 5"));
    user.press(SWT.MOD1, 'z');
    seeText(advanced);
  }

  private void newProject(String name, String example) {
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
  }

  private void clickInText(String piece) {
    StyledText text = editor.getStyledText().widget;
    Point place = look(() -> text.getLocationAtOffset(text.getText().indexOf(piece)));
    user.click(text, place.x, place.y + 5);
  }

  private ChartCanvas chart() {
    return ((GanttView) bot.viewById(ShopIds.GANTT_VIEW).getViewReference().getView(false))
        .canvas();
  }

  private void clickBar(int operation) {
    ChartCanvas chart = chart();
    user.waitUntil(
        "the chart is current", () -> look(() -> chart.view() != null && !chart.isGreyed()));
    Box bar = look(() -> chart.view().bounds(operation).orElseThrow());
    user.click(chart, bar.x() + bar.width() / 2, bar.y() + bar.height() / 2);
  }

  private boolean problemsMention(String text) {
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

  private void seeText(String expected) {
    user.waitUntil(
        "the text is\n" + expected, () -> editor.getText().replace("\r", "").equals(expected));
  }
}
