package org.shopwright.language.clauses;

import static org.shopwright.language.clauses.Clause.clause;
import static org.shopwright.language.clauses.Clause.declaration;
import static org.shopwright.language.clauses.Clause.part;

import java.util.List;
import org.shopwright.language.shop.ShopPackage.Literals;

/** The keywords of a plan. */
final class PlanClauses {

  static final List<Clause> ALL =
      List.of(
          declaration("plan", Literals.PLAN)
              .help("Pins steps to times. The rest is scheduled around them."),
          part("step", Literals.STEP_LINE__STEP)
              .in(Literals.PLAN_LINE)
              .takes("a step's name or its position from 1")
              .inColumn(1)
              .help("The step to pin: its name, or its position from 1."),
          clause("on", Literals.STEP_LINE__MACHINE)
              .in(Literals.PLAN_LINE)
              .takes("the name of a machine")
              .once()
              .inColumn(2)
              .help("The machine that the pinned step runs on."),
          clause("at", Literals.STEP_LINE__START)
              .in(Literals.PLAN_LINE)
              .takes(ValueKind.MOMENT)
              .once()
              .inColumn(3)
              .mistakenAs("from", "start")
              .help("When the pinned step starts."),
          clause("until", Literals.STEP_LINE__END)
              .in(Literals.PLAN_LINE)
              .takes(ValueKind.MOMENT)
              .once()
              .inColumn(4)
              .mistakenAs("to", "end", "till")
              .help("When the pinned step ends. It is checked."));

  private PlanClauses() {}
}
