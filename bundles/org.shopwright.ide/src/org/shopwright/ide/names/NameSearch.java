package org.shopwright.ide.names;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shopwright.ide.data.Edit;
import org.shopwright.ide.data.FileEdit;
import org.shopwright.ide.data.Mention;
import org.shopwright.ide.data.RenameException;
import org.shopwright.ide.data.Renaming;
import org.shopwright.ide.data.TokenCategory;
import org.shopwright.ide.names.Navigation.NameToken;
import org.shopwright.language.Analysis;
import org.shopwright.language.ShopPipeline;
import org.shopwright.language.clauses.ClauseTable;
import org.shopwright.language.formatting.BlockStructure;
import org.shopwright.language.model.UsedFiles;
import org.shopwright.language.shop.ShopPackage.Literals;
import org.shopwright.language.source.Source;
import org.shopwright.language.source.SourceProvider;
import org.shopwright.language.source.SourceSet;
import org.shopwright.language.source.UseGraph;
import org.shopwright.language.syntax.TokenKind;
import org.shopwright.language.syntax.Tokens;
import org.shopwright.language.text.FileNames;
import org.shopwright.language.text.Names;
import org.shopwright.language.text.Span;
import org.shopwright.report.Finding;
import org.shopwright.report.SourceId;

/** Finds and renames one thing in its own shop, and in all others that use its file. */
public final class NameSearch implements Renaming {
  private final List<ShopMentions> shops = new ArrayList<>();
  private final boolean isOnName;

  /**
   * The entity is null where the shop has no such thing, or could not be read far enough to tell.
   */
  private record ShopMentions(
      Navigation shop, @Nullable NamedEntity entity, List<NameToken> names) {
    static ShopMentions of(Navigation shop, @Nullable NamedEntity entity) {
      return new ShopMentions(shop, entity, entity == null ? List.of() : shop.mentions(entity));
    }

    Analysis analysis() {
      return shop.analysis();
    }
  }

  /** Searches for the thing at a caret. It analyses each of the other shops. */
  public NameSearch(Analysis analysis, int caret, SourceProvider provider) {
    Navigation own = new Navigation(analysis);
    NamedEntity entity = own.entityAt(caret);
    isOnName = own.renameTarget(caret).isPresent();
    if (entity == null) {
      return;
    }
    shops.add(ShopMentions.of(own, entity));
    Stream<Span> shared =
        entity.isDeclared() && !analysis.files().isTable(entity.span().source())
            ? Stream.of(entity.span())
            : shops.get(0).names().stream().map(NameToken::span);
    UseGraph graph = new UseGraph(provider);
    List<SourceId> others =
        shared
            .map(Span::source)
            .distinct()
            .filter(file -> !analysis.files().isTable(file))
            .flatMap(file -> graph.shopsUsing(file).stream())
            .distinct()
            .filter(shop -> !shop.equals(analysis.sources().main().id()))
            .toList();
    for (SourceId other : others) {
      Navigation shop =
          new Navigation(
              ShopPipeline.analyze(
                  SourceSet.read(provider, other)
                      .withText(analysis.mainSource(), analysis.text())));
      shops.add(ShopMentions.of(shop, shop.counterpart(entity)));
    }
  }

  /** Each place once, the main source's first. A table's row counts as one place. */
  public List<Mention> mentions() {
    Map<List<Object>, Mention> found = new LinkedHashMap<>();
    for (ShopMentions shop : shops) {
      for (NameToken name : shop.names()) {
        Mention mention =
            Mention.of(
                shop.analysis(), name.span(), name.declares(Objects.requireNonNull(shop.entity())));
        found.putIfAbsent(List.of(mention.span(), mention.context()), mention);
      }
    }
    return List.copyOf(found.values());
  }

