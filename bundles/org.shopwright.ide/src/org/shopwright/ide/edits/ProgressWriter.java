package org.shopwright.ide.edits;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.shopwright.engine.problem.Setup;
import org.shopwright.ide.data.Edit;
import org.shopwright.ide.data.EditRefusedException;
import org.shopwright.language.Analysis;
import org.shopwright.language.formatting.ShopFormatter;
import org.shopwright.language.model.Declarations;
import org.shopwright.language.model.JobProgress;
import org.shopwright.language.model.Spans;
import org.shopwright.language.model.StepRun;
import org.shopwright.language.shop.FactLine;
import org.shopwright.language.shop.JobDeclaration;
import org.shopwright.language.shop.MachineDeclaration;
import org.shopwright.language.shop.ProgressBlock;
import org.shopwright.language.shop.ProgressEntry;
import org.shopwright.language.shop.SetupLine;
import org.shopwright.language.shop.ShopPackage.Literals;
import org.shopwright.language.shop.StateName;
import org.shopwright.language.text.Names;
import org.shopwright.report.TimeFormat;

/** Writes lines of progress into the main source. A job's lines stay together, in order. */
final class ProgressWriter {
  private final Analysis analysis;
  private final EditWriter writer;
  private final Set<ProgressEntry> removed = new HashSet<>();
  private final Map<JobDeclaration, List<AddedLine>> added = new LinkedHashMap<>();
  private final List<String> setups = new ArrayList<>();

  private record AddedLine(int step, String text) {}

  ProgressWriter(Analysis analysis, EditWriter writer) {
    this.analysis = analysis;
    this.writer = writer;
  }

  /** Adds a line after those of the same and earlier steps. */
  void add(JobDeclaration job, int step, FactText fact) {
    String name = Declarations.stepsOf(job).get(step - 1).getName();
    String text =
        Names.quote(job.getName())
            + " step "
            + (name == null ? step : Names.quote(name))
            + " "
            + fact.text();
    added.computeIfAbsent(job, unused -> new ArrayList<>()).add(new AddedLine(step, text));
  }

  void change(FactLine line, FactText fact) throws EditRefusedException {
    if (analysis.files().isInTable(line)
        && (line.getState() != StateName.DONE || fact.is(StateName.DONE))) {
      // A table is never changed. The same step's line in a .shop file takes its place.
      int step = analysis.declarations().position(line);
      add(line.getJob(), step == 0 ? Declarations.stepsOf(line.getJob()).size() : step, fact);
      return;
    }
    requireOwn(line);
    writer.rewrite(Spans.of(line, Literals.FACT_LINE__STATE).through(Spans.of(line)), fact.text());
  }

  void remove(ProgressEntry line) throws EditRefusedException {
    requireOwn(line);
    if (removed.add(line)) {
      writer.remove(Spans.of(line));
    }
  }

  /** Removes what the progress says that these machines hold. */
  void removeSetups(Predicate<MachineDeclaration> machines) throws EditRefusedException {
    for (SetupLine line : analysis.inMainSource(SetupLine.class)) {
      if (machines.test(line.getHolder())) {
        remove(line);
      }
    }
  }

  /** Adds what a machine holds, as the last line, so that it wins over all facts before it. */
  void addSetup(String machine, Setup setup, long at) {
    TimeFormat time = analysis.timeFormat();
    String left = setup.workLeft() == 0 ? "" : " left " + time.duration(setup.workLeft());
    setups.add(
        "machine %s holds %s at %s%s"
            .formatted(
                Names.quote(machine), Names.quote(setup.family()), time.exactMoment(at), left));
  }

  /** Returns all of the writer's edits. */
  List<Edit> finish() {
    List<String> atEnd = new ArrayList<>();
    Map<FactLine, List<String>> below = new LinkedHashMap<>();
    added.forEach(
        (job, lines) -> {
          for (AddedLine line : lines) {
            lineBefore(job, line.step())
                .map(anchor -> below.computeIfAbsent(anchor, unused -> new ArrayList<>()))
                .orElse(atEnd)
                .add(line.text());
          }
        });
    below.forEach(writer::addBelow);
    atEnd.addAll(setups);
    List<ProgressBlock> blocks = analysis.inMainSource(ProgressBlock.class);
    if (!atEnd.isEmpty() && blocks.isEmpty()) {
      writer.addLast(
          ShopFormatter.format("progress {\n" + String.join("\n", atEnd) + "\n}").strip());
    } else if (!atEnd.isEmpty()) {
      ProgressBlock last = blocks.get(blocks.size() - 1);
      writer.addEntries(
          last,
          last.getEntries().stream().filter(it -> !removed.contains(it)).map(Spans::of).toList(),
          atEnd);
    }
    blocks.forEach(writer::keepFormatted);
    return writer.edits();
  }

  private Optional<FactLine> lineBefore(JobDeclaration job, int step) {
    JobProgress progress = analysis.progress().of(job);
    for (int earlier = step; earlier > 0; earlier--) {
      Optional<FactLine> line =
          progress.runs(earlier).stream()
              .map(StepRun::line)
              .filter(it -> !removed.contains(it) && analysis.isInMainSource(it))
              .reduce((a, b) -> b);
      if (line.isPresent()) {
        return line;
      }
    }
    return Optional.empty();
  }

  private void requireOwn(ProgressEntry line) throws EditRefusedException {
    if (!analysis.isInMainSource(line)) {
      throw Refusals.inOtherFile(analysis, line);
    }
  }
}
