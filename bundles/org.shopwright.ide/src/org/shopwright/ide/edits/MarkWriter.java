package org.shopwright.ide.edits;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.shopwright.engine.problem.Choice;
import org.shopwright.engine.problem.Problem;
import org.shopwright.ide.data.Edit;
import org.shopwright.ide.data.EditRefusedException;
import org.shopwright.ide.data.StepMark;
import org.shopwright.language.Analysis;
import org.shopwright.language.model.Declarations;
import org.shopwright.language.model.JobProgress;
import org.shopwright.language.model.NumericValues;
import org.shopwright.language.model.StepRun;
import org.shopwright.language.shop.MachineDeclaration;
import org.shopwright.language.shop.StateName;
import org.shopwright.language.shop.Step;
import org.shopwright.language.text.Names;
import org.shopwright.language.translation.Attendance;
import org.shopwright.language.translation.SourceMap;
import org.shopwright.language.translation.Staffing;
import org.shopwright.report.History.Fact;
import org.shopwright.report.History.FactState;
import org.shopwright.report.TimeFormat;

/** Writes what a planner reports about one step, and makes the job's other lines agree with it. */
public final class MarkWriter {
  private final Analysis analysis;
  private final Problem problem;
  private final JobProgress progress;
  private final int step;
  private final ProgressWriter writer;

  /** The step counts from 1. */
  public MarkWriter(Analysis analysis, String job, int step) throws EditRefusedException {
    this(analysis, job, step, new ProgressWriter(analysis, new EditWriter(analysis.syntax())));
  }

  private MarkWriter(Analysis analysis, String job, int step, ProgressWriter writer)
      throws EditRefusedException {
    this.writer = writer;
    this.analysis = analysis;
    this.step = step;
    problem = Refusals.problemOf(analysis);
    progress =
        analysis.declarations().jobs().stream()
            .filter(
                it ->
                    it.getName().equals(job)
                        && step >= 1
                        && step <= Declarations.stepsOf(it).size())
            .findFirst()
            .map(analysis.progress()::of)
            .orElseThrow(
                () ->
                    new EditRefusedException(
                        "The file has no step " + step + " of " + Names.shown(job) + "."));
  }

  /** Writes marks for steps of different jobs, such as those of a load. */
  public static List<Edit> write(Analysis analysis, List<StepMark> marks)
      throws EditRefusedException {
    ProgressWriter writer = new ProgressWriter(analysis, new EditWriter(analysis.syntax()));
    for (StepMark mark : marks) {
      new MarkWriter(analysis, mark.job(), mark.step(), writer).add(mark);
    }
    return writer.finish();
  }

  private void add(StepMark mark) throws EditRefusedException {
    if (analysis.times().now().isEmpty()) {
      throw new EditRefusedException(
          "Progress needs the present moment. Advance the shop, or set `now` in its header.");
    }
    if (mark.made().isPresent() && mark.left().isPresent()) {
      throw new EditRefusedException(
          "Give either the pieces that are made or the time that is left.");
    }
    StateName state = StateName.valueOf(mark.state().name());
    if (state != StateName.DONE && progress.isDone(step)) {
      removeAfter(step);
    }
    if (state == StateName.DONE || step > progress.stepsBegun()) {
      finishStepsBefore(state == StateName.DONE ? step : firstFeeder());
    }
    // A stop stays as it is when the step goes on.
    Optional<StepRun> changed =
        progress
            .lastRun(step)
            .filter(run -> !run.is(StateName.STOPPED) || state == StateName.STOPPED);
    FactText fact = changed.map(run -> FactText.of(run.line(), state)).orElse(new FactText(state));
    describe(fact, mark, changed);
    if (changed.isPresent()) {
      writer.change(changed.get().line(), fact);
    } else {
      writer.add(progress.job(), step, fact);
    }
    forgetSetups(mark.machine());
  }

  /** Removes the lines of the step and of all later ones. The steps before it stay finished. */
  public List<Edit> erase() throws EditRefusedException {
    removeAfter(step - 1);
    if (step > 1
        && step <= progress.stepsBegun()
        && progress.isDone(step - 1)
        && progress.lastRun(step - 1).filter(run -> run.is(StateName.DONE)).isEmpty()) {
      writer.add(progress.job(), step - 1, new FactText(StateName.DONE));
    }
    forgetSetups(OptionalInt.empty());
    return writer.finish();
  }

