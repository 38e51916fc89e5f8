package org.shopwright.language.scenarios;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.shopwright.language.model.Declarations;
import org.shopwright.language.model.InvalidValueException;
import org.shopwright.language.model.Spans;
import org.shopwright.language.shop.PlanLine;
import org.shopwright.language.shop.ShopPackage.Literals;
import org.shopwright.language.shop.Step;
import org.shopwright.language.shop.StepLine;
import org.shopwright.language.syntax.Original;

/** Drops the shop's plan and progress lines that a scenario overrides, or leaves no place for. */
record SupersededLines(Declarations shop, Declarations folded, ShopCopy copy) {

  /** Tells whether it dropped any. */
  boolean drop() {
    List<StepLine> lines = folded.all(StepLine.class);
    Set<List<Object>> own = new HashSet<>();
    lines.stream()
        .filter(it -> it.getJob() != null && copy.isOwn(it))
        .forEach(line -> own.add(key(line, position(folded, line))));
    List<StepLine> gone =
        lines.stream()
            .filter(line -> line.getJob() != null && !copy.isOwn(line))
            .filter(line -> isOverridden(line, own) || hasLostItsPlace(line))
            .toList();
    gone.forEach(copy::drop);
    return !gone.isEmpty();
  }

  /** A line about a whole job overrides all of that job's progress. */
  private boolean isOverridden(StepLine line, Set<List<Object>> own) {
    return own.contains(key(line, position(folded, line))) || own.contains(key(line, 0));
  }

  /** A fact is never dropped for this reason: the scenario that contradicts it is at fault. */
  private boolean hasLostItsPlace(StepLine line) {
    return line instanceof PlanLine
        && !fits(folded, line)
        && fits(shop, (StepLine) Original.of(line));
  }

  private static boolean fits(Declarations declarations, StepLine line) {
    List<Step> steps = line.getJob() == null ? List.of() : Declarations.stepsOf(line.getJob());
    int position = position(declarations, line);
    return position > 0
        && position <= steps.size()
        && (line.getMachine() == null
            || Declarations.machinesOf(steps.get(position - 1)).contains(line.getMachine()));
  }

  private static List<Object> key(StepLine line, int position) {
    return List.of(line.eClass(), line.getJob(), position);
  }

  /** 0 for a whole job, and -1 for a step that does not exist. */
  private static int position(Declarations declarations, StepLine line) {
    try {
      int position = declarations.position(line);
      return position == 0 && Spans.writtenName(line, Literals.STEP_LINE__STEP) != null
          ? -1
          : position;
    } catch (InvalidValueException e) {
      return -1;
    }
  }
}
