package org.shopwright.ui.chart;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.jspecify.annotations.Nullable;
import org.shopwright.report.gantt.Box;
import org.shopwright.report.gantt.ChartTips;
import org.shopwright.report.gantt.PastWork.PastBar;
import org.shopwright.report.gantt.RowKind;
import org.shopwright.report.gantt.RowOwner;
import org.shopwright.report.gantt.Viewport;

/** The mouse: a click selects, a bar can be dragged, the background pans and the wheel zooms. */
final class ChartMouse {
  /** A hand moves a little during a click. */
  private static final int DRAG_PIXELS = 4;

  private static final int MENU_BUTTON = 3;
  private static final int WHEEL_PIXELS = 16;
  private static final int LINES_A_NOTCH = 3;

  /** Where the button went down; {@code operation} is absent on the background. */
  private record Press(int x, int y, double time, OptionalInt operation) {}

  private final ChartCanvas canvas;
  private @Nullable Press press;
  private boolean dragging;
  private boolean carrying;
  private boolean toggling;
  private int lastX;
  private int lastY;

  ChartMouse(ChartCanvas canvas) {
    this.canvas = canvas;
  }

  void install() {
    canvas.addListener(SWT.MouseDown, this::down);
    canvas.addListener(SWT.MouseMove, this::moved);
    canvas.addListener(SWT.MouseUp, this::up);
    canvas.addListener(SWT.MouseDoubleClick, this::doubleClicked);
    canvas.addListener(SWT.MouseVerticalWheel, this::wheel);
  }

  private void down(Event event) {
    canvas.setFocus();
    Viewport view = canvas.view();
    if (view == null) {
      return;
    }
    canvas.setMove(null);
    Optional<RowOwner> group = view.groupAt(event.x, event.y);
    toggling = event.button == 1 && group.isPresent();
    if (toggling) {
      canvas.setToolTipText(null);
      canvas.listener().toggled(group.orElseThrow());
      return;
    }
    OptionalInt operation = view.operationAt(event.x, event.y);
    if (operation.isPresent()) {
      canvas.selectByUser(
          Selection.ofOperation(view.rows().gantt().problem(), operation.getAsInt()));
    } else if (event.button == MENU_BUTTON) {
      canvas.selectByUser(besideOperations(view, event, true));
    }
    if (event.button == 1) {
      press = new Press(event.x, event.y, view.time(event.x), operation);
      dragging = false;
      lastX = event.x;
      lastY = event.y;
    }
  }

  private void moved(Event event) {
    Viewport view = canvas.view();
    Press pressed = press;
    if (view == null) {
      return;
    }
    if (pressed == null || (event.stateMask & SWT.BUTTON1) == 0) {
      press = null;
      hover(view, event);
      return;
    }
    if (!dragging) {
      if (Math.abs(event.x - pressed.x()) + Math.abs(event.y - pressed.y()) < DRAG_PIXELS) {
        return;
      }
      beginDrag(view, pressed);
    }
    if (carrying) {
      carry(view, pressed, event);
    } else {
      canvas.change(old -> old.scrolledBy(lastX - event.x, lastY - event.y));
    }
    lastX = event.x;
    lastY = event.y;
  }

  private void beginDrag(Viewport view, Press pressed) {
    dragging = true;
    // The selection, unlike the index pressed on, survives a new chart arriving meanwhile.
    Selection selection = canvas.selection();
    carrying =
        pressed.operation().isPresent()
            && selection.hasOperation()
            && canvas.listener().allowsMove(selection.operation());
    canvas.setToolTipText(null);
    if (carrying) {
      canvas.setMove(Move.of(view.rows(), selection.operation()));
    }
  }

  private void carry(Viewport view, Press pressed, Event event) {
    Move move = canvas.move();
    if (move == null) {
      return;
    }
    OptionalInt row = view.rowAt(event.y);
    if (row.isPresent() && view.rows().get(row.getAsInt()).kind() == RowKind.MACHINE) {
      int machine = view.rows().get(row.getAsInt()).owner();
      boolean allowed = move.mayUse(machine);
      canvas.setCursor(allowed ? null : canvas.getDisplay().getSystemCursor(SWT.CURSOR_NO));
      move = allowed ? move.onMachine(machine) : move;
    }
    long from = move.gantt().schedule().start(move.operation());
    canvas.setMove(
        move.near(view.rows().folds().shifted(from, pressed.time(), view.time(event.x)), view));
    Box plot = view.plot();
    int right = beyond(event.x, plot.x(), plot.right());
    int down = beyond(event.y, plot.y(), plot.bottom());
    canvas.change(old -> old.scrolledBy(right, down));
  }

  private void up(Event event) {
    Viewport view = canvas.view();
    Press pressed = press;
    press = null;
    canvas.setCursor(null);
    if (view == null || pressed == null) {
      return;
    }
    if (dragging) {
      canvas.finishMove();
    } else if (pressed.operation().isEmpty()) {
      canvas.selectByUser(besideOperations(view, event, event.x < view.plot().x()));
    }
  }

  private void doubleClicked(Event event) {
    if (event.button == 1 && !toggling && !canvas.selection().equals(Selection.NONE)) {
      press = null;
      canvas.listener().opened();
    }
  }

  private void wheel(Event event) {
    event.doit = false;
    int pixels = -event.count * WHEEL_PIXELS;
    if ((event.stateMask & SWT.MOD1) != 0) {
      double factor = Math.pow(ChartCanvas.ZOOM_STEP, (double) event.count / LINES_A_NOTCH);
      canvas.change(view -> view.zoomed(factor, event.x));
    } else if ((event.stateMask & SWT.SHIFT) != 0) {
      canvas.change(view -> view.scrolledBy(2 * pixels, 0));
    } else {
      canvas.change(view -> view.scrolledBy(0, pixels));
    }
  }

  private void hover(Viewport view, Event event) {
    List<String> lines = ChartTips.at(view, event.x, event.y);
    String text =
        lines.isEmpty() ? null : LegacyActionTools.escapeMnemonics(String.join("\n", lines));
    if (!Objects.equals(text, canvas.getToolTipText())) {
      canvas.setToolTipText(text);
    }
  }

  /** Finished work if it is hit, otherwise the row's owner if that is asked for. */
  private static Selection besideOperations(Viewport view, Event event, boolean selectsRow) {
    Optional<PastBar> past = view.pastAt(event.x, event.y);
    if (past.isPresent()) {
      return Selection.ofPast(view.rows().gantt().problem(), past.get());
    }
    OptionalInt row = view.rowAt(event.y);
    if (row.isEmpty() || !selectsRow) {
      return Selection.NONE;
    }
    return Selection.ofOwner(view.rows().get(row.getAsInt()).of());
  }

  private static int beyond(int position, int from, int to) {
    return position - Math.max(from, Math.min(to, position));
  }
}
