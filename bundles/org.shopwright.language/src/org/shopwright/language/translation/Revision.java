package org.shopwright.language.translation;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.zip.CRC32;
import org.eclipse.emf.ecore.EClass;
import org.shopwright.language.model.Declarations;
import org.shopwright.language.model.LinkedShop;
import org.shopwright.language.shop.GoalName;
import org.shopwright.language.shop.ShopPackage.Literals;
import org.shopwright.language.syntax.GrammarPosition;
import org.shopwright.language.syntax.ParsedSource;
import org.shopwright.language.syntax.Tokens;
import org.shopwright.language.text.Characters;
import org.shopwright.language.text.Names;
import org.shopwright.report.TimeFormat;

/**
 * A checksum of a shop's declarations. It ignores comments, layout, the title, progress, the plan,
 * scenarios, and all of the header that only says when and how to schedule.
 */
final class Revision {
  private static final Set<EClass> IGNORED =
      Set.of(
          Literals.HEADER,
          Literals.USE,
          Literals.PLAN,
          Literals.PLAN_LINE,
          Literals.PROGRESS_BLOCK,
          Literals.FACT_LINE,
          Literals.SETUP_LINE,
          Literals.PARTICIPANT);

  private Revision() {}

  static String of(LinkedShop shop) {
    CRC32 sum = new CRC32();
    TimeFormat format = shop.times().format();
    List<GoalName> goals =
        shop.declarations()
            .header(Literals.HEADER__GOAL)
            .map(Declarations::goalsOf)
            .orElse(List.of(GoalName.TARDINESS));
    add(
        sum,
        format.start()
            + " "
            + format.zone()
            + " "
            + goals.stream().map(GoalName::name).collect(Collectors.joining(" ")));
    for (ParsedSource source : shop.sources()) {
      Tokens tokens = source.syntax().tokens();
      for (int token = 0; token < tokens.size(); token++) {
        GrammarPosition position = source.syntax().position(token);
        if (position != null && !position.isInScenario() && !IGNORED.contains(position.type())) {
          add(
              sum,
              position.isName()
                  ? Names.unquote(tokens.text(token))
                  : Characters.withPlainDashes(tokens.text(token)));
        }
      }
    }
    return Long.toHexString(sum.getValue());
  }

  private static void add(CRC32 sum, String word) {
    sum.update(word.getBytes(StandardCharsets.UTF_8));
    sum.update('\n');
  }
}
