package org.shopwright.report.gantt;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.shopwright.engine.problem.Interval;
import org.shopwright.engine.problem.Job;
import org.shopwright.engine.problem.Machine;
import org.shopwright.engine.problem.WorkingTime;
import org.shopwright.report.History.FactState;
import org.shopwright.report.Phrasing;

/** The key to the marks that a chart uses, and to its colours while no two jobs share one. */
public final class Legend {
  private static final int SAMPLE_WIDTH = 28;
  private static final String BASELINE = "in the baseline";
  private static final int GAP = 6;
  private static final int SPACING = 18;

  private record LegendEntry(String meaning, BiConsumer<MarkPainter, Box> sample) {}

  private final List<LegendEntry> entries = new ArrayList<>();
  private final Gantt gantt;
  private final int marks;

  /** Takes time in proportion to the shop; {@code baseline} is whether its outlines are drawn. */
  public Legend(Rows rows, boolean baseline) {
    gantt = rows.gantt();
    RowMode mode = rows.mode();
    List<Machine> machines = gantt.problem().machines();
    List<RowOwner> owners = RowOwner.inShop(gantt);
    List<WorkingTime> times = owners.stream().flatMap(it -> it.workingTimes().stream()).toList();
    add(gantt.hasFaults(), "breaks a constraint", Legend::fault);
    add(gantt.report().hasPresent(), "now", Legend::now);
    add(gantt.past().has(FactState.DONE), "done", Legend::done);
    add(gantt.past().has(FactState.STOPPED), "stopped", Legend::stopped);
    add(!gantt.problem().running().isEmpty(), "under way: share made", Legend::underWay);
    add(gantt.freeze() > 0, "frozen", Legend::frozen);
    add(
        gantt.dates().stream().anyMatch(it -> it.missed() && !it.deadline()),
        "late work",
        Legend::late);
    add(gantt.dates().stream().anyMatch(it -> !it.deadline()), "due date", Legend::due);
    add(gantt.dates().stream().anyMatch(DateMark::deadline), "deadline", Legend::deadline);
    add(
        any(op -> gantt.text().flow().lastWait(op) > 0),
        "wait until the job ends",
        Legend::lastWait);
    add(
        mode == RowMode.MACHINES && gantt.text().flow().hasLoads(),
        "load: a layer for each order",
        Legend::batch);
    add(any(gantt.text()::isPinned), "pinned", Legend::pinned);
    add(any(gantt::isPaused), "paused", Legend::paused);
    add(any(op -> gantt.changeoverEnd(op) > 0), "changeover", Legend::changeover);
    add(times.stream().anyMatch(Legend::hasShifts), "off shift", Legend::offShift);
    add(times.stream().anyMatch(it -> !it.closures().isEmpty()), "down or closed", Legend::down);
    add(times.stream().anyMatch(it -> !it.overtime().isEmpty()), "overtime", MarkPainter::overtime);
    add(!rows.folds().folds().isEmpty(), "folded night, weekend", Legend::folds);
    boolean loads = IntStream.range(0, rows.size()).anyMatch(it -> rows.get(it).isLoad());
    add(loads, "load against capacity", Legend::load);
    add(baseline && !gantt.baselineBars().isEmpty(), BASELINE, MarkPainter::outline);
    marks = entries.size();
    List<String> names =
        mode == RowMode.MACHINES
            ? gantt.problem().jobs().stream().map(Job::name).toList()
            : machines.stream().map(Machine::name).toList();
    for (int i = 0; i < names.size() && names.size() <= Palette.BAR_COLOURS; i++) {
      int index = gantt.colour(mode.other(), i);
      entries.add(
          new LegendEntry(
              Phrasing.printable(names.get(i)),
              (markPainter, box) -> markPainter.fill(box, markPainter.palette().bar(index))));
    }
  }

  /** Paints the entries in as many lines as the width takes, and returns their height. */
  public int paint(Surface surface, Palette palette, Box area, int fontHeight) {
    MarkPainter markPainter = new MarkPainter(surface, palette);
    int lineHeight = fontHeight + 8;
    int x = area.x();
    int y = area.y();
    for (int i = 0; i < entries.size(); i++) {
      LegendEntry entry = entries.get(i);
      int sampleWidth = i < marks ? SAMPLE_WIDTH : fontHeight;
      String meaning = Labels.elided(entry.meaning(), area.width() / 2, markPainter::width);
      int width = sampleWidth + GAP + markPainter.width(meaning);
      if (x > area.x() && (i == marks && marks > 1 || x + width > area.right())) {
        x = area.x();
        y += lineHeight;
      }
      Box sample = new Box(x, y + 3, sampleWidth, fontHeight);
      Runnable drawing =
          () -> {
            entry.sample().accept(markPainter, sample);
            markPainter.text(
                meaning, sample.right() + GAP, sample.middle(), ChartColor.QUIET_TEXT, false);
          };
      if (i < marks && BASELINE.equals(entry.meaning())) {
        surface.baseline(drawing);
      } else {
        drawing.run();
      }
      x += width + SPACING;
    }
    return entries.isEmpty() ? 0 : y + lineHeight - area.y();
  }

