package org.shopwright.ui.gantt;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.shopwright.engine.problem.Job;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.result.Schedule;
import org.shopwright.ide.DailyEdits;
import org.shopwright.ide.data.EditRefusedException;
import org.shopwright.ide.data.StepMark;
import org.shopwright.language.model.Declarations;
import org.shopwright.language.model.NumericValues;
import org.shopwright.language.model.StepRun;
import org.shopwright.language.shop.JobDeclaration;
import org.shopwright.language.shop.MachineDeclaration;
import org.shopwright.language.shop.StateName;
import org.shopwright.language.shop.Step;
import org.shopwright.language.translation.SourceMap;
import org.shopwright.report.History.Fact;
import org.shopwright.report.History.FactState;
import org.shopwright.report.Phrasing;
import org.shopwright.ui.chart.ChartCanvas;
import org.shopwright.ui.chart.Selection;
import org.shopwright.ui.gantt.EntryDialog.EntryField;

/**
 * What a planner reports about the selected bar, which may be one of finished work.
 *
 * @param step its position in the job, from 1
 * @param machine where the chart has it
 * @param units its people and tools there
 * @param load the steps of its load, which start, stop and end together; none for a step alone
 */
record StepActions(
    ShopWriter writer,
    JobDeclaration job,
    int step,
    OptionalInt machine,
    List<Integer> units,
    List<Operation> load) {
  static Optional<StepActions> of(ShopWriter writer, ChartCanvas canvas) {
    Selection selection = canvas.selection();
    if (selection.hasOperation()) {
      Schedule schedule = writer.shown().schedule();
      Operation operation = schedule.problem().operations().get(selection.operation());
      JobDeclaration job = writer.analysis().sourceMap().orElseThrow().job(operation.job());
      OptionalInt machine = OptionalInt.of(schedule.machine(operation.index()));
      List<Operation> load =
          canvas.stepsOfBar(operation.index()).stream()
              .map(schedule.problem().operations()::get)
              .toList();
      return Optional.of(
          new StepActions(
              writer,
              job,
              operation.step(),
              machine,
              schedule.resources(operation.index()),
              load.size() > 1 ? load : List.of()));
    }
    return selection.past().flatMap(bar -> of(writer, bar.fact()));
  }

  private static Optional<StepActions> of(ShopWriter writer, Fact fact) {
    return SourceLinks.jobOf(writer.analysis(), fact)
        .map(
            job ->
                new StepActions(
                    writer, job, fact.step(), fact.machine(), fact.resources(), List.of()));
  }

  boolean isDone() {
    return writer.analysis().progress().of(job).isDone(step);
  }

  boolean hasBegun() {
    return step <= writer.analysis().progress().of(job).stepsBegun();
  }

  void done() {
    StepMark mark = StepMark.of(job.getName(), step, FactState.DONE, machine).with(units);
    writer.writeOrTell("Done", analysis -> DailyEdits.mark(analysis, forLoad(mark)));
  }

  void notBegun() {
    writer.writeOrTell("Not Begun", analysis -> DailyEdits.unmark(analysis, job.getName(), step));
  }

  void started() {
    ask(
        FactState.STARTED,
        "Started",
        " is under way, and goes on at once. Unless you say how far it is, its planned time less"
            + " the working time since its start is left.");
  }

  void stopped() {
    ask(
        FactState.STOPPED,
        "Stopped",
        " is interrupted. Its rest is scheduled anew, on any of its machines.");
  }

  private void ask(FactState state, String title, String introduction) {
    TypedValues typed = new TypedValues(writer.analysis());
    SourceMap map = writer.analysis().sourceMap().orElseThrow();
    List<MachineDeclaration> machines = new ArrayList<>(Declarations.machinesOf(declaration()));
    machine.stream()
        .mapToObj(map::machine)
        .filter(it -> !machines.contains(it))
        .forEach(machines::add);
    List<String> names = machines.stream().map(MachineDeclaration::getName).toList();
    String shown = machine.isPresent() ? map.machine(machine.getAsInt()).getName() : "";
    List<EntryField> fields =
        new ArrayList<>(List.of(EntryField.choice("&Machine:", shown, names)));
    fields.addAll(progressFields(state, typed));
    String name =
        job.getName() + " step " + Optional.ofNullable(declaration().getName()).orElse("" + step);
    new EntryDialog(
            writer,
            title,
            (load.isEmpty() ? "" : "The load of ") + Phrasing.printable(name) + introduction,
            fields,
            values -> {
              int on = map.index(machines.get(names.indexOf(values.get(0))));
              StepMark mark =
                  read(state, on, typed, values.subList(1, values.size()))
                      .with(machine.equals(OptionalInt.of(on)) ? units : List.of());
              return analysis -> DailyEdits.mark(analysis, forLoad(mark));
            })
        .open();
  }

  /** The time, the time left and, for more than one piece, those made; as the file has them. */
  private List<EntryField> progressFields(FactState state, TypedValues typed) {
    boolean starts = state == FactState.STARTED;
    Optional<StepRun> run =
        writer
            .analysis()
            .progress()
            .of(job)
            .lastRun(step)
            .filter(it -> !starts || !it.is(StateName.STOPPED));
    OptionalLong none = OptionalLong.empty();
    OptionalLong recorded =
        run.map(it -> starts ? it.start() : it.is(StateName.STOPPED) ? it.end() : none)
            .orElse(none);
    OptionalLong left = run.map(StepRun::left).orElse(none);
    OptionalLong made = run.map(StepRun::made).orElse(none);
    List<EntryField> fields = new ArrayList<>();
    fields.add(
        EntryField.text(
            starts ? "&Started at:" : "&Stopped at:",
            typed.text(recorded.orElse(typed.now())),
            ""));
    fields.add(
        EntryField.text(
            "Time &left:",
            left.isPresent() ? writer.analysis().timeFormat().duration(left.getAsLong()) : "",
            "optional, such as " + typed.durationExample()));
    if (load.isEmpty() && (NumericValues.pieces(job) > 1 || made.isPresent())) {
      fields.add(
          EntryField.text(
              "or &pieces made:",
              made.isPresent() ? Long.toString(made.getAsLong()) : "",
              "optional, of " + NumericValues.pieces(job)));
    }
    return fields;
  }

  private StepMark read(FactState state, int on, TypedValues typed, List<String> values)
      throws EditRefusedException {
    OptionalLong none = OptionalLong.empty();
    OptionalLong time = typed.past(values.get(0));
    OptionalLong left =
        values.get(1).isEmpty() ? none : OptionalLong.of(typed.duration(values.get(1)));
    OptionalLong made =
        values.size() > 2 ? TypedValues.pieces(values.get(2), NumericValues.pieces(job)) : none;
    if (left.isPresent() && made.isPresent()) {
      throw new EditRefusedException("Give either the time that is left or the pieces made.");
    }
    boolean starts = state == FactState.STARTED;
    return new StepMark(
        job.getName(),
        step,
        state,
        OptionalInt.of(on),
        starts ? time : none,
        starts ? none : time,
        made,
        left);
  }

  private List<StepMark> forLoad(StepMark mark) {
    List<Job> jobs = writer.shown().schedule().problem().jobs();
    return load.isEmpty()
        ? List.of(mark)
        : load.stream().map(it -> mark.forStep(jobs.get(it.job()).name(), it.step())).toList();
  }

  private Step declaration() {
    return Declarations.stepsOf(job).get(step - 1);
  }
}
