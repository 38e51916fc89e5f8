package org.shopwright.language.text;

import java.util.ArrayList;
import java.util.List;
import org.shopwright.language.problems.Code;
import org.shopwright.report.Finding;
import org.shopwright.report.Severity;

/** Collects findings and gives each its line and column. */
public final class FindingList {
  private final Lines lines;
  private final List<Finding> found = new ArrayList<>();

  public FindingList(Lines lines) {
    this.lines = lines;
  }

  public void error(Code code, Span span, String message) {
    add(Severity.ERROR, code, span, message);
  }

  public void add(Severity severity, Code code, Span span, String message) {
    int offset = span.offset();
    int line = lines.line(offset);
    int column = lines.column(offset);
    found.add(new Finding(severity, code.id(), message, offset, span.length(), line, column));
  }

  public void addAll(List<Finding> others) {
    found.addAll(others);
  }

  public boolean hasErrors() {
    return found.stream().anyMatch(Finding::isError);
  }

  /** In the order of the text, and once each: a routing's line may be at fault for many jobs. */
  public List<Finding> sorted() {
    return found.stream().sorted(Finding.TEXT_ORDER).distinct().toList();
  }
}
