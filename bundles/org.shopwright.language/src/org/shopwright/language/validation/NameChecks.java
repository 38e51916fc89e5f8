package org.shopwright.language.validation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.shopwright.language.model.Declarations;
import org.shopwright.language.model.LinkedShop;
import org.shopwright.language.model.Spans;
import org.shopwright.language.problems.Code;
import org.shopwright.language.shop.Named;
import org.shopwright.language.text.Names;

/** Every declared name means one thing. */
record NameChecks(LinkedShop shop, FindingCollector verdicts) {
  void run() {
    Declarations declarations = shop.declarations();
    distinct(declarations.calendars());
    distinct(declarations.stations());
    distinct(declarations.routings());
    distinct(declarations.jobs());
    declarations.routings().forEach(routing -> distinct(routing.getSteps()));
    declarations.jobs().forEach(job -> distinct(job.getSteps()));
  }

  private void distinct(List<? extends Named> declared) {
    Map<String, Named> firsts = new HashMap<>();
    for (Named named : declared) {
      String name = named.getName();
      Named first = name == null ? null : firsts.putIfAbsent(name, named);
      if (name != null && name.isBlank()) {
        verdicts.error(
            Code.EMPTY_NAME,
            Spans.ofName(named),
            "A %s's name cannot be empty.",
            ReferenceChecks.noun(named.eClass()));
      } else if (first != null) {
        verdicts.error(
            Code.DUPLICATE_NAME,
            Spans.ofName(named),
            "There already is a %s named %s, on line %s. Give each its own name (constraint 1).",
            ReferenceChecks.noun(first.eClass()),
            Names.shown(name),
            shop.line(Spans.ofName(first)));
      }
    }
  }
}
