package org.shopwright.ide.edits;

import java.util.List;
import java.util.Optional;
import org.eclipse.xtext.EcoreUtil2;
import org.shopwright.ide.data.Edit;
import org.shopwright.ide.data.Fix;
import org.shopwright.language.Analysis;
import org.shopwright.language.model.Spans;
import org.shopwright.language.shop.FactLine;
import org.shopwright.language.shop.PlanLine;
import org.shopwright.language.shop.ShopPackage.Literals;
import org.shopwright.language.shop.StepLine;
import org.shopwright.language.syntax.Tokens;
import org.shopwright.language.text.Names;
import org.shopwright.language.text.Spelling;
import org.shopwright.language.uses.OptionEntry;
import org.shopwright.language.uses.TableReader.TableOption;

/** Mends a table's option, and clears away the lines that an export has overtaken. */
record UseFixes(Analysis analysis, int offset) {
  List<Fix> respellOption() {
    Tokens tokens = analysis.syntax().tokens();
    int token = tokens.indexAt(offset);
    return OptionEntry.around(analysis.syntax(), token).stream()
        .filter(entry -> entry.words().contains(token))
        .flatMap(
            entry ->
                Spelling.closest(Names.unquote(tokens.text(token)), wordsFor(entry, token))
                    .stream())
        .map(
            meant ->
                new Fix("Change to " + meant, List.of(Edit.replace(tokens.span(token), meant))))
        .toList();
  }

  private static List<String> wordsFor(OptionEntry entry, int token) {
    return entry
        .option()
        .map(
            option ->
                entry.words().indexOf(token) < OptionEntry.valueIndex(option)
                    ? option.keys()
                    : option.choices())
        .orElseGet(() -> OptionEntry.known().stream().map(TableOption::name).toList());
  }

  List<Fix> removeOutdated() {
    List<StepLine> all =
        EcoreUtil2.typeSelect(analysis.outdated().all(), StepLine.class).stream()
            .filter(analysis::isInMainSource)
            .toList();
    Optional<String> job =
        all.stream()
            .filter(line -> Spans.of(line).offset() <= offset && offset < Spans.of(line).end())
            .map(UseFixes::jobOf)
            .findFirst();
    if (job.isEmpty()) {
      return List.of();
    }
    List<StepLine> own = all.stream().filter(line -> jobOf(line).equals(job.get())).toList();
    Fix one = removal("Remove the ignored lines of " + Names.shown(job.get()), own);
    return own.size() == all.size()
        ? List.of(one)
        : List.of(one, removal("Remove all " + all.size() + " ignored lines", all));
  }

  private static String jobOf(StepLine line) {
    return String.valueOf(Spans.writtenName(line, Literals.STEP_LINE__JOB));
  }

  private Fix removal(String title, List<StepLine> lines) {
    EditWriter writer = new EditWriter(analysis.syntax());
    PlanWriter.remove(analysis, writer, EcoreUtil2.typeSelect(lines, PlanLine.class));
    EcoreUtil2.typeSelect(lines, FactLine.class).forEach(line -> writer.remove(Spans.of(line)));
    return new Fix(title, writer.edits());
  }
}
