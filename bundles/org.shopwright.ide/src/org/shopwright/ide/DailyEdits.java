package org.shopwright.ide;

import java.util.List;
import java.util.Optional;
import org.shopwright.ide.data.Edit;
import org.shopwright.ide.data.EditRefusedException;
import org.shopwright.ide.data.StepMark;
import org.shopwright.ide.edits.Advance;
import org.shopwright.ide.edits.AvailabilityWriter;
import org.shopwright.ide.edits.HeaderWriter;
import org.shopwright.ide.edits.MarkWriter;
import org.shopwright.ide.edits.Refusals;
import org.shopwright.language.Analysis;
import org.shopwright.language.model.ShopBaseline;
import org.shopwright.language.problems.Code;
import org.shopwright.language.shop.Header;
import org.shopwright.language.source.BaselineFault;
import org.shopwright.language.source.BaselineSource;
import org.shopwright.language.text.Names;
import org.shopwright.report.format.StoredReport;

/**
 * A planner's daily round, as edits of the main source. Each list is applied as one undo, and
 * creates the header or block that is missing. Times are the shop's, and machines are indexes of
 * the analysis's problem. Some methods analyse the edited text, so none suits a UI thread in a
 * large shop.
 */
public final class DailyEdits {
  private DailyEdits() {}

  /** Sets {@code now}, and writes the progress that holds if all went as the baseline says. */
  public static List<Edit> advance(Analysis analysis, long to) throws EditRefusedException {
    return new Advance(analysis, to).edits();
  }

  /** Says in a sentence or two what {@link #advance} writes, and which jobs it leaves alone. */
  public static String describeAdvance(Analysis analysis, long to) throws EditRefusedException {
    return new Advance(analysis, to).summary();
  }

  /** Sets {@code now} alone. The text may have errors, but none of syntax. */
  public static List<Edit> setNow(Analysis analysis, long now) throws EditRefusedException {
    return Refusals.verified(analysis, HeaderWriter.setNow(analysis, now));
  }

  /**
   * The baseline's path from the shop's folder: its own header's, or else one named after it. The
   * baseline of a file that it uses is never replaced.
   */
  public static String baselinePath(Analysis analysis) {
    String file =
        analysis
            .mainSource()
            .name()
            .replaceFirst("(?s).*[/\\\\]", "")
            .replaceFirst("(?i)\\.shop$", "");
    String standard = Names.normalize((file.isEmpty() ? "shop" : file) + ".baseline.json");
    return HeaderWriter.own(analysis).map(Header::getBaseline).orElse(standard);
  }

  /**
   * Adds the clause for {@link #baselinePath}, unless the header has it. The file's text comes from
   * {@link Analysis#asBaseline}.
   */
  public static List<Edit> addBaseline(Analysis analysis) throws EditRefusedException {
    return HeaderWriter.addBaseline(analysis, baselinePath(analysis));
  }

  /**
   * Tells why the file at {@link #baselinePath}, if there is one, may be replaced only with the
   * user's consent. An earlier baseline of this shop, whole or damaged, needs none.
   */
  public static Optional<String> objectionToReplacing(Analysis analysis, BaselineSource existing) {
    Code fault =
        ShopBaseline.from(existing, analysis.declarations(), analysis.times())
            .fault()
            .map(BaselineFault::code)
            .orElse(null);
    if (fault == Code.FOREIGN_BASELINE) {
      return Optional.of("it is the report of another shop");
    }
    boolean isOurs =
        existing.fault().isEmpty()
            && (fault != Code.INVALID_BASELINE || StoredReport.beginsLikeOne(existing.text()));
    return isOurs ? Optional.empty() : Optional.of("it is no report of Shopwright");
  }

  /**
   * Marks a step as done, started or stopped. Earlier steps are finished with it, unless they may
   * still hand it lots. If it was finished and no longer is, the lines of its later steps go.
   */
  public static List<Edit> mark(Analysis analysis, StepMark mark) throws EditRefusedException {
    return mark(analysis, List.of(mark));
  }

  /** Marks steps of different jobs at once, such as those of a load. */
  public static List<Edit> mark(Analysis analysis, List<StepMark> marks)
      throws EditRefusedException {
    return Refusals.verified(analysis, MarkWriter.write(analysis, marks));
  }

  /** Says that a step, and so each later one of its job, has not begun. */
  public static List<Edit> unmark(Analysis analysis, String job, int step)
      throws EditRefusedException {
    return Refusals.verified(analysis, new MarkWriter(analysis, job, step).erase());
  }

  /** Adds a breakdown or a service stop. */
  public static List<Edit> down(Analysis analysis, int machine, long from, long to)
      throws EditRefusedException {
    return AvailabilityWriter.add(analysis, false, machine, from, to);
  }

  /** Adds overtime. */
  public static List<Edit> open(Analysis analysis, int machine, long from, long to)
      throws EditRefusedException {
    return AvailabilityWriter.add(analysis, true, machine, from, to);
  }

  /** Adds the absence of a person, a whole crew or a tool. */
  public static List<Edit> downResource(Analysis analysis, int resource, long from, long to)
      throws EditRefusedException {
    return AvailabilityWriter.addForResource(analysis, false, resource, from, to);
  }

  /** Adds overtime for one of those. */
  public static List<Edit> openResource(Analysis analysis, int resource, long from, long to)
      throws EditRefusedException {
    return AvailabilityWriter.addForResource(analysis, true, resource, from, to);
  }
}
