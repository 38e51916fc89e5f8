package org.shopwright.ide.help;

import java.util.HashMap;
import java.util.Map;
import org.shopwright.language.syntax.GrammarPosition;

/** A line of help on each keyword. */
public final class KeywordHelp {
  /** A key is a keyword, or a model class and a keyword where the word has several meanings. */
  private static final Map<String, String> HELP =
      parse(
          """
          shop | The header: a title, and settings between braces.
          start | The date and time of moment 0. Dates and calendars need it.
          minimize | What counts first: tardiness (the default) or makespan.
          tardiness | Least weighted lateness first, then the earliest end of all work.
          makespan | The earliest end of all work first, then least weighted lateness.
          solver | Who schedules: search (the default) or sequenceList.
          search | Improves a first schedule for as long as it may.
          sequenceList | Zhang's sequence list algorithm alone.
          limit | Searches for this long by the clock, instead of a fixed amount of work.
          seed | Another number takes the search another way.
          allow | With reentry: a job may visit a machine twice without a warning.
          reentry | A job may visit a machine twice without a warning.
          CalendarDeclaration calendar | Weekly working time, repeating for ever.
          MachineList calendar | The calendar that they work by. Without one they always work.
          mon | Monday. Days combine: mon-fri, or sat, sun.
          tue | Tuesday. Days combine: mon-fri, or sat, sun.
          wed | Wednesday. Days combine: mon-fri, or sat, sun.
          thu | Thursday. Days combine: mon-fri, or sat, sun.
          fri | Friday. Days combine: mon-fri, or sat, sun.
          sat | Saturday. Days combine: mon-fri, or sat, sun.
          sun | Sunday. Days combine: mon-fri, or sat, sun.
          closed | Takes a day, or a stretch of days, out of the calendar.
          Closure to | The end of the closure. A bare date includes that day.
          machine | A machine, which does one operation at a time.
          machines | Several machines that share a calendar, changeovers and stops.
          changeover | Working time between two operations of different families.
          from | The family before this changeover.
          Changeover to | The family after this changeover.
          down | The machine does not work from one moment to another.
          Downtime to | When the machine works again. A bare date includes that day.
          group | Machines that can stand in for one another. A step on it gets one of them.
          routing | Steps that several jobs share.
          job | An order: its own steps between braces, or a routing that it makes.
          makes | The routing that the job follows, and how many pieces: makes 20 of Bracket.
          of | The routing that these pieces follow.
          release | The job does not start before this moment.
          due | When the job should end. A bare date means the end of that day.
          weight | The cost of each unit of time that the job is late; 1 by default.
          after | The job starts once these jobs have ended.
          Step on | A step, and the machine or group that does it.
          for | The working time that the step takes there.
          each | Makes the time before it a time per piece.
          or | Another machine for this step. The scheduler picks one.
          family | Decides the step's changeovers. The default is its routing or job.
          wait | The least elapsed time before the job's next step. The machine is free.
          nonstop | The step may not pause in closed time.
          plan | Pins steps to times. The rest is scheduled around them.
          step | The step to pin: its name, or its position from 1.
          PlanLine on | The machine that the pinned step runs on.
          at | When the pinned step starts.
          until | When the pinned step ends. It is checked.
          s | Seconds.
          min | Minutes.
          m | Minutes.
          h | Hours.
          d | Days of 24 hours.
          """);

  private KeywordHelp() {}

  /** Returns the help for a keyword's position; empty for punctuation, names and values. */
  public static String of(GrammarPosition position) {
    String keyword = position.keyword();
    return keyword == null ? "" : HELP.getOrDefault(position.type() + " " + keyword, of(keyword));
  }

  /** Returns the help for a keyword with one meaning. */
  public static String of(String keyword) {
    return HELP.getOrDefault(keyword, "");
  }

  private static Map<String, String> parse(String table) {
    Map<String, String> help = new HashMap<>();
    table.lines().map(line -> line.split(" \\| ")).forEach(row -> help.put(row[0], row[1]));
    return help;
  }
}
