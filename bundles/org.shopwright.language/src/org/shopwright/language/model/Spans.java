package org.shopwright.language.model;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.jspecify.annotations.Nullable;
import org.shopwright.language.shop.Named;
import org.shopwright.language.shop.Participant;
import org.shopwright.language.shop.ShopPackage.Literals;
import org.shopwright.language.shop.StepLine;
import org.shopwright.language.syntax.Original;
import org.shopwright.language.syntax.ParsedSource;
import org.shopwright.language.syntax.Tokens;
import org.shopwright.language.text.Names;
import org.shopwright.language.text.Span;
import org.shopwright.report.SourceId;

/** Where the model's objects and values are written. */
public final class Spans {
  private Spans() {}

  /** An object, from its first token to its last. */
  public static Span of(EObject object) {
    return of(ParsedSource.of(object).id(), NodeModelUtils.getNode(Original.of(object)));
  }

  /** A value or reference; the whole object where it is not written. */
  public static Span of(EObject object, EStructuralFeature feature) {
    List<Span> spans = all(object, feature);
    return spans.isEmpty() ? of(object) : spans.get(spans.size() - 1);
  }

  /** Each time that a feature is written. */
  public static List<Span> all(EObject object, EStructuralFeature feature) {
    SourceId source = ParsedSource.of(object).id();
    return NodeModelUtils.findNodesForFeature(Original.of(object), feature).stream()
        .map(node -> of(source, node))
        .toList();
  }

  public static Span ofName(Named named) {
    return of(named, Literals.NAMED__NAME);
  }

  /** A value with the keyword before it, such as {@code due 12}. */
  public static Span ofClause(EObject object, EStructuralFeature feature) {
    return withKeyword(ParsedSource.of(object).syntax().tokens(), of(object, feature));
  }

  /** From a line's {@code with} to the last name after it. The line must have one. */
  public static Span ofWith(StepLine line) {
    List<Participant> named = line.getParticipants();
    return withKeyword(ParsedSource.of(line).syntax().tokens(), of(named.get(0)))
        .through(of(named.get(named.size() - 1)));
  }

  public static Span withKeyword(Tokens tokens, Span value) {
    int keyword = tokens.previous(tokens.indexAt(value.offset()));
    return keyword < 0 ? value : tokens.span(keyword).through(value);
  }

  /** The name by which an object refers to another, whether or not there is one of that name. */
  public static @Nullable String writtenName(EObject object, EReference reference) {
    List<INode> nodes = NodeModelUtils.findNodesForFeature(Original.of(object), reference);
    String written = nodes.isEmpty() ? "" : nodes.get(nodes.size() - 1).getText();
    return written.isEmpty() ? null : Names.unquote(written);
  }

  private static Span of(SourceId source, INode node) {
    return new Span(source, node.getOffset(), node.getLength());
  }
}
