package org.shopwright.importers.benchmark;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shopwright.importers.benchmark.BenchmarkLine.Words;
import org.shopwright.importers.draft.ImportCode;
import org.shopwright.importers.draft.ImportException;
import org.shopwright.importers.draft.ImportLimits;
import org.shopwright.importers.options.ImportOptions.Layout;
import org.shopwright.report.Phrasing;

/** Reads one instance: a header of jobs and machines, then numbers in whichever layout they fit. */
final class InstanceParser {
  private final Words header;
  private final List<BenchmarkLine> body;
  private final int jobs;
  private final int machines;

  InstanceParser(List<BenchmarkLine> lines) {
    header = lines.get(0).words();
    body = lines.subList(1, lines.size());
    jobs = count(0, "jobs");
    machines = count(1, "machines");
  }

  private int count(int index, String what) {
    long count = header.whole(index, "the number of " + what);
    if (count == 0) {
      throw header.refuse(index, "the header says 0 " + what);
    }
    ImportLimits.require(count, ImportLimits.OPERATIONS, what, header.place(index));
    return (int) count;
  }

  /** The layout with workers comes last, so that it takes no file that fits another. */
  Instance parse(@Nullable Layout layout) {
    try {
      return withoutWorkers(layout);
    } catch (ImportException refusal) {
      if (layout == Layout.STANDARD || !hasWorkers()) {
        throw refusal;
      }
      Instance instance = staffed(body.subList(0, Math.min(jobs, body.size())));
      requireLineEach();
      return instance;
    }
  }

  /** Whether the header can count workers, and more jobs read with them than without. */
  private boolean hasWorkers() {
    List<BenchmarkLine> sample = body.subList(0, Math.min(body.size(), 50));
    return header.size() == 3
        && sample.stream().filter(this::isStaffedJob).count()
            > sample.stream().filter(this::isFlexibleJob).count();
  }

  private boolean isStaffedJob(BenchmarkLine line) {
    try {
      staffed(List.of(line));
      return true;
    } catch (ImportException refusal) {
      return false;
    }
  }

  private Instance staffed(List<BenchmarkLine> lines) {
    Instance instance = instance(1);
    instance.employ(count(2, "workers"));
    lines.forEach(line -> new StaffedJob(line.words()).addTo(instance));
    return instance;
  }

  private Instance withoutWorkers(@Nullable Layout layout) {
    if (layout == null && body.size() == 2 * jobs && isMatrixPair()) {
      return matrices();
    }
    if (layout != null) {
      return layout == Layout.STANDARD ? standard() : flexible();
    }
    Instance standard;
    try {
      standard = standard();
    } catch (ImportException notStandard) {
      try {
        return flexible();
      } catch (ImportException notFlexible) {
        throw looksFlexible() ? notFlexible : notStandard;
      }
    }
    return standard.isClassic() && header.size() != 3 ? standard : unlessFlexible(standard);
  }

  private Instance unlessFlexible(Instance standard) {
    Instance flexible;
    try {
      flexible = flexible();
    } catch (ImportException notFlexible) {
      if (header.size() == 3 && !standard.isClassic()) {
        throw notFlexible;
      }
      return standard;
    }
    if (header.size() == 3) {
      return flexible;
    }
    throw new ImportException(
        ImportCode.AMBIGUOUS,
        header.place(0),
        "these numbers fit both the standard and the flexible layout;"
            + " give --layout standard or --layout flexible");
  }

  /** Whether a file that fits no layout gets the flexible layout's error message. */
  private boolean looksFlexible() {
    List<BenchmarkLine> sample = body.subList(0, Math.min(body.size(), 50));
    long flexible = sample.stream().filter(this::isFlexibleJob).count();
    return header.size() == 3 || 2 * flexible >= sample.size() && flexible > 0;
  }

  private boolean isFlexibleJob(BenchmarkLine line) {
    try {
      flexibleJob(line.words(), instance(1));
      return true;
    } catch (ImportException refusal) {
      return false;
    }
  }

  private Instance standard() {
    Instance instance = instance(0);
    boolean endsWereMarked = false;
    for (BenchmarkLine line : body.subList(0, Math.min(jobs, body.size()))) {
      Words words = line.words();
      int size = words.size();
      while (size > 1 && words.size() - size < 2 && words.text(size - 1).equals("-1")) {
        size--;
      }
      instance.beginJob();
      for (int at = 0; at < size; at += 2) {
        instance.addPairs(words, at, 1);
      }
      if (endsWereMarked && size == words.size()) {
        throw words.refuse(
            size, "this job does not end in -1 -1 as those above do; is it cut off?");
      }
      endsWereMarked = size < words.size();
    }
    requireLineEach();
    return instance;
  }

  private Instance flexible() {
    Instance instance = instance(1);
    for (BenchmarkLine line : body.subList(0, Math.min(jobs, body.size()))) {
      flexibleJob(line.words(), instance);
    }
    requireLineEach();
    return instance;
  }

  private static void flexibleJob(Words words, Instance instance) {
    long steps = words.whole(0, "the number of steps");
    if (steps == 0) {
      throw words.refuse(0, "a job needs at least one step");
    }
    instance.beginJob();
    int at = 1;
    for (int step = 1; step <= steps; step++) {
      long options = words.whole(at, "the number of machines for step " + step + " of " + steps);
      if (options == 0) {
        throw words.refuse(at, "step " + step + " has no machine");
      }
      if (at + 2 * options >= words.size()) {
        throw words.refuse(
            at,
            "step "
                + step
                + " announces "
                + Phrasing.count(options, "machine")
                + ", but the line ends before their durations do");
      }
      instance.addPairs(words, at + 1, (int) options);
      at += 1 + 2 * (int) options;
    }
    if (at < words.size()) {
      throw words.refuse(at, "the line goes on after the job's " + Phrasing.count(steps, "step"));
    }
  }

  private boolean isMatrixPair() {
    return body.stream().allMatch(line -> line.words().size() == machines);
  }

  /** Taillard's layout: a matrix of times, then one of machines. */
  Instance matrices() {
    if (body.size() != 2 * jobs) {
      throw header.refuse(
          0,
          "the header says "
              + Phrasing.count(jobs, "job")
              + ", so "
              + 2 * jobs
              + " lines of times and machines must follow, not "
              + body.size());
    }
    Instance instance = instance(1);
    for (int job = 0; job < jobs; job++) {
      Words times = matrixRow(body.get(job));
      Words route = matrixRow(body.get(jobs + job));
      instance.beginJob();
      for (int step = 0; step < machines; step++) {
        instance.addParallel(route, times, step);
      }
    }
    if (!instance.isClassic()) {
      throw header.refuse(
          0, "in this layout every job visits every machine once, but here one does not");
    }
    return instance;
  }

  private Words matrixRow(BenchmarkLine line) {
    Words words = line.words();
    if (words.size() != machines) {
      throw words.refuse(
          0,
          "the line has "
              + Phrasing.count(words.size(), "number")
              + ", but the header says "
              + Phrasing.count(machines, "machine"));
    }
    return words;
  }

  private void requireLineEach() {
    if (body.size() < jobs) {
      throw header.refuse(
          0,
          "the header says "
              + Phrasing.count(jobs, "job")
              + ", but the file has lines for only "
              + body.size());
    }
    if (body.size() > jobs) {
      throw body.get(jobs)
          .words()
          .refuse(
              0,
              "the header says "
                  + Phrasing.count(jobs, "job")
                  + ", but there are more lines from here on");
    }
  }

  private Instance instance(int usualBase) {
    return new Instance(machines, usualBase, header.place(0));
  }
}
