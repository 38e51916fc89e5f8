package org.shopwright.ide.edits;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.shopwright.ide.data.Edit;
import org.shopwright.ide.data.Fix;
import org.shopwright.ide.data.TokenCategory;
import org.shopwright.ide.names.NameCandidates;
import org.shopwright.ide.names.NameIndex;
import org.shopwright.ide.names.NamedEntity;
import org.shopwright.language.Analysis;
import org.shopwright.language.formatting.ShopFormatter;
import org.shopwright.language.model.Spans;
import org.shopwright.language.shop.Declaration;
import org.shopwright.language.shop.Header;
import org.shopwright.language.shop.MachineList;
import org.shopwright.language.shop.ResourceList;
import org.shopwright.language.shop.Scenario;
import org.shopwright.language.shop.ShopPackage.Literals;
import org.shopwright.language.syntax.GrammarPosition;
import org.shopwright.language.syntax.Keywords;
import org.shopwright.language.syntax.Tokens;
import org.shopwright.language.text.Names;
import org.shopwright.language.text.Spelling;

/** Mends one word: an unknown name, a misspelt keyword, or a name that needs quotes. */
final class NameFixes {
  private final Analysis analysis;
  private final Tokens tokens;
  private final NameIndex index;
  private final int token;

  NameFixes(Analysis analysis, int offset) {
    this.analysis = analysis;
    tokens = analysis.syntax().tokens();
    index = NameIndex.of(analysis);
    token = tokens.indexAt(offset);
  }

  List<Fix> unknown() {
    List<Fix> fixes = new ArrayList<>(respelt());
    missing()
        .filter(entity -> entity.kind() == TokenCategory.MACHINE)
        .map(NamedEntity::name)
        .ifPresent(
            name ->
                fixes.add(
                    new Fix(
                        "Declare machine " + Names.shown(name),
                        declareMachine(Names.quote(name)))));
    return fixes;
  }

  List<Fix> unknownResource() {
    List<Fix> fixes = new ArrayList<>(respelt());
    for (String keyword : List.of("operator", "tool")) {
      missing()
          .map(NamedEntity::name)
          .ifPresent(
              name ->
                  fixes.add(
                      new Fix(
                          "Declare " + keyword + " " + Names.shown(name),
                          declareResource(keyword + " " + Names.quote(name)))));
    }
    return fixes;
  }

  private Optional<NamedEntity> missing() {
    NamedEntity entity = index.named(token);
    return entity == null || entity.isDeclared() || entity.name().isBlank()
        ? Optional.empty()
        : Optional.of(entity);
  }

  /** At the top of the scenario that lacks it. */
  private List<Edit> declareInScenario(String declaration) {
    Scenario scenario = analysis.scenarioChanges().orElseThrow().scenario();
    int first = tokens.indexAt(Spans.of(scenario.getDeclarations().get(0)).offset());
    EditWriter writer = new EditWriter(analysis.syntax());
    String gap = tokens.startsLine(first) ? "\n" + ShopFormatter.INDENT : " ";
    writer.insert(tokens.end(tokens.previous(first)), gap + declaration);
    return writer.edits();
  }

  private List<Edit> declareResource(String declaration) {
    if (analysis.scenarioChanges().isPresent()) {
      return declareInScenario(declaration);
    }
    EditWriter writer = new EditWriter(analysis.syntax());
    List<? extends Declaration> resources = analysis.inMainSource(ResourceList.class);
    List<? extends Declaration> above =
        resources.isEmpty() ? analysis.inMainSource(MachineList.class) : resources;
    if (above.isEmpty()) {
      writer.addLast(declaration);
    } else {
      writer.addAfter(above.get(above.size() - 1), declaration);
    }
    return writer.edits();
  }

  List<Fix> respelt() {
    GrammarPosition position = token < tokens.size() ? analysis.syntax().position(token) : null;
    if (position == null || !position.isName()) {
      return List.of();
    }
    String name = Names.unquote(tokens.text(token));
    List<String> known =
        new NameCandidates(index, token)
            .of(position).stream()
                .map(NamedEntity::name)
                .filter(other -> !other.isEmpty())
                .toList();
    return Spelling.closest(name, known).map(Names::quote).map(this::change).orElse(List.of());
  }

  List<Fix> misspeltKeyword() {
    GrammarPosition position = token < tokens.size() ? analysis.syntax().position(token) : null;
    if (position != null && position.isName()) {
      List<Fix> fixes = new ArrayList<>();
      Keywords.stepEndingFor(tokens.text(token)).map(this::changeHere).ifPresent(fixes::add);
      fixes.addAll(quote());
      return fixes;
    }
    String keyword = position == null ? null : position.keyword();
    return keyword == null ? List.of() : List.of(changeHere(keyword));
  }

  /** Quotes the name wherever it is written this way. */
  List<Fix> quote() {
    if (token == tokens.size()) {
      return List.of();
    }
    String quoted = Names.inQuotes(Names.unquote(tokens.text(token)));
    return List.of(new Fix("Quote it: " + quoted, everywhere(quoted)));
  }

  private List<Fix> change(String meant) {
    List<Edit> all = everywhere(meant);
    return all.size() == 1
        ? List.of(changeHere(meant))
        : List.of(changeHere(meant), new Fix("Change all " + all.size() + " to " + meant, all));
  }

  private Fix changeHere(String meant) {
    return new Fix("Change to " + meant, List.of(Edit.replace(tokens.span(token), meant)));
  }

  private List<Edit> everywhere(String replacement) {
    NamedEntity entity = index.named(token);
    String written = tokens.text(token);
    return IntStream.range(0, tokens.size())
        .filter(
            other ->
                other == token
                    || entity != null && index.named(other) == entity && tokens.is(other, written))
        .mapToObj(other -> Edit.replace(tokens.span(other), replacement))
        .toList();
  }

  /**
   * Adds the name only to a list without clauses: in another it would inherit a calendar or stops.
   */
  private List<Edit> declareMachine(String name) {
    if (analysis.scenarioChanges().isPresent()) {
      return declareInScenario("machine " + name);
    }
    EditWriter writer = new EditWriter(analysis.syntax());
    List<MachineList> lists = analysis.inMainSource(MachineList.class);
    Optional<MachineList> plain = lists.stream().filter(this::isPlain).reduce((a, b) -> b);
    Optional<Header> header = analysis.inMainSource(Header.class).stream().findFirst();
    if (plain.isPresent()) {
      writer.insert(Spans.of(plain.get()).end(), ", " + name);
    } else if (!lists.isEmpty()) {
      writer.addAfter(lists.get(lists.size() - 1), "machine " + name);
    } else if (header.isPresent()) {
      writer.addAfter(header.get(), "\nmachine " + name);
    } else {
      writer.addFirst("machine " + name);
    }
    return writer.edits();
  }

  private boolean isPlain(MachineList list) {
    int first = tokens.indexAt(Spans.of(list).offset());
    int last = tokens.indexAt(Spans.of(list).end()) - 1;
    return tokens.is(first, "machines")
        && index.structure().declares(last, Literals.MACHINE_DECLARATION);
  }
}
