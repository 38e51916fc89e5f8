package org.shopwright.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.graphics.Color;
import org.junit.jupiter.api.Test;
import org.shopwright.ui.editor.colors.ColorRole;

class ColorsTest extends EditorFixture {
  @Test
  void namesAreColouredByKindEvenWhereTheyAreKeywordsElsewhere() throws Exception {
    edit("machines start // one\njob due due 5 { on start for 3 }");
    assertColored(ColorRole.KEYWORD, "|machines");
    assertColored(ColorRole.MACHINE, "on |start");
    assertColored(ColorRole.COMMENT, "// |one");
    assertColored(ColorRole.JOB, "job |due");
    assertColored(ColorRole.KEYWORD, "|due 5");
    assertColored(ColorRole.TIME, "for |3");
  }

  @Test
  void coloursFollowTypingBeforeTheAnalysisDoes() throws Exception {
    edit(SHOP);
    caret("job Frame|");
    type("s");
    assertColored(ColorRole.JOB, "Frame|s");
    assertColored(ColorRole.MACHINE, "on |Mill");
    viewer().getDocument().replace(at("job Lid"), 0, "*/ ");
    viewer().getDocument().replace(at("job Frames"), 0, "/* ");
    assertColored(ColorRole.COMMENT, "on |Mill");
    assertColored(ColorRole.JOB, "job |Lid");
    replace("/* ", "");
    assertColored(ColorRole.TIME, "for |4");
  }

  @Test
  void linesFarDownAreColouredWhenTheyComeIntoSight() throws Exception {
    edit("/*\n" + "job Old { on A for 1 }\n".repeat(1000) + "job Last\n*/\n" + SHOP);
    caret("job |Lid");
    waitUntil("colours", () -> ColorRole.JOB.colorOn(widget()).equals(colorAt("job |Lid")));
    assertColored(ColorRole.COMMENT, "|job Last");
  }

  @Test
  void darkBackgroundGetsTheDarkColours() throws Exception {
    edit(SHOP);
    widget().setBackground(new Color(30, 31, 34));
    waitUntil("dark colours", () -> ColorRole.KEYWORD.color(true).equals(colorAt("|machines")));
  }

  @Test
  void everyColourHasTheContrastThatAccessibleTextNeeds() {
    for (ColorRole role : ColorRole.values()) {
      assertTrue(contrast(role.color(false), new Color(255, 255, 255)) >= 4.5, role + " on white");
      assertTrue(contrast(role.color(true), new Color(47, 47, 47)) >= 4.5, role + " on dark");
    }
  }

  private void assertColored(ColorRole role, String piece) {
    assertEquals(role.colorOn(widget()), colorAt(piece), piece);
  }

  private Color colorAt(String piece) {
    StyleRange style = widget().getStyleRangeAtOffset(at(piece));
    return style == null ? null : style.foreground;
  }

  private static double contrast(Color one, Color other) {
    double ratio = (luminance(one) + 0.05) / (luminance(other) + 0.05);
    return Math.max(ratio, 1 / ratio);
  }

  private static double luminance(Color color) {
    return 0.2126 * linear(color.getRed())
        + 0.7152 * linear(color.getGreen())
        + 0.0722 * linear(color.getBlue());
  }

  private static double linear(int channel) {
    double value = channel / 255.0;
    return value <= 0.04045 ? value / 12.92 : Math.pow((value + 0.055) / 1.055, 2.4);
  }
}