  /** The new name may come with or without quotes. */
  @Override
  public List<FileEdit> to(String written) throws RenameException {
    if (!isOnName) {
      throw new RenameException(RenameException.NO_NAME);
    }
    String name = nameIn(written.strip());
    if (name.isBlank() || name.chars().anyMatch(Character::isISOControl)) {
      throw new RenameException("A name must be one line of text, and not an empty one.");
    }
    Map<SourceId, String> texts = new LinkedHashMap<>();
    Map<SourceId, Map<Integer, Edit>> edits = new HashMap<>();
    for (ShopMentions shop : shops) {
      requireWhole(shop.analysis(), name);
      requireFree(shop, name);
      for (NameToken token : shop.names().stream().filter(NameToken::isName).toList()) {
        Span span = token.span();
        if (shop.analysis().files().isTable(span.source())) {
          throw new RenameException(
              "This name is also on %s, and a table is never changed. Change it in the export first."
                  .formatted(shop.analysis().placeOf(span)));
        }
        texts.putIfAbsent(span.source(), token.file().syntax().tokens().text());
        edits
            .computeIfAbsent(span.source(), unused -> new TreeMap<>())
            .put(span.offset(), Edit.replace(span, spelling(name, token)));
      }
    }
    return texts.keySet().stream()
        .map(file -> new FileEdit(file, texts.get(file), List.copyOf(edits.get(file).values())))
        .toList();
  }

  /** An export that has the new name already fails for just that reason, which the rename mends. */
  private static void requireWhole(Analysis shop, String name) throws RenameException {
    if (shop.files().isComplete()) {
      return;
    }
    if (!shop.syntax().isReadToEnd()) {
      throw new RenameException("Mend the syntax errors first: they hide a part of the file.");
    }
    Pattern word = Pattern.compile("(?U)(?<!\\w)" + Pattern.quote(name) + "(?!\\w)");
    for (Finding finding : shop.findings()) {
      boolean isMended =
          !Source.isShopName(finding.source().name()) && word.matcher(finding.message()).find();
      if (finding.isError() && !isMended) {
        throw new RenameException(
            "A file that may have this name cannot be read. %s, line %s: %s"
                .formatted(FileNames.of(finding.source()), finding.line(), finding.message()));
      }
    }
  }

  /** A table makes up a machine, a person or a family that its rows name, until a file has it. */
  private static void requireFree(ShopMentions shop, String name) throws RenameException {
    NamedEntity entity = shop.entity();
    NamedEntity rival =
        entity == null || name.equals(entity.name()) ? null : shop.shop().rival(entity, name);
    if (rival == null) {
      return;
    }
    UsedFiles files = shop.analysis().files();
    boolean isMadeUp =
        Set.of(TokenCategory.MACHINE, TokenCategory.RESOURCE).contains(rival.kind())
            ? files.isTable(rival.span().source())
            : !rival.isDeclared()
                && shop.shop().mentions(rival).stream()
                    .allMatch(token -> files.isTable(token.span().source()));
    if (!isMadeUp) {
      throw new RenameException(
          "There already is a " + rival.noun() + " named " + Names.shown(name) + ".");
    }
  }

  private static String nameIn(String written) {
    Tokens scanned = Tokens.scan(written);
    boolean quoted = scanned.size() == 1 && scanned.kind(0) == TokenKind.QUOTED;
    return quoted ? Names.unquote(written) : Names.normalize(written);
  }

  /** Quotes the new name where it would merge with a neighbouring word, or be read as a unit. */
  private static String spelling(String name, NameToken place) {
    Tokens tokens = place.file().syntax().tokens();
    BlockStructure structure = place.file().structure();
    int token = place.token();
    boolean touches =
        token > 0 && tokens.end(token - 1) == tokens.start(token) && isWordLike(tokens, token - 1)
            || token + 1 < tokens.size()
                && tokens.start(token + 1) == tokens.end(token)
                && isWordLike(tokens, token + 1);
    boolean passesForUnit =
        structure.declares(token, Literals.STEP) && ClauseTable.unit(name).isPresent();
    if (touches || passesForUnit) {
      return Names.inQuotes(name);
    }
    return structure.is(tokens.previous(token), "with") ? Names.afterWith(name) : Names.quote(name);
  }

  private static boolean isWordLike(Tokens tokens, int token) {
    return switch (tokens.kind(token)) {
      case PUNCTUATION, COMMENT, QUOTED -> false;
      default -> true;
    };
  }
}
