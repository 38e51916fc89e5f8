package org.shopwright.ide.edits;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.shopwright.ide.data.Edit;
import org.shopwright.ide.data.EditRefusedException;
import org.shopwright.ide.data.Fix;
import org.shopwright.ide.data.StepMark;
import org.shopwright.language.Analysis;
import org.shopwright.language.clauses.Clause;
import org.shopwright.language.clauses.ClauseTable;
import org.shopwright.language.clauses.ValueKind;
import org.shopwright.language.formatting.BlockStructure;
import org.shopwright.language.model.Declarations;
import org.shopwright.language.model.InvalidValueException;
import org.shopwright.language.model.NumericValues;
import org.shopwright.language.model.Spans;
import org.shopwright.language.model.StepRun;
import org.shopwright.language.model.Times;
import org.shopwright.language.model.ValueParser;
import org.shopwright.language.shop.FactLine;
import org.shopwright.language.shop.ProgressEntry;
import org.shopwright.language.shop.ShopPackage.Literals;
import org.shopwright.language.shop.StateName;
import org.shopwright.language.shop.Step;
import org.shopwright.language.syntax.GrammarPosition;
import org.shopwright.language.syntax.Tokens;
import org.shopwright.language.text.Names;
import org.shopwright.language.text.Span;
import org.shopwright.report.History.FactState;

/** Mends the header's present, and lines of progress. */
record ProgressFixes(Analysis analysis, int offset) {
  private static final int MOST_MACHINES = 5;

  /** To the latest time that the progress records. */
  List<Fix> moveNow() {
    OptionalLong latest =
        analysis.times().written().stream()
            .filter(
                time ->
                    time.owner() instanceof ProgressEntry
                        && ClauseTable.valueOf(time.feature()) == ValueKind.MOMENT)
            .flatMapToLong(time -> valueOf(time).stream())
            .max();
    if (latest.isEmpty()) {
      return List.of();
    }
    long now = Math.max(0, latest.getAsLong());
    try {
      return List.of(
          new Fix(
              "Set now to " + analysis.timeFormat().moment(now),
              HeaderWriter.setNow(analysis, now)));
    } catch (EditRefusedException e) {
      return List.of();
    }
  }

  List<Fix> correctZone() {
    Span span = tokens().span(tokens().indexAt(offset));
    return ValueParser.closestZone(Names.unquote(span.in(analysis.text())))
        .map(Names::inQuotes)
        .stream()
        .map(zone -> new Fix("Change to " + zone, List.of(Edit.replace(span, zone))))
        .toList();
  }

  /** The clause that begins at the offset. */
  List<Fix> removeClause() {
    int keyword = tokens().indexAt(offset);
    GrammarPosition position = analysis.syntax().position(keyword);
    Clause clause = position == null ? null : position.clause();
    EStructuralFeature feature = clause == null ? null : clause.feature();
    if (feature == null) {
      return removeLine();
    }
    if (feature == Literals.STEP_LINE__PARTICIPANTS) {
      EditWriter writer = new EditWriter(analysis.syntax());
      lineHere().forEach(line -> WithText.remove(analysis.syntax(), writer, line));
      return List.of(new Fix("Remove `with`", writer.edits()));
    }
    BlockStructure structure = new BlockStructure(analysis.syntax());
    int last = keyword;
    while (structure.sets(tokens().next(last), feature)) {
      last = tokens().next(last);
    }
    return List.of(
        removal(
            "Remove `" + tokens().text(keyword) + "`",
            tokens().span(keyword).through(tokens().span(last))));
  }

  /** Of two lines about one step, either may be the outdated one. */
  List<Fix> removeLine() {
    List<Fix> fixes = new ArrayList<>();
    for (FactLine line : lineHere()) {
      for (StepRun run : analysis.progress().of(line).stream().toList()) {
        analysis.progress().of(line.getJob()).runs(run.step()).stream()
            .takeWhile(other -> other.line() != line)
            .filter(other -> other.is(StateName.STARTED) && analysis.isInMainSource(other.line()))
            .findFirst()
            .ifPresent(
                other ->
                    fixes.add(
                        removal("Remove the earlier `started` line", Spans.of(other.line()))));
      }
      fixes.add(removal("Remove this line", Spans.of(line)));
    }
    return fixes;
  }

  List<Fix> allPieces() {
    List<Fix> fixes = new ArrayList<>();
    for (FactLine line : lineHere()) {
      String pieces = Long.toString(NumericValues.pieces(line.getJob()));
      fixes.add(
          new Fix(
              "Change to " + pieces,
              List.of(Edit.replace(Spans.of(line, Literals.FACT_LINE__MADE), pieces))));
    }
    return fixes;
  }

  List<Fix> nameMachine() {
    List<Fix> fixes = new ArrayList<>();
    for (FactLine line : lineHere()) {
      Step step =
          Declarations.stepsOf(line.getJob()).get(analysis.declarations().position(line) - 1);
      int end = Spans.of(line, Literals.FACT_LINE__STATE).end();
      Declarations.machinesOf(step).stream()
          .limit(MOST_MACHINES)
          .map(machine -> Names.quote(machine.getName()))
          .forEach(
              name ->
                  fixes.add(new Fix("It is on " + name, List.of(Edit.insert(end, " on " + name)))));
    }
    return fixes;
  }

  List<Fix> finishStep() {
    List<Fix> fixes = new ArrayList<>();
    for (FactLine line : lineHere()) {
      StepMark mark =
          StepMark.of(
              line.getJob().getName(),
              analysis.declarations().position(line),
              FactState.DONE,
              OptionalInt.empty());
      try {
        fixes.add(new Fix("It is done", MarkWriter.write(analysis, List.of(mark))));
      } catch (EditRefusedException e) {
        return List.of();
      }
    }
    return fixes;
  }

  private List<FactLine> lineHere() {
    return analysis.inMainSource(FactLine.class).stream()
        .filter(line -> Spans.of(line).offset() <= offset && offset < Spans.of(line).end())
        .toList();
  }

  private Fix removal(String title, Span span) {
    EditWriter writer = new EditWriter(analysis.syntax());
    writer.remove(span);
    return new Fix(title, writer.edits());
  }

  private OptionalLong valueOf(Times.WrittenTime time) {
    try {
      return analysis.times().optional(time.owner(), time.feature());
    } catch (InvalidValueException e) {
      return OptionalLong.empty();
    }
  }

  private Tokens tokens() {
    return analysis.syntax().tokens();
  }
}
