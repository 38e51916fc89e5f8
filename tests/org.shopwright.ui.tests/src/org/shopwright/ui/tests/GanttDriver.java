package org.shopwright.ui.tests;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.handlers.IHandlerService;
import org.shopwright.engine.result.Schedule;
import org.shopwright.report.gantt.Box;
import org.shopwright.report.gantt.Viewport;
import org.shopwright.ui.ShopIds;
import org.shopwright.ui.chart.ChartCanvas;
import org.shopwright.ui.gantt.GanttView;

/** Works the Gantt view through its widgets' events and its commands. */
final class GanttDriver {
  private final GanttView part;

  GanttDriver() throws PartInitException {
    part = (GanttView) WorkbenchTest.page().showView(ShopIds.GANTT_VIEW);
  }

  ChartCanvas canvas() {
    return part.canvas();
  }

  Viewport view() {
    return canvas().view();
  }

  Schedule schedule() {
    return view().rows().gantt().schedule();
  }

  String figures() {
    return widgets(CLabel.class).get(0).getText();
  }

  String standing() {
    return widgets(CLabel.class).get(1).getText();
  }

  <T extends Control> List<T> widgets(Class<T> type) {
    return widgets(canvas().getParent().getParent(), type);
  }

  static <T extends Control> List<T> widgets(Composite parent, Class<T> type) {
    return below(parent).filter(type::isInstance).map(type::cast).toList();
  }

  void waitForMakespan(long makespan) {
    WorkbenchTest.waitUntil(
        "the chart has makespan " + makespan,
        () -> view() != null && schedule().makespan() == makespan && isSettled());
  }

  void waitForStanding(String words) {
    WorkbenchTest.waitUntil("the header says " + words, () -> standing().contains(words));
  }

  void waitForChanges(String words) {
    WorkbenchTest.waitUntil(
        "the changes are: " + words,
        () -> widgets(CLabel.class).get(2).getText().endsWith(": " + words + ".") && isSettled());
  }

  boolean offers(String link) {
    return link(link).isVisible();
  }

  void follow(String link) {
    link(link).notifyListeners(SWT.Selection, new Event());
  }

  void click(int operation) {
    Box bar = view().bounds(operation).orElseThrow();
    clickAt(bar.x() + bar.width() / 2, bar.middle());
  }

  void clickAt(int x, int y) {
    mouse(SWT.MouseDown, x, y, 0);
    mouse(SWT.MouseUp, x, y, SWT.BUTTON1);
  }

  /** Drags a bar until it starts at a moment, with the pointer in a row, and holds it there. */
  void hold(int operation, int row, long start) {
    Box bar = view().bounds(operation).orElseThrow();
    mouse(SWT.MouseDown, bar.x() + 3, bar.middle(), 0);
    mouse(SWT.MouseMove, view().x(start) + 3, view().bar(row, 0, 0).middle(), SWT.BUTTON1);
  }

  /** Drags whatever is at a pixel of a row along that row. */
  void holdAt(int x, int row, int toX) {
    mouse(SWT.MouseDown, x, view().bar(row, 0, 0).middle(), 0);
    mouse(SWT.MouseMove, toX, view().bar(row, 0, 0).middle(), SWT.BUTTON1);
  }

  void release() {
    mouse(SWT.MouseUp, 0, 0, SWT.BUTTON1);
  }

  void drag(int operation, int row, long start) {
    hold(operation, row, start);
    release();
  }

  String tooltipOf(int operation) {
    Box bar = view().bounds(operation).orElseThrow();
    mouse(SWT.MouseMove, bar.x() + bar.width() / 2, bar.middle(), 0);
    return canvas().getToolTipText();
  }

  void wheel(int x, int lines, int modifiers) {
    Event event = new Event();
    event.x = x;
    event.count = lines;
    event.stateMask = modifiers;
    canvas().notifyListeners(SWT.MouseVerticalWheel, event);
  }

  void key(int code, int modifiers) {
    Event event = new Event();
    event.keyCode = code;
    event.character = (code & SWT.KEYCODE_BIT) == 0 ? (char) code : 0;
    event.stateMask = modifiers;
    canvas().notifyListeners(SWT.KeyDown, event);
  }

  /** Runs one of the view's own commands. */
  void run(String name) throws CommandException {
    runCommand(ShopIds.GANTT_VIEW + "." + name);
  }

  void runCommand(String id) throws CommandException {
    WorkbenchTest.page().activate(part);
    part.getSite().getService(IHandlerService.class).executeCommand(id, null);
  }

  private Link link(String words) {
    return widgets(Link.class).stream()
        .filter(it -> it.getText().contains(words))
        .findAny()
        .orElseThrow();
  }

  private boolean isSettled() {
    return !standing().endsWith("…") && !standing().startsWith("Edited");
  }

  private void mouse(int type, int x, int y, int state) {
    Event event = new Event();
    event.x = x;
    event.y = y;
    event.button = type == SWT.MouseMove ? 0 : 1;
    event.stateMask = state;
    canvas().notifyListeners(type, event);
  }

  private static Stream<Control> below(Control control) {
    return control instanceof Composite parent
        ? Stream.concat(
            Stream.of(control), Arrays.stream(parent.getChildren()).flatMap(GanttDriver::below))
        : Stream.of(control);
  }
}
