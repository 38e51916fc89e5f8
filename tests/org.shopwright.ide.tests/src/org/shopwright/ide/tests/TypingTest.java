package org.shopwright.ide.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shopwright.ide.ShopServices;
import org.shopwright.ide.data.Edit;
import org.shopwright.ide.data.NewLine;

/** In these texts a pilcrow is a line end. */
class TypingTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
          job A {| => job A {¶    |¶}
          job A {|¶job B { on M for 1 } => job A {¶    |¶}¶job B { on M for 1 }
          job A {|¶} => job A {¶    |¶}
          job A {| } => job A {¶    |¶}
          job A { // why|¶    on M for 1 => job A { // why¶    |¶    on M for 1
          job A {| on M for 1 } => job A {¶    |on M for 1 }
          job A {¶  on M for 1|¶} => job A {¶  on M for 1¶  |¶}
          job A {¶    on M for 1| } => job A {¶    on M for 1¶|}
          job A {¶|    on M for 1 => job A {¶¶|    on M for 1
          job A {¶    on M for 1 }| => job A {¶    on M for 1 }¶|
          job "{"| => job "{"¶|
          job A // {| => job A // {¶|
          """)
  void enterIndents(String before, String after) {
    for (String lineEnd : List.of("\n", "\r\n")) {
      Marked marked = Marked.of(before.replace("¶", lineEnd));
      NewLine newLine = ShopServices.newLine(marked.text(), marked.caret(), lineEnd);
      assertThat(new Marked(Edit.apply(marked.text(), List.of(newLine.edit())), newLine.caret()))
          .isEqualTo(Marked.of(after.replace("¶", lineEnd)));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
          job A {¶    on M for 1¶    | => job A {¶    on M for 1¶}
          ¶  job A {¶¶        | => ¶  job A {¶¶  }
          job A { on M for 1 | => 'job A { on M for 1 '
          """)
  void aClosingBraceGoesUnderItsBlock(String before, String after) {
    Marked marked = Marked.of(before.replace("¶", "\r\n"));
    List<Edit> edits = ShopServices.closeBrace(marked.text(), marked.caret()).stream().toList();
    assertThat(Edit.apply(marked.text(), edits)).isEqualTo(after.replace("¶", "\r\n"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
          job A {¶    on M for 1 }¶    |job => job A {¶    on M for 1 }¶job
          job A {¶         or M for 1 }| => job A {¶         or M for 1 }
          job A {¶|¶} => job A {¶    ¶}
          job A {¶  on M for 1¶¶|on => job A {¶  on M for 1¶¶  on
          job A {¶    on M for 1¶    }| => job A {¶    on M for 1¶}
          """)
  void indentsALineThatIsAlreadyThere(String before, String after) {
    Marked marked = Marked.of(before.replace("¶", "\r\n"));
    List<Edit> edits = ShopServices.indent(marked.text(), marked.caret()).stream().toList();
    assertThat(Edit.apply(marked.text(), edits)).isEqualTo(after.replace("¶", "\r\n"));
  }
}
