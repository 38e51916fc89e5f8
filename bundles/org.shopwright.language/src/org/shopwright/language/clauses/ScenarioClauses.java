package org.shopwright.language.clauses;

import static org.shopwright.language.clauses.Clause.declaration;

import java.util.List;
import org.shopwright.language.shop.ShopPackage.Literals;

/** The keywords of a scenario. */
final class ScenarioClauses {
  static final List<Clause> ALL =
      List.of(
          declaration("scenario", Literals.SCENARIO)
              .takes("a name, such as \"Saturday\"")
              .mistakenAs("whatif", "variant")
              .help(
                  "A variant of the shop: its declarations are added, or replace those of the same name."),
          declaration("without", Literals.REMOVAL)
              .takes("the name of a job, machine, person or tool")
              .mistakenAs("remove", "delete", "drop")
              .help("Takes jobs, machines, people or tools out of this scenario."));

  private ScenarioClauses() {}
}
