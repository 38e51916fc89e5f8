package org.shopwright.language;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What is said about progress that cannot be true, or that leaves something open. */
class ProgressValidationTest {
  private static final String SHOP =
      "shop { now 20 } machines Saw, M1, M2, Pack routing R { cut on Saw for 5"
          + " mill on M1 for 2 each or M2 for 3 each  pack on Pack for 1 } job A makes 10 of R¶";

  @ParameterizedTest
  @CsvSource(
      delimiterString = " | ",
      textBlock =
          """
          A step cut done ‹until 21› | after-now | 21 is after now, 20
          A step cut started ‹at 21› | after-now | after now
          machine Saw holds R ‹at 21› | after-now | after now
          A step cut done at 5 ‹until 4› | backwards-interval | before it begins
          A step cut started ‹made 11› | too-many-pieces | A makes 10 pieces, so 11
          A step cut started made ‹1.5› | invalid-number | whole number
          A step cut started left ‹-1› | negative-time | negative
          A step cut started ‹until 3› | invalid-progress | has not ended
          A step cut done ‹left 3› | invalid-progress | nothing left
          A step cut stopped made 1 ‹left 3› | invalid-progress | Keep one
          ‹A started› | invalid-progress | Say which step is started
          A done ‹at 3› | invalid-progress | only `until`
          A step cut done ‹made 9› | no-effect | write `stopped`
          A step cut started¶‹A step mill done› | conflicting-progress | A step mill cannot be done while A step cut is only started, on line 2
          A step cut stopped¶‹A step pack started› | conflicting-progress | step 2 is done
          ‹A step cut started›¶A done | conflicting-progress | the whole job is done, on line 3
          ‹A step cut done until 9› A done until 8 | conflicting-progress | after the end of A
          A done ‹A done› | conflicting-progress | already done
          A step cut started ‹A step 1 done› | conflicting-progress | already started
          A step cut stopped made 5 ‹A step cut started made 4› | conflicting-progress | already made 5
          A step cut stopped at 5 ‹A step cut done until 4› | conflicting-progress | order of time
          ‹B› done | unknown-job | no job named B
          A step ‹mil› done | unknown-step | Did you mean mill?
          A step ‹4› done | unknown-step | its last is step 3
          A step cut done on ‹Sow› | unknown-machine | Did you mean Saw?
          A step cut ‹finished› | misspelt-keyword | Did you mean `done`?
          ‹A step mill started› | assumed-machine | taken to be on M1
          A step mill started on ‹Saw› | unlisted-machine | no time on Saw
          ‹A step cut started at 12› | overrun | 3 longer than planned
          """)
  void oneFindingInItsPlace(String lines, String code, String message) {
    Shops.assertFinding(SHOP + "progress { " + lines + " }", code, message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " | ",
      textBlock =
          """
          ‹progress› { A done } | needs-now | Add `now`
          shop { start 2027-03-15 zone ‹Berlin› } | unknown-zone | Europe/Berlin
          shop { ‹zone UTC› } | needs-start | time zone
          shop { ‹freeze 4› } | no-effect | until the shop has a baseline
          shop { ‹baseline b› } | missing-baseline | scheduled afresh
          down M ‹5 to 5› | backwards-interval | must end after
          down ‹X› 5 to 6 | unknown-machine | no machine or group
          open ‹M› 5 to 6 | no-effect | no calendar
          machine N { changeover 1 holds ‹Bleu› } job B { on N for 1 family Blue } | unknown-family | Did you mean Blue?
          shop { now 2 } job B { on M for 5 } progress { B step 1 started } plan { A step 1 ‹at 3› } | machine-still-running | until 7
          machine N { changeover 4 holds X } job B { on N for 1 } plan { B step 1 ‹at 3› } | changeover-too-short | set up for X
          shop { now 2 } machine N job B { on M for 1 wait 5 on N for 1 } progress { B step 1 done } plan { B step 2 ‹at 3› } | resumed-too-soon | at 7 at best
          shop { now 2 } machine N down N 0 to 9 job B { on M for 1 within 5 on N for 1 } progress { ‹B step 1 done› } | resumed-too-late | must start by 7
          shop { start 2027-03-15 } calendar C { open 0 to 1h } machine N calendar C job B { ‹on N for 2h› } | out-of-working-time | too little extra time
          """)
  void aroundTheProgress(String marked, String code, String message) {
    Shops.assertFinding("machine M job A { on M for 0 }¶" + marked, code, message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "A step cut done at -9 until 20  A step mill done on Pack at 3 until 3",
        "A step cut stopped  A done",
        "A step cut started  A step mill stopped made 10",
        "A step cut done made 10 left 0"
      })
  void anOddFactIsNoProblem(String lines) {
    assertThat(
            ShopPipeline.analyze(SHOP.replace('¶', ' ') + "progress { " + lines + " }").findings())
        .isEmpty();
  }
}
