package org.shopwright.language.scenarios;

import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.shopwright.language.shop.Scenario;

/**
 * What folding a scenario does to the objects as they are written, and so what adopting it must do
 * to the text.
 *
 * @param dropped the declarations, names, choices and lines that it replaces or removes
 * @param replaced for each of its declarations that replaces one, that declaration of the shop
 * @param machines the machine that each of these progress lines must now name
 */
public record ScenarioChanges(
    Scenario scenario,
    List<EObject> dropped,
    Map<EObject, EObject> replaced,
    Map<EObject, String> machines) {
  public ScenarioChanges {
    dropped = List.copyOf(dropped);
    replaced = Map.copyOf(replaced);
    machines = Map.copyOf(machines);
  }
}
