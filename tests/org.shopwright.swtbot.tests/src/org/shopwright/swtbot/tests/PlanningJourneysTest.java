package org.shopwright.swtbot.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.junit.jupiter.api.Test;

/** Changing the plan from the chart. */
class PlanningJourneysTest extends Journey {

  @Test
  void dragABarToAnotherMachineAndUndo() {
    newShop(
        "Hinges",
        """
        machines Saw, Mill
        job Hinge { on Saw for 4 or Mill for 6 }
        job Plate { on Saw for 5 }
        job Bolt release 20 { on Saw for 1 }
        """);
    chart.seeMakespan(21);

    chart.drag(0, 1, 10);
    seeInText("Hinge step 1 on Mill at 10");
    chart.see("Hinge on the mill", shown -> shown.machine(0) == 1 && shown.start(0) == 10);
    assertTrue(editor.isDirty(), "nothing is saved");

    user.press(SWT.MOD1, 'z');
    user.waitUntil("the pin goes", () -> !editor.getText().contains("plan"));
    chart.see("Hinge unpinned", shown -> !shown.problem().isPinned(0));
  }

  @Test
  void theDailyRound() {
    newShop(
        "Posts",
        """
        shop { start 2027-03-15 06:00 }
        machines Saw, Mill
        job Post { on Saw for 3h  on Mill for 4h }
        job Cap release 2027-03-15 12:00 { on Saw for 2h }
        """);
    chart.clickBar(0);
    chart.press("k", "setBaseline");
    seeInText("baseline \"Posts.baseline.json\"");

    chart.clickBar(0);
    chart.press("a", "advance");
    user.answer("Advance To", "11:00");
    seeInText("Post step 2 started at 2027-03-15 09:00");
    chart.see("the new now", shown -> shown.problem().now() == 5 * HOUR);
    String advanced = editor.getText().replace("\r", "");

    chart.clickBar(0);
    chart.press("d", "done");
    seeInText("until 2027-03-15 11:00");
    user.press(SWT.MOD1, 'z');
    seeText(advanced);
    chart.see("the step under way", shown -> shown.problem().operations().size() == 2);

    chart.clickName(0);
    chart.press("w", "down");
    user.answer("Down", "11:00", "+3h");
    seeInText("down Saw 2027-03-15 11:00 to 2027-03-15 14:00");
    chart.seeMakespan(10 * HOUR);

    chart.clickName(0);
    chart.press("k", "setBaseline");
    user.waitUntil(
        "the baseline has the repair", () -> baselineOfPosts().contains("\"end\":" + 10 * HOUR));
    clickInText("machines");
    user.save();
  }

  @Test
  void someoneIsAwayAndWorksOvertime() {
    newShop(
        "Shafts",
        """
        shop { start 2027-03-15 06:00 }
        calendar Early { mon-fri 06:00-14:00 }
        operator Ann calendar Early
        machine Mill
        job Shaft { on Mill for 6h with Ann }
        """);
    chart.seeMakespan(6 * HOUR);

    chart.clickName(1);
    user.waitUntil("her declaration is selected", () -> editor.getSelection().equals("Ann"));
    chart.press("w", "down");
    user.answer("Down", "07:00", "+4h");
    seeInText("down Ann 2027-03-15 07:00 to 2027-03-15 11:00");
    chart.seeMakespan(26 * HOUR);

    chart.clickName(1);
    chart.press("v", "overtime");
    user.answer("Overtime");
    seeInText("open Ann 2027-03-15 14:00 to 2027-03-15 16:00");
    chart.seeMakespan(10 * HOUR);
  }

  private static String baselineOfPosts() {
    try {
      return file("/Posts/Posts.baseline.json").readString().replace(" ", "");
    } catch (CoreException beingReplaced) {
      return "";
    }
  }
}
