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
import org.shopwright.language.syntax.GrammarPosition.Place;
import org.shopwright.language.text.Characters;

/** The grammar as a graph of positions. This is possible because no rule is recursive. */
final class GrammarGraph {
  static final GrammarGraph SHOP = new GrammarGraph(ShopGrammar.access().getGrammar());

  private final Set<String> keywords = new LinkedHashSet<>();
  private final Map<String, Set<String>> typesByKeyword = new HashMap<>();
  private final GrammarPosition start;
  private final GrammarPosition end;

  /**
   * A part of the grammar: the positions that can begin and end it, and whether it can be empty.
   */
  private record Fragment(
      List<GrammarPosition> first, List<GrammarPosition> last, boolean optional) {
    static final Fragment EMPTY = new Fragment(List.of(), List.of(), true);

    static Fragment of(GrammarPosition position) {
      return new Fragment(List.of(position), List.of(position), false);
    }

    Fragment then(Fragment next) {
      last.forEach(position -> position.precede(next.first));
      return new Fragment(
          optional ? joined(first, next.first) : first,
          next.optional ? joined(last, next.last) : next.last,
          optional && next.optional);
    }

    Fragment or(Fragment other) {
      return new Fragment(
          joined(first, other.first), joined(last, other.last), optional || other.optional);
    }

    private static List<GrammarPosition> joined(List<GrammarPosition> a, List<GrammarPosition> b) {
      return Stream.concat(a.stream(), b.stream()).toList();
    }
  }

  private GrammarGraph(Grammar grammar) {
    AbstractRule entry = grammar.getRules().get(0);
    Place top = new Place(entry.getName(), entry.getName(), "", null);
    start = new GrammarPosition(null, "", top);
    end = new GrammarPosition(null, "EOF", top);
    Fragment.of(start).then(repeated(entry.getAlternatives(), top)).then(Fragment.of(end));
  }

  /** The position before the first token. */
  GrammarPosition start() {
    return start;
  }

  /** The position of the end of the text. */
  GrammarPosition end() {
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

  boolean startsDeclaration(GrammarPosition position) {
    return position != end && start.follow().contains(position);
  }

  private Fragment repeated(AbstractElement element, Place place) {
    Fragment part = once(element, place);
    if (GrammarUtil.isMultipleCardinality(element)) {
      part.last().forEach(position -> position.precede(part.first()));
    }
    return GrammarUtil.isOptionalCardinality(element) ? part.or(Fragment.EMPTY) : part;
  }

  private Fragment once(AbstractElement element, Place place) {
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
      return parts(group.getElements(), place).reduce(Fragment::then).orElseThrow();
    }
    if (element instanceof Alternatives alternatives) {
      return parts(alternatives.getElements(), place).reduce(Fragment::or).orElseThrow();
    }
    if (element instanceof Action) {
      return Fragment.EMPTY;
    }
    throw new IllegalStateException("The grammar must not use " + element.eClass().getName());
  }

  private Stream<Fragment> parts(List<AbstractElement> elements, Place place) {
    return elements.stream().map(element -> repeated(element, place));
  }

  private Fragment keyword(String word, Place place) {
    if (Characters.startsName(word.charAt(0))) {
      keywords.add(word);
      typesByKeyword.computeIfAbsent(word, unused -> new HashSet<>()).add(place.type());
    }
    return Fragment.of(new GrammarPosition(word, "", place));
  }

  private Fragment call(AbstractRule rule, Place place) {
    if (rule instanceof TerminalRule) {
      return Fragment.of(new GrammarPosition(null, rule.getName(), place));
    }
    Place inside =
        rule.getType().getClassifier() instanceof EClass type
            ? new Place(rule.getName(), type.getName(), "", null)
            : new Place(rule.getName(), place.type(), place.feature(), null);
    return repeated(rule.getAlternatives(), inside);
  }
}
