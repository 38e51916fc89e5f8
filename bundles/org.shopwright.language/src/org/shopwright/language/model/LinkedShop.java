package org.shopwright.language.model;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.shopwright.language.shop.ShopFile;
import org.shopwright.language.syntax.ParsedSource;
import org.shopwright.language.syntax.Syntax;
import org.shopwright.language.text.Span;

/** A model with its references linked, and what is needed to read it. */
public record LinkedShop(ShopFile model, Syntax syntax, Declarations declarations, Times times) {
  public static LinkedShop of(ParsedSource parsed) {
    Declarations declarations = ShopLinker.link(parsed.model());
    return new LinkedShop(parsed.model(), parsed.syntax(), declarations, new Times(declarations));
  }

  /** A value with the keyword before it, such as {@code due 12}. */
  public Span clause(EObject object, EStructuralFeature feature) {
    return Spans.ofClause(syntax.tokens(), object, feature);
  }

  public int line(Span span) {
    return syntax.lines().line(span.offset());
  }
}
