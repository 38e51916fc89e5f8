package org.shopwright.language.model;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.shopwright.language.shop.Use;
import org.shopwright.language.source.Source;
import org.shopwright.language.source.SourceSet;
import org.shopwright.language.syntax.ParsedSource;
import org.shopwright.language.text.Span;
import org.shopwright.language.text.TablePlace;
import org.shopwright.report.Finding;
import org.shopwright.report.SourceId;

/** A shop's files as parsed texts, and the one that each {@code use} stands for. */
public final class UsedFiles {
  private static final Comparator<Finding> BY_ROW =
      Comparator.comparingInt(Finding::line).thenComparingInt(Finding::column);

  private final SourceSet set;
  private final List<ParsedSource> sources;
  private final Map<Use, ParsedSource> targets;
  private final Map<SourceId, IntFunction<TablePlace>> tables;
  private final List<Finding> findings;
  private final boolean complete;

  /**
   * Keeps its own copies.
   *
   * @param sources in the order in which their headers count: the main one first, and tables last
   * @param tables for each text that was made from a table, the cell of each offset
   * @param findings what was found on the way, already in its final place
   * @param complete whether every {@code use} has led to a text
   */
  public UsedFiles(
      SourceSet set,
      List<ParsedSource> sources,
      Map<Use, ParsedSource> targets,
      Map<SourceId, IntFunction<TablePlace>> tables,
      List<Finding> findings,
      boolean complete) {
    this.set = set;
    this.sources = List.copyOf(sources);
    this.targets = Map.copyOf(targets);
    this.tables = Map.copyOf(tables);
    this.findings = List.copyOf(findings);
    this.complete = complete;
  }

  /** One text, without the files that it uses. */
  public static UsedFiles alone(ParsedSource source) {
    SourceSet set =
        new SourceSet(List.of(new Source(source.id(), source.syntax().tokens().text())));
    return new UsedFiles(set, List.of(source), Map.of(), Map.of(), List.of(), true);
  }

  /** These files and one more text, which is in none of them. */
  public UsedFiles with(ParsedSource text) {
    List<ParsedSource> all = Stream.concat(sources.stream(), Stream.of(text)).toList();
    return new UsedFiles(set, all, targets, tables, findings, complete);
  }

  /** The syntax errors that concern the shop, and the scenario at a span if one is given. */
  public List<Finding> syntaxErrors(Optional<Span> scenario) {
    return sources.stream()
        .flatMap(source -> source.syntax().findingsFor(scenario).stream())
        .toList();
  }

  public SourceSet set() {
    return set;
  }

  public List<ParsedSource> sources() {
    return sources;
  }

  public Optional<ParsedSource> targetOf(Use use) {
    return Optional.ofNullable(targets.get(use));
  }

  /** Whether all of the shop was read. If not, an unknown name proves nothing. */
  public boolean isComplete() {
    return complete && sources.stream().allMatch(source -> source.syntax().isReadToEnd());
  }

  public boolean hasTables() {
    return !tables.isEmpty();
  }

  public boolean isTable(SourceId source) {
    return tables.containsKey(source);
  }

  public boolean isInTable(EObject object) {
    return hasTables() && isTable(ParsedSource.of(object).id());
  }

  /** The cell from which a span was made; empty if someone wrote it in a {@code .shop} file. */
  public Optional<TablePlace> cellOf(Span span) {
    return Optional.ofNullable(tables.get(span.source()))
        .map(places -> places.apply(span.offset()));
  }

  /** Whether reading the files has given an error already. */
  public boolean hasErrors() {
    return findings.stream().anyMatch(Finding::isError);
  }

  /**
   * Adds the findings from reading the files to those about the texts, and moves a table's to its
   * rows.
   */
  public List<Finding> locate(List<Finding> aboutTexts) {
    return findings.isEmpty() && tables.isEmpty()
        ? aboutTexts
        : inOrder(Stream.concat(findings.stream(), aboutTexts.stream().map(this::locate)));
  }

  /** By file and row, without repeats. */
  public List<Finding> inOrder(Stream<Finding> located) {
    List<SourceId> order = set.files();
    return located
        .sorted(
            Comparator.<Finding>comparingInt(finding -> order.indexOf(finding.source()))
                .thenComparing(BY_ROW))
        .distinct()
        .toList();
  }

  private Finding locate(Finding finding) {
    return cellOf(new Span(finding.source(), finding.offset(), 0))
        .map(cell -> cell.take(finding))
        .orElse(finding);
  }
}
