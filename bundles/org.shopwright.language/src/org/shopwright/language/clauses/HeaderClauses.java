package org.shopwright.language.clauses;

import static org.shopwright.language.clauses.Clause.clause;
import static org.shopwright.language.clauses.Clause.declaration;
import static org.shopwright.language.clauses.Clause.part;
import static org.shopwright.language.clauses.Clause.word;

import java.util.List;
import org.shopwright.language.shop.ShopPackage.Literals;

/** The keywords of the header. */
final class HeaderClauses {

  private static final String GOAL =
      "`tardiness`, `makespan`, `lateJobs`, `changeovers` or `flowTime`";

  static final List<Clause> ALL =
      List.of(
          declaration("shop", Literals.HEADER)
              .proposedOnce()
              .help("The header: a title, and settings between braces."),
          clause("start", Literals.HEADER__START)
              .takes(ValueKind.START_DATE)
              .once()
              .ownLine()
              .help("The date and time of moment 0. Dates and calendars need it."),
          clause("now", Literals.HEADER__NOW)
              .takes(ValueKind.MOMENT)
              .once()
              .ownLine()
              .mistakenAs("today")
              .help("The present moment. Nothing starts before it, and progress is as of then."),
          clause("zone", Literals.HEADER__ZONE)
              .takes("a time zone, such as \"Europe/Berlin\"")
              .once()
              .ownLine()
              .mistakenAs("timezone")
              .help("The time zone whose wall clock dates and shifts follow."),
          clause("baseline", Literals.HEADER__BASELINE)
              .takes("a file's name, such as \"week11.baseline.json\"")
              .once()
              .ownLine()
              .help("The JSON report of an earlier schedule to stay close to."),
          clause("freeze", Literals.HEADER__FREEZE)
              .takes(ValueKind.DURATION)
              .once()
              .ownLine()
              .help(
                  "Steps that the baseline starts within this time of now keep their machine and order."),
          clause("stability", Literals.HEADER__STABILITY)
              .takes("`low`, `normal` or `high`")
              .once()
              .ownLine()
              .help(
                  "How firmly the schedule holds to its baseline: low, normal (the default) or high."),
          word("low").help("A small gain is enough to change the baseline."),
          word("normal").help("A change of the baseline must clearly pay."),
          word("high").help("Only a large gain is worth a change of the baseline."),
          clause("minimize", Literals.HEADER__GOAL)
              .takes(GOAL)
              .once()
              .ownLine()
              .help("The goals in order of rank. Tardiness and makespan follow, where not named."),
          part(",", Literals.HEADER__LATER_GOALS).takes(GOAL),
          word("tardiness").help("The least sum of each job's lateness times its weight."),
          word("makespan").help("The earliest end of all work."),
          word("lateJobs").help("The fewest late jobs, whatever their weights and however late."),
          word("changeovers").mistakenAs("setups").help("The least time in changeovers."),
          word("flowTime").help("The least sum of the times from each job's release to its end."),
          clause("solver", Literals.HEADER__SOLVER)
              .takes("`search`, `exact` or `sequenceList`")
              .once()
              .ownLine()
              .help("Who schedules: search (the default), exact or sequenceList."),
          word("search").help("Improves a first schedule for as long as it may."),
          word("exact")
              .help(
                  "Searches, and then proves or improves the result, for up to 60 s or the limit."),
          word("sequenceList").help("Zhang's sequence list algorithm alone."),
          clause("limit", Literals.HEADER__LIMIT)
              .takes(ValueKind.REAL_TIME)
              .once()
              .ownLine()
              .help("Searches for this long by the clock, instead of a fixed amount of work."),
          clause("seed", Literals.HEADER__SEED)
              .takes(ValueKind.WHOLE_NUMBER)
              .once()
              .ownLine()
              .help("Another number takes the search another way."),
          clause("allow", Literals.HEADER__REENTRY)
              .takes("the word `reentry`")
              .listedAs("allow reentry")
              .proposedOnce()
              .ownLine()
              .help("With reentry: a job may visit a machine twice without a warning."),
          word("reentry").help("A job may visit a machine twice without a warning."));

  private HeaderClauses() {}
}
