package org.shopwright.ui.build;

import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Properties;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * Which reports the builder wrote, from which shop and with what content. It is stored among them,
 * so that it still holds when the project is imported into another workspace.
 */
final class GeneratedFiles {
  static final String FILE_NAME = ".written";

  /** From a report's path to "checksum source". */
  private final Properties entries = new Properties();

  /** Reads the list in a folder. Without a readable one, no file there counts as the builder's. */
  GeneratedFiles(Path folder) {
    try (Reader in = Files.newBufferedReader(folder.resolve(FILE_NAME))) {
      entries.load(in);
    } catch (IOException | IllegalArgumentException missingOrDamaged) {
      entries.clear();
    }
  }

  /** Returns the reports of those shops, given by their paths in the project, that pass a test. */
  List<String> reportsOf(Predicate<String> source) {
    return entries.stringPropertyNames().stream()
        .filter(report -> source.test(entries.getProperty(report).replaceFirst("^\\S* ", "")))
        .toList();
  }

  /** Tells whether this is the very content that the builder wrote. */
  boolean wrote(String report, byte[] content) {
    return entries.getProperty(report, "").startsWith(checksum(content) + " ");
  }

  void add(String report, String source, byte[] content) {
    entries.setProperty(report, checksum(content) + " " + source);
  }

  void remove(String report) {
    entries.remove(report);
  }

  boolean isEmpty() {
    return entries.isEmpty();
  }

  /** Returns the same bytes for the same entries: sorted, and without a date. */
  byte[] toBytes() throws IOException {
    StringWriter text = new StringWriter();
    entries.store(text, null);
    return text.toString()
        .lines()
        .filter(line -> !line.startsWith("#"))
        .sorted()
        .collect(Collectors.joining("\n", "# The reports that Shopwright wrote here.\n", "\n"))
        .getBytes(StandardCharsets.UTF_8);
  }

  private static String checksum(byte[] content) {
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(content));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java platform has SHA-256", e);
    }
  }
}
