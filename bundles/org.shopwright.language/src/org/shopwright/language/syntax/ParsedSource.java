package org.shopwright.language.syntax;

import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.ParseResult;
import org.shopwright.language.shop.ShopFile;

/** A parsed text. There always is a model, however broken the text. */
public final class ParsedSource extends ParseResult {
  private final Syntax syntax;

  ParsedSource(IParseResult result, Syntax syntax) {
    super(result.getRootASTElement(), result.getRootNode(), !syntax.findings().isEmpty());
    this.syntax = syntax;
  }

  public ShopFile model() {
    return (ShopFile) getRootASTElement();
  }

  public Syntax syntax() {
    return syntax;
  }
}
