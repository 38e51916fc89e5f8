package org.shopwright.release;

import java.util.ArrayList;
import java.util.List;

/**
 * Valid shops that between them have a name in every place where one can stand. In each, {@code @}
 * is the name without quotes, and {@code #} is the same name in quotes.
 */
final class NamePlaces {
  private static final String START = "shop { start 2027-03-15 } ";
  private static final String BASE = "machines M1, M2 job J1 { on M1 for 0 } ";
  private static final String PEOPLE = "operator P1 crew K1 { 2 } ";
  private static final String STAFFED = PEOPLE + "machine M4 job J3 { on M4 for T with P1 } ";
  private static final String SHIFT = " { mon-sun 00:00-23:00 } ";
  private static final String ROUTING = " { on M1 for 0 } ";

  /** A unit's letter after a bare number is the one documented ambiguity, so both kinds count. */
  private static final List<String> TIMES = List.of("3", "3h", "3 h", "1h 30 min");

  /** What may stand directly before a step's name; {@code T} is a time. */
  private static final List<String> BEFORE_A_STEP =
      List.of(
          "",
          "on M1 for T",
          "on M1 for T each",
          "on M1 for T + T each",
          "on M1 for T or M3 for T",
          "on M1 for T or on M3 for T each",
          "on M1 for T family F1",
          "on M1 for T family @",
          "on M1 for T wait T",
          "on M1 for T nonstop",
          "on M1 for T within T",
          "on M1 for T each transfer 2",
          "on M1 for T per 5",
          "on M1 for T + T per 5",
          "on M1 for T with P1",
          "on M1 for T with P1, 2 of K1",
          "on M1 for T with P1 first T",
          "on M1 with P1 first T for T");

  /** What may stand directly before the job's name in a plan line. */
  private static final List<String> BEFORE_A_PLAN_LINE =
      List.of(
          "",
          "J2 step 1 at T",
          "J2 step 1 at 0",
          "J2 step 1 at 0 until T",
          "J2 step 1 at T on M2",
          "J2 step @ at T on @",
          "J3 step 1 at T with P1");

  /** What may stand directly before the job's name in a line of progress. */
  private static final List<String> BEFORE_A_FACT =
      List.of(
          "",
          "J2 done",
          "J2 done until T",
          "J2 step @ done at T",
          "J2 step @ started on @",
          "J2 step 1 stopped made 1",
          "J2 step 1 started on M2 left T",
          "J3 step 1 done with P1",
          "J2 step 1 started with P1, 2 of K1",
          "machine @ holds @",
          "machine M2 holds @ at T left T");

  /** Declarations that end in a name, each after what it needs. */
  private static final List<String> ENDINGS =
      List.of(
          "shop @",
          "machine @",
          "machines M3, @",
          "operator @",
          "tools D3, @",
          "operator # machine M3 with @",
          "calendar #" + SHIFT + "operator P3 calendar @",
          "calendar #" + SHIFT + "machine M3 calendar @",
          "routing #" + ROUTING + "job J2 makes @",
          "routing #" + ROUTING + "job J2 makes 2 of @",
          "job #" + ROUTING + "job J2" + ROUTING + "after @",
          "job #" + ROUTING + "routing R1" + ROUTING + "job J2 makes R1 after J1, @");

  private static final List<String> FOLLOWING_DECLARATIONS =
      List.of(
          "",
          "shop T1",
          START,
          "calendar C9" + SHIFT,
          "machine M9",
          "machines M8, M9",
          "group G9 { M1 }",
          "routing R9" + ROUTING,
          "job J9" + ROUTING,
          "plan { }",
          "plan { J1 step 1 at 0 }",
          "down M1 1 to 2",
          "open M1, M2 1 to 2",
          "progress { }",
          "operator P9",
          "tool D9",
          "scenario S9 { }",
          "crew K9 { 1 }");

