package org.shopwright.ide.names;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.shopwright.ide.data.TokenCategory;
import org.shopwright.language.syntax.GrammarPosition;

/** What may be named at one place: the ground of completion and of "did you mean". */
public final class NameCandidates {
  private final NameIndex index;
  private final int token;
  private final int before;

  /** For the place of a token, which itself is left out of account. */
  public NameCandidates(NameIndex index, int token) {
    this.index = index;
    this.token = token;
    before = index.syntax().tokens().previous(token);
  }

  public List<NamedEntity> of(GrammarPosition position) {
    NamedEntity around = index.enclosing(before);
    return switch (position.type() + "." + position.feature()) {
      case "StepOption.station" -> notYetListed(stations());
      case "GroupMember.machine" -> notYetListed(index.declared(TokenCategory.MACHINE));
      case "Predecessor.job" ->
          notYetListed(index.declared(TokenCategory.JOB)).stream()
              .filter(job -> job != around)
              .toList();
      case "MachineList.calendar" -> index.declared(TokenCategory.CALENDAR);
      case "JobDeclaration.routing" -> index.declared(TokenCategory.ROUTING);
      case "PlanLine.job" -> index.declared(TokenCategory.JOB);
      case "PlanLine.step" -> around == null ? List.of() : around.route().steps();
      case "PlanLine.machine" ->
          around != null && around.kind() == TokenCategory.STEP
              ? around.machines().stream().filter(NamedEntity::isDeclared).toList()
              : index.declared(TokenCategory.MACHINE);
      case "Step.family" -> families(true);
      case "Changeover.from", "Changeover.to" -> familiesOfSteps();
      default -> List.of();
    };
  }

  private List<NamedEntity> stations() {
    List<NamedEntity> stations = new ArrayList<>(index.declared(TokenCategory.MACHINE));
    stations.addAll(index.declared(TokenCategory.GROUP));
    return stations;
  }

  /** Leaves out what the step, group or job already names before this place. */
  private List<NamedEntity> notYetListed(List<NamedEntity> entities) {
    NamedEntity around = index.enclosing(before);
    Set<NamedEntity> left = new LinkedHashSet<>(entities);
    for (int earlier = before; around != null && earlier > around.token(); earlier--) {
      left.remove(index.named(earlier));
    }
    return List.copyOf(left);
  }

  private List<NamedEntity> families(boolean alsoOfChangeovers) {
    Set<NamedEntity> families = new LinkedHashSet<>();
    for (int other = 0; other < index.syntax().tokens().size(); other++) {
      NamedEntity family = index.named(other);
      if (family != null
          && family.kind() == TokenCategory.FAMILY
          && other != token
          && (alsoOfChangeovers || index.structure().sets(other, "Step", "family"))) {
        families.add(family);
      }
    }
    return List.copyOf(families);
  }

  private List<NamedEntity> familiesOfSteps() {
    List<NamedEntity> families = new ArrayList<>(families(false));
    families.addAll(DefaultFamilies.sources(index));
    return families;
  }
}
