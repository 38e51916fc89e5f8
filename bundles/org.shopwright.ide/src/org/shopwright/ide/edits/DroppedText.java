package org.shopwright.ide.edits;

import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.shopwright.language.formatting.BlockStructure;
import org.shopwright.language.model.Spans;
import org.shopwright.language.shop.Declaration;
import org.shopwright.language.shop.SetupLine;
import org.shopwright.language.shop.Step;
import org.shopwright.language.shop.StepLine;
import org.shopwright.language.shop.StepOption;
import org.shopwright.language.syntax.Syntax;
import org.shopwright.language.syntax.Tokens;
import org.shopwright.language.text.Span;

/**
 * Takes objects out of one text, each with the comma, {@code or} or {@code after} that it needs.
 */
final class DroppedText {
  private final Tokens tokens;
  private final BlockStructure structure;
  private final EditWriter writer;
  private final Set<EObject> dropped;
  private final BitSet gone = new BitSet();

  private DroppedText(Syntax syntax, EditWriter writer, List<EObject> objects) {
    tokens = syntax.tokens();
    structure = new BlockStructure(syntax);
    this.writer = writer;
    dropped = new LinkedHashSet<>(objects);
  }

  /** None of the objects lies within another. */
  static void remove(Syntax syntax, EditWriter writer, List<EObject> objects) {
    DroppedText text = new DroppedText(syntax, writer, objects);
    objects.forEach(text::mark);
    BitSet gone = text.gone;
    for (int from = gone.nextSetBit(0);
        from >= 0;
        from = gone.nextSetBit(gone.nextClearBit(from))) {
      writer.remove(text.tokens.span(from).through(text.tokens.span(gone.nextClearBit(from) - 1)));
    }
  }

  private void mark(EObject object) {
    if (object instanceof Declaration) {
      removeDeclaration(Spans.of(object));
    } else if (object instanceof StepOption option) {
      markOption(option);
    } else if (object instanceof StepLine || object instanceof SetupLine) {
      writer.remove(Spans.of(object));
    } else {
      markListed(object);
    }
  }

  /** The empty lines before it go only where others follow it. */
  private void removeDeclaration(Span span) {
    int next = tokens.indexAt(span.end());
    if (next == tokens.size()
        || tokens.text().substring(span.end(), tokens.start(next)).lines().count() > 1) {
      writer.removeDeclaration(span);
    } else {
      writer.remove(span);
    }
  }

  private void markListed(EObject name) {
    int token = first(name);
    int before = tokens.previous(token);
    while (gone.get(before)) {
      before = tokens.previous(before);
    }
    int after = tokens.next(token);
    gone.set(token);
    gone.set(!structure.is(before, ",") && structure.is(after, ",") ? after : before);
  }

  /** The first choice has no {@code or} to go with it, so the first that stays takes its place. */
  private void markOption(StepOption option) {
    List<StepOption> all = ((Step) option.eContainer()).getOptions();
    StepOption leaving = option;
    if (all.get(0) == option) {
      leaving = all.stream().filter(it -> !dropped.contains(it)).findFirst().orElseThrow();
      writer.replace(Spans.of(option), Spans.of(leaving).in(tokens.text()));
    }
    int before = tokens.previous(first(leaving));
    gone.set(
        structure.is(before, "on") ? tokens.previous(before) : before,
        tokens.indexAt(Spans.of(leaving).end()));
  }

  private int first(EObject object) {
    return tokens.indexAt(Spans.of(object).offset());
  }
}
