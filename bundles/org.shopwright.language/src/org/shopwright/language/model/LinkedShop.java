package org.shopwright.language.model;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.shopwright.language.syntax.ParsedSource;
import org.shopwright.language.syntax.Syntax;
import org.shopwright.language.text.FindingList;
import org.shopwright.language.text.Lines;
import org.shopwright.language.text.Span;
import org.shopwright.report.SourceId;

/**
 * The sources of one shop, with the references among them linked.
 *
 * @param sources the main one first
 */
public record LinkedShop(
    List<ParsedSource> sources,
    Declarations declarations,
    Times times,
    ProgressLog progress,
    ShopBaseline baseline) {
  public ParsedSource main() {
    return sources.get(0);
  }

  public Syntax syntax(SourceId source) {
    return sources.get(rank(source)).syntax();
  }

  /** A source's place among the others, from 0. */
  public int rank(SourceId source) {
    for (int rank = 0; rank < sources.size(); rank++) {
      if (sources.get(rank).id().equals(source)) {
        return rank;
      }
    }
    throw new IllegalArgumentException(source.name() + " is no source of this shop");
  }

  public boolean hasSyntaxErrors() {
    return sources.stream().anyMatch(ParsedSource::hasSyntaxErrors);
  }

  /** An empty list that can place findings in any of the sources. */
  public FindingList newFindings() {
    Map<SourceId, Lines> lines = new LinkedHashMap<>();
    sources.forEach(source -> lines.put(source.id(), source.syntax().lines()));
    return new FindingList(lines);
  }

  /** "line 3" for a message that is shown at {@code here}; from another source, "line 3 of …". */
  public String lineOf(Span there, Span here) {
    String line = "line " + syntax(there.source()).lines().line(there.offset());
    return there.source().equals(here.source()) ? line : line + " of " + there.source().name();
  }
}