  private void describe(FactText fact, StepMark mark, Optional<StepRun> changed) {
    TimeFormat time = analysis.timeFormat();
    String now = time.exactMoment(analysis.times().now().orElseThrow());
    List<MachineDeclaration> listed =
        Declarations.machinesOf(Declarations.stepsOf(progress.job()).get(step - 1));
    SourceMap map = analysis.sourceMap().orElseThrow();
    if (mark.machine().isPresent()) {
      MachineDeclaration machine = map.machine(mark.machine().getAsInt());
      fact.put("on", listed.equals(List.of(machine)) ? null : Names.quote(machine.getName()));
    }
    if (!fact.has("with")) {
      fact.put("with", WithText.of(problem, mark.resources()));
    }
    if (mark.state() == FactState.STARTED && changed.isEmpty()) {
      fact.put("at", now);
    } else if (mark.state() != FactState.STARTED && !fact.has("until") && !wasFinished(mark)) {
      fact.put("until", now);
    }
    // What a running step has done by now must not be made again.
    boolean wasRunning =
        changed.filter(run -> run.is(StateName.STARTED) && !run.isMeasured()).isPresent();
    if (mark.state() == FactState.STOPPED && wasRunning) {
      List<Choice> ways =
          problem.operations().get(map.operation(progress.job(), step).orElseThrow()).choices();
      Choice way = Staffing.closest(ways, mark.resources());
      long present = analysis.times().present();
      long since = new Attendance(problem).work(way, mark.until().orElse(present), present);
      fact.put("left", time.duration(way.duration() + since));
    }
    mark.at().ifPresent(at -> fact.put("at", time.exactMoment(at)));
    mark.until().ifPresent(until -> fact.put("until", time.exactMoment(until)));
    mark.made().ifPresent(made -> fact.put("made", Long.toString(made)));
    mark.left().ifPresent(left -> fact.put("left", time.duration(left)));
  }

  /** A step that was finished already did not end just now. */
  private boolean wasFinished(StepMark mark) {
    return mark.state() == FactState.DONE && progress.isDone(step);
  }

  /** The first of the steps before this one that have begun and may still be handing it lots. */
  private int firstFeeder() {
    List<Step> steps = Declarations.stepsOf(progress.job());
    int first = step;
    while (first > 1
        && progress.lastRun(first - 1).isPresent()
        && NumericValues.transfer(steps.get(first - 2)) < NumericValues.pieces(progress.job())) {
      first--;
    }
    return first;
  }

  private void finishStepsBefore(int limit) throws EditRefusedException {
    for (int earlier = progress.stepsDone() + 1; earlier < limit; earlier++) {
      StepRun run = progress.lastRun(earlier).orElse(null);
      if (run != null && run.is(StateName.STARTED)) {
        writer.change(run.line(), FactText.of(run.line(), StateName.DONE));
      } else if (run != null) {
        writer.add(progress.job(), earlier, new FactText(StateName.DONE));
      }
    }
  }

  private void removeAfter(int last) throws EditRefusedException {
    for (StepRun run : progress.wholeJob()) {
      writer.remove(run.line());
    }
    for (int later = last + 1; later <= progress.stepsBegun(); later++) {
      for (StepRun run : progress.runs(later)) {
        writer.remove(run.line());
      }
    }
    // Earlier stops were over only because the whole job was done.
    for (int earlier = 1; !progress.wholeJob().isEmpty() && earlier < step; earlier++) {
      boolean erasing = last < step && earlier == last;
      if (!erasing
          && progress.lastRun(earlier).filter(run -> run.is(StateName.STOPPED)).isPresent()) {
        writer.add(progress.job(), earlier, new FactText(StateName.DONE));
      }
    }
  }

  /** A changeover that an advance took for done rests on the step having gone as planned. */
  private void forgetSetups(OptionalInt marked) throws EditRefusedException {
    SourceMap map = analysis.sourceMap().orElseThrow();
    Set<Integer> machines = new HashSet<>();
    marked.ifPresent(machines::add);
    for (Fact fact : analysis.context().history().facts()) {
      if (fact.step() == step && fact.job().equals(progress.job().getName())) {
        fact.machine().ifPresent(machines::add);
      }
    }
    List<MachineDeclaration> listed =
        Declarations.machinesOf(Declarations.stepsOf(progress.job()).get(step - 1));
    writer.removeSetups(
        machine -> machines.contains(map.index(machine)) || listed.equals(List.of(machine)));
  }
}
