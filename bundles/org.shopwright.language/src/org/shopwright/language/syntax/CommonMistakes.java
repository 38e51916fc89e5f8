package org.shopwright.language.syntax;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EClass;
import org.shopwright.language.clauses.Clause;
import org.shopwright.language.clauses.ClauseTable;
import org.shopwright.language.clauses.ValueKind;
import org.shopwright.language.problems.Code;
import org.shopwright.language.shop.ShopPackage.Literals;
import org.shopwright.language.text.Names;

/**
 * Recognises wordings that come naturally but are not the language's. The smallest repair would
 * describe them badly: it knows which token to drop, but not what the writer meant.
 */
final class CommonMistakes {
  private static final List<String> JOB_CLAUSES =
      ClauseTable.clausesOf(Literals.JOB_DECLARATION).stream().map(Clause::keyword).toList();
  private static final List<String> BEFORE_MOMENT =
      ClauseTable.keywords(clause -> clause.value().takesDate());
  private static final List<String> BEFORE_NUMBER =
      ClauseTable.keywords(
          clause ->
              Set.of(ValueKind.DURATION, ValueKind.PIECES, ValueKind.WHOLE_NUMBER)
                  .contains(clause.value()));
  private static final Set<EClass> LISTED =
      Set.of(
          Literals.MACHINE_DECLARATION,
          Literals.GROUP_MEMBER,
          Literals.PREDECESSOR,
          Literals.OPERATOR_DECLARATION,
          Literals.TOOL_DECLARATION,
          Literals.WITH_ITEM,
          Literals.PARTICIPANT);
  private static final String CALENDAR_FIRST =
      "A machine's calendar stands before its braces, as in `machine Saw calendar Days { … }`.";

  private final Tokens tokens;
  private final GrammarPosition last;
  private final int before;
  private final int failed;

  /** The error's code, the token to mark, and the message. */
  record Mistake(Code code, int token, String message) {}

  /** Looks at the token {@code failed}, which cannot follow the position {@code last}. */
  CommonMistakes(Tokens tokens, GrammarPosition last, int failed) {
    this.tokens = tokens;
    this.last = last;
    this.before = tokens.previous(failed);
    this.failed = failed;
  }

  Optional<Mistake> find() {
    return inTime()
        .or(this::inOrder)
        .or(this::inNeeds)
        .or(this::inStep)
        .or(this::inCalendar)
        .or(this::inDeclaration);
  }

  private Optional<Mistake> inTime() {
    if (is(failed, TokenKind.CLOCK)
        && last.keyword() != null
        && tokens.isAny(before, BEFORE_MOMENT)) {
      return mistake(failed, "%s needs its date before it, as in 2027-03-17 14:00.");
    }
    if (is(failed, TokenKind.CLOCK) && last.is("for")) {
      return mistake(
          failed, "`for` needs a duration such as 1h30min, not %s: that is a time of day.");
    }
    boolean isHour =
        is(failed, TokenKind.NUMBER)
            || is(failed, TokenKind.DURATION)
            || tokens.is(failed, "at") && is(tokens.next(failed), TokenKind.CLOCK);
    boolean isHalfDay = tokens.isAny(failed, List.of("am", "pm", "AM", "PM"));
    if (!tokens.startsLine(failed)
        && (is(before, TokenKind.DATE) && isHour || is(before, TokenKind.CLOCK) && isHalfDay)) {
      return stray(failed, "Write the time on the 24-hour clock, as in 2027-03-17 14:00.");
    }
    return Optional.empty();
  }

  /** A value before its keyword, as in {@code 2h left}. */
  private Optional<Mistake> inOrder() {
    // After another amount, as in `at 8h 2h left`, the value passes for a part of that one.
    int value = tokens.previous(before);
    boolean isAbsorbed =
        is(value, TokenKind.DURATION) && is(tokens.previous(value), TokenKind.DURATION);
    if (isAbsorbed && tokens.isAny(before, BEFORE_NUMBER)) {
      return swapped(value, before);
    }
    int keyword = tokens.next(failed);
    boolean fits =
        tokens.isAny(keyword, BEFORE_NUMBER)
            && last.follow().stream().anyMatch(position -> position.is(textOf(keyword)));
    return isNumber(failed) && fits ? swapped(failed, keyword) : Optional.empty();
  }

  private Optional<Mistake> swapped(int value, int keyword) {
    String meant = Names.cited(tokens.text(keyword) + " " + tokens.text(value));
    return tokens.startsLine(keyword) || isNumber(tokens.next(keyword))
        ? Optional.empty()
        : mistake(value, "%s belongs after its keyword. Write " + meant + ".");
  }

  /** {@code with Ann or Bob}. After a step's time, that {@code or} passes for another machine's. */
  private Optional<Mistake> inNeeds() {
    int or = last.sets(Literals.STEP_OPTION__STATION) ? tokens.previous(before) : failed;
    boolean joinsResources =
        tokens.is(or, "or")
            && (or != failed || last.sets(Literals.RESOURCE_MENTION__RESOURCE))
            && ResourceNames.isDeclared(tokens, textOf(tokens.previous(or)))
            && ResourceNames.isDeclared(tokens, textOf(tokens.next(or)));
    if (!joinsResources) {
      return Optional.empty();
    }
    String message =
        "`or` parts machines, not people or tools. For any one of several, declare a group, as in"
            + " `group Either { %s, %s }`, and write `with Either`.";
    return Optional.of(
        new Mistake(
            Code.SYNTAX,
            or,
            message.formatted(textOf(tokens.previous(or)), textOf(tokens.next(or)))));
  }

