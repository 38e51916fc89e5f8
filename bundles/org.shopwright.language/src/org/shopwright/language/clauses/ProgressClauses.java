package org.shopwright.language.clauses;

import static org.shopwright.language.clauses.Clause.clause;
import static org.shopwright.language.clauses.Clause.declaration;
import static org.shopwright.language.clauses.Clause.part;
import static org.shopwright.language.clauses.Clause.word;

import java.util.List;
import org.shopwright.language.shop.ShopPackage.Literals;

/** The keywords of the progress block. */
final class ProgressClauses {
  static final List<Clause> ALL =
      List.of(
          declaration("progress", Literals.PROGRESS_BLOCK)
              .help("What has happened up to now: the steps that are done, started or stopped."),
          part("step", Literals.STEP_LINE__STEP)
              .in(Literals.FACT_LINE)
              .takes("a step's name or its position from 1")
              .inColumn(1)
              .help(
                  "The step: its name, or its position from 1. Earlier steps without a line are done."),
          word("done")
              .inColumn(2)
              .mistakenAs("finished", "complete", "completed")
              .help("The step, or the whole job, is finished."),
          word("started")
              .inColumn(2)
              .mistakenAs("running")
              .help("The step is under way. It goes on at now, before other work on its machine."),
          word("stopped")
              .inColumn(2)
              .mistakenAs("paused", "interrupted")
              .help(
                  "The step was interrupted. Its rest is scheduled anew, on any of its machines."),
          clause("on", Literals.STEP_LINE__MACHINE)
              .in(Literals.FACT_LINE)
              .takes("the name of a machine")
              .once()
              .inColumn(3)
              .help("The machine that it ran or runs on."),
          clause("at", Literals.STEP_LINE__START)
              .in(Literals.FACT_LINE)
              .takes(ValueKind.MOMENT)
              .once()
              .inColumn(4)
              .mistakenAs("from", "since")
              .help("When it began."),
          clause("until", Literals.STEP_LINE__END)
              .in(Literals.FACT_LINE)
              .takes(ValueKind.MOMENT)
              .once()
              .inColumn(5)
              .mistakenAs("to", "end", "till")
              .help("When it was finished or stopped."),
          clause("made", Literals.FACT_LINE__MADE)
              .takes(ValueKind.WHOLE_NUMBER)
              .once()
              .help("How many pieces have passed this step so far."),
          clause("left", Literals.FACT_LINE__LEFT)
              .takes(ValueKind.DURATION)
              .once()
              .mistakenAs("remaining")
              .help("The working time that the step still needs."),
          part("machine", Literals.SETUP_LINE__HOLDER)
              .takes("the name of a machine")
              .ownLine()
              .help("Says what a machine is set up for: machine Booth holds White."),
          part("holds", Literals.SETUP_LINE__FAMILY)
              .takes(ValueKind.FAMILY)
              .help("The family that the machine has been changed over to."),
          clause("at", Literals.SETUP_LINE__SINCE)
              .takes(ValueKind.MOMENT)
              .once()
              .help("When that was so. A step that the machine ran later overrides it."),
          clause("left", Literals.SETUP_LINE__REST)
              .takes(ValueKind.DURATION)
              .once()
              .help("The working time that the changeover still needs."));

  private ProgressClauses() {}
}
