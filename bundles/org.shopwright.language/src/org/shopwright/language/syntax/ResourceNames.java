package org.shopwright.language.syntax;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.shopwright.language.text.Names;

/** Tells from the tokens alone which names are people or tools, for advice on a broken text. */
final class ResourceNames {
  private static final List<String> KEYWORDS =
      List.of("operator", "operators", "tool", "tools", "crew");

  private ResourceNames() {}

  /** Whether a name, as written, is declared as a person, crew or tool, or as a group of them. */
  static boolean isDeclared(Tokens tokens, String written) {
    String name = Names.unquote(written);
    Set<String> resources = new HashSet<>();
    String firstMember = name;
    for (int token = tokens.next(-1); token < tokens.size(); token = tokens.next(token)) {
      int next = tokens.next(token);
      if (tokens.isAny(token, KEYWORDS)) {
        resources.add(nameAt(tokens, next));
        while (tokens.is(tokens.next(next), ",")) {
          next = tokens.next(tokens.next(next));
          resources.add(nameAt(tokens, next));
        }
      } else if (tokens.is(token, "group") && nameAt(tokens, next).equals(name)) {
        firstMember = nameAt(tokens, tokens.next(tokens.next(next)));
      }
    }
    return !name.isEmpty() && resources.contains(firstMember);
  }

  private static String nameAt(Tokens tokens, int token) {
    return token < tokens.size() ? Names.unquote(tokens.text(token)) : "";
  }
}
