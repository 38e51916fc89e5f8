package org.shopwright.importers;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.shopwright.importers.options.Column;
import org.shopwright.importers.options.ImportOption;
import org.shopwright.importers.options.ImportOptions;
import org.shopwright.language.ShopPipeline;
import org.shopwright.report.Finding;
import org.shopwright.report.Severity;
import org.shopwright.report.SourceId;

/** One import in a test: a file, the options that the test sets, and short views of the outcome. */
final class Import {
  private final byte[] content;
  private final Map<String, byte[]> others = new LinkedHashMap<>();
  private ImportOptions options = ImportOptions.DEFAULTS;

  private Import(byte[] content) {
    this.content = content;
  }

  static Import of(byte[] content) {
    return new Import(content);
  }

  static Import of(String... lines) {
    return of((String.join("\n", lines) + "\n").getBytes(UTF_8));
  }

  Import with(ImportOption option, String key, String value) {
    options = options.with(option, key, value);
    return this;
  }

  Import with(String option, String value) {
    return with(ImportOption.named(option).orElseThrow(), "", value);
  }

  /** Another file, which is read together with those before it. */
  Import and(String name, String... lines) {
    others.put(name, (String.join("\n", lines) + "\n").getBytes(UTF_8));
    return this;
  }

  Import with(Enum<?> value) {
    String word = value.getClass().getSimpleName().toLowerCase(Locale.ROOT);
    return with(ImportOption.named(word).orElseThrow(), "", value.name());
  }

  Import start(String date) {
    return with(ImportOption.START, "", date);
  }

  Import column(Column column, String header) {
    return with(ImportOption.COLUMN, column.id(), header);
  }

  Import pick(Column column, ImportOptions.Pick pick) {
    return with(ImportOption.PICK, column.id(), pick.name());
  }

  Import instance(String name) {
    return with(ImportOption.INSTANCE, "", name);
  }

  Import sheet(String name) {
    return with(ImportOption.SHEET, "", name);
  }

  Import alternatives(String separators) {
    return with(ImportOption.ALTERNATIVES, "", separators);
  }

  Import encoding(String name) {
    return with(ImportOption.ENCODING, "", name);
  }

  ImportResult result() {
    List<TableFile> files =
        new ArrayList<>(List.of(new TableFile(SourceId.UNNAMED, content, options)));
    others.forEach((name, bytes) -> files.add(new TableFile(new SourceId(name), bytes, options)));
    return ShopImporter.convert(files);
  }

  String warnings() {
    return notes(Severity.WARNING);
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