  /** Names that are followed by more of their own declaration. */
  private static final List<String> WITHIN_DECLARATIONS =
      List.of(
          "shop @ { }",
          "shop @ { minimize lateJobs, flowTime solver exact stability high }",
          "scenario @ { }",
          "job #" + ROUTING + "scenario S1 { without @ }",
          "machines M3, # scenario S1 { without @, M3 } scenario S2 { without M3, @ }",
          "tool # scenario S1 { without @ machine M3 } scenario S2 { without @ without M2 }",
          "tool # scenario S1 { without @ job J2"
              + ROUTING
              + "} scenario S2 { without @ plan { } }",
          "scenario S1 { machine @ } scenario S2 { machine @ without M2 }",
          "machine @ batch 2",
          "machines M3, @ batch 2 { changeover 1 }",
          "operator # machine M3 with @ batch 2",
          START
              + "calendar #"
              + SHIFT
              + "machine M3 calendar @ batch 2 tool D3 calendar @ capacity 2",
          "machine M3 { changeover never from @ to J1 } job @ { on M3 for 1 }",
          "machine M3 { changeover never from J1 to @ changeover 1 } job @ { on M3 for 1 }",
          "operator # machine M3 { changeover 1 from J1 to @ with @ } job @ { on M3 for 1 }",
          "operator # machine M3 { changeover 1 with @ from J1 to @ } job @ { on M3 for 1 }",
          "job @ deadline 9" + ROUTING + "job J2 after @ deadline 9" + ROUTING,
          "routing # { on M1 for 1 } job J2 makes @ deadline 9",
          "job J2 { on M1 for 1 family @ within 1 on M2 for 1 }",
          "routing R1 { on M1 for 1 each family @ transfer 1 on M2 for 1 each } job J2 makes 2 of R1",
          "operator # job J2 { on M1 for 1 with @ within 1 on M2 for 1 with @ wait 1 }",
          "machine # job J2 { on @ for 1 per 2 }",
          "operators P3, @ tools D3, D4",
          "tool @ capacity 2 machine M3 with 2 of @",
          "machine @ capacity 2",
          "machine @ capacity unlimited",
          "operators @, P3 { down 1 to 2 } group G1 { @, P3 } job J2 { on M1 for 1 with G1, @ } down @ 3 to 4",
          "tool @ capacity 3 job J2 { on M1 with @ for 1 or M2 with 2 of @ first 1 for 2 }",
          "crew @ { 2 } job J2 { on M1 for 2 with @ first 1 on M2 for 1 with @ family @ }",
          "operator # job J2 { on M1 for 1 with @ on M2 for 1 with @ nonstop }",
          "operator # machine M3 with @ { changeover 1 with @ changeover 2 from J1 to J2 with @ holds J1 } job J2 { on M3 for 1 }",
          "operator # machine M3 with @ capacity 2",
          START + "calendar #" + SHIFT + "crew @ { 1 calendar @, 2 calendar @ }",
          "operator # job J2 { on M2 for 1 with # } plan { J2 step 1 with @ at 0 J1 step 1 at 0 }",
          "shop { now 1 } operators P1, # progress { J1 step 1 done with P1, @ at 0 }",
          "shop @ { minimize makespan seed 3 }",
          "shop { baseline @ now 1 }",
          "machine M3 { holds @ changeover 2 } job J2 { on M3 for 1 family @ }",
          "machine M3 { changeover 2 from J1 to @ holds @ } job @ { on M3 for 1 }",
          "machine # down @ 1 to 2 down M1, @ 3 to 4 open @, M1 5 to 6",
          "machine @ { }",
          "machine @ { down 1 to 2 }",
          "machines @, M3 { changeover 1 }",
          "machines M3, @, M4",
          "machines M3, @ { down 1 to 2 }",
          START + "calendar @" + SHIFT + "machine @ calendar @ { }",
          START + "machines M3, @ calendar @ { changeover 1h } calendar @" + SHIFT,
          START + "calendar @ { closed 2027-03-16 mon 06:00-14:00 } machine M3 calendar #",
          "machine M3 { changeover 2 from @ to J1 } job J2 { on M3 for 1 family @ }",
          "machine M3 { changeover 2 from J1 to @ } job @ { on M3 for 1 }",
          "machine M3 { changeover 2 from J1 to @ changeover 1 } job @ { on M3 for 1 }",
          "machine M3 { changeover 2 from J1 to @ down 1 to 2 } job @ { on M3 for 1 }",
          "machine # group G1 { @ } group G2 { @, M1 } group G3 { M1, @ } job J2 { on G2 for 1 }",
          "group @ { M1, M2 } job J2 { on @ for 1 }",
          "machine # job J2 { on @ for 1 } job J3 { cut on @ for 1 each }",
          "machine # job J2 { on M1 for 1 or @ for 2 } job J3 { on M1 for 1 or on @ for 2 }",
          "job J2 { on M1 for 1 family @ wait 1 on M2 for 1 family @ nonstop }",
          "job J2 { on M1 for 1 family @ or M2 for 2 } job J3 { on M1 for 1 family @ on M2 for 1 }",
          "routing @ { @ on M1 for 1 } job @ makes @ due 9",
          "routing # { on M1 for 1 } job @ release 1 makes 2 of @ weight 2",
          "routing # { on M1 for 1 } job @ due 9 makes @ release 1 job J2 makes @ after J1",
          "job @ weight 2" + ROUTING + "job J2 after @" + ROUTING + "job J3 after @, J1" + ROUTING,
          "job @ after J1" + ROUTING + "job J2 after @ due 9" + ROUTING,
          "routing R1" + ROUTING + "job # makes R1 job J2 after @ makes R1",
          "job #" + ROUTING + "job J2 after @ release 1" + ROUTING,
          "job #" + ROUTING + "job J2 after @ weight 2" + ROUTING,
          "machine # job J2 { # on # for 1 } plan { J2 step @ at 0 on @ }",
          "machine # job J2 { # on # for 1 } plan { J2 step @ on @ at 0 }",
          "machine # job J2 { # on # for 1 } plan { J2 step @ until 1 at 0 }",
          "machine # job J2 { # on # for 1 } plan { J2 step 1 at 0 on @ until 1 }",
          "machine # job J2 { # on # for 1 } plan { J2 step 1 at 0 on @ J1 step 1 at 0 }",
          START + "job # { on M2 for 1h } plan { J1 step 1 at 2027-03-15 @ step 1 at 0 }",
          START + "job # { on M2 for 1h } plan { J1 step 1 at 2027-03-15 06:00 @ step 1 at 0 }");

