package org.shopwright.language.clauses;

import static org.shopwright.language.clauses.Clause.declaration;

import java.util.List;
import org.shopwright.language.shop.ShopPackage.Literals;

/** The keyword that names another file. A table's options are the importers', and no keywords. */
final class UseClauses {
  static final List<Clause> ALL =
      List.of(
          declaration("use", Literals.USE)
              .takes("a file's name in quotes, such as \"plant.shop\"")
              .mistakenAs("import", "include")
              .help("Reads another .shop file or a table, as if its declarations stood here."));

  private UseClauses() {}
}
