package org.shopwright.ide.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shopwright.ide.ShopServices;
import org.shopwright.ide.data.Edit;
import org.shopwright.ide.data.RenameException;
import org.shopwright.ide.data.RenameTarget;
import org.shopwright.language.text.Span;
import org.shopwright.report.SourceId;

class NavigationTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
          job A { on |"Saw" for 1 } machine Saw => job A { on "Saw" for 1 } machine [Saw]
          job G { on G| for 1 } group G { M } => job G { on G for 1 } group [G] { M }
          machine M calendar |C calendar C { mon 6:00-7:00 } => machine M calendar C calendar [C] { mon 6:00-7:00 }
          plan { A step |x at 0 } job A makes R routing R { x on M for 1 } => plan { A step x at 0 } job A makes R routing R { [x] on M for 1 }
          job A { on M for 1 on N for 1 } plan { A step |2 at 0 } => job A { on M for 1 [on] N for 1 } plan { A step 2 at 0 }
          machine M { changeover 1 from |F to R } job A { on M for 1 family F } => machine M { changeover 1 from F to R } job A { on M for 1 family [F] }
          machine M { changeover 1 from F to |R } routing R { on M for 1 } => machine M { changeover 1 from F to R } routing [R] { on M for 1 }
          """)
  void findsTheDeclaration(String text, String expected) {
    Marked marked = Marked.of(text);
    Span found = ShopServices.declaration(marked.analysis(), marked.caret()).orElseThrow().span();
    assertThat(bracketed(marked.text(), List.of(found))).isEqualTo(expected);
  }

  @Test
  void findsNoDeclarationOfAKeywordOrAnUnknownName() {
    for (String text : List.of("j|ob A { on M for 1 }", "job A { on |M for 1 }")) {
      Marked marked = Marked.of(text);
      assertThat(ShopServices.declaration(marked.analysis(), marked.caret())).isEmpty();
    }
  }

  @Test
  void occurrencesLeaveOutOtherThingsOfTheSameName() {
    Marked marked =
        Marked.of("\uFEFFmachine X // X\r\ngroup G { |X }\r\njob X { X on \"X\" for\r\n}");
    var found = ShopServices.occurrences(marked.analysis(), marked.caret());
    assertThat(bracketed(marked.text(), found.stream().map(one -> one.span()).toList()))
        .isEqualTo("\uFEFFmachine [X] // X\r\ngroup G { [X] }\r\njob X { X on [\"X\"] for\r\n}");
    assertThat(found).map(one -> one.declaration()).containsExactly(true, false, false);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
          machine |A job A { on "A" for 1 } => Band saw => machine "Band saw" job A { on "Band saw" for 1 }
          machine |"a b" job J { on "a b" for 1 } => "Saw" => machine Saw job J { on Saw for 1 }
          machine |A job J { on"A"for 1 } => B => machine B job J { on"B"for 1 }
          machine |A job J { on A for 1 } => or => machine "or" job J { on "or" for 1 }
          job |A makes R job B after A plan { A step 1 at 0 } => C => job C makes R job B after C plan { C step 1 at 0 }
          job A { |x on M for 1 } job B { x on M for 1 } plan { A step x at 0 A step 1 at 0 B step x at 1 } => y => job A { y on M for 1 } job B { x on M for 1 } plan { A step y at 0 A step 1 at 0 B step x at 1 }
          job A { on M for 0 |x on M for 1h } => h => job A { on M for 0 "h" on M for 1h }
          machine M { changeover 1 from R to F } routing |R { on M for 1 } job A { on M for 1 family R } => S => machine M { changeover 1 from S to F } routing S { on M for 1 } job A { on M for 1 family S }
          machine M { changeover 1 from |F to G } job A { on M for 1 family F } => Red => machine M { changeover 1 from Red to G } job A { on M for 1 family Red }
          machines A, |A job J { on A for 1 } => B => machines A, B job J { on A for 1 }
          """)
  void renamesWithoutChangingTheMeaning(String text, String name, String expected)
      throws RenameException {
    Marked marked = Marked.of(text);
    List<Edit> edits = Marked.rename(marked.analysis(), marked.caret(), name);
    assertThat(Edit.apply(marked.text(), edits)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
          machine |A group G { A } => G => There already is a group named G.
          job A { |x on M for 1 y on M for 1 } => y => There already is a step named y.
          routing |R { on M for 1 } job A { on M for 1 family F } => F => There already is a family named F.
          routing R { on M for 1 } job A { on M for 1 family |F } => R => There already is a routing named R.
          machine |A => "" => A name must be one line of text, and not an empty one.
          mach|ine A => B => There is no name here to rename.
          """)
  void refusesARenameThatWouldMergeOrLoseSomething(String text, String name, String message) {
    Marked marked = Marked.of(text);
    assertThatThrownBy(() -> Marked.rename(marked.analysis(), marked.caret(), name))
        .isInstanceOf(RenameException.class)
        .hasMessage(message);
  }

  @Test
  void offersTheNameWithoutItsQuotes() {
    Marked marked = Marked.of("job \"SO|-1\" makes R");
    assertThat(ShopServices.renameTarget(marked.analysis(), marked.caret()))
        .contains(new RenameTarget(new Span(SourceId.UNNAMED, 4, 6), "SO-1", "job"));
  }

  private static String bracketed(String text, List<Span> spans) {
    return Edit.apply(
        text, spans.stream().map(span -> Edit.replace(span, "[" + span.in(text) + "]")).toList());
  }
}
