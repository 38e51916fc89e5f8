package org.shopwright.language.uses;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shopwright.language.model.Declarations;
import org.shopwright.language.model.Spans;
import org.shopwright.language.model.UsedFiles;
import org.shopwright.language.problems.Code;
import org.shopwright.language.shop.Declaration;
import org.shopwright.language.shop.ShopPackage.Literals;
import org.shopwright.language.shop.Use;
import org.shopwright.language.source.Source;
import org.shopwright.language.source.SourceSet;
import org.shopwright.language.source.UseLink;
import org.shopwright.language.syntax.GuidedParser;
import org.shopwright.language.syntax.InputSizeGuard;
import org.shopwright.language.syntax.ParsedSource;
import org.shopwright.language.text.FileNames;
import org.shopwright.language.text.FindingList;
import org.shopwright.language.text.Lines;
import org.shopwright.language.text.Names;
import org.shopwright.language.text.TablePlace;
import org.shopwright.language.uses.TableReader.OptionValue;
import org.shopwright.language.uses.TableReader.TableText;
import org.shopwright.language.uses.TableReader.TableUse;
import org.shopwright.report.Finding;
import org.shopwright.report.Severity;
import org.shopwright.report.SourceId;

/** Parses the files of one shop, and finds the one that each {@code use} stands for. */
public final class UseResolver {
  private final GuidedParser parser;
  private final SourceSet set;
  private final InputSizeGuard guard = new InputSizeGuard();
  private final Map<SourceId, ParsedSource> parsed = new LinkedHashMap<>();
  private final Map<List<Object>, UseLink> links = new HashMap<>();
  private final Map<Use, ParsedSource> targets = new IdentityHashMap<>();
  private final Map<TableUse, List<Use>> tables = new LinkedHashMap<>();
  private final Map<SourceId, IntFunction<TablePlace>> places = new HashMap<>();
  private final Set<ParsedSource> visited = new HashSet<>();
  private final FindingList findings;
  private boolean complete = true;

  private UseResolver(GuidedParser parser, SourceSet set, ParsedSource main) {
    this.parser = parser;
    this.set = set;
    set.links().forEach(link -> links.put(List.of(link.user(), link.path()), link));
    parsed.put(main.id(), main);
    if (set.all().size() > 1) {
      guard.refusal(main.syntax().tokens().text());
    }
    set.all().stream()
        .skip(1)
        .filter(source -> source.table().isEmpty())
        .forEach(source -> parse(source.id(), source.text(), source.error()));
    Map<SourceId, Lines> lines = new LinkedHashMap<>();
    parsed.forEach((id, source) -> lines.put(id, source.syntax().lines()));
    findings = new FindingList(lines);
  }

  /** The main source is parsed already. */
  public static UsedFiles resolve(GuidedParser parser, SourceSet set, ParsedSource main) {
    UseResolver resolver = new UseResolver(parser, set, main);
    resolver.parsed.values().forEach(source -> resolver.visit(source, new ArrayList<>()));
    resolver.readTables();
    return resolver.files();
  }

  private UsedFiles files() {
    return new UsedFiles(
        set, List.copyOf(parsed.values()), targets, places, findings.sorted(), complete);
  }

  private ParsedSource parse(SourceId id, String text, @Nullable Finding error) {
    ParsedSource source = parser.parseSource(id, text, error, guard);
    parsed.put(id, source);
    return source;
  }

  private void visit(ParsedSource source, List<ParsedSource> users) {
    if (visited.add(source)) {
      users.add(source);
      for (Declaration declaration : source.model().getDeclarations()) {
        if (declaration instanceof Use use) {
          follow(source, use, users);
        }
      }
      users.remove(source);
    }
  }

  private void follow(ParsedSource user, Use use, List<ParsedSource> users) {
    if (use.getPath() == null || user.syntax().isBroken(Spans.of(use))) {
      complete = false;
      return;
    }
    UseLink link = links.get(List.of(user.id(), use.getPath()));
    if (link == null) {
      String why = user.hasSyntaxErrors() ? "a syntax error hides it" : "this text has no folder";
      fail(
          Code.UNREADABLE_FILE,
          use,
          "Cannot read " + Names.inQuotes(use.getPath()) + ": " + why + ".");
    } else if (link.fault().isPresent()) {
      fail(link.fault().get().code(), use, link.fault().get().message());
    } else {
      Source used = set.find(link.target().orElseThrow()).orElseThrow();
      if (used.table().isPresent()) {
        addTable(user, use, used);
      } else {
        addShop(use, parsed.get(used.id()), users);
      }
    }
  }

  private void addShop(Use use, ParsedSource used, List<ParsedSource> users) {
    if (!use.getWords().isEmpty()) {
      findings.add(
          Severity.WARNING,
          Code.NO_EFFECT,
          Spans.all(use, Literals.USE__WORDS).get(0).through(Spans.of(use, Literals.USE__WORDS)),
          "This has no effect: options are for tables, and this is a .shop file.");
    }
    if (users.contains(used)) {
      String circle =
          Stream.concat(users.stream().skip(users.indexOf(used)), Stream.of(used))
              .map(source -> FileNames.of(source.id()))
              .collect(Collectors.joining(" uses "));
      findings.error(
          Code.CIRCULAR_USE,
          Spans.of(use, Literals.USE__PATH),
          "The files use each other in a circle: " + circle + ". Remove one `use`.");
    } else {
      targets.put(use, used);
      visit(used, users);
    }
  }

  private void addTable(ParsedSource user, Use use, Source table) {
    TableReader reader = TableReader.installed().orElse(null);
    if (reader == null) {
      fail(
          Code.UNREADABLE_FILE,
          use,
          "Tables need the library org.shopwright.importers. Add it to the build's dependencies.");
      return;
    }
    Optional<List<OptionValue>> options =
        new OptionCheck(reader, user.syntax(), findings).read(use);
    complete = complete && options.isPresent();
    options
        .map(given -> new TableUse(table.id(), table.table().orElseThrow(), given))
        .ifPresent(read -> tables.computeIfAbsent(read, unused -> new ArrayList<>()).add(use));
  }

  /** Without all of the {@code .shop} files, a table's rows would be blamed for their names. */
  private void readTables() {
    if (tables.isEmpty() || !files().isComplete()) {
      return;
    }
    List<TableUse> uses = List.copyOf(tables.keySet());
    List<TableText> texts =
        TableReader.installed().orElseThrow().read(uses, new Declarations(files()));
    for (int index = 0; index < uses.size(); index++) {
      TableText table = texts.get(index);
      findings.addAll(table.findings());
      complete = complete && table.text().isPresent();
      if (table.text().isPresent()) {
        SourceId id = freeId(uses.get(index).file());
        ParsedSource source = parse(id, table.text().get(), null);
        places.put(id, table.places());
        tables.get(uses.get(index)).forEach(use -> targets.put(use, source));
      }
    }
  }

  /** One workbook gives several texts where it is used with different options. */
  private SourceId freeId(SourceId file) {
    return parsed.containsKey(file) ? new SourceId(file.name() + "\0" + parsed.size()) : file;
  }

  private void fail(Code code, Use use, String message) {
    complete = false;
    findings.error(code, Spans.of(use, Literals.USE__PATH), message);
  }
}
