package org.shopwright.ide.edits;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.shopwright.engine.problem.Problem;
import org.shopwright.language.model.Spans;
import org.shopwright.language.shop.Participant;
import org.shopwright.language.shop.StepLine;
import org.shopwright.language.syntax.Syntax;
import org.shopwright.language.syntax.Tokens;
import org.shopwright.language.text.Names;
import org.shopwright.language.text.Span;

/** How the people and tools of a plan or progress line are written after {@code with}. */
public final class WithText {
  private WithText() {}

  /** From the resource of each unit; null if there are none. */
  public static @Nullable String of(Problem problem, List<Integer> units) {
    List<String> parts = new ArrayList<>();
    int from = 0;
    while (from < units.size()) {
      int resource = units.get(from);
      int count = (int) units.stream().skip(from).takeWhile(unit -> unit == resource).count();
      parts.add(
          (count == 1 ? "" : count + " of ")
              + Names.afterWith(problem.resources().get(resource).name()));
      from += count;
    }
    return parts.isEmpty() ? null : String.join(", ", parts);
  }

  /** What a line of a shop without errors names; null if it names none. */
  static @Nullable String of(StepLine line) {
    return line.getParticipants().isEmpty()
        ? null
        : line.getParticipants().stream()
            .map(
                it ->
                    (it.getCount() == null ? "" : it.getCount() + " of ")
                        + Names.afterWith(it.getResource().getName()))
            .collect(Collectors.joining(", "));
  }

  /** Removes each {@code with} of a line, with its names. */
  static void remove(Syntax syntax, EditWriter writer, StepLine line) {
    Tokens tokens = syntax.tokens();
    List<Span> clauses = new ArrayList<>();
    for (Participant named : line.getParticipants()) {
      Span span = Spans.withKeyword(tokens, Spans.of(named));
      boolean continues = tokens.is(tokens.indexAt(span.offset()), ",");
      clauses.add(continues ? clauses.remove(clauses.size() - 1).through(span) : span);
    }
    clauses.forEach(writer::remove);
  }
}
