package org.shopwright.swtbot.tests;

import static org.shopwright.swtbot.tests.User.look;

import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swtbot.eclipse.finder.widgets.SWTBotView;
import org.eclipse.swtbot.swt.finder.SWTBot;
import org.eclipse.swtbot.swt.finder.widgets.SWTBotTable;
import org.junit.jupiter.api.Test;
import org.shopwright.ui.ShopIds;

/** Working from the lists of orders and load. */
class ListJourneysTest extends Journey {
  @Test
  void findTheLateOrderAndTheFullMachine() {
    newShop(
        "Frames",
        """
        shop { start 2027-03-15 06:00 }
        calendar Early { mon-fri 06:00-14:00 }
        machines Welder, Saw calendar Early
        job Bracket due 2027-03-19 { on Saw for 2h }
        job Frame due 2027-03-15 { on Welder for 10h }
        """);
    chart.seeMakespan(26 * HOUR);

    SWTBot orders = show(ShopIds.ORDERS_VIEW);
    SWTBotTable table = orders.table();
    user.waitUntil("both orders are listed", () -> table.rowCount() == 2);
    user.fill(orders.textWithMessage("Filter orders"), "fra");
    user.waitUntil("one order is left", () -> table.rowCount() == 1);
    Rectangle row = look(() -> table.widget.getItem(0).getBounds(0));
    user.click(table.widget, row.x + row.width / 2, row.y + row.height / 2);
    user.waitUntil("its job is selected", () -> editor.getSelection().equals("Frame"));
    orders.textWithMessage("Filter orders").setText("");

    SWTBot load = show(ShopIds.LOAD_VIEW);
    user.waitUntil(
        "the welder is full on Monday",
        () -> load.tree().getTreeItem("Welder").cell(2).equals("100%"));
  }

  private SWTBot show(String id) {
    SWTBotView view = bot.viewById(id);
    view.show();
    return view.bot();
  }
}
