package org.shopwright.ui.gantt;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shopwright.engine.problem.Interval;
import org.shopwright.engine.problem.WorkingTime;
import org.shopwright.ide.DailyEdits;
import org.shopwright.ide.data.Edit;
import org.shopwright.ide.data.EditRefusedException;
import org.shopwright.language.Analysis;
import org.shopwright.report.TimeFormat;
import org.shopwright.report.gantt.Gantt;
import org.shopwright.report.gantt.RowKind;
import org.shopwright.report.gantt.RowOwner;
import org.shopwright.ui.gantt.EntryDialog.EntryField;

/** The dialogs about the shop's time: advancing it, and breakdowns, absences and overtime. */
record ClockActions(ShopWriter writer, Gantt gantt) {
  private static final long USUAL_REPAIR = 4 * TimeFormat.HOUR;
  private static final long USUAL_OVERTIME = 2 * TimeFormat.HOUR;

  /** Asks for the new now. {@code pointed} is the moment at which the menu was opened. */
  void advance(OptionalLong pointed) {
    TypedValues typed = typed();
    long now = typed.now();
    long proposed = pointed.orElse(now) > now ? pointed.getAsLong() : nextNow(now);
    new EntryDialog(
            writer,
            "Advance To",
            advanceIntroduction(),
            List.of(EntryField.text("&Now:", typed.text(proposed), "")),
            values -> {
              long to = typed.moment(values.get(0));
              if (to < now) {
                throw new EditRefusedException("The shop is at " + typed.text(now) + " already.");
              }
              return analysis -> DailyEdits.advance(analysis, to);
            })
        .open();
  }

  void down(RowOwner selected, OptionalLong pointed) {
    long from = Math.max(0, pointed.orElse(typed().now()));
    Interval proposed = new Interval(from, from + usual(USUAL_REPAIR));
    askForInterval(false, RowOwner.inShop(gantt), selected, proposed);
  }

  /** Proposes the hours that follow the shift. */
  void overtime(RowOwner selected, OptionalLong pointed) {
    List<RowOwner> owners = withShifts();
    RowOwner chosen = owners.contains(selected) ? selected : owners.get(0);
    long from = offShift(chosen.workingTimes(), Math.max(0, pointed.orElse(typed().now())));
    askForInterval(true, owners, chosen, new Interval(from, from + usual(USUAL_OVERTIME)));
  }

  /** The machines, people and tools that are ever off shift, and so can work overtime. */
  List<RowOwner> withShifts() {
    return RowOwner.inShop(gantt).stream()
        .filter(it -> it.workingTimes().stream().anyMatch(ClockActions::hasShifts))
        .toList();
  }

  private static boolean hasShifts(WorkingTime time) {
    return time.shifts().stream().mapToLong(Interval::length).sum() < time.period()
        || !time.closures().equals(time.downtime());
  }

  /** The first moment from one on at which no shift works, or is down when it would. */
  private static long offShift(List<WorkingTime> shifts, long from) {
    Stream<Long> ends =
        shifts.stream()
            .flatMap(
                it ->
                    Stream.concat(
                        it.stretchesBetween(from, from + it.period()).stream(),
                        it.downtime().stream()))
            .map(Interval::end);
    return Stream.concat(Stream.of(from), ends)
        .filter(
            at ->
                at >= from
                    && shifts.stream()
                        .noneMatch(it -> it.worksAt(at) || it.downtimeBetween(at, at + 1) > 0))
        .min(Long::compare)
        .orElse(from);
  }

  private void askForInterval(
      boolean open, List<RowOwner> owners, RowOwner chosen, Interval proposed) {
    TypedValues typed = typed();
    List<String> names = owners.stream().map(RowOwner::name).toList();
    boolean staffed = !gantt.problem().resources().isEmpty();
    new EntryDialog(
            writer,
            open ? "Overtime" : "Down",
            "The %s %s in this time. For its end you can also write a length, such as +%s."
                .formatted(
                    staffed ? "machine, person, whole crew or tool" : "machine",
                    open ? "works besides its shifts" : "does no work",
                    typed.durationExample()),
            List.of(
                EntryField.choice(staffed ? "&Name:" : "&Machine:", chosen.name(), names),
                EntryField.text("&From:", typed.text(proposed.start()), ""),
                EntryField.text("&To:", typed.text(proposed.end()), "")),
            values -> {
              RowOwner owner = owners.get(names.indexOf(values.get(0)));
              long from = typed.moment(values.get(1));
              long to = typed.momentAfter(from, values.get(2));
              if (to <= from) {
                throw new EditRefusedException("The end must be after the beginning.");
              }
              return analysis -> edits(analysis, open, owner, from, to);
            })
        .open();
  }

  private static List<Edit> edits(
      Analysis analysis, boolean open, RowOwner owner, long from, long to)
      throws EditRefusedException {
    int index = owner.index();
    if (owner.kind() == RowKind.RESOURCE) {
      return open
          ? DailyEdits.openResource(analysis, index, from, to)
          : DailyEdits.downResource(analysis, index, from, to);
    }
    return open
        ? DailyEdits.open(analysis, index, from, to)
        : DailyEdits.down(analysis, index, from, to);
  }

  private String advanceIntroduction() {
    String then =
        gantt.report().hasPresent()
            ? " Afterwards, correct what went differently, and set the baseline."
            : " The shop needs a now before a step can be done, started or stopped.";
    if (!writer.hasBaseline()) {
      return "Makes this chart the baseline, and writes the progress that holds if all went as it"
          + (" shows." + then);
    }
    int operations = gantt.problem().operations().size();
    boolean differs = IntStream.range(0, operations).anyMatch(gantt.text()::hasMoved);
    return "Writes the progress that holds if all went as the baseline says."
        + (differs
            ? " This chart differs from the baseline. If the shop followed the chart, cancel and"
                + " set the baseline first."
            : then);
  }

  /** The computer's time if it lies within the plan, else a day on, or the next end of a step. */
  private long nextNow(long now) {
    TimeFormat time = gantt.timeFormat();
    LocalDateTime wallClock = time.dateTime(now).orElse(null);
    if (wallClock == null) {
      return IntStream.range(0, gantt.problem().operations().size())
          .mapToLong(gantt.schedule()::end)
          .filter(end -> end > now)
          .min()
          .orElse(now);
    }
    ZoneId zone = Objects.requireNonNullElse(time.zone(), ZoneId.systemDefault());
    long computer = time.timeOf(LocalDateTime.now(zone).truncatedTo(ChronoUnit.MINUTES));
    boolean plausible = computer > now && computer < gantt.to() + 7 * TimeFormat.DAY;
    return plausible ? computer : time.timeOf(wallClock.plusDays(1));
  }

  /** Plain numbers have no hours, so the length of a middling bar stands in. */
  private long usual(long seconds) {
    return gantt.timeFormat().hasUnits() ? seconds : gantt.lengthReachedBy(0.5);
  }

  private TypedValues typed() {
    return new TypedValues(writer.analysis());
  }
}
