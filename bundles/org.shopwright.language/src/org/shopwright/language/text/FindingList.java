package org.shopwright.language.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.shopwright.language.problems.Code;
import org.shopwright.report.Finding;
import org.shopwright.report.Severity;
import org.shopwright.report.SourceId;

/** Collects findings and gives each its line and column. */
public final class FindingList {
  private final Map<SourceId, Lines> sources;
  private final List<Finding> found = new ArrayList<>();

  /** Takes the lines of each source, in the order in which their findings are to be listed. */
  public FindingList(Map<SourceId, Lines> sources) {
    this.sources = sources;
  }

  public void error(Code code, Span span, String message) {
    add(Severity.ERROR, code, span, message);
  }

  public void add(Severity severity, Code code, Span span, String message) {
    Lines lines = sources.get(span.source());
    int offset = span.offset();
    int line = lines.line(offset);
    int column = lines.column(offset);
    found.add(
        new Finding(
            severity, code.id(), message, span.source(), offset, span.length(), line, column));
  }

  public void addAll(List<Finding> others) {
    found.addAll(others);
  }

  public boolean hasErrors() {
    return found.stream().anyMatch(Finding::isError);
  }

  /** By source and place, without repeats: a routing's line may be at fault for many jobs. */
  public List<Finding> sorted() {
    List<SourceId> order = List.copyOf(sources.keySet());
    Comparator<Finding> bySource = Comparator.comparingInt(one -> order.indexOf(one.source()));
    return found.stream().sorted(bySource.thenComparing(Finding.TEXT_ORDER)).distinct().toList();
  }
}
