package org.shopwright.importers.orders;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.shopwright.importers.cells.Cell;
import org.shopwright.importers.cells.CellValues;
import org.shopwright.importers.cells.TableEntry;
import org.shopwright.importers.draft.ImportFindings;
import org.shopwright.importers.draft.ShopDraft.DraftClause;
import org.shopwright.importers.options.Column;
import org.shopwright.importers.options.DeclaredShop;
import org.shopwright.language.text.Names;

/** Reads a column of predecessors, which names other jobs or a job's own steps. */
final class Predecessors {
  private static final Pattern NOTHING =
      Pattern.compile("(?i)0|-1|start|none|null|n/?a|nan|\\[ ?]");

  private final JobList jobs;
  private final DeclaredShop declared;
  private final CellValues values;
  private final ImportFindings notes;
  private final Map<String, Set<String>> jobsByStep = new HashMap<>();
  private final Map<String, Set<String>> stepsByJob = new HashMap<>();

  /** Jobs and steps may both be numbered, and then the column as a whole decides. */
  private boolean namesSteps = true;

  Predecessors(JobList jobs, DeclaredShop declared, CellValues values, ImportFindings notes) {
    this.jobs = jobs;
    this.declared = declared;
    this.values = values;
    this.notes = notes;
    if (jobs.jobs().stream().allMatch(job -> job.cells(Column.AFTER).isEmpty())) {
      return;
    }
    for (ListedJob job : jobs.jobs()) {
      Set<String> own =
          job.steps().stream()
              .flatMap(it -> StepRows.idsOf(it).stream())
              .collect(Collectors.toSet());
      stepsByJob.put(job.name(), own);
      own.forEach(id -> jobsByStep.computeIfAbsent(id, unused -> new HashSet<>()).add(job.name()));
      for (TableEntry step : job.steps()) {
        notes.attempt(
            () ->
                names(step).stream()
                    .filter(name -> !NOTHING.matcher(name).matches())
                    .map(StepRows::id)
                    .forEach(
                        id ->
                            namesSteps &= own.contains(id) && !StepRows.idsOf(step).contains(id)));
      }
    }
  }

  private List<String> names(TableEntry entry) {
    return entry
        .cell(Column.AFTER)
        .filter(cell -> !cell.isPlaceholder())
        .map(values::names)
        .orElse(List.of());
  }

  private boolean isJob(String name) {
    return !jobs.named(name).isEmpty() || declared.jobs().contains(name);
  }

  /** The steps, each after the ones that it names. */
  List<StepRows> ordered(List<StepRows> steps) {
    if (steps.size() < 2 || !steps.get(0).first().has(Column.AFTER)) {
      return steps;
    }
    Map<String, Integer> positions = new HashMap<>();
    for (int index = steps.size() - 1; index >= 0; index--) {
      for (String id : StepRows.idsOf(steps.get(index).first())) {
        positions.put(id, index);
      }
    }
    List<Set<Integer>> before = new ArrayList<>();
    for (StepRows step : steps) {
      Set<Integer> own =
          step.entries().stream()
              .flatMap(entry -> names(entry).stream())
              .filter(name -> namesSteps || !isJob(name))
              .map(name -> positions.get(StepRows.id(name)))
              .filter(Objects::nonNull)
              .collect(Collectors.toCollection(HashSet::new));
      own.remove(before.size());
      before.add(own);
    }
    return before.stream().allMatch(Set::isEmpty) ? steps : sorted(steps, before);
  }

  private List<StepRows> sorted(List<StepRows> steps, List<Set<Integer>> before) {
    List<StepRows> sorted = new ArrayList<>();
    BitSet placed = new BitSet();
    for (int last = -1; sorted.size() < steps.size(); placed.set(last)) {
      int next = placed.nextClearBit(0);
      Cell first = steps.get(next).first().at(Column.AFTER);
      while (next < steps.size() && !before.get(next).stream().allMatch(placed::get)) {
        next = placed.nextClearBit(next + 1);
      }
      if (next >= steps.size()) {
        throw first.bad("leads into a circle of steps that wait for each other");
      }
      if (last >= 0 && !before.get(next).contains(last)) {
        Cell cell = steps.get(next).first().at(Column.AFTER);
        notes.assume(
            "parallel steps",
            cell.place(),
            () ->
                cell.about(
                    "the step need not wait for the one before it, but a job's steps run one after the other; make a job of each branch to let them overlap"));
      }
      sorted.add(steps.get(next));
      last = next;
    }
    return sorted;
  }

  /** The job's {@code after} clause, if it waits for other jobs. */
  Optional<DraftClause> after(ListedJob job, List<StepRows> steps) {
    Map<String, Cell> waited = new LinkedHashMap<>();
    List<TableEntry> entries = new ArrayList<>(job.headings());
    int ofWholeJob = entries.size() + (steps.isEmpty() ? 0 : steps.get(0).entries().size());
    steps.forEach(step -> entries.addAll(step.entries()));
    for (int index = 0; index < entries.size(); index++) {
      for (String name : names(entries.get(index))) {
        Cell cell = entries.get(index).at(Column.AFTER);
        boolean isOwnStep =
            index >= job.headings().size()
                && (namesSteps || !isJob(name))
                && stepsByJob.getOrDefault(job.name(), Set.of()).contains(StepRows.id(name));
        for (String other : isOwnStep ? List.<String>of() : jobsNamed(name, cell)) {
          if (waited.putIfAbsent(other, cell) == null && index >= ofWholeJob) {
            notes.assume(
                "later step waits",
                cell.place(),
                () ->
                    cell.says(
                        "is waited for by a later step, but here the whole job waits for it"));
          }
        }
      }
    }
    return waited.values().stream()
        .findFirst()
        .map(
            cell ->
                new DraftClause(
                    waited.keySet().stream()
                        .map(Names::quote)
                        .collect(Collectors.joining(", ", "after ", "")),
                    cell.place()));
  }

  private List<String> jobsNamed(String name, Cell cell) {
    if (isJob(name)) {
      return jobs.named(name).isEmpty()
          ? List.of(name)
          : jobs.named(name).stream().map(ListedJob::name).toList();
    }
    if (NOTHING.matcher(name).matches()) {
      return List.of();
    }
    Set<String> owners = jobsByStep.getOrDefault(StepRows.id(name), Set.of());
    if (owners.size() == 1) {
      notes.assume(
          "step of another job",
          cell.place(),
          () ->
              cell.piece(name)
                  .says("is a step of another job; the one job waits until the other has ended"));
      return List.copyOf(owners);
    }
    notes.assume(
        "predecessor " + name,
        cell.place(),
        () ->
            cell.piece(name)
                .says(
                    (jobs.isCancelled(name) ? "is cancelled" : "is no job and no step of this job")
                        + ", so nothing waits for it"));
    return List.of();
  }
}
