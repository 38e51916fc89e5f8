package org.shopwright.ide.names;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.shopwright.ide.data.Mention;
import org.shopwright.ide.data.Occurrence;
import org.shopwright.ide.data.RenameTarget;
import org.shopwright.ide.data.TokenCategory;
import org.shopwright.language.Analysis;
import org.shopwright.language.shop.ShopPackage.Literals;
import org.shopwright.language.syntax.Tokens;
import org.shopwright.language.text.Names;
import org.shopwright.language.text.Span;

/** Finds the thing under a caret, its declaration, and its names in the files of one shop. */
public final class Navigation {
  private final Analysis analysis;
  private final NameIndex index;
  private final Tokens tokens;

  /** One token that names something, in any of the shop's texts. */
  record NameToken(NameIndex file, int token) {
    Span span() {
      return file.syntax().tokens().span(token);
    }

    boolean declares(NamedEntity entity) {
      NamedEntity named = file.named(token);
      NamedEntity meant = named != null && named.original() == entity ? named : entity;
      return file == meant.home() && token == meant.token();
    }

    /** A step's position stands for it too, but is no name. */
    boolean isName() {
      return file.named(token) != null
          && !file.structure().sets(token, Literals.STEP_LINE__POSITION);
    }
  }

  public Navigation(Analysis analysis) {
    this.analysis = analysis;
    index = NameIndex.of(analysis);
    tokens = analysis.syntax().tokens();
  }

  Analysis analysis() {
    return analysis;
  }

  /**
   * Where the name at a caret is declared; for a family, the first step that names it; for a path,
   * its file.
   */
  public Optional<Mention> declaration(int caret) {
    NamedEntity entity = writtenAt(caret);
    if (entity == null) {
      return pathAt(caret)
          .flatMap(
              path ->
                  analysis
                      .sources()
                      .target(analysis.mainSource(), Names.unquote(path.in(tokens.text()))))
          .filter(file -> analysis.sources().find(file).isPresent())
          .map(Mention::of);
    }
    Optional<Span> span =
        entity.isDeclared()
            ? Optional.of(entity.span())
            : mentions(entity).stream()
                .filter(name -> name.file().structure().sets(name.token(), Literals.STEP__FAMILY))
                .findFirst()
                .map(NameToken::span);
    return span.map(found -> Mention.of(analysis, found, true));
  }

  /** The name or path at a caret, if it has a {@link #declaration}. */
  public Optional<Span> link(int caret) {
    return declaration(caret)
        .flatMap(found -> index.nameAt(caret).map(tokens::span).or(() -> pathAt(caret)));
  }

  private Optional<Span> pathAt(int caret) {
    int token = tokens.indexAt(caret);
    boolean isPath =
        index.structure().sets(token, Literals.USE__PATH) && tokens.start(token) <= caret;
    return isPath ? Optional.of(tokens.span(token)) : Optional.empty();
  }

  /** Those in the main source. */
  public List<Occurrence> occurrences(int caret) {
    NamedEntity entity = entityAt(caret);
    if (entity == null) {
      return List.of();
    }
    return mentions(entity).stream()
        .filter(name -> name.file() == index)
        .map(name -> new Occurrence(name.span(), name.declares(entity)))
        .toList();
  }

  public Optional<RenameTarget> renameTarget(int caret) {
    Optional<Integer> token =
        index.nameAt(caret).filter(found -> new NameToken(index, found).isName());
    NamedEntity entity = entityAt(caret);
    return token.isEmpty() || entity == null
        ? Optional.empty()
        : Optional.of(new RenameTarget(tokens.span(token.get()), entity.name(), entity.noun()));
  }

  /** The entity that already has the name, if any. */
  @Nullable NamedEntity rival(NamedEntity entity, String name) {
    NamedEntity owner = entity.owner();
    if (owner != null) {
      return owner.step(name);
    }
    NamedEntity same = entity.home().scopeOf(entity.token()).rival(entity.kind(), name);
    boolean isFamily = entity.kind() == TokenCategory.FAMILY;
    if (same != null && (isFamily || same.isDeclared() && entity.isDeclared())) {
      return same;
    }
    if (!isFamily && !entity.isDefaultFamily()) {
      return null;
    }
    NamedEntity family = index.find(TokenCategory.FAMILY, name);
    return family == null ? DefaultFamilies.source(index, name) : family;
  }

  /** A thing and its replacements in scenarios count as one. */
  @Nullable NamedEntity entityAt(int caret) {
    NamedEntity written = writtenAt(caret);
    return written == null ? null : written.original();
  }

  private @Nullable NamedEntity writtenAt(int caret) {
    Optional<Integer> token = index.nameAt(caret);
    return resolved(token.isEmpty() ? null : index.named(token.get()));
  }

  /** What an entity of another shop is in this one, where the two share its file. */
  @Nullable NamedEntity counterpart(NamedEntity other) {
    NamedEntity owner = other.owner();
    if (owner != null) {
      NamedEntity same = counterpart(owner);
      return same == null || same.steps().size() < other.position()
          ? null
          : same.steps().get(other.position() - 1);
    }
    NamedEntity found = index.find(other.kind(), other.name());
    boolean isSame =
        found != null
            && found.isDeclared() == other.isDeclared()
            && (!found.isDeclared() || found.span().equals(other.span()));
    return isSame ? resolved(found) : null;
  }

  /** A default family resolves to the routing or job that it is named after. */
  private @Nullable NamedEntity resolved(@Nullable NamedEntity entity) {
    if (entity == null || entity.kind() != TokenCategory.FAMILY) {
      return entity;
    }
    NamedEntity source = DefaultFamilies.source(index, entity.name());
    return source == null ? entity : source;
  }

  List<NameToken> mentions(NamedEntity entity) {
    boolean lendsName = DefaultFamilies.source(index, entity.name()) == entity;
    NamedEntity family = lendsName ? index.find(TokenCategory.FAMILY, entity.name()) : null;
    List<NameToken> mentions = new ArrayList<>();
    for (NameIndex file : index.files()) {
      for (int token = 0; token < file.syntax().tokens().size(); token++) {
        NamedEntity named = file.named(token);
        if (file == entity.home() && token == entity.token()
            || named != null && (named.original() == entity || named == family)) {
          mentions.add(new NameToken(file, token));
        }
      }
    }
    return mentions;
  }
}
