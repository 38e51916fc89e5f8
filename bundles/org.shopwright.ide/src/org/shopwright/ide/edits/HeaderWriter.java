package org.shopwright.ide.edits;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.shopwright.ide.data.Edit;
import org.shopwright.ide.data.EditRefusedException;
import org.shopwright.language.Analysis;
import org.shopwright.language.clauses.Clause;
import org.shopwright.language.clauses.ClauseTable;
import org.shopwright.language.formatting.ShopFormatter;
import org.shopwright.language.model.Spans;
import org.shopwright.language.shop.Header;
import org.shopwright.language.shop.ShopPackage.Literals;
import org.shopwright.language.syntax.Tokens;
import org.shopwright.language.text.FileNames;
import org.shopwright.language.text.Names;
import org.shopwright.language.text.Span;

/** Writes settings into the main source's header, and the header itself where there is none. */
public final class HeaderWriter {
  private HeaderWriter() {}

  /** The main source's header. Its settings override those of the files that it uses. */
  public static Optional<Header> own(Analysis analysis) {
    return analysis.inMainSource(Header.class).stream().findFirst();
  }

  public static List<Edit> setNow(Analysis analysis, long now) throws EditRefusedException {
    EditWriter writer = new EditWriter(analysis.syntax());
    setNow(analysis, writer, now);
    return writer.edits();
  }

  /** No edits where the header has a baseline. */
  public static List<Edit> addBaseline(Analysis analysis, String path) throws EditRefusedException {
    EditWriter writer = new EditWriter(analysis.syntax());
    Optional<Header> header = editable(analysis);
    if (header.map(Header::getBaseline).isEmpty()) {
      add(analysis, writer, "baseline " + Names.inQuotes(path));
      header.ifPresent(writer::keepFormatted);
    }
    return writer.edits();
  }

  static void setNow(Analysis analysis, EditWriter writer, long now) throws EditRefusedException {
    Optional<Header> header = editable(analysis);
    if (!analysis.mainSource().equals(analysis.sources().main().id())) {
      throw new EditRefusedException(
          "Set `now` in "
              + FileNames.of(analysis.sources().main().id())
              + ", which uses this file.");
    }
    String moment = analysis.timeFormat().exactMoment(now);
    if (header.map(Header::getNow).isEmpty()) {
      add(analysis, writer, "now " + moment);
    } else if (!analysis.times().now().equals(OptionalLong.of(now))) {
      writer.replace(Spans.of(header.get(), Literals.HEADER__NOW), moment);
    }
    header.ifPresent(writer::keepFormatted);
  }

  /** Gives settings their values, in place of any that the header has. */
  static void set(Analysis analysis, EditWriter writer, Map<EStructuralFeature, String> values)
      throws EditRefusedException {
    Optional<Header> header = editable(analysis);
    List<String> added = new ArrayList<>();
    for (Clause clause : ClauseTable.clausesOf(Literals.HEADER)) {
      EStructuralFeature setting = Objects.requireNonNull(clause.feature());
      String value = values.get(setting);
      Optional<Span> written =
          header.flatMap(
              it ->
                  setting == Literals.HEADER__GOAL
                      ? goalsOf(it)
                      : Spans.all(it, setting).stream().findFirst());
      if (value != null) {
        written.ifPresentOrElse(
            span -> writer.replace(span, value), () -> added.add(clause.keyword() + " " + value));
      }
    }
    if (!added.isEmpty()) {
      add(analysis, writer, String.join("\n" + ShopFormatter.INDENT, added));
    }
    header.ifPresent(writer::keepFormatted);
  }

  /** All that follows a header's {@code minimize}. */
  static Optional<Span> goalsOf(Header header) {
    return Stream.of(Literals.HEADER__GOAL, Literals.HEADER__LATER_GOALS)
        .flatMap(it -> Spans.all(header, it).stream())
        .reduce(Span::through);
  }

  /** Adds a setting at the end of a header that is in the main source, or in a new one. */
  static void add(Analysis analysis, EditWriter writer, String setting) {
    String block = " {\n" + ShopFormatter.INDENT + setting + "\n}";
    Optional<Header> header = own(analysis);
    if (header.isEmpty()) {
      writer.addFirst("shop" + block);
      return;
    }
    Tokens tokens = analysis.syntax().tokens();
    Span span = Spans.of(header.get());
    int last = tokens.indexAt(span.end()) - 1;
    if (!tokens.is(last, "}")) {
      writer.insert(span.end(), block);
    } else if (tokens.startsLine(last)) {
      writer.addEntries(header.get(), List.of(), List.of(setting));
    } else {
      writer.insert(tokens.end(last - 1), " " + setting);
    }
  }

  private static Optional<Header> editable(Analysis analysis) throws EditRefusedException {
    if (analysis.hasSyntaxErrors()) {
      throw Refusals.errorsOf(analysis);
    }
    if (analysis.declarations().isPlantOnly()) {
      // Its header would give that baseline or now to every shop that uses it.
      throw new EditRefusedException(
          "This file only declares a plant. Take the file that uses it and has the orders.");
    }
    return own(analysis);
  }
}
