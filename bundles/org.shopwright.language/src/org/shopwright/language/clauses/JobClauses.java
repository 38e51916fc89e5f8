package org.shopwright.language.clauses;

import static org.shopwright.language.clauses.Clause.clause;
import static org.shopwright.language.clauses.Clause.declaration;
import static org.shopwright.language.clauses.Clause.part;

import java.util.List;
import org.shopwright.language.shop.ShopPackage.Literals;

/** The keywords of a job. */
final class JobClauses {

  static final List<Clause> ALL =
      List.of(
          declaration("job", Literals.JOB_DECLARATION)
              .takes(ValueKind.NAME)
              .mistakenAs("order")
              .help("An order: its own steps between braces, or a routing that it makes."),
          clause("makes", Literals.JOB_DECLARATION__ROUTING)
              .takes("the name of a routing, as in `makes 20 of Bracket`")
              .once()
              .help("The routing that the job follows, and how many pieces: makes 20 of Bracket."),
          part("of", Literals.JOB_DECLARATION__ROUTING)
              .takes("the name of a routing")
              .help("The routing that these pieces follow."),
          clause("release", Literals.JOB_DECLARATION__RELEASE)
              .takes(ValueKind.MOMENT)
              .once()
              .help("The job does not start before this moment."),
          clause("due", Literals.JOB_DECLARATION__DUE)
              .takes(ValueKind.MOMENT)
              .endOfDay()
              .once()
              .help("When the job should end. A bare date means the end of that day."),
          clause("deadline", Literals.JOB_DECLARATION__DEADLINE)
              .takes(ValueKind.MOMENT)
              .endOfDay()
              .once()
              .help("When the job must end, whatever that costs others. A miss is an error."),
          clause("weight", Literals.JOB_DECLARATION__WEIGHT)
              .takes(ValueKind.WHOLE_NUMBER)
              .once()
              .mistakenAs("priority")
              .help("The cost of each unit of time that the job is late; 1 by default."),
          clause("after", Literals.JOB_DECLARATION__PREDECESSORS)
              .takes("the name of a job")
              .proposedOnce()
              .help("The job starts once these jobs have ended."));

  private JobClauses() {}
}
