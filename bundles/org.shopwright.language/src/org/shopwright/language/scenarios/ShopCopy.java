package org.shopwright.language.scenarios;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.InternalEList;
import org.shopwright.language.model.Declarations;
import org.shopwright.language.shop.AvailabilitySubject;
import org.shopwright.language.shop.Declaration;
import org.shopwright.language.shop.FactLine;
import org.shopwright.language.shop.Header;
import org.shopwright.language.shop.MachineDeclaration;
import org.shopwright.language.shop.MachineList;
import org.shopwright.language.shop.Named;
import org.shopwright.language.shop.Removal;
import org.shopwright.language.shop.ResourceList;
import org.shopwright.language.shop.Scenario;
import org.shopwright.language.shop.ShopFactory;
import org.shopwright.language.shop.ShopFile;
import org.shopwright.language.shop.ShopPackage.Literals;
import org.shopwright.language.shop.Station;
import org.shopwright.language.shop.Use;
import org.shopwright.language.syntax.Original;

/** A scenario's own copy of a shop's model, with a record of how it has come to differ. */
final class ShopCopy {
  private final ShopFile file = ShopFactory.eINSTANCE.createShopFile();
  private final Scenario scenario;
  private final List<EObject> dropped = new ArrayList<>();
  private final Map<EObject, EObject> replaced = new IdentityHashMap<>();
  private final Map<EObject, String> machines = new IdentityHashMap<>();

  /** Each of the scenario's declarations follows the first that it replaces, or else all. */
  ShopCopy(Declarations shop, Scenario scenario) {
    this.scenario = scenario;
    Set<Declaration> waiting = new LinkedHashSet<>();
    Map<List<Object>, Declaration> byName = new HashMap<>();
    for (Declaration written : scenario.getDeclarations()) {
      if (!(written instanceof Removal || written instanceof Use)) {
        waiting.add(written);
        namedIn(written).forEach(named -> byName.putIfAbsent(key(named), written));
      }
    }
    for (Declaration written : shop.topLevel()) {
      if (!(written instanceof Scenario || written instanceof Header || written instanceof Use)) {
        for (Named named : namedIn(append(written))) {
          Declaration replacement = byName.get(key(named));
          if (replacement != null) {
            drop(named);
          }
          if (replacement != null && waiting.remove(replacement)) {
            append(replacement);
            replaced.put(replacement, written);
          }
        }
      }
    }
    waiting.forEach(this::append);
  }

  ShopFile file() {
    return file;
  }

  ScenarioChanges changes() {
    return new ScenarioChanges(scenario, dropped, replaced, machines);
  }

  /** Whether an object is written in the scenario. */
  boolean isOwn(EObject copy) {
    return EcoreUtil.isAncestor(scenario, Original.of(copy));
  }

  /** Takes an object out, and with it a list of names that it leaves empty. */
  void drop(EObject copy) {
    EObject list = copy.eContainer();
    boolean isName = copy instanceof Station || copy instanceof AvailabilitySubject;
    boolean isLast =
        isName && list != file && ((List<?>) list.eGet(copy.eContainingFeature())).size() == 1;
    EObject gone = isLast ? list : copy;
    dropped.add(Original.of(gone));
    EcoreUtil.remove(gone);
  }

  /** Says where a step is under way, for a line that leaves it open. */
  void nameMachine(FactLine copy, MachineDeclaration machine) {
    copy.setMachine(machine);
    machines.put(Original.of(copy), machine.getName());
  }

  private Declaration append(Declaration written) {
    Declaration copy = Original.copy(written, Declaration.class);
    // A plain `add` would first search the whole list for it.
    ((InternalEList<Declaration>) file.getDeclarations()).addUnique(copy);
    return copy;
  }

  /** What a declaration gives a name to, steps aside. */
  private static List<Named> namedIn(Declaration declaration) {
    List<? extends Named> all =
        declaration instanceof MachineList list
            ? list.getMachines()
            : declaration instanceof ResourceList list
                ? list.getResources()
                : declaration instanceof Named named ? List.of(named) : List.of();
    return all.stream().filter(named -> named.getName() != null).map(Named.class::cast).toList();
  }

  private static List<Object> key(Named named) {
    return List.of(named instanceof Station ? Literals.STATION : named.eClass(), named.getName());
  }
}
