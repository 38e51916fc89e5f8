package org.shopwright.ide.names;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.shopwright.ide.data.TokenKind;
import org.shopwright.language.syntax.Slot;

/** What may be named at one place: the ground of completion and of "did you mean". */
public final class Candidates {
  private final NameIndex index;
  private final int token;
  private final int before;

  /** For the place of a token, which itself is left out of account. */
  public Candidates(NameIndex index, int token) {
    this.index = index;
    this.token = token;
    before = index.syntax().tokens().previous(token);
  }

  public List<Entity> of(Slot slot) {
    Entity around = index.enclosing(before);
    return switch (slot.type() + "." + slot.feature()) {
      case "StepOption.station" -> notYetListed(stations());
      case "GroupMember.machine" -> notYetListed(index.declared(TokenKind.MACHINE));
      case "Predecessor.job" ->
          notYetListed(index.declared(TokenKind.JOB)).stream()
              .filter(job -> job != around)
              .toList();
      case "MachineList.calendar" -> index.declared(TokenKind.CALENDAR);
      case "JobDeclaration.routing" -> index.declared(TokenKind.ROUTING);
      case "PlanLine.job" -> index.declared(TokenKind.JOB);
      case "PlanLine.step" -> around == null ? List.of() : around.route().steps();
      case "PlanLine.machine" ->
          around != null && around.kind() == TokenKind.STEP
              ? around.machines().stream().filter(Entity::isDeclared).toList()
              : index.declared(TokenKind.MACHINE);
      case "Step.family" -> families(true);
      case "Changeover.from", "Changeover.to" -> familiesOfSteps();
      default -> List.of();
    };
  }

  private List<Entity> stations() {
    List<Entity> stations = new ArrayList<>(index.declared(TokenKind.MACHINE));
    stations.addAll(index.declared(TokenKind.GROUP));
    return stations;
  }

  /** Leaves out what the step, group or job already names before this place. */
  private List<Entity> notYetListed(List<Entity> entities) {
    Entity around = index.enclosing(before);
    Set<Entity> left = new LinkedHashSet<>(entities);
    for (int earlier = before; around != null && earlier > around.token(); earlier--) {
      left.remove(index.named(earlier));
    }
    return List.copyOf(left);
  }

  private List<Entity> families(boolean alsoOfChangeovers) {
    Set<Entity> families = new LinkedHashSet<>();
    for (int other = 0; other < index.syntax().tokens().size(); other++) {
      Entity family = index.named(other);
      if (family != null
          && family.kind() == TokenKind.FAMILY
          && other != token
          && (alsoOfChangeovers || index.structure().sets(other, "Step", "family"))) {
        families.add(family);
      }
    }
    return List.copyOf(families);
  }

  private List<Entity> familiesOfSteps() {
    List<Entity> families = new ArrayList<>(families(false));
    families.addAll(Families.sources(index));
    return families;
  }
}
