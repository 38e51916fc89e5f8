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
import org.eclipse.emf.ecore.EStructuralFeature;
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
import org.shopwright.language.shop.ShopPackage.Literals;
import org.shopwright.language.syntax.GrammarPosition.RuleContext;
import org.shopwright.language.text.Characters;

/** The grammar as a graph of positions. This is possible because no rule is recursive. */
final class GrammarGraph {
  static final GrammarGraph SHOP = new GrammarGraph(ShopGrammar.access().getGrammar());

  private final Set<String> keywords = new LinkedHashSet<>();
  private final Map<String, Set<EClass>> typesByKeyword = new HashMap<>();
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
    RuleContext top = new RuleContext(entry, Literals.SHOP_FILE, null, null, false);
    start = new GrammarPosition(null, null, top);
    end = new GrammarPosition(null, null, top);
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
  Set<EClass> typesOf(String keyword) {
    return typesByKeyword.getOrDefault(keyword, Set.of());
  }

  private Fragment repeated(AbstractElement element, RuleContext context) {
    Fragment part = once(element, context);
    if (GrammarUtil.isMultipleCardinality(element)) {
      part.last().forEach(position -> position.precede(part.first()));
    }
    return GrammarUtil.isOptionalCardinality(element) ? part.or(Fragment.EMPTY) : part;
  }

  private Fragment once(AbstractElement element, RuleContext context) {
    if (element instanceof Keyword keyword) {
      return keyword(keyword.getValue(), context);
    }
    if (element instanceof EnumLiteralDeclaration literal) {
      return once(literal.getLiteral(), context);
    }
    if (element instanceof Assignment assignment) {
      EStructuralFeature feature = context.type().getEStructuralFeature(assignment.getFeature());
      return repeated(assignment.getTerminal(), context.setting(feature, null));
    }
    if (element instanceof CrossReference reference) {
      EClass target = (EClass) reference.getType().getClassifier();
      return repeated(reference.getTerminal(), context.setting(context.feature(), target));
    }
    if (element instanceof RuleCall call) {
      return call(call.getRule(), context);
    }
    if (element instanceof Group group) {
      return parts(group.getElements(), context).reduce(Fragment::then).orElseThrow();
    }
    if (element instanceof Alternatives alternatives) {
      return parts(alternatives.getElements(), context).reduce(Fragment::or).orElseThrow();
    }
    if (element instanceof Action) {
      return Fragment.EMPTY;
    }
    throw new IllegalStateException("The grammar must not use " + element.eClass().getName());
  }

  private Stream<Fragment> parts(List<AbstractElement> elements, RuleContext context) {
    return elements.stream().map(element -> repeated(element, context));
  }

  private Fragment keyword(String word, RuleContext context) {
    GrammarPosition position = new GrammarPosition(word, null, context);
    if (Characters.startsName(word.charAt(0))) {
      if (position.clause() == null) {
        throw new IllegalStateException(
            "The keyword `%s` of %s needs a row in the package `clauses`"
                .formatted(word, context.type().getName()));
      }
      keywords.add(word);
      typesByKeyword.computeIfAbsent(word, unused -> new HashSet<>()).add(context.type());
    }
    return Fragment.of(position);
  }

  private Fragment call(AbstractRule rule, RuleContext context) {
    if (rule instanceof TerminalRule) {
      return Fragment.of(new GrammarPosition(null, rule, context));
    }
    RuleContext inside =
        rule.getType().getClassifier() instanceof EClass type
            ? new RuleContext(
                rule, type, null, null, context.inScenario() || type == Literals.SCENARIO)
            : new RuleContext(rule, context.type(), context.feature(), null, context.inScenario());
    return repeated(rule.getAlternatives(), inside);
  }
}
