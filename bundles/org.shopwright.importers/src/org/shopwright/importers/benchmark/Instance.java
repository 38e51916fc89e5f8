package org.shopwright.importers.benchmark;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.shopwright.importers.benchmark.BenchmarkLine.Words;
import org.shopwright.importers.draft.CellPosition;
import org.shopwright.importers.draft.ImportCode;
import org.shopwright.importers.draft.ImportException;
import org.shopwright.importers.draft.ImportFindings;
import org.shopwright.importers.draft.ImportLimits;
import org.shopwright.importers.draft.ShopDraft;
import org.shopwright.importers.draft.ShopDraft.DraftResource;
import org.shopwright.report.TimeFormat;

/** The numbers of one instance, collected before it is known whether machines count from 0 or 1. */
final class Instance {
  private final int machineCount;
  private final int usualBase;
  private final CellPosition header;
  private final List<List<InstanceStep>> jobs = new ArrayList<>();
  private final int[] lastStepOnMachine;
  private int workerCount;
  private int stepCount;
  private int optionCount;
  private @Nullable CellPosition machineZero;
  private @Nullable CellPosition machineLast;

  private record InstanceStep(CellPosition place, int[] machines, long[] times, int[] workers) {}

  /** {@code usualBase} is the first machine's number where the file does not show it. */
  Instance(int machineCount, int usualBase, CellPosition header) {
    this.machineCount = machineCount;
    this.usualBase = usualBase;
    this.header = header;
    lastStepOnMachine = new int[machineCount + 1];
  }

  void beginJob() {
    jobs.add(new ArrayList<>());
  }

  /** Adds a step whose {@code count} pairs of machine and duration start at word {@code at}. */
  void addPairs(Words words, int at, int count) {
    InstanceStep step = beginStep(words.place(at), count);
    for (int option = 0; option < count; option++) {
      step.machines[option] = machine(words, at + 2 * option);
      step.times[option] = words.whole(at + 2 * option + 1, "a duration");
    }
  }

  /** Says that steps need one of so many workers. */
  void employ(int workers) {
    workerCount = workers;
  }

  /**
   * Adds a step. Each choice gives the word of its machine, and that of its worker and duration.
   */
  void addStaffed(Words words, int at, List<int[]> choices) {
    InstanceStep step = beginStep(words.place(at), choices.size());
    Set<Long> workers = new HashSet<>();
    for (int option = 0; option < choices.size(); option++) {
      int[] choice = choices.get(option);
      if (option > 0 && choices.get(option - 1)[0] == choice[0]) {
        step.machines[option] = step.machines[option - 1];
      } else {
        step.machines[option] = machine(words, choice[0]);
        workers.clear();
      }
      long worker = words.whole(choice[1], "a worker");
      if (worker < 1 || worker > workerCount) {
        throw words.refuse(
            choice[1], "there is no worker " + worker + ": they count from 1 to " + workerCount);
      }
      if (!workers.add(worker)) {
        throw words.refuse(
            choice[1], "this step names worker " + worker + " twice for one machine");
      }
      step.workers[option] = (int) worker;
      step.times[option] = words.whole(choice[1] + 1, "a duration");
    }
  }

  /** Adds a step whose machine and duration stand at one index of two lines. */
  void addParallel(Words machines, Words times, int at) {
    InstanceStep step = beginStep(machines.place(at), 1);
    step.machines[0] = machine(machines, at);
    step.times[0] = times.whole(at, "a duration");
  }

  private InstanceStep beginStep(CellPosition place, int options) {
    optionCount += options;
    ImportLimits.require(++stepCount, ImportLimits.OPERATIONS, "operations", place);
    ImportLimits.require(optionCount, 2L * ImportLimits.OPERATIONS, "machine choices", place);
    InstanceStep step =
        new InstanceStep(place, new int[options], new long[options], new int[options]);
    jobs.get(jobs.size() - 1).add(step);
    return step;
  }