  private Optional<Mistake> inStep() {
    if (last.declares(Literals.STEP) && tokens.isAny(before, JOB_CLAUSES)) {
      return stray(before, "It belongs after a job's name, outside its braces.");
    }
    if (last.declares(Literals.STEP) && tokens.is(before, "step")) {
      return stray(before, "A step begins with `on` or its own name, as in `cut on Saw for 3`.");
    }
    if (last.declares(Literals.STEP)
        && tokens.is(before, "and")
        && ResourceNames.isDeclared(tokens, textOf(failed))) {
      return stray(before, "People and tools follow `with`, and are parted by commas.");
    }
    if (last.declares(Literals.STEP) && tokens.is(before, "per")) {
      return stray(before, "A time per piece reads `30s each`, and one per load `1h per 500`.");
    }
    if (last.sets(Literals.STEP_OPTION__STATION)
        && tokens.isAny(failed, List.of(",", "and", "&", "+"))
        && ResourceNames.isDeclared(tokens, textOf(tokens.next(failed)))) {
      String message =
          "People and tools follow `with`, as in `on %s with %s`."
              .formatted(tokens.text(before), textOf(tokens.next(failed)));
      return Optional.of(new Mistake(Code.MISSING_WITH, failed, message));
    }
    if (last.sets(Literals.RESOURCE_MENTION__COUNT)
        && (is(failed, TokenKind.WORD) || is(failed, TokenKind.QUOTED))) {
      return mistake(failed, "`of` is missing before %s, as in `with 2 of Fitters`.");
    }
    if (last.sets(Literals.STEP_OPTION__STATION) && tokens.isAny(failed, List.of("or", ","))) {
      return mistake(
          before, "%s needs its own time, as in `on Saw for 3 or Mill for 4`. Or use a group.");
    }
    if ((last.is("each") || last.sets(Literals.STEP_OPTION__LOAD_SIZE)) && tokens.is(failed, "+")) {
      return stray(failed, "The fixed part comes first, as in `for 10min + 30s each`.");
    }
    return Optional.empty();
  }

  private Optional<Mistake> inCalendar() {
    boolean isDay = GrammarGraph.SHOP.typesOf(textOf(failed)).contains(Literals.DAY_RANGE);
    if (last.is(",") && last.belongsTo(Literals.SHIFT) && (isDay || tokens.is(failed, "closed"))) {
      return stray(before, "A comma parts days, or hours on the same days. Leave this one out.");
    }
    if (last.isDay() && isDay) {
      return mistake(failed, "A comma is missing before %s.");
    }
    if (last.belongsTo(Literals.CLOSURE)
        && tokens.is(failed, ",")
        && is(tokens.next(failed), TokenKind.DATE)) {
      return stray(failed, "Give each date its own `closed`, or write `closed A to B`.");
    }
    return Optional.empty();
  }

  private Optional<Mistake> inDeclaration() {
    if (last.isInScenario() && !last.endsScenario() && tokens.is(failed, "scenario")) {
      return stray(failed, "Scenarios do not nest. End the one above with `}`.");
    }
    if (last.isName()
        && LISTED.contains(last.type())
        && tokens.isAny(failed, List.of("and", "&"))) {
      return stray(failed, "Names in a list are parted by commas.");
    }
    if (last.sets(Literals.JOB_DECLARATION__QUANTITY) && tokens.is(failed, "{")) {
      return mistake(before, "A quantity needs a routing, as in `makes 20 of Bracket`.");
    }
    if (last.is("changeover") && tokens.is(failed, "from")) {
      return stray(failed, "The time comes first, as in `changeover 45min from Black to White`.");
    }
    if (last.is("never") && !tokens.is(failed, "from")) {
      return mistake(
          before, "%s needs two families, as in `changeover never from Black to White`.");
    }
    if (last.sets(Literals.HEADER__GOAL) && tokens.isAny(failed, List.of("and", "then"))) {
      return stray(failed, "Goals are parted by commas, as in `minimize lateJobs, changeovers`.");
    }
    boolean inMachine =
        Set.of(Literals.MACHINE_LIST, Literals.CHANGEOVER, Literals.DOWNTIME).contains(last.type());
    if (inMachine
        && tokens.is(failed, "calendar")
        && !tokens.is(tokens.next(tokens.next(failed)), "{")) {
      return stray(failed, CALENDAR_FIRST);
    }
    int keyword = tokens.previous(before);
    if (last.declares(Literals.CALENDAR_DECLARATION)
        && tokens.is(tokens.previous(keyword), "}")
        && !tokens.startsLine(keyword)
        && tokens.startsLine(failed)) {
      return stray(keyword, CALENDAR_FIRST);
    }
    return Optional.empty();
  }

  private boolean is(int token, TokenKind kind) {
    return token >= 0 && token < tokens.size() && tokens.kind(token) == kind;
  }

  private boolean isNumber(int token) {
    return is(token, TokenKind.NUMBER)
        || is(token, TokenKind.DURATION)
        || is(token, TokenKind.DATE);
  }

  private String textOf(int token) {
    return token < tokens.size() ? tokens.text(token) : "";
  }

  private Optional<Mistake> stray(int token, String advice) {
    return mistake(token, "%s does not belong here. " + advice);
  }

  private Optional<Mistake> mistake(int token, String message) {
    return Optional.of(
        new Mistake(Code.SYNTAX, token, message.formatted(Names.cited(tokens.text(token)))));
  }
}
