package org.shopwright.language.uses;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.shopwright.language.shop.ShopPackage.Literals;
import org.shopwright.language.syntax.GrammarPosition;
import org.shopwright.language.syntax.Syntax;
import org.shopwright.language.syntax.TokenKind;
import org.shopwright.language.syntax.Tokens;
import org.shopwright.language.text.Names;
import org.shopwright.language.text.Span;
import org.shopwright.language.uses.TableReader.OptionValue;
import org.shopwright.language.uses.TableReader.TableOption;

/**
 * One option in the braces of a {@code use}. The grammar has only words there; the importers' table
 * of options tells how many belong together.
 *
 * @param option empty if its first word names none
 * @param words the tokens of its name, its key if it takes one, and its value
 */
public record OptionEntry(Optional<TableOption> option, List<Integer> words) {
  public OptionEntry {
    words = List.copyOf(words);
  }

  /** Every option that there is. */
  public static List<TableOption> known() {
    return TableReader.installed().map(TableReader::options).orElse(List.of());
  }

  /** The options of the {@code use} to which a token belongs. */
  public static List<OptionEntry> around(Syntax syntax, int token) {
    Tokens tokens = syntax.tokens();
    int first = token;
    while (first > 0 && !startsDeclaration(syntax, first)) {
      first--;
    }
    List<OptionEntry> entries = new ArrayList<>();
    Optional<TableOption> option = Optional.empty();
    List<Integer> words = new ArrayList<>();
    for (int next = first + 1; next < tokens.size() && !startsDeclaration(syntax, next); next++) {
      GrammarPosition position = syntax.position(next);
      if (position == null || !position.sets(Literals.USE__WORDS)) {
        continue;
      }
      if (!words.isEmpty() && !goesOn(tokens, option, words, next)) {
        entries.add(new OptionEntry(option, words));
        words.clear();
      }
      option = words.isEmpty() ? named(tokens.text(next)) : option;
      words.add(next);
    }
    if (!words.isEmpty()) {
      entries.add(new OptionEntry(option, words));
    }
    return entries;
  }

  private static boolean startsDeclaration(Syntax syntax, int token) {
    GrammarPosition position = syntax.position(token);
    return position != null && position.startsDeclaration();
  }

  /** An option's name without quotes begins the next one, except where it is a key. */
  private static boolean goesOn(
      Tokens tokens, Optional<TableOption> option, List<Integer> words, int next) {
    String word = tokens.text(next);
    if (option.isEmpty()) {
      return named(word).isEmpty() && !tokens.startsLine(next);
    }
    if (words.size() > valueIndex(option.get())) {
      return tokens.kind(next) == TokenKind.CLOCK
          && tokens.kind(words.get(words.size() - 1)) == TokenKind.DATE;
    }
    List<String> own =
        words.size() < valueIndex(option.get()) ? option.get().keys() : option.get().choices();
    return named(word).isEmpty() || own.contains(word);
  }

  private static Optional<TableOption> named(String word) {
    return known().stream().filter(option -> option.name().equals(word)).findFirst();
  }

  /** Where an option's value stands among its words. */
  public static int valueIndex(TableOption option) {
    return option.keys().isEmpty() ? 1 : 2;
  }

  /** The token of its name. */
  public int first() {
    return words.get(0);
  }

  public Span span(Tokens tokens) {
    return tokens.span(first()).through(tokens.span(words.get(words.size() - 1)));
  }

  /** What it says; empty if it is unknown or lacks its value. */
  public Optional<OptionValue> value(Tokens tokens) {
    List<String> texts = words.stream().map(word -> Names.unquote(tokens.text(word))).toList();
    return option
        .filter(known -> texts.size() > valueIndex(known))
        .map(
            known ->
                new OptionValue(
                    known.name(),
                    known.keys().isEmpty() ? "" : texts.get(1),
                    String.join(" ", texts.subList(valueIndex(known), texts.size()))));
  }
}
