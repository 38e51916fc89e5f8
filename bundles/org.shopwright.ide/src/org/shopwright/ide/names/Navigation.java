package org.shopwright.ide.names;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.shopwright.ide.data.Edit;
import org.shopwright.ide.data.Occurrence;
import org.shopwright.ide.data.RenameException;
import org.shopwright.ide.data.RenameTarget;
import org.shopwright.ide.data.TokenCategory;
import org.shopwright.language.clauses.ClauseTable;
import org.shopwright.language.shop.ShopPackage.Literals;
import org.shopwright.language.syntax.Syntax;
import org.shopwright.language.syntax.TokenKind;
import org.shopwright.language.syntax.Tokens;
import org.shopwright.language.text.Names;
import org.shopwright.language.text.Span;

/** Declaration, occurrences and rename. */
public final class Navigation {
  private final NameIndex index;
  private final Tokens tokens;

  public Navigation(Syntax syntax) {
    index = new NameIndex(syntax);
    tokens = syntax.tokens();
  }

  /** Where the name at a caret is declared; for a family, the first step that names it. */
  public Optional<Span> declaration(int caret) {
    NamedEntity entity = entityAt(caret);
    if (entity == null) {
      return Optional.empty();
    }
    if (entity.isDeclared()) {
      return Optional.of(tokens.span(entity.token()));
    }
    return mentions(entity).stream()
        .filter(token -> index.structure().sets(token, Literals.STEP__FAMILY))
        .findFirst()
        .map(tokens::span);
  }

  public List<Occurrence> occurrences(int caret) {
    NamedEntity entity = entityAt(caret);
    if (entity == null) {
      return List.of();
    }
    return mentions(entity).stream()
        .map(token -> new Occurrence(tokens.span(token), token == entity.token()))
        .toList();
  }

  public Optional<RenameTarget> renameTarget(int caret) {
    Optional<Integer> token = index.nameAt(caret).filter(this::isName);
    NamedEntity entity = entityAt(caret);
    return token.isEmpty() || entity == null
        ? Optional.empty()
        : Optional.of(new RenameTarget(tokens.span(token.get()), entity.name(), entity.noun()));
  }

  /** The new name may come with or without quotes. */
  public List<Edit> rename(int caret, String written) throws RenameException {
    NamedEntity entity = entityAt(caret);
    if (entity == null || renameTarget(caret).isEmpty()) {
      throw new RenameException(RenameException.NO_NAME);
    }
    String name = nameIn(written.strip());
    if (name.isBlank() || name.chars().anyMatch(Character::isISOControl)) {
      throw new RenameException("A name must be one line of text, and not an empty one.");
    }
    if (!index.syntax().isReadToEnd()) {
      throw new RenameException("Mend the syntax errors first: they hide a part of the file.");
    }
    NamedEntity rival = name.equals(entity.name()) ? null : rival(entity, name);
    if (rival != null) {
      throw new RenameException(
          "There already is a " + rival.noun() + " named " + Names.shown(name) + ".");
    }
    return mentions(entity).stream()
        .filter(this::isName)
        .map(token -> Edit.replace(tokens.span(token), spelling(name, token)))
        .toList();
  }

  private static String nameIn(String written) {
    Tokens scanned = Tokens.scan(written);
    boolean quoted = scanned.size() == 1 && scanned.kind(0) == TokenKind.QUOTED;
    return quoted ? Names.unquote(written) : Names.normalize(written);
  }

  /** Quotes the new name where it would merge with a neighbouring word, or be read as a unit. */
  private String spelling(String name, int token) {
    boolean touches =
        token > 0 && tokens.end(token - 1) == tokens.start(token) && isWordLike(token - 1)
            || token + 1 < tokens.size()
                && tokens.start(token + 1) == tokens.end(token)
                && isWordLike(token + 1);
    boolean passesForUnit =
        index.structure().declares(token, Literals.STEP) && ClauseTable.unit(name).isPresent();
    if (touches || passesForUnit) {
      return Names.inQuotes(name);
    }
    return index.structure().is(tokens.previous(token), "with")
        ? Names.afterWith(name)
        : Names.quote(name);
  }

  private boolean isWordLike(int token) {
    return switch (tokens.kind(token)) {
      case PUNCTUATION, COMMENT, QUOTED -> false;
      default -> true;
    };
  }

  /** The entity that already has the name, if any. */
  private @Nullable NamedEntity rival(NamedEntity entity, String name) {
    NamedEntity owner = entity.owner();
    if (owner != null) {
      return owner.step(name);
    }
    NamedEntity same = index.find(entity.kind(), name);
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

  /**
   * The entity at a caret. A default family resolves to the routing or job that it is named after.
   */
  private @Nullable NamedEntity entityAt(int caret) {
    Optional<Integer> token = index.nameAt(caret);
    NamedEntity entity = token.isEmpty() ? null : index.named(token.get());
    if (entity == null || entity.kind() != TokenCategory.FAMILY) {
      return entity;
    }
    NamedEntity source = DefaultFamilies.source(index, entity.name());
    return source == null ? entity : source;
  }

  private List<Integer> mentions(NamedEntity entity) {
    boolean lendsName = DefaultFamilies.source(index, entity.name()) == entity;
    NamedEntity family = lendsName ? index.find(TokenCategory.FAMILY, entity.name()) : null;
    List<Integer> mentions = new ArrayList<>();
    for (int token = 0; token < tokens.size(); token++) {
      NamedEntity named = index.named(token);
      if (token == entity.token() || named != null && (named == entity || named == family)) {
        mentions.add(token);
      }
    }
    return mentions;
  }

  private boolean isName(int token) {
    return index.named(token) != null
        && !index.structure().sets(token, Literals.STEP_LINE__POSITION);
  }
}
