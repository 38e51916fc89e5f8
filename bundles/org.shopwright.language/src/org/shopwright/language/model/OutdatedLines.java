package org.shopwright.language.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.shopwright.language.shop.FactLine;
import org.shopwright.language.shop.JobDeclaration;
import org.shopwright.language.shop.Predecessor;
import org.shopwright.language.shop.ShopPackage.Literals;
import org.shopwright.language.shop.StateName;
import org.shopwright.language.shop.StepLine;

/**
 * What a newer export has overtaken. The {@code .shop} files outlive each export, so they may name
 * an order or a step that it no longer has, or record less progress than it does. Such lines are
 * left out of the shop, and stay in their files.
 */
public final class OutdatedLines {
  private final List<EObject> ofGoneJobs = new ArrayList<>();
  private final List<StepLine> ofGoneSteps = new ArrayList<>();
  private final List<FactLine> overtaken = new ArrayList<>();

  /** For declarations that are linked. A shop without tables has no such lines. */
  public OutdatedLines(Declarations declarations, UsedFiles files) {
    if (!files.hasTables()) {
      return;
    }
    Map<JobDeclaration, List<FactLine>> facts = new LinkedHashMap<>();
    for (StepLine line : declarations.all(StepLine.class)) {
      JobDeclaration job = line.getJob();
      if (isUnknown(line, Literals.STEP_LINE__JOB) && !files.isInTable(line)) {
        ofGoneJobs.add(line);
      } else if (job != null && isUnknown(line, Literals.STEP_LINE__STEP)) {
        if (Declarations.stepsOf(job).stream().anyMatch(files::isInTable)) {
          ofGoneSteps.add(line);
        }
      } else if (job != null && line instanceof FactLine fact) {
        facts.computeIfAbsent(job, unused -> new ArrayList<>()).add(fact);
      }
    }
    declarations.all(Predecessor.class).stream()
        .filter(other -> isUnknown(other, Literals.PREDECESSOR__JOB) && !files.isInTable(other))
        .forEach(ofGoneJobs::add);
    facts.values().forEach(lines -> compare(lines, declarations, files));
  }

  private static boolean isUnknown(EObject owner, EReference reference) {
    return owner.eGet(reference) == null && Spans.writtenName(owner, reference) != null;
  }

  /**
   * Of a table and the {@code .shop} files, the one that is further along counts; in a tie, the
   * latter.
   */
  private void compare(List<FactLine> lines, Declarations declarations, UsedFiles files) {
    NavigableSet<Long> exported = new TreeSet<>();
    NavigableSet<Long> written = new TreeSet<>();
    lines.forEach(
        line -> (files.isInTable(line) ? exported : written).add(advance(line, declarations)));
    for (FactLine line : lines) {
      long own = advance(line, declarations);
      boolean isDone = line.getState() == StateName.DONE;
      boolean isBehind =
          files.isInTable(line)
              ? written.contains(own) || !isDone && written.higher(own) != null
              : !isDone && own >= 0 && exported.higher(own) != null;
      if (isBehind) {
        overtaken.add(line);
      }
    }
  }

  /**
   * Two for each step that a line says is done, and one for a step that has begun; -1 for an
   * invalid line.
   */
  private static long advance(FactLine line, Declarations declarations) {
    try {
      int step = declarations.position(line);
      if (line.getState() == StateName.DONE) {
        return step == 0 ? Long.MAX_VALUE : 2L * step;
      }
      return 2L * step - 1;
    } catch (InvalidValueException e) {
      return -1;
    }
  }

  /** The lines, and the names after {@code after}, whose job is nowhere declared. */
  public List<EObject> ofGoneJobs() {
    return Collections.unmodifiableList(ofGoneJobs);
  }

  /** The lines that name a step which a table's job does not have. */
  public List<StepLine> ofGoneSteps() {
    return Collections.unmodifiableList(ofGoneSteps);
  }

  /** The lines of progress that say less than those of another kind of file. */
  public List<FactLine> overtaken() {
    return Collections.unmodifiableList(overtaken);
  }

  public List<EObject> all() {
    return Stream.of(ofGoneJobs, ofGoneSteps, overtaken).<EObject>flatMap(List::stream).toList();
  }

  /** The job's name as one of {@link #ofGoneJobs} writes it. */
  public static EReference jobOf(EObject line) {
    return line instanceof StepLine ? Literals.STEP_LINE__JOB : Literals.PREDECESSOR__JOB;
  }
}
