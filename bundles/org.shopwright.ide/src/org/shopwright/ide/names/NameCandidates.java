package org.shopwright.ide.names;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.jspecify.annotations.Nullable;
import org.shopwright.ide.data.TokenCategory;
import org.shopwright.language.clauses.ValueKind;
import org.shopwright.language.shop.ShopPackage.Literals;
import org.shopwright.language.syntax.GrammarPosition;

/** The names that may stand at one token, for completion and "Did you mean". */
public final class NameCandidates {
  private final NameIndex index;
  private final int token;
  private final int before;

  /** The name that the token has now is not counted as used. */
  public NameCandidates(NameIndex index, int token) {
    this.index = index;
    this.token = token;
    before = index.syntax().tokens().previous(token);
    index.focusOn(before);
  }

  public List<NamedEntity> of(GrammarPosition position) {
    NamedEntity around = index.enclosing(before);
    if (position.sets(Literals.STEP_OPTION__STATION)) {
      List<NamedEntity> stations =
          declared(TokenCategory.MACHINE, TokenCategory.GROUP).stream()
              .filter(it -> it.resources().isEmpty())
              .toList();
      // With other people, a step may name a machine again.
      return around == null || around.resources().isEmpty() ? notYetListed(stations) : stations;
    }
    if (position.sets(Literals.AVAILABILITY_SUBJECT__STATION)) {
      return notYetListed(
          declared(TokenCategory.MACHINE, TokenCategory.GROUP, TokenCategory.RESOURCE));
    }
    if (position.belongsTo(Literals.REMOVAL_SUBJECT)) {
      return removable();
    }
    if (position.sets(Literals.GROUP_MEMBER__MEMBER)) {
      return notYetListed(members(around));
    }
    if (position.sets(Literals.RESOURCE_MENTION__RESOURCE)) {
      return resources(position, around);
    }
    if (position.sets(Literals.PREDECESSOR__JOB)) {
      return notYetListed(index.declared(TokenCategory.JOB)).stream()
          .filter(job -> job != around)
          .toList();
    }
    if (position.sets(Literals.STEP_LINE__STEP)) {
      return around == null ? List.of() : around.route().steps();
    }
    if (position.sets(Literals.STEP_LINE__MACHINE)
        && around != null
        && around.kind() == TokenCategory.STEP) {
      return around.machines().stream().filter(NamedEntity::isDeclared).toList();
    }
    if (position.value() == ValueKind.FAMILY) {
      return position.sets(Literals.STEP__FAMILY) ? families(true) : familiesOfSteps();
    }
    EClass target = position.target();
    return target == null ? List.of() : index.declared(NameIndex.kindOf(target));
  }

  private List<NamedEntity> declared(TokenCategory... kinds) {
    return Stream.of(kinds).flatMap(kind -> index.declared(kind).stream()).toList();
  }

  /** What the shop has, and the scenario neither declares nor has removed so far. */
  private List<NamedEntity> removable() {
    Set<NamedEntity> left =
        new LinkedHashSet<>(
            declared(
                TokenCategory.MACHINE,
                TokenCategory.RESOURCE,
                TokenCategory.GROUP,
                TokenCategory.JOB));
    left.removeIf(entity -> entity.home().structure().isInScenario(entity.token()));
    for (int earlier = before;
        earlier >= 0 && !index.structure().startsScenario(earlier);
        earlier--) {
      if (index.structure().sets(earlier, Literals.REMOVAL_SUBJECT__REMOVED)) {
        left.remove(index.named(earlier));
      }
    }
    return List.copyOf(left);
  }

  /** A group's first member decides what it holds. */
  private List<NamedEntity> members(@Nullable NamedEntity group) {
    Optional<NamedEntity> first =
        group == null || index.structure().is(before, "{")
            ? Optional.empty()
            : group.uses().stream().filter(NamedEntity::isDeclared).findFirst();
    return first
        .map(member -> index.declared(member.kind()))
        .orElseGet(() -> declared(TokenCategory.MACHINE, TokenCategory.RESOURCE));
  }

  /**
   * A step takes skills first. A plan or progress line takes no group, and its step's own first.
   */
  private List<NamedEntity> resources(GrammarPosition position, @Nullable NamedEntity around) {
    Set<NamedEntity> found = new LinkedHashSet<>();
    if (position.belongsTo(Literals.WITH_ITEM)) {
      index.declared(TokenCategory.GROUP).stream()
          .filter(it -> !it.resources().isEmpty())
          .forEach(found::add);
    } else if (around != null) {
      around.resources().stream().filter(NamedEntity::isDeclared).forEach(found::add);
    }
    found.addAll(index.declared(TokenCategory.RESOURCE));
    for (int earlier = before;
        earlier >= 0
            && !index.structure().is(earlier, "with")
            && !index.structure().startsDeclaration(earlier);
        earlier--) {
      if (index.structure().sets(earlier, Literals.RESOURCE_MENTION__RESOURCE)) {
        found.remove(index.named(earlier));
      }
    }
    return List.copyOf(found);
  }

  /** Leaves out what the step, group or job already names before this place. */
  private List<NamedEntity> notYetListed(List<NamedEntity> entities) {
    NamedEntity around = index.enclosing(before);
    Set<NamedEntity> left = new LinkedHashSet<>(entities);
    for (int earlier = before;
        around != null && around.home() == index && earlier > around.token();
        earlier--) {
      left.remove(index.named(earlier));
    }
    return List.copyOf(left);
  }

  private List<NamedEntity> families(boolean alsoOfChangeovers) {
    Set<NamedEntity> families = new LinkedHashSet<>();
    for (NameIndex file : index.files()) {
      for (int other = 0; other < file.syntax().tokens().size(); other++) {
        NamedEntity family = file.named(other);
        if (family != null
            && family.kind() == TokenCategory.FAMILY
            && (other != token || file != index)
            && (alsoOfChangeovers || file.structure().sets(other, Literals.STEP__FAMILY))) {
          families.add(family);
        }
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
