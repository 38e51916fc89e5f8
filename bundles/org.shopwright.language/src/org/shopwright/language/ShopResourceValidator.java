package org.shopwright.language;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.CheckType;
import org.eclipse.xtext.validation.IResourceValidator;
import org.eclipse.xtext.validation.Issue;
import org.shopwright.language.problems.Code;
import org.shopwright.language.text.Lines;
import org.shopwright.report.Finding;
import org.shopwright.report.Severity;

/** Hands Xtext the findings of the pipeline as its issues. */
public final class ShopResourceValidator implements IResourceValidator {
  private final Depth depth;

  /** How far validation goes. */
  enum Depth {
    /** All that shows without solving, as an editor needs it after each keystroke. */
    CHECK,
    /** Also what the schedule shows, such as late jobs. */
    SCHEDULE,
    /** The same, with a late job as an error. */
    ON_TIME,
    /** The same, with every warning as an error. */
    STRICT
  }

  ShopResourceValidator(Depth depth) {
    this.depth = depth;
  }

  @Override
  public List<Issue> validate(Resource resource, CheckMode checks, CancelIndicator cancelled) {
    ShopResource shop = (ShopResource) resource;
    List<Issue> issues = new ArrayList<>();
    for (Finding finding : shop.findings(depth != Depth.CHECK)) {
      issues.add(issue(finding, shop));
    }
    return issues;
  }

  private Issue issue(Finding finding, ShopResource shop) {
    Analysis analysis = shop.analysis();
    // In a table a finding has its cell, and no stretch of text.
    Optional<Lines> lines =
        finding.length() == 0
            ? Optional.empty()
            : Optional.of(analysis.syntax(finding.source()).lines());
    boolean isOwn = finding.source().equals(analysis.mainSource());
    int end = finding.offset() + finding.length();
    boolean fails =
        depth == Depth.STRICT && finding.severity() == Severity.WARNING
            || depth == Depth.ON_TIME && finding.code().equals(Code.LATE_JOB.id());
    Severity severity = fails ? Severity.ERROR : finding.severity();
    Issue.IssueImpl issue = new Issue.IssueImpl();
    issue.setSeverity(org.eclipse.xtext.diagnostics.Severity.valueOf(severity.name()));
    issue.setType(CheckType.FAST);
    issue.setCode(finding.code());
    issue.setMessage(finding.message());
    issue.setUriToProblem(isOwn ? shop.getURI() : URI.createFileURI(finding.source().name()));
    issue.setOffset(finding.offset());
    issue.setLength(finding.length());
    issue.setLineNumber(finding.line());
    issue.setColumn(finding.column());
    issue.setLineNumberEnd(lines.map(known -> known.line(end)).orElse(finding.line()));
    issue.setColumnEnd(lines.map(known -> known.column(end)).orElse(finding.column()));
    return issue;
  }
}
