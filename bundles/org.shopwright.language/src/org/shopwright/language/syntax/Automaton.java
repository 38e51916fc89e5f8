package org.shopwright.language.syntax;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.Action;
import org.eclipse.xtext.Alternatives;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.EnumLiteralDeclaration;
import org.eclipse.xtext.Grammar;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Group;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.TerminalRule;
import org.shopwright.language.syntax.Slot.Place;
import org.shopwright.language.text.Characters;

/** The grammar as a graph of slots. This is possible because no rule is recursive. */
final class Automaton {
  static final Automaton SHOP = new Automaton(ShopGrammar.access().getGrammar());

  private final Set<String> keywords = new LinkedHashSet<>();
  private final Map<String, Set<String>> typesByKeyword = new HashMap<>();
  private final Slot start;
  private final Slot end;

  /** A part of the grammar: the slots that can begin and end it, and whether it can be empty. */
  private record Part(List<Slot> first, List<Slot> last, boolean optional) {
    static final Part EMPTY = new Part(List.of(), List.of(), true);

    static Part of(Slot slot) {
      return new Part(List.of(slot), List.of(slot), false);
    }

    Part then(Part next) {
      last.forEach(slot -> slot.precede(next.first));
      return new Part(
          optional ? joined(first, next.first) : first,
          next.optional ? joined(last, next.last) : next.last,
          optional && next.optional);
    }

    Part or(Part other) {
      return new Part(
          joined(first, other.first), joined(last, other.last), optional || other.optional);
    }

    private static List<Slot> joined(List<Slot> a, List<Slot> b) {
      return Stream.concat(a.stream(), b.stream()).toList();
    }
  }

  private Automaton(Grammar grammar) {
    AbstractRule entry = grammar.getRules().get(0);
    Place top = new Place(entry.getName(), entry.getName(), "", null);
    start = new Slot(null, "", top);
    end = new Slot(null, "EOF", top);
    Part.of(start).then(repeated(entry.getAlternatives(), top)).then(Part.of(end));
  }

  /** The slot before the first token. */
  Slot start() {
    return start;
  }

  /** The slot of the end of the text. */
  Slot end() {
    return end;
  }

  /** Every keyword that is a word. */
  Set<String> keywords() {
    return Collections.unmodifiableSet(keywords);
  }

  /** The classes in whose rules a keyword stands. */
  Set<String> typesOf(String keyword) {
    return typesByKeyword.getOrDefault(keyword, Set.of());
  }

  boolean startsDeclaration(Slot slot) {
    return slot != end && start.follow().contains(slot);
  }

  private Part repeated(AbstractElement element, Place place) {
    Part part = once(element, place);
    if (GrammarUtil.isMultipleCardinality(element)) {
      part.last().forEach(slot -> slot.precede(part.first()));
    }
    return GrammarUtil.isOptionalCardinality(element) ? part.or(Part.EMPTY) : part;
  }

  private Part once(AbstractElement element, Place place) {
    if (element instanceof Keyword keyword) {
      return keyword(keyword.getValue(), place);
    }
    if (element instanceof EnumLiteralDeclaration literal) {
      return once(literal.getLiteral(), place);
    }
    if (element instanceof Assignment assignment) {
      Place assigned = new Place(place.rule(), place.type(), assignment.getFeature(), null);
      return repeated(assignment.getTerminal(), assigned);
    }
    if (element instanceof CrossReference reference) {
      String target = reference.getType().getClassifier().getName();
      Place referring = new Place(place.rule(), place.type(), place.feature(), target);
      return repeated(reference.getTerminal(), referring);
    }
    if (element instanceof RuleCall call) {
      return call(call.getRule(), place);
    }
    if (element instanceof Group group) {
      return parts(group.getElements(), place).reduce(Part::then).orElseThrow();
    }
    if (element instanceof Alternatives alternatives) {
      return parts(alternatives.getElements(), place).reduce(Part::or).orElseThrow();
    }
    if (element instanceof Action) {
      return Part.EMPTY;
    }
    throw new IllegalStateException("The grammar must not use " + element.eClass().getName());
  }

  private Stream<Part> parts(List<AbstractElement> elements, Place place) {
    return elements.stream().map(element -> repeated(element, place));
  }

  private Part keyword(String word, Place place) {
    if (Characters.startsName(word.charAt(0))) {
      keywords.add(word);
      typesByKeyword.computeIfAbsent(word, unused -> new HashSet<>()).add(place.type());
    }
    return Part.of(new Slot(word, "", place));
  }

  private Part call(AbstractRule rule, Place place) {
    if (rule instanceof TerminalRule) {
      return Part.of(new Slot(null, rule.getName(), place));
    }
    Place inside =
        rule.getType().getClassifier() instanceof EClass type
            ? new Place(rule.getName(), type.getName(), "", null)
            : new Place(rule.getName(), place.type(), place.feature(), null);
    return repeated(rule.getAlternatives(), inside);
  }
}