  private NamePlaces() {}

  static List<String> all() {
    List<String> shops = new ArrayList<>(WITHIN_DECLARATIONS);
    for (String time : TIMES) {
      shops.add(stepNames(time));
      BEFORE_A_PLAN_LINE.forEach(before -> shops.add(planLine(before, time)));
      for (String before : BEFORE_A_FACT) {
        shops.add(factLine(before + " @ done", time));
        shops.add(factLine(before + " @ step 1 started", time));
      }
    }
    for (String ending : ENDINGS) {
      for (String following : FOLLOWING_DECLARATIONS) {
        String shop =
            ending
                + " "
                + (ending.contains("calendar")
                    ? following.replace("1 to 2", "1h to 2h")
                    : following);
        shops.add(shop.contains("calendar") && !shop.contains(START) ? START + shop : shop);
      }
    }
    // A file has one header, and a calendar needs a start in it.
    shops.removeIf(shop -> shop.indexOf("shop ") != shop.lastIndexOf("shop "));
    return shops.stream().map(shop -> BASE + shop).toList();
  }

  private static String stepNames(String time) {
    StringBuilder shop = new StringBuilder(PEOPLE + "machine M3\n");
    for (int i = 0; i < BEFORE_A_STEP.size(); i++) {
      String steps =
          " { " + BEFORE_A_STEP.get(i).replace("T", time) + " @ on M2 for " + time + " }\n";
      shop.append("job A" + i + steps + "routing R" + i + steps + "job B" + i + " makes R" + i);
      shop.append('\n');
    }
    return shop.toString();
  }

  private static String factLine(String lines, String time) {
    return (STAFFED
            + "shop { now T } machines M3, # job J2 { # on M2 for T or # for T } job # { on M3 for T }"
            + (" progress { " + lines + " }"))
        .replace("T", time);
  }

  private static String planLine(String before, String time) {
    return (STAFFED
            + "machines M3, # job J2 { # on M2 for T or # for T } job # { on M3 for T }"
            + (" plan { " + before + " @ step 1 at 0 }"))
        .replace("T", time);
  }
}
