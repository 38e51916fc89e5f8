package org.shopwright.language.clauses;

import static org.shopwright.language.clauses.Clause.clause;
import static org.shopwright.language.clauses.Clause.declaration;
import static org.shopwright.language.clauses.Clause.part;

import java.util.List;
import org.shopwright.language.shop.ShopPackage.Literals;

/** The keywords of routings and steps. */
final class StepClauses {
  private static final String STATION = "the name of a machine or group";

  static final List<Clause> ALL =
      List.of(
          declaration("routing", Literals.ROUTING_DECLARATION)
              .takes(ValueKind.NAME)
              .mistakenAs("route")
              .help("Steps that several jobs share."),
          part("on", Literals.STEP__OPTIONS)
              .takes(STATION)
              .inColumn(1)
              .help("A step, and the machine or group that does it."),
          part("for", Literals.STEP_OPTION__FIXED)
              .takes(ValueKind.DURATION)
              .inColumn(2)
              .help("The working time that the step takes there."),
          part("+", Literals.STEP_OPTION__PER_PIECE)
              .takes(ValueKind.DURATION, "a time per piece, such as `30s each`"),
          part("each", Literals.STEP_OPTION__PER_PIECE)
              .help("Makes the time before it a time per piece."),
          part("per", Literals.STEP_OPTION__LOAD_SIZE)
              .takes(ValueKind.PIECES, "a number of pieces, as in `1h per 500`")
              .help("Makes the time before it a time for each load begun of so many pieces."),
          clause("or", Literals.STEP__OPTIONS)
              .takes(STATION)
              .inColumn(1)
              .wraps()
              .help("Another machine for this step. The scheduler picks one."),
          clause("family", Literals.STEP__FAMILY)
              .takes(ValueKind.FAMILY)
              .once()
              .help("Decides the step's changeovers. The default is its routing or job."),
          clause("wait", Literals.STEP__WAIT)
              .takes(ValueKind.DURATION)
              .once()
              .help(
                  "The least elapsed time before the job's next step or end. The machine is free."),
          clause("within", Literals.STEP__WITHIN)
              .takes(ValueKind.DURATION)
              .once()
              .help("The greatest elapsed time before the job's next step. 0 allows no wait."),
          clause("transfer", Literals.STEP__TRANSFER)
              .takes(ValueKind.PIECES)
              .once()
              .help("Pieces move on in lots of so many. The next step may start after the first."),
          clause("nonstop", Literals.STEP__NONSTOP)
              .proposedOnce()
              .help("The step may not pause in closed time."));

  private StepClauses() {}
}
