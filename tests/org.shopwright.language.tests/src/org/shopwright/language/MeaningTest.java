package org.shopwright.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shopwright.engine.Solver;
import org.shopwright.engine.problem.Interval;
import org.shopwright.engine.problem.Job;
import org.shopwright.engine.problem.Objective;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.problem.Option;
import org.shopwright.engine.problem.Pin;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.problem.WorkingTime;
import org.shopwright.language.model.InvalidValueException;
import org.shopwright.language.model.Times;
import org.shopwright.language.translation.SourceMap;
import org.shopwright.report.SourceId;
import org.shopwright.report.TimeFormat;

class MeaningTest {
  private static final long HOUR = 3600;
  private static final long DAY = 24 * HOUR;

  /** A Wednesday. */
  private static final String HEADER = "shop { start 2027-03-17 06:00 } ";

  @ParameterizedTest
  @CsvSource({
    "90min,5400", "90 min,5400", "90m,5400", "1h30min,5400", "1 h 30 min,5400", "1.5h,5400",
    "0.1min,6", "2d,172800", "1d2h3min4s,93784", "0,0", "10min + 30s each,1200", "6 min each,7200"
  })
  void durationsAreExact(String written, long seconds) {
    Problem problem =
        Shops.problem(
            HEADER + "machine M routing R { on M for " + written + " } job A makes 20 of R");
    assertThat(problem.operations().get(0).durationOn(0)).hasValue(seconds);
  }

  @ParameterizedTest
  @CsvSource({
    "2027-03-18,64800,151200", "2027-03-18 00:00,64800,64800", "2027-03-17 24:00,64800,64800",
    "2027-03-17 6:00:30,30,30", "2027-03-17T07:00,3600,3600", "8h,28800,28800",
    "2027-03-16,0,-21600", "2027-03-29 06:00,1036800,1036800"
  })
  void aBareDateEndsItsDayOnlyAfterDue(String moment, long release, long due) {
    Job job =
        Shops.problem(
                HEADER + "machine M job A release %s due %1$s { on M for 1h }".formatted(moment))
            .jobs()
            .get(0);
    assertThat(job.release()).isEqualTo(release);
    assertThat(job.due()).hasValue(due);
  }

  @Test
  void aTypedMomentIsReadOrRefused() {
    Times times = ShopPipeline.analyze(HEADER).times();
    assertThat(times.moment(" 2027-03-17   07:00 ")).isEqualTo(HOUR);
    for (String junk : List.of("", "-", "soon", "12", "1:30", "2027-03-17 noon")) {
      assertThatThrownBy(() -> times.moment(junk)).isInstanceOf(InvalidValueException.class);
    }
  }

  @Test
  void calendarsRepeatAndLoseTheirClosures() {
    WorkingTime time =
        Shops.problem(
                HEADER
                    + """
                    calendar C {
                      wed 05:00-07:00, 22:00-06:00
                      sun-tue, fri 23:00-24:00
                      closed 2027-03-19
                      closed 2027-03-22 to 2027-03-23
                    }
                    machine M calendar C { down 2027-03-18 01:00 to 2027-03-18 02:00 }
                    """)
            .machines()
            .get(0)
            .workingTime();
    assertThat(time.stretchesBetween(0, 7 * DAY + 2 * HOUR))
        .containsExactly(
            new Interval(0, HOUR),
            new Interval(16 * HOUR, 19 * HOUR),
            new Interval(20 * HOUR, DAY),
            new Interval(4 * DAY + 17 * HOUR, 4 * DAY + 18 * HOUR),
            new Interval(7 * DAY - HOUR, 7 * DAY + HOUR));
  }

  @Test
  void declarationsAndClausesComeInAnyOrder() {
    Problem problem =
        Shops.problem(
            """
            plan { B step mill until 30 at 20 on N }
            job B weight 3 makes R after A due 40
            job A { on M for 1 nonstop family Red wait 2 or N for 5  on G for 4 or N for 3 } release 1
            routing R { mill on G for 10 }
            group G { M, N }
            machines M, N { changeover 3 from Red to R  changeover 1 }
            shop { minimize makespan }
            """);
    assertThat(problem.objective()).isEqualTo(Objective.MAKESPAN);
    assertThat(problem.pins()).containsExactly(Pin.at(0, 20).on(1).until(30));
    assertThat(problem.jobs().get(0).after()).containsExactly(1);
    assertThat(problem.jobs()).extracting(Job::weight).containsExactly(3L, 1L);
    assertThat(problem.operations()).extracting(Operation::family).containsExactly("R", "Red", "A");
    assertThat(problem.operations().get(1).waitAfter()).isEqualTo(2);
    assertThat(problem.operations().get(1).nonstop()).isTrue();
    assertThat(problem.operations().get(2).options())
        .containsExactly(new Option(0, 4), new Option(1, 3));
    assertThat(problem.machines().get(1).changeovers().between("Red", "R")).isEqualTo(3);
    assertThat(problem.machines().get(1).changeovers().between("R", "Red")).isEqualTo(1);
  }

  @Test
  void theSearchsLimitHasUnitsEvenInAPlainShop() {
    Analysis analysis =
        ShopPipeline.analyze(
            "shop \"T\" { limit 0.5 s seed 7 solver sequenceList } machine M job A { on M for 1 }");
    assertThat(analysis.findings()).isEmpty();
    assertThat(analysis.title()).isEqualTo("T");
    assertThat(analysis.timeFormat()).isEqualTo(TimeFormat.PLAIN);
    assertThat(analysis.settings().timeLimit()).hasValue(Duration.ofMillis(500));
    assertThat(analysis.settings().seed()).isEqualTo(7);
    assertThat(analysis.settings().solver()).isEqualTo(Solver.SEQUENCE_LIST);
  }

  @Test
  void theSourceMapLeadsBothWays() {
    String text =
        """
        machines M, N
        routing R { on M for 1  mill on N for 2 }
        job A makes R
        job B { on N for 3 }
        job C makes R
        plan { C step mill at 9 }
        """;
    SourceMap map = ShopPipeline.analyze(text).sourceMap().orElseThrow();
    assertThat(map.operationSpan(4).in(text)).isEqualTo("mill on N for 2");
    assertThat(map.pinSpan(0).in(text)).isEqualTo("C step mill at 9");
    assertThat(map.jobSpan(1).in(text)).isEqualTo("B");
    assertThat(map.machineSpan(1).in(text)).isEqualTo("N");
    assertThat(map.operationsAt(SourceId.UNNAMED, text.indexOf("mill"))).containsExactly(1, 4);
    assertThat(map.operationsAt(SourceId.UNNAMED, text.indexOf("for 3"))).containsExactly(2);
    assertThat(map.operationsAt(SourceId.UNNAMED, text.indexOf("at 9"))).containsExactly(4);
    assertThat(map.operationsAt(SourceId.UNNAMED, 0)).isEmpty();
    assertThat(map.jobAt(SourceId.UNNAMED, text.indexOf("job C"))).hasValue(2);
    assertThat(map.machineAt(SourceId.UNNAMED, text.indexOf('N'))).hasValue(1);
  }
}
