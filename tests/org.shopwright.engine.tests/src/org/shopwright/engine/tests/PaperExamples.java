package org.shopwright.engine.tests;

import static org.shopwright.engine.tests.Shops.job;
import static org.shopwright.engine.tests.Shops.withMachines;

import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.problem.ProblemBuilder;

/** The two examples of Zhang's paper, with machines counted from 0. */
final class PaperExamples {
  private PaperExamples() {}

  /** Tables 1 and 2. */
  static Problem first() {
    ProblemBuilder shop = withMachines(4);
    job(shop, "J1", 0, 3, 3, 3, 2, 3).due(12);
    job(shop, "J2", 3, 1, 1, 2, 2, 3).due(9);
    job(shop, "J3", 0, 2, 1, 4).due(9);
    job(shop, "J4", 3, 2, 2, 2).due(6);
    return shop.build();
  }

  /** Tables 5 and 6. */
  static Problem second() {
    ProblemBuilder shop = withMachines(4);
    job(shop, "J1", 0, 4, 2, 4, 1, 7, 3, 3).due(38);
    job(shop, "J2", 2, 3, 0, 4, 1, 4, 3, 2).due(36);
    job(shop, "J3", 0, 3, 3, 4, 2, 6, 1, 3).due(38);
    job(shop, "J4", 2, 2, 1, 6, 0, 4, 3, 3).due(36);
    job(shop, "J5", 3, 4, 1, 5, 2, 5, 0, 3).due(35);
    job(shop, "J6", 1, 4, 3, 6, 0, 5, 2, 4).due(37);
    job(shop, "J7", 1, 2, 2, 4, 3, 5, 0, 5).due(39);
    job(shop, "J8", 3, 3, 0, 3, 1, 2, 2, 5).due(40);
    return shop.build();
  }
}
