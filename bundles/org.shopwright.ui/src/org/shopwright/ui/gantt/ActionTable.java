package org.shopwright.ui.gantt;

import java.util.HashMap;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.commands.ActionHandler;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.ui.handlers.IHandlerService;
import org.shopwright.ui.ShopIds;

/** The view's actions by their ids, each the handler of the command of that name. */
final class ActionTable {
  private static final String SEPARATOR = "|";

  private final IHandlerService handlers;
  private final Map<String, IAction> actions = new HashMap<>();
  private final Map<IAction, BooleanSupplier> conditions = new HashMap<>();

  ActionTable(IHandlerService handlers) {
    this.handlers = handlers;
  }

  void updateEnablement() {
    conditions.forEach((action, condition) -> action.setEnabled(condition.getAsBoolean()));
  }

  /** Shows a toggle as on or off, without running it. */
  void setChecked(String id, boolean on) {
    actions.get(id).setChecked(on);
  }

  /** Turns a toggle on, as if the user had. */
  void turnOn(String id) {
    IAction action = actions.get(id);
    action.setChecked(true);
    action.run();
  }

  void add(String id, String label, String icon, BooleanSupplier condition, Runnable work) {
    IAction action =
        new Action(label) {
          @Override
          public void run() {
            if (condition.getAsBoolean()) {
              work.run();
            }
          }
        };
    conditions.put(action, condition);
    register(id, icon, action);
  }

  void toggle(String id, String label, String icon, Consumer<Boolean> work) {
    register(
        id,
        icon,
        new Action(label, IAction.AS_CHECK_BOX) {
          @Override
          public void run() {
            work.accept(isChecked());
          }
        });
  }

  private void register(String id, String icon, IAction action) {
    String command = ShopIds.GANTT_VIEW + "." + id;
    action.setActionDefinitionId(command);
    action.setToolTipText(action.getText());
    if (!icon.isEmpty()) {
      ResourceLocator.imageDescriptorFromBundle(ShopIds.PLUGIN, "icons/" + icon + ".svg")
          .ifPresent(action::setImageDescriptor);
    }
    handlers.activateHandler(command, new ActionHandler(action));
    actions.put(id, action);
  }

  void fill(IContributionManager manager, String ids) {
    for (String id : ids.split(" ")) {
      if (SEPARATOR.equals(id)) {
        manager.add(new Separator());
      } else {
        manager.add(actions.get(id));
      }
    }
  }
}