  private int machine(Words words, int at) {
    long machine = words.whole(at, "a machine");
    if (machine > machineCount) {
      throw words.refuse(
          at, "there is no machine " + machine + ": the header says " + machineCount + " machines");
    }
    if (lastStepOnMachine[(int) machine] == stepCount) {
      throw words.refuse(at, "this step names machine " + machine + " twice");
    }
    lastStepOnMachine[(int) machine] = stepCount;
    machineZero = machine == 0 && machineZero == null ? words.place(at) : machineZero;
    machineLast = machine == machineCount && machineLast == null ? words.place(at) : machineLast;
    if (machineZero != null && machineLast != null) {
      throw words.refuse(
          at,
          "the file uses both machine 0 and machine "
              + machineCount
              + ", which is one more than the header's "
              + machineCount
              + " machines");
    }
    return (int) machine;
  }

  /** Whether every job visits every machine once, as in the classic job shop. */
  boolean isClassic() {
    return jobs.stream().allMatch(this::visitsAllOnce);
  }

  /** Whether the last job alone falls short of a classic job shop, as in a file cut off. */
  boolean looksCutOff() {
    int last = jobs.size() - 1;
    return workerCount == 0
        && last >= 2
        && jobs.get(last).size() < machineCount
        && jobs.subList(0, last).stream().allMatch(this::visitsAllOnce);
  }

  private boolean visitsAllOnce(List<InstanceStep> job) {
    return job.size() == machineCount
        && job.stream().mapToInt(step -> step.machines[0]).distinct().count() == machineCount;
  }

  /** Names jobs and machines from 1; each time is multiplied by {@code scale}. */
  ShopDraft draft(TimeFormat times, long scale, ImportFindings notes) {
    int base = machineZero != null ? 0 : machineLast != null ? 1 : usualBase;
    if (machineZero == null && machineLast == null) {
      notes.info(
          ImportCode.ASSUMED,
          header,
          "no step uses machine 0 or machine "
              + machineCount
              + "; machine "
              + base
              + " is taken as M1, as is usual in this layout");
    }
    List<ShopDraft.DraftMachine> machines =
        IntStream.rangeClosed(1, machineCount)
            .mapToObj(number -> new ShopDraft.DraftMachine("M" + number, "", header))
            .toList();
    List<ShopDraft.DraftMachine> byNumber = new ArrayList<>(machines.subList(0, base));
    byNumber.addAll(machines);
    List<ShopDraft.DraftJob> drafted = new ArrayList<>();
    for (List<InstanceStep> job : jobs) {
      List<ShopDraft.DraftStep> steps =
          job.stream().map(step -> draft(step, byNumber, scale)).toList();
      CellPosition place = new CellPosition(job.get(0).place.line(), 1);
      drafted.add(
          new ShopDraft.DraftJob("J" + (drafted.size() + 1), place, 0, "", List.of(), steps));
    }
    List<DraftResource> workers =
        IntStream.rangeClosed(1, workerCount)
            .mapToObj(number -> new DraftResource("operator", "W" + number, "", header))
            .toList();
    return new ShopDraft(times, machines, workers, drafted);
  }

  private static ShopDraft.DraftStep draft(
      InstanceStep step, List<ShopDraft.DraftMachine> machines, long scale) {
    List<ShopDraft.DraftOption> options = new ArrayList<>();
    for (int option = 0; option < step.machines.length; option++) {
      long time = scaled(step.times[option], scale, step.place);
      String worker = step.workers[option] == 0 ? "" : "W" + step.workers[option];
      options.add(
          new ShopDraft.DraftOption(
              machines.get(step.machines[option]).name(), worker, time, null));
    }
    return new ShopDraft.DraftStep("", options, "", "", step.place);
  }

  static long scaled(long time, long scale, CellPosition place) {
    if (time * scale > ImportLimits.TIME) {
      throw new ImportException(
          ImportCode.LIMIT_EXCEEDED, place, "this duration is past the limit of 10^12 seconds");
    }
    return time * scale;
  }
}
