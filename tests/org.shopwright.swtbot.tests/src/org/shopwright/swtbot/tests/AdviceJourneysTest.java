package org.shopwright.swtbot.tests;

import static org.junit.jupiter.api.Assertions.assertFalse;

import org.eclipse.swt.SWT;
import org.eclipse.swtbot.swt.finder.SWTBot;
import org.eclipse.swtbot.swt.finder.keyboard.Keystrokes;
import org.junit.jupiter.api.Test;
import org.shopwright.engine.problem.Goal;
import org.shopwright.ui.ShopIds;

/** Asking what would help, what can be promised, and what a change would do. */
class AdviceJourneysTest extends Journey {
  private static final String LATE_SHAFT =
      """
      shop { start 2027-03-15 06:00 }
      calendar Early { mon-fri 06:00-14:00 }
      machine Mill calendar Early
      routing Pin { on Mill for 1h each }
      job Shaft due 2027-03-15 18:00 { on Mill for 10h }
      """;

  @Test
  void followAdviceOnALateOrderAndUndo() {
    newShop("Late", LATE_SHAFT);
    chart.seeMakespan(26 * HOUR);
    user.waitUntil("Problems lists the order", () -> problemsMention("Shaft"));

    clickInText("ue 2027");
    user.press(SWT.MOD1, '1');
    user.choose("Find what would help Shaft");
    SWTBot advice = user.dialog("What Would Help");
    user.click(advice.button("Follow"));
    user.backToWorkbench();
    chart.see("the order on time", shown -> shown.value(Goal.TARDINESS) == 0);

    clickInText("machine");
    user.press(SWT.MOD1, 'z');
    seeText(LATE_SHAFT);
  }

  @Test
  void promiseADateAndTakeTheOrder() {
    newShop("Enquiry", LATE_SHAFT);
    chart.clickBar(0);

    chart.press("m", "promise");
    SWTBot promise = user.dialog("Promise a Date");
    user.fill(promise.textWithLabel("Quantity:"), "3");
    user.fill(promise.textWithLabel("Name:"), "Pins");
    user.press(Keystrokes.CR);
    user.click(promise.button("Add Order"));
    user.backToWorkbench();

    seeInText("job Pins");
    chart.seeMakespan(29 * HOUR);
  }

  @Test
  void lookAtAScenarioAndAdoptIt() {
    newShop(
        "Overtime",
        LATE_SHAFT + "scenario Longer { open Mill 2027-03-15 14:00 to 2027-03-15 16:00 }\n");
    chart.seeMakespan(26 * HOUR);

    bot.viewById(ShopIds.GANTT_VIEW).bot().comboBoxWithLabel("Scenario:").setSelection(1);
    chart.seeMakespan(10 * HOUR);
    assertFalse(editor.isDirty(), "looking changes nothing");

    chart.clickBar(0);
    chart.press("y", "adopt");
    user.waitUntil("the scenario goes", () -> !editor.getText().contains("scenario"));
    seeInText("open Mill 2027-03-15 14:00 to 2027-03-15 16:00");
    chart.seeMakespan(10 * HOUR);
  }
}
