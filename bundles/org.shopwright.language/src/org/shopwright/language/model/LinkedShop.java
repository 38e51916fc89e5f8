package org.shopwright.language.model;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.shopwright.language.shop.Scenario;
import org.shopwright.language.syntax.ParsedSource;
import org.shopwright.language.syntax.Syntax;
import org.shopwright.language.text.FileNames;
import org.shopwright.language.text.FindingList;
import org.shopwright.language.text.Lines;
import org.shopwright.language.text.Span;
import org.shopwright.language.text.TablePlace;
import org.shopwright.report.Finding;
import org.shopwright.report.SourceId;

/**
 * The sources of one shop, with the references among them linked.
 *
 * @param scenario the one that is folded into the declarations, as it is written
 */
public record LinkedShop(
    UsedFiles files,
    Declarations declarations,
    OutdatedLines outdated,
    Times times,
    ProgressLog progress,
    ShopBaseline baseline,
    Optional<Scenario> scenario) {
  /** The main one first. */
  public List<ParsedSource> sources() {
    return files.sources();
  }

  public ParsedSource main() {
    return sources().get(0);
  }

  public ParsedSource source(SourceId id) {
    for (ParsedSource source : sources()) {
      if (source.id().equals(id)) {
        return source;
      }
    }
    throw new IllegalArgumentException(id.name() + " is no source of this shop");
  }

  public Syntax syntax(SourceId id) {
    return source(id).syntax();
  }

  /** Without those that stay within another scenario. */
  public List<Finding> syntaxErrors() {
    return files.syntaxErrors(scenario.map(Spans::of));
  }

  public boolean hasSyntaxErrors() {
    return !syntaxErrors().isEmpty();
  }

  /** An empty list that can place findings in any of the sources. */
  public FindingList newFindings() {
    Map<SourceId, Lines> lines = new LinkedHashMap<>();
    sources().forEach(source -> lines.put(source.id(), source.syntax().lines()));
    return new FindingList(lines);
  }

  /** "line 3" for a message that is shown at {@code here}; from another source, "line 3 of …". */
  public String lineOf(Span there, Span here) {
    Optional<TablePlace> cell = files.cellOf(there);
    String line =
        cell.map(TablePlace::words)
            .orElseGet(() -> "line " + syntax(there.source()).lines().line(there.offset()));
    return there.source().equals(here.source())
        ? line
        : line + " of " + FileNames.of(cell.map(TablePlace::file).orElse(there.source()));
  }
}
