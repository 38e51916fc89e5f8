package org.shopwright.language.syntax;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.shopwright.language.text.Names;

/** Finds the files that a text uses, with the scanner alone. */
public final class UsePaths {

  private UsePaths() {}

  /** Returns each path once, as it is written but without its quotes. */
  public static List<String> in(String text) {
    if (!text.contains("use")) {
      return List.of();
    }
    Set<String> paths = new LinkedHashSet<>();
    Scanner scanner = new Scanner(text);
    boolean inBraces = false;
    boolean afterUse = false;
    ScenarioSkipper shop = new ScenarioSkipper(scanner);
    for (TokenKind kind = shop.next(); kind != null; kind = shop.next()) {
      if (afterUse && kind == TokenKind.QUOTED) {
        paths.add(Names.unquote(text.substring(scanner.start(), scanner.end())));
      }
      if (kind != TokenKind.COMMENT) {
        inBraces = scanner.is("{") || inBraces && !scanner.is("}");
        afterUse = !inBraces && scanner.is("use");
      }
    }
    return List.copyOf(paths);
  }
}