  private void add(boolean used, String meaning, BiConsumer<MarkPainter, Box> sample) {
    if (used) {
      entries.add(new LegendEntry(meaning, sample));
    }
  }

  private boolean any(IntPredicate test) {
    return IntStream.range(0, gantt.problem().operations().size()).anyMatch(test);
  }

  static boolean hasShifts(WorkingTime time) {
    return time.shifts().stream().mapToLong(Interval::length).sum() < time.period();
  }

  private static void load(MarkPainter markPainter, Box box) {
    int half = box.width() / 2;
    markPainter.fill(box, markPainter.rgb(ChartColor.SPARE));
    markPainter.fill(
        new Box(box.x(), box.middle(), half, box.bottom() - box.middle()),
        markPainter.rgb(ChartColor.LOAD));
    markPainter.fill(
        new Box(box.x() + half, box.y(), half, box.height()),
        markPainter.rgb(ChartColor.FULL_LOAD));
    markPainter.fill(
        new Box(box.x(), box.y(), box.width(), 1), markPainter.rgb(ChartColor.QUIET_TEXT));
  }

  private static void folds(MarkPainter markPainter, Box box) {
    markPainter.fold(box.x() + box.width() / 2, box.y(), box.height(), false);
    markPainter.fold(box.right() - 3, box.y(), box.height(), true);
  }

  private static void now(MarkPainter markPainter, Box box) {
    markPainter.fill(
        new Box(box.right() - 4, box.y(), 2, box.height()), markPainter.rgb(ChartColor.NOW));
  }

  private static void done(MarkPainter markPainter, Box box) {
    markPainter.fill(box, markPainter.rgb(ChartColor.PAST));
  }

  private static void stopped(MarkPainter markPainter, Box box) {
    done(markPainter, box);
    markPainter.stopped(box);
  }

  private static void underWay(MarkPainter markPainter, Box box) {
    markPainter.fill(box, markPainter.palette().bar(0));
    markPainter.gauge(box, box.x() + box.width() / 2);
  }

  private static void frozen(MarkPainter markPainter, Box box) {
    markPainter.fill(box, markPainter.rgb(ChartColor.FROZEN));
    Box stripe = new Box(box.x(), box.y(), box.width(), MarkPainter.STRIPE);
    markPainter.fill(stripe, markPainter.rgb(ChartColor.FROZEN_EDGE));
  }

  private static void fault(MarkPainter markPainter, Box box) {
    markPainter.fill(box, markPainter.palette().bar(0));
    markPainter.fault(box);
  }

  private static void late(MarkPainter markPainter, Box box) {
    int rgb = markPainter.palette().bar(0);
    markPainter.fill(box, rgb);
    markPainter
        .surface()
        .hatch(
            box.x(),
            box.y(),
            box.width(),
            box.height(),
            Palette.deepened(rgb, Palette.HATCH_DEPTH));
    markPainter
        .surface()
        .fill(
            box.x(),
            box.bottom() + 1,
            box.width(),
            MarkPainter.LATE_LINE,
            markPainter.rgb(ChartColor.ALERT));
  }

  private static void due(MarkPainter markPainter, Box box) {
    markPainter.due(box.right() - 7, box.middle() + 4, markPainter.rgb(ChartColor.QUIET_TEXT));
  }

  private static void deadline(MarkPainter markPainter, Box box) {
    markPainter.deadline(box.right() - 7, box.middle() + 4, markPainter.rgb(ChartColor.TEXT));
  }

  private static void lastWait(MarkPainter markPainter, Box box) {
    markPainter.lastWait(
        box.x(), box.right() - 1, box.middle(), markPainter.rgb(ChartColor.QUIET_TEXT));
  }

  private static void batch(MarkPainter markPainter, Box box) {
    int third = box.height() / 3;
    markPainter.fill(box, markPainter.rgb(ChartColor.EMPTY_ROOM));
    for (int layer = 1; layer <= 2; layer++) {
      markPainter.fill(
          new Box(box.x(), box.bottom() - layer * third, box.width(), third),
          markPainter.palette().bar(layer - 1));
    }
    markPainter.surface().frame(box, 1, markPainter.rgb(ChartColor.QUIET_TEXT));
  }

  private static void pinned(MarkPainter markPainter, Box box) {
    markPainter.fill(box, markPainter.palette().bar(0));
    markPainter.pin(box);
  }

  private static void paused(MarkPainter markPainter, Box box) {
    int rgb = markPainter.palette().bar(0);
    markPainter.pause(box, rgb);
    markPainter.surface().fill(box.x(), box.y(), 8, box.height(), rgb);
    markPainter.surface().fill(box.right() - 8, box.y(), 8, box.height(), rgb);
  }

  private static void changeover(MarkPainter markPainter, Box box) {
    markPainter.fill(MarkPainter.changeover(box), markPainter.rgb(ChartColor.CHANGEOVER));
  }

  private static void offShift(MarkPainter markPainter, Box box) {
    markPainter.fill(box, markPainter.rgb(ChartColor.CLOSED));
  }

  private static void down(MarkPainter markPainter, Box box) {
    offShift(markPainter, box);
    markPainter
        .surface()
        .hatch(box.x(), box.y(), box.width(), box.height(), markPainter.rgb(ChartColor.DOWN));
  }
}
