package org.shopwright.importers;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.shopwright.importers.options.Column;
import org.shopwright.importers.options.ImportOptions;
import org.shopwright.language.ShopPipeline;
import org.shopwright.report.Finding;
import org.shopwright.report.Severity;
import org.shopwright.report.SourceId;

/** One import in a test: a file, the options that the test sets, and short views of the outcome. */
final class Import {
  private final byte[] content;
  private final Map<Class<?>, Object> options = new HashMap<>();
  private final Map<Column, String> columns = new HashMap<>();
  private final Map<Column, ImportOptions.Pick> picks = new HashMap<>();
  private String instance;
  private String sheet;
  private String alternatives;
  private Charset encoding;

  private Import(byte[] content) {
    this.content = content;
  }

  static Import of(byte[] content) {
    return new Import(content);
  }

  static Import of(String... lines) {
    return of((String.join("\n", lines) + "\n").getBytes(UTF_8));
  }

  Import with(Enum<?> option) {
    options.put(option.getClass(), option);
    return this;
  }

  Import start(String date) {
    options.put(LocalDateTime.class, LocalDateTime.parse(date));
    return this;
  }

  Import column(Column column, String header) {
    columns.put(column, header);
    return this;
  }

  Import pick(Column column, ImportOptions.Pick pick) {
    picks.put(column, pick);
    return this;
  }

  Import instance(String name) {
    instance = name;
    return this;
  }

  Import sheet(String name) {
    sheet = name;
    return this;
  }

  Import alternatives(String separators) {
    alternatives = separators;
    return this;
  }

  Import encoding(String name) {
    encoding = Charset.forName(name);
    return this;
  }

  ImportResult result() {
    return ShopImporter.convert(
        SourceId.UNNAMED,
        content,
        new ImportOptions(
            instance,
            option(ImportOptions.Layout.class),
            sheet,
            columns,
            option(ImportOptions.Unit.class),
            option(LocalDateTime.class),
            option(ImportOptions.Dates.class),
            option(ImportOptions.Decimal.class),
            option(ImportOptions.Clock.class),
            picks,
            alternatives,
            encoding));
  }

  private <T> T option(Class<T> type) {
    return type.cast(options.get(type));
  }

  /** The shop on one line, after making sure that the language accepts it. */
  String shop() {
    ImportResult result = result();
    assertThat(result.text()).as("%s", result.findings()).isNotNull();
    assertThat(lines(ShopPipeline.analyze(result.text()).findings(), Severity.ERROR)).isEmpty();
    return result.text().replaceAll("\\s+", " ").strip();
  }

  /** The one error of a refused file, as "line:column message [code]". */
  String error() {
    ImportResult result = result();
    assertThat(result.text()).isNull();
    List<String> errors = lines(result.findings(), Severity.ERROR);
    assertThat(errors).hasSize(1);
    return errors.get(0);
  }

  String notes(Severity severity) {
    return String.join("\n", lines(result().findings(), severity));
  }

  private static List<String> lines(List<Finding> findings, Severity severity) {
    return findings.stream()
        .filter(finding -> finding.severity() == severity)
        .map(
            found ->
                found.line()
                    + ":"
                    + found.column()
                    + " "
                    + found.message()
                    + " ["
                    + found.code()
                    + "]")
        .toList();
  }
}
