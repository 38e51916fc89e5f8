package org.shopwright.importers.benchmark;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.shopwright.importers.benchmark.BenchmarkLine.Words;
import org.shopwright.importers.draft.ImportCode;
import org.shopwright.importers.draft.ImportException;

/**
 * One instance's part of a file.
 *
 * @param lines its header and its lines of numbers
 * @param hasMatrices whether it has Taillard's layout
 */
record InstanceSection(String name, List<BenchmarkLine> lines, boolean hasMatrices) {
  private static final Pattern OR_LIBRARY = caseless("\\h*instance\\h+\\S+\\h*");
  private static final Pattern RULE = caseless("\\h*\\+{3}.*");
  private static final Pattern TAILLARD = caseless("\\h*(nb|number)\\h+of\\h+jobs.*");
  private static final Pattern MATRIX_TITLE = caseless("\\h*(times|machines)\\h*:?\\h*");

  /** Taillard published ten instances of each size; the literature numbers them in this order. */
  private static final List<String> TAILLARD_SIZES =
      List.of("15 15", "20 15", "20 20", "30 15", "30 20", "50 15", "50 20", "100 20");

  private static final int TAILLARD_SET = 10;

  private static Pattern caseless(String regex) {
    return Pattern.compile(regex, Pattern.CASE_INSENSITIVE);
  }

  /** Splits a file into its instances; none if it is not a benchmark file. */
  static List<InstanceSection> split(List<BenchmarkLine> lines) {
    List<Integer> starts = indexes(lines, at -> isTaillardStart(lines, at));
    if (!starts.isEmpty()) {
      return taillard(parts(lines, starts));
    }
    starts = indexes(lines, at -> isOrLibraryStart(lines, at));
    if (!starts.isEmpty()) {
      return parts(lines, starts).stream().map(InstanceSection::orLibrary).toList();
    }
    int header = headerIndex(lines);
    return header < 0
        ? List.of()
        : List.of(new InstanceSection("1", lines.subList(header, lines.size()), false));
  }

  /** Whether a file that starts with these lines is a benchmark file. */
  static boolean startsBenchmark(List<BenchmarkLine> lines) {
    return headerIndex(lines) >= 0
        || !indexes(lines, at -> isTaillardStart(lines, at) || isOrLibraryStart(lines, at))
            .isEmpty();
  }

  /** An instance cut out of a collection keeps a line or two of words above its header. */
  private static int headerIndex(List<BenchmarkLine> lines) {
    for (int at = 0; at < Math.min(lines.size(), 3); at++) {
      boolean numbersFollow =
          at + 1 < lines.size() && lines.get(at + 1).words().isNumbers(2, Integer.MAX_VALUE);
      Words words = lines.get(at).words();
      if (words.isNumbers(2, at == 0 ? 6 : 3)
          && (at == 0 || numbersFollow && !lines.get(at).text().contains("\t"))) {
        return at;
      }
      if (words.isNumbers(1, Integer.MAX_VALUE)) {
        break;
      }
    }
    return -1;
  }

  private static boolean isTaillardStart(List<BenchmarkLine> lines, int at) {
    return TAILLARD.matcher(lines.get(at).text()).matches()
        && at + 1 < lines.size()
        && lines.get(at + 1).words().isNumbers(2, 6);
  }

  private static boolean isOrLibraryStart(List<BenchmarkLine> lines, int at) {
    return OR_LIBRARY.matcher(lines.get(at).text()).matches()
        && at + 1 < lines.size()
        && RULE.matcher(lines.get(at + 1).text()).matches();
  }

  private static List<Integer> indexes(List<BenchmarkLine> lines, Predicate<Integer> test) {
    return IntStream.range(0, lines.size()).boxed().filter(test).toList();
  }

  private static List<List<BenchmarkLine>> parts(List<BenchmarkLine> lines, List<Integer> starts) {
    List<List<BenchmarkLine>> parts = new ArrayList<>();
    for (int part = 0; part < starts.size(); part++) {
      int end = part + 1 < starts.size() ? starts.get(part + 1) : lines.size();
      parts.add(lines.subList(starts.get(part), end));
    }
    return parts;
  }

  private static List<InstanceSection> taillard(List<List<BenchmarkLine>> parts) {
    List<InstanceSection> sections = new ArrayList<>();
    for (List<BenchmarkLine> part : parts) {
      List<BenchmarkLine> lines =
          part.stream()
              .skip(1)
              .filter(line -> !MATRIX_TITLE.matcher(line.text()).matches())
              .toList();
      Words header = lines.get(0).words();
      int set = TAILLARD_SIZES.indexOf(header.text(0) + " " + header.text(1));
      int number = sections.size() + 1;
      String name =
          set >= 0 && parts.size() == TAILLARD_SET
              ? String.format(Locale.ROOT, "ta%02d", set * TAILLARD_SET + number)
              : Integer.toString(number);
      sections.add(new InstanceSection(name, lines, true));
    }
    return sections;
  }

  /** The part is the name, a rule, a description, the instance, and a closing rule. */
  private static InstanceSection orLibrary(List<BenchmarkLine> part) {
    List<BenchmarkLine> lines =
        part.stream()
            .dropWhile(line -> !line.words().isNumbers(2, 2))
            .takeWhile(line -> !RULE.matcher(line.text()).matches())
            .toList();
    String name = part.get(0).words().text(1);
    if (lines.isEmpty()) {
      throw new ImportException(
          ImportCode.BAD_BENCHMARK,
          part.get(0).place(),
          "instance " + name + " has no line with its numbers of jobs and machines");
    }
    return new InstanceSection(name, lines, false);
  }
}
