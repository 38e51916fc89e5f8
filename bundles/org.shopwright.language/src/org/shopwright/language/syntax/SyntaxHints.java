package org.shopwright.language.syntax;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.shopwright.language.clauses.Clause;
import org.shopwright.language.clauses.ClauseTable;
import org.shopwright.language.clauses.ValueKind;
import org.shopwright.language.shop.ShopPackage;
import org.shopwright.language.shop.ShopPackage.Literals;

/** What syntax errors say about each part of the language. */
final class SyntaxHints {
  static final String DECLARATIONS =
      "A declaration begins with "
          + listed(
              ClauseTable.all().stream()
                  .filter(it -> it.startsDeclaration() && it.owner() != Literals.REMOVAL)
                  .toList(),
              "or")
          + ".";

  private static final String HEADER =
      "The header holds "
          + listed(ClauseTable.clausesOf(Literals.HEADER), "and")
          + ", as in `shop { minimize makespan }`.";
  private static final String CALENDAR =
      "A calendar reads `calendar Days { mon-fri 06:00-14:00  closed 2027-03-26 }`.";
  private static final String MACHINES =
      "A machine reads `machine Saw calendar Days { changeover 5min  down 8h to 9h }`; all after its"
          + " name is optional.";
  private static final String GROUP = "A group reads `group Mills { Mill1, Mill2 }`.";
  private static final String JOB =
      "A job reads `job A due 12 { on Saw for 3 }`; "
          + listed(ClauseTable.clausesOf(Literals.JOB_DECLARATION), "and")
          + " stand outside its braces.";
  private static final String STEP =
      "A step reads `on Saw for 3`, and may go on with "
          + listed(ClauseTable.clausesOf(Literals.STEP), "or")
          + ".";
  private static final String PLAN =
      "A plan reads `plan { A step 1 on Saw at 0 until 3 }`; `on` and `until` are optional.";

  private SyntaxHints() {}

  /** What must come after a keyword, if that is a value. */
  static Optional<String> neededAfter(GrammarPosition position) {
    Clause clause = position.clause();
    return clause == null || clause.value() == ValueKind.NONE
        ? Optional.empty()
        : Optional.of(clause.valueDescription());
  }

  /** One sentence on how objects of a class are written. */
  static String formOf(EClass type) {
    return switch (type.getClassifierID()) {
      case ShopPackage.HEADER -> HEADER;
      case ShopPackage.CALENDAR_DECLARATION,
          ShopPackage.SHIFT,
          ShopPackage.DAY_RANGE,
          ShopPackage.HOURS,
          ShopPackage.CLOSURE ->
          CALENDAR;
      case ShopPackage.MACHINE_LIST, ShopPackage.MACHINE_DECLARATION -> MACHINES;
      case ShopPackage.CHANGEOVER -> "A changeover reads `changeover 45min from Black to White`.";
      case ShopPackage.DOWNTIME -> "A stop reads `down 5 to 6`, or the same with dates.";
      case ShopPackage.GROUP_DECLARATION, ShopPackage.GROUP_MEMBER -> GROUP;
      case ShopPackage.ROUTING_DECLARATION ->
          "A routing reads `routing Bracket { cut on Saw for 3 }`.";
      case ShopPackage.JOB_DECLARATION, ShopPackage.PREDECESSOR -> JOB;
      case ShopPackage.STEP, ShopPackage.STEP_OPTION -> STEP;
      case ShopPackage.PLAN, ShopPackage.PLAN_LINE -> PLAN;
      case ShopPackage.OPENING -> "Extra time reads `open 2027-03-20 06:00 to 2027-03-20 12:00`.";
      case ShopPackage.AVAILABILITY, ShopPackage.AVAILABILITY_SUBJECT ->
          "Outside a machine's braces it reads `down Saw, Mill 5 to 6`, or the same with `open` or with dates.";
      case ShopPackage.PROGRESS_BLOCK, ShopPackage.FACT_LINE ->
          "Progress reads `progress { A done  B step 1 started on Saw at 3 }`; a step is `done`, `started` or `stopped`.";
      case ShopPackage.RESOURCE_LIST,
          ShopPackage.OPERATOR_DECLARATION,
          ShopPackage.TOOL_DECLARATION ->
          "People read `operators Ann, Bob calendar Days`, and a tool `tool Pallet capacity 6`.";
      case ShopPackage.CREW_DECLARATION, ShopPackage.CREW_SHIFT ->
          "A crew reads `crew Fitters { 3 calendar Early, 2 calendar Late }`.";
      case ShopPackage.WITH_ITEM ->
          "What is needed reads `with Die, 2 of Fitters, Setters first 20min`.";
      case ShopPackage.PARTICIPANT -> "Who does a step reads `with Ann, Die, 2 of Fitters`.";
      case ShopPackage.USE ->
          "Another file is named as in `use \"plant.shop\"` or `use \"erp.xlsx\" { sheet \"March\"  dates dmy }`.";
      case ShopPackage.SETUP_LINE -> "A machine's progress reads `machine Booth holds White`.";
      case ShopPackage.SCENARIO, ShopPackage.REMOVAL, ShopPackage.REMOVAL_SUBJECT ->
          "A scenario holds declarations, as in `scenario \"Name\" { machine Saw2  without Mill, A }`.";
      default -> DECLARATIONS;
    };
  }

  /** Where the keywords of a class belong, if that helps someone who put one elsewhere. */
  static Optional<String> homeOf(EClass type) {
    return switch (type.getClassifierID()) {
      case ShopPackage.HEADER -> Optional.of("in the header, `shop { … }`");
      case ShopPackage.CLOSURE, ShopPackage.DAY_RANGE -> Optional.of("in a calendar");
      case ShopPackage.CHANGEOVER, ShopPackage.DOWNTIME -> Optional.of("in a machine's braces");
      case ShopPackage.JOB_DECLARATION -> Optional.of("after a job's name, outside its braces");
      case ShopPackage.STEP -> Optional.of("in a step, after its machine and duration");
      case ShopPackage.PLAN_LINE -> Optional.of("in a `plan`");
      case ShopPackage.FACT_LINE -> Optional.of("in a line of `progress`");
      case ShopPackage.REMOVAL -> Optional.of("in a `scenario`");
      default -> Optional.empty();
    };
  }

  private static String listed(List<Clause> clauses, String conjunction) {
    List<String> labels = clauses.stream().map(clause -> '`' + clause.label() + '`').toList();
    int last = labels.size() - 1;
    return String.join(", ", labels.subList(0, last)) + " " + conjunction + " " + labels.get(last);
  }
}
