package org.shopwright.ide.edits;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.shopwright.engine.problem.Job;
import org.shopwright.engine.problem.Machine;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.problem.Setup;
import org.shopwright.engine.result.Baseline;
import org.shopwright.ide.data.Edit;
import org.shopwright.ide.data.EditRefusedException;
import org.shopwright.language.Analysis;
import org.shopwright.language.model.Declarations;
import org.shopwright.language.model.JobProgress;
import org.shopwright.language.model.StepRun;
import org.shopwright.language.shop.FactLine;
import org.shopwright.language.shop.PlanLine;
import org.shopwright.language.shop.StateName;
import org.shopwright.language.shop.Step;
import org.shopwright.language.text.Names;
import org.shopwright.language.translation.SourceMap;
import org.shopwright.report.Phrasing;
import org.shopwright.report.TimeFormat;

/** Moves {@code now}, and writes the progress that the {@link Forecast} has by then. */
public final class Advance {
  private static final int MOST_JOBS_NAMED = 5;

  private final Analysis analysis;
  private final long to;
  private final Problem problem;
  private final SourceMap map;
  private final TimeFormat time;
  private final Forecast forecast;

  /** The runs that begin or go on before the new moment, by operation. */
  private final Map<Integer, ForecastRun> reached = new LinkedHashMap<>();

  /** The lines that say {@code started}, by operation. */
  private final Map<Integer, FactLine> startedLines = new HashMap<>();

  public Advance(Analysis analysis, long to) throws EditRefusedException {
    this.analysis = analysis;
    this.to = to;
    time = analysis.timeFormat();
    Baseline baseline = baselineToFollow(analysis, to);
    problem = analysis.problem().orElseThrow();
    map = analysis.sourceMap().orElseThrow();
    for (Operation step : problem.operations()) {
      progressOf(step)
          .lastRun(step.step())
          .filter(run -> run.is(StateName.STARTED))
          .ifPresent(run -> startedLines.put(step.index(), run.line()));
    }
    forecast = new Forecast(problem, baseline, startedLines.keySet());
    forecast.runs().stream()
        .filter(run -> run.start() < to)
        .forEach(run -> reached.put(run.operation().index(), run));
  }

  private static Baseline baselineToFollow(Analysis analysis, long to) throws EditRefusedException {
    if (analysis.hasErrors()) {
      throw Refusals.errorsOf(analysis);
    }
    TimeFormat time = analysis.timeFormat();
    long present = analysis.times().present();
    if (to < present) {
      String since = analysis.times().now().orElse(-1) == present ? "now" : "the shop's start";
      throw new EditRefusedException(
          "%s is before %s, %s. A shop only advances forwards."
              .formatted(time.moment(to), since, time.moment(present)));
    }
    String why =
        analysis
            .baselineFault()
            .map(fault -> "The baseline " + fault.reason())
            .orElse("The shop has no baseline");
    return analysis
        .context()
        .baseline()
        .orElseThrow(
            () ->
                new EditRefusedException(
                    why + ", so nothing says what has happened. Set a baseline first."));
  }

  /**
   * Writes the plain lines first, and reads them back. Only where they do not say enough does a
   * step get {@code left}, or a machine a line for its changeover.
   */
  public List<Edit> edits() throws EditRefusedException {
    List<Edit> plain = write(Map.of(), Map.of());
    Problem read = Refusals.analyzeEdited(analysis, plain).problem().orElseThrow();
    Map<Integer, Long> rests = misreadRests(read);
    Map<String, Setup> setups = misreadSetups(read);
    return rests.isEmpty() && setups.isEmpty() ? plain : write(rests, setups);
  }

  public String summary() {
    long done = reached.values().stream().filter(run -> run.end() <= to).count();
    long waiting = startedLines.keySet().stream().filter(it -> !reached.containsKey(it)).count();
    List<String> held = forecast.heldJobs(to).stream().map(job -> Names.shown(job.name())).toList();
    String summary =
        "Now is %s: %s done, %s under way."
            .formatted(
                time.moment(to),
                Phrasing.count(done, "more step"),
                reached.size() - done + waiting);
    return held.isEmpty()
        ? summary
        : summary
            + " The baseline does not say how "
            + Phrasing.list(held, MOST_JOBS_NAMED)
            + " went on; write that yourself.";
  }

  private List<Edit> write(Map<Integer, Long> rests, Map<String, Setup> setups)
      throws EditRefusedException {
    EditWriter edits = new EditWriter(analysis.syntax());
    HeaderWriter.setNow(analysis, edits, to);
    PlanWriter.remove(analysis, edits, finishedPins());
    ProgressWriter writer = new ProgressWriter(analysis, edits);
    for (JobProgress job : analysis.progress().begun()) {
      fixEndOfWait(writer, job);
      fixTimesOfStops(writer, job);
    }
    for (ForecastRun run : reached.values()) {
      write(writer, run, rests);
    }
    for (Map.Entry<Integer, Long> rest : rests.entrySet()) {
      if (!reached.containsKey(rest.getKey())) {
        FactLine line = startedLines.get(rest.getKey());
        writer.change(
            line, FactText.of(line, StateName.STARTED).put("left", time.duration(rest.getValue())));
      }
    }
    Set<Integer> used =
        reached.values().stream().map(ForecastRun::machine).collect(Collectors.toSet());
    writer.removeSetups(
        declared -> {
          Machine machine = problem.machines().get(map.index(declared));
          return used.contains(machine.index())
              || !forecast.setupAt(machine, to).equals(machine.setup());
        });
    setups.forEach((machine, setup) -> writer.addSetup(machine, setup, to));
    return writer.finish();
  }

