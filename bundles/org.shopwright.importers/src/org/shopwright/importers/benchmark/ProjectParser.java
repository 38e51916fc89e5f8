package org.shopwright.importers.benchmark;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.shopwright.importers.benchmark.BenchmarkLine.Words;
import org.shopwright.importers.draft.CellPosition;
import org.shopwright.importers.draft.ImportLimits;
import org.shopwright.importers.draft.ShopDraft;
import org.shopwright.importers.draft.ShopDraft.DraftClause;
import org.shopwright.importers.draft.ShopDraft.DraftJob;
import org.shopwright.importers.draft.ShopDraft.DraftOption;
import org.shopwright.importers.draft.ShopDraft.DraftResource;
import org.shopwright.importers.draft.ShopDraft.DraftStep;
import org.shopwright.report.TimeFormat;

/**
 * Reads Patterson's layout of a project: a job an activity, on one unlimited machine, with tools.
 */
final class ProjectParser {
  private static final String MACHINE = "Project";

  private final Words header;
  private final Iterator<BenchmarkLine> lines;
  private final int activities;
  private final List<Long> capacities = new ArrayList<>();
  private final Map<Long, Set<String>> predecessors = new HashMap<>();
  private Words words;
  private int at;

  /** For lines that {@link #recognises} accepts. */
  ProjectParser(List<BenchmarkLine> all) {
    header = all.get(0).words();
    activities = (int) header.whole(0, "the number of activities");
    words = all.get(1).words();
    lines = all.subList(2, all.size()).iterator();
  }

  /**
   * A line of capacities follows the header, and then longer lines. In the layouts of a job shop
   * the first two lines are alike, or there is just a line a job.
   */
  static boolean recognises(List<BenchmarkLine> lines) {
    Words header = lines.get(0).words();
    if (lines.size() < 3 || header.size() != 2) {
      return false;
    }
    long activities = header.whole(0, "the number of jobs");
    long resources = header.whole(1, "the number of machines");
    Words first = lines.get(2).words();
    boolean isDummy =
        first.size() >= resources + 2
            && IntStream.rangeClosed(0, (int) resources).allMatch(at -> "0".equals(first.text(at)));
    return activities > 0
        && activities <= ImportLimits.OPERATIONS
        && lines.get(1).words().size() == resources
        && first.size() >= resources + 2
        && (lines.size() == activities + 2 || isDummy && lines.size() != activities + 1);
  }

  /** Each time is multiplied by {@code scale}. */
  ShopDraft draft(TimeFormat times, long scale) {
    List<DraftResource> resources = new ArrayList<>();
    resources.add(new DraftResource("machine", MACHINE, " capacity unlimited", header.place(0)));
    while (at < words.size()) {
      long capacity = next("a capacity");
      capacities.add(capacity);
      if (capacity > 0) {
        resources.add(
            new DraftResource(
                "tool", "R" + capacities.size(), " capacity " + capacity, words.place(at - 1)));
      }
    }
    List<DraftStep> steps = new ArrayList<>();
    for (int activity = 1; activity <= activities; activity++) {
      steps.add(activity(activity, scale));
    }
    if (hasMore()) {
      throw words.refuse(at, "the file goes on after the header's " + activities + " activities");
    }
    List<DraftJob> jobs = new ArrayList<>();
    for (DraftStep step : steps) {
      long number = jobs.size() + 1L;
      Set<String> before = predecessors.get(number);
      List<DraftClause> after =
          before == null
              ? List.of()
              : List.of(new DraftClause("after " + String.join(", ", before), step.place()));
      jobs.add(new DraftJob("J" + number, step.place(), 0, "", after, List.of(step)));
    }
    return new ShopDraft(times, List.of(), resources, jobs);
  }

  private DraftStep activity(int number, long scale) {
    long duration = next("the duration of activity " + number);
    CellPosition place = words.place(at - 1);
    List<String> needs = new ArrayList<>();
    for (int resource = 1; resource <= capacities.size(); resource++) {
      long demand = next("a demand of activity " + number);
      if (demand > capacities.get(resource - 1)) {
        throw words.refuse(
            at - 1,
            "activity %s needs %s of resource %s, whose capacity is %s"
                .formatted(number, demand, resource, capacities.get(resource - 1)));
      }
      if (demand > 0) {
        needs.add((demand == 1 ? "" : demand + " of ") + "R" + resource);
      }
    }
    for (long left = next("the number of successors of activity " + number); left > 0; left--) {
      long successor = next("a successor of activity " + number);
      if (successor < 1 || successor > activities) {
        throw words.refuse(
            at - 1, "there is no activity " + successor + ": they count from 1 to " + activities);
      }
      predecessors.computeIfAbsent(successor, unused -> new LinkedHashSet<>()).add("J" + number);
    }
    DraftOption option =
        new DraftOption(MACHINE, "", Instance.scaled(duration, scale, place), null);
    return new DraftStep("", List.of(option), "", String.join(", ", needs), place);
  }

  /** A long list of successors may go on in the next line. */
  private long next(String what) {
    if (!hasMore()) {
      throw words.refuse(at, "the file ends where " + what + " should follow");
    }
    return words.whole(at++, what);
  }

  private boolean hasMore() {
    if (at == words.size() && lines.hasNext()) {
      words = lines.next().words();
      at = 0;
    }
    return at < words.size();
  }
}
