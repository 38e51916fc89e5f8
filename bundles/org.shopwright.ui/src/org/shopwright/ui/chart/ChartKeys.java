package org.shopwright.ui.chart;

import java.util.OptionalInt;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.shopwright.report.gantt.Rows;
import org.shopwright.report.gantt.Viewport;

/** The keys that walk, move, scroll and zoom. The view's commands have key bindings instead. */
final class ChartKeys {
  private final ChartCanvas canvas;

  ChartKeys(ChartCanvas canvas) {
    this.canvas = canvas;
  }

  void install() {
    canvas.addListener(SWT.KeyDown, this::pressed);
    canvas.addListener(
        SWT.Traverse,
        event ->
            event.doit =
                event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
    canvas.addListener(SWT.FocusOut, event -> canvas.setMove(null));
  }

  private void pressed(Event event) {
    Viewport view = canvas.view();
    if (view == null) {
      return;
    }
    int right = direction(event, SWT.ARROW_LEFT, SWT.ARROW_RIGHT);
    int down = direction(event, SWT.ARROW_UP, SWT.ARROW_DOWN);
    int modifiers = event.stateMask & SWT.MODIFIER_MASK;
    if (right == 0 && down == 0) {
      event.doit = !other(view, event);
      return;
    }
    event.doit = false;
    if (modifiers == SWT.MOD1) {
      canvas.change(old -> old.scrolledBy(right * old.plot().width() / 5, down * old.rowHeight()));
    } else if (modifiers == SWT.SHIFT || canvas.move() != null) {
      carry(view, right, down);
    } else if (right != 0) {
      walk(view, right > 0 ? Rows.Direction.RIGHT : Rows.Direction.LEFT);
    } else {
      walk(view, down > 0 ? Rows.Direction.DOWN : Rows.Direction.UP);
    }
  }

  private boolean other(Viewport view, Event event) {
    switch (event.character == 0 ? event.keyCode : event.character) {
      case SWT.HOME -> walk(view, Rows.Direction.ROW_START);
      case SWT.END -> walk(view, Rows.Direction.ROW_END);
      case ',' -> walk(view, Rows.Direction.PREVIOUS_STEP);
      case '.' -> walk(view, Rows.Direction.NEXT_STEP);
      case SWT.PAGE_UP -> canvas.change(old -> old.scrolledBy(0, -old.plot().height()));
      case SWT.PAGE_DOWN -> canvas.change(old -> old.scrolledBy(0, old.plot().height()));
      case '+', '=' -> canvas.zoom(ChartCanvas.ZOOM_STEP);
      case '-' -> canvas.zoom(1 / ChartCanvas.ZOOM_STEP);
      case '0' -> canvas.change(Viewport::fitted);
      case SWT.CR -> confirm();
      case SWT.ESC -> cancel();
      default -> {
        return false;
      }
    }
    return true;
  }

  private void walk(Viewport view, Rows.Direction step) {
    Rows rows = view.rows();
    Selection from = canvas.selection();
    OptionalInt next;
    if (from.hasOperation()) {
      next = rows.neighbour(from.operation(), step);
    } else if (from.job() != Selection.NOTHING) {
      next = OptionalInt.of(rows.gantt().problem().jobs().get(from.job()).first().index());
    } else {
      next = rows.first();
    }
    next.ifPresent(
        operation -> {
          canvas.setMove(null);
          canvas.change(old -> old.revealing(operation));
          canvas.selectByUser(Selection.ofOperation(rows.gantt().problem(), operation));
        });
  }

  private void carry(Viewport view, int right, int down) {
    Move move = canvas.move();
    if (move == null) {
      if (!canvas.selection().hasOperation()
          || !canvas.listener().allowsMove(canvas.selection().operation())) {
        return;
      }
      move = Move.of(view.rows(), canvas.selection().operation());
    }
    move = right != 0 ? move.stepped(right, view) : move.acrossRows(view.rows(), down);
    canvas.setMove(move);
    int x = view.x(move.start());
    if (x < view.plot().x() || x >= view.plot().right()) {
      canvas.change(old -> old.scrolledBy(x - old.plot().x() - old.plot().width() / 2, 0));
    }
  }

  private void confirm() {
    if (canvas.move() != null) {
      canvas.finishMove();
    } else {
      canvas.listener().opened();
    }
  }

  private void cancel() {
    if (canvas.move() != null) {
      canvas.setMove(null);
    } else {
      canvas.selectByUser(Selection.NONE);
    }
  }

  private static int direction(Event event, int back, int forward) {
    return event.keyCode == back ? -1 : event.keyCode == forward ? 1 : 0;
  }
}