  private void write(ProgressWriter writer, ForecastRun run, Map<Integer, Long> rests)
      throws EditRefusedException {
    Operation step = run.operation();
    StateName state = run.end() <= to ? StateName.DONE : StateName.STARTED;
    FactLine line = startedLines.get(step.index());
    FactText fact =
        line == null
            ? new FactText(state).put("at", time.exactMoment(run.start()))
            : FactText.of(line, state);
    // A machine that was only assumed does not become a fact.
    if (Declarations.machinesOf(map.step(step.index())).size() > 1 && forecast.plans(run)) {
      fact.put("on", Names.quote(problem.machines().get(run.machine()).name()));
    }
    if (!fact.has("with")) {
      fact.put("with", WithText.of(problem, forecast.units(run)));
    }
    if (state == StateName.DONE) {
      fact.put("until", time.exactMoment(run.end()));
    } else if (rests.containsKey(step.index())) {
      fact.put("left", time.duration(rests.get(step.index())));
    }
    if (line == null) {
      writer.add(map.job(step.job()), step.step(), fact);
    } else {
      writer.change(line, fact);
    }
  }

  /** Without {@code until}, a wait would begin anew with every now. */
  private void fixEndOfWait(ProgressWriter writer, JobProgress progress)
      throws EditRefusedException {
    int done = progress.stepsDone();
    if (done == 0
        || progress.stepsBegun() > done
        || progress.end(done).isPresent()
        || !progress.wholeJob().isEmpty()
        || !progress.isFinished()
            && reached.containsKey(map.operation(progress.job(), done + 1).orElseThrow())) {
      return;
    }
    Step step = Declarations.stepsOf(progress.job()).get(done - 1);
    if (step.getWait() != null || step.getWithin() != null) {
      endAtOldNow(writer, progress.lastRun(done).orElseThrow().line());
    }
  }

  /** A stop without {@code until} is at now, which is about to move. An export stays as it is. */
  private void fixTimesOfStops(ProgressWriter writer, JobProgress progress)
      throws EditRefusedException {
    for (int step = progress.stepsDone() + 1; step <= progress.stepsBegun(); step++) {
      StepRun stop = progress.stop(step).orElse(null);
      if (stop != null && stop.end().isEmpty() && analysis.isInMainSource(stop.line())) {
        endAtOldNow(writer, stop.line());
      }
    }
  }

  private void endAtOldNow(ProgressWriter writer, FactLine line) throws EditRefusedException {
    String now = time.exactMoment(analysis.times().now().orElseThrow());
    writer.change(line, FactText.of(line, line.getState()).put("until", now));
  }

  private List<PlanLine> finishedPins() {
    return analysis.inMainSource(PlanLine.class).stream()
        .filter(
            line ->
                map.operation(line.getJob(), analysis.declarations().position(line)).stream()
                    .allMatch(step -> reached.containsKey(step) && reached.get(step).end() <= to))
        .toList();
  }

  /** The work left of each step under way whose line, as read back, gives another. */
  private Map<Integer, Long> misreadRests(Problem read) {
    Map<String, Job> jobs = read.jobs().stream().collect(Collectors.toMap(Job::name, job -> job));
    Map<Integer, Long> rests = new HashMap<>();
    for (Operation step : problem.operations()) {
      ForecastRun run = reached.get(step.index());
      if (run == null ? startedLines.containsKey(step.index()) : run.end() > to) {
        long rest = run == null ? step.options().get(0).duration() : forecast.restAt(run, to);
        Job job = jobs.get(problem.jobs().get(step.job()).name());
        if (job.operations().get(step.step() - job.first().step()).options().get(0).duration()
            != rest) {
          rests.put(step.index(), rest);
        }
      }
    }
    return rests;
  }

  private Map<String, Setup> misreadSetups(Problem read) {
    Set<Integer> busy =
        read.running().stream()
            .map(step -> step.options().get(0).machine())
            .collect(Collectors.toSet());
    Map<String, Setup> setups = new LinkedHashMap<>();
    for (Machine machine : problem.machines()) {
      Optional<Setup> setup = forecast.setupAt(machine, to);
      if (!machine.changeovers().isNone()
          && !busy.contains(machine.index())
          && !setup.equals(read.machines().get(machine.index()).setup())) {
        setup.ifPresent(held -> setups.put(machine.name(), held));
      }
    }
    return setups;
  }

  private JobProgress progressOf(Operation step) {
    return analysis.progress().of(map.job(step.job()));
  }
}
