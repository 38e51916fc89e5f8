package org.shopwright.language.syntax;

import org.eclipse.emf.common.notify.Adapter;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.ParseResult;
import org.shopwright.language.shop.ShopFile;
import org.shopwright.report.SourceId;

/** A parsed source. There always is a model, however broken the text. */
public final class ParsedSource extends ParseResult {
  private final Syntax syntax;

  /** Leads from a model's root back to its source. Outside Xtext a model is in no resource. */
  private static final class OwnerAdapter extends AdapterImpl {
    private final ParsedSource source;

    OwnerAdapter(ParsedSource source) {
      this.source = source;
    }
  }

  ParsedSource(IParseResult result, Syntax syntax) {
    super(result.getRootASTElement(), result.getRootNode(), !syntax.findings().isEmpty());
    this.syntax = syntax;
    model().eAdapters().add(new OwnerAdapter(this));
  }

  /** The source in which an object of the model is written. */
  public static ParsedSource of(EObject object) {
    for (Adapter adapter : EcoreUtil.getRootContainer(Original.of(object)).eAdapters()) {
      if (adapter instanceof OwnerAdapter owner) {
        return owner.source;
      }
    }
    throw new IllegalArgumentException("Not part of a parsed source: " + object);
  }

  public SourceId id() {
    return syntax.tokens().source();
  }

  public ShopFile model() {
    return (ShopFile) getRootASTElement();
  }

  public Syntax syntax() {
    return syntax;
  }
}
