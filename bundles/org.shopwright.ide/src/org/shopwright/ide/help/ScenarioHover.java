package org.shopwright.ide.help;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.shopwright.ide.data.Hover;
import org.shopwright.ide.names.EntityLabels;
import org.shopwright.ide.names.NameIndex;
import org.shopwright.ide.names.NamedEntity;
import org.shopwright.language.formatting.BlockStructure;
import org.shopwright.language.shop.ShopPackage.Literals;
import org.shopwright.language.syntax.Tokens;
import org.shopwright.report.Phrasing;

/** Says what a scenario changes. */
record ScenarioHover(NameIndex index) {
  private static final int MOST_LISTED = 8;

  Hover ofTitle(int title) {
    BlockStructure structure = index.structure();
    Tokens tokens = index.syntax().tokens();
    Map<String, List<String>> changes = new LinkedHashMap<>();
    for (int token = title;
        token < tokens.size() && !structure.endsScenario(token) && !structure.startsScenario(token);
        token++) {
      NamedEntity named = index.named(token);
      boolean removes = structure.sets(token, Literals.REMOVAL_SUBJECT__REMOVED);
      if (named != null
          && named.owner() == null
          && (removes || structure.sets(token, Literals.NAMED__NAME))) {
        String verb = removes ? "Removes" : named.original() == named ? "Adds" : "Replaces";
        changes
            .computeIfAbsent(verb, unused -> new ArrayList<>())
            .add(EntityLabels.reference(named));
      }
    }
    List<String> lines = new ArrayList<>();
    changes.forEach(
        (verb, names) ->
            lines.add(Phrasing.printable(verb + " " + Phrasing.list(names, MOST_LISTED))));
    lines.add("The Gantt view and `shop compare` show it beside the shop.");
    return new Hover(
        tokens.span(title), Phrasing.printable("scenario " + tokens.text(title)), lines);
  }
}
