package org.shopwright.importers;

import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.shopwright.importers.options.ImportOption;
import org.shopwright.report.Finding;

/**
 * Rewords advice for a {@code use} line: {@code --column job=B} is {@code column job "B"} there.
 */
final class UseWording {
  private static final Pattern FLAG =
      Pattern.compile(
          "(?<![\\w\"-])--([a-z]+)(?: ([a-z-]+)=(\"[^\"]*\"|\\w+(?:\\.\\w+)?)| ([A-Za-z]+\\b|\"[^\"]*\"))?");

  private UseWording() {}

  static Finding of(Finding finding) {
    String message =
        FLAG.matcher(finding.message()).replaceAll(flag -> Matcher.quoteReplacement(clause(flag)));
    return new Finding(
        finding.severity(),
        finding.code(),
        message,
        finding.source(),
        finding.offset(),
        finding.length(),
        finding.line(),
        finding.column());
  }

  private static String clause(MatchResult flag) {
    ImportOption option = ImportOption.named(flag.group(1)).orElse(null);
    if (option == null) {
      return flag.group();
    }
    String value = flag.group(3);
    if (value != null) {
      boolean isBare = !option.choices().isEmpty() || value.matches("none|\".*");
      return "`%s %s %s`"
          .formatted(option.word(), flag.group(2), isBare ? value : '"' + value + '"');
    }
    String next = flag.group(4);
    if (next != null && (option.choices().contains(next) || next.matches("none|[A-Z]+|\".*"))) {
      return "`" + option.word() + " " + next + "`";
    }
    return "`" + option.word() + "`" + (next == null ? "" : " " + next);
  }
}
