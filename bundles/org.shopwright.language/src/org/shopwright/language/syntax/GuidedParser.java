package org.shopwright.language.syntax;

import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.antlr.runtime.CharStream;
import org.antlr.runtime.TokenSource;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.impl.NodeModelBuilder;
import org.eclipse.xtext.parser.DefaultEcoreElementFactory;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.antlr.AntlrTokenDefProvider;
import org.eclipse.xtext.parser.antlr.AntlrTokenToStringConverter;
import org.eclipse.xtext.parser.antlr.IUnorderedGroupHelper;
import org.eclipse.xtext.parser.antlr.SyntaxErrorMessageProvider;
import org.eclipse.xtext.parser.antlr.XtextTokenStream;
import org.jspecify.annotations.Nullable;
import org.shopwright.language.parser.antlr.ShopAntlrTokenFileProvider;
import org.shopwright.language.parser.antlr.ShopParser;
import org.shopwright.language.problems.Code;
import org.shopwright.report.Finding;
import org.shopwright.report.Severity;
import org.shopwright.report.SourceId;

/** The generated parser, fed by {@link Syntax}. It needs no injector, and threads may share it. */
public final class GuidedParser extends ShopParser {
  /** Loads the grammar on first use. */
  public static final GuidedParser SHARED = new GuidedParser();

  private final Map<String, Integer> tokenTypes = new HashMap<>();

  private static final class ElementFactory extends DefaultEcoreElementFactory {
    private final AntlrTokenToStringConverter converter = new AntlrTokenToStringConverter();

    @Override
    protected Object getTokenAsStringIfPossible(Object tokenOrValue) {
      return converter.getTokenAsStringIfPossible(tokenOrValue);
    }
  }

  public GuidedParser() {
    AntlrTokenDefProvider definitions = new AntlrTokenDefProvider();
    definitions.setAntlrTokenFileProvider(new ShopAntlrTokenFileProvider());
    definitions.getTokenDefMap().forEach((type, name) -> tokenTypes.put(name, type));
    ElementFactory factory = new ElementFactory();
    factory.setConverterService(new ShopValueConverter());
    setGrammarAccess(ShopGrammar.access());
    setTokenDefProvider(definitions);
    setElementFactory(factory);
    setSyntaxErrorProvider(new SyntaxErrorMessageProvider());
    setUnorderedGroupHelper(IUnorderedGroupHelper.Null::new);
  }

  /** Parses a whole file. References are not linked yet. */
  public ParsedSource parseSource(SourceId id, String text, @Nullable Finding error) {
    return parseSource(id, text, error, new InputSizeGuard());
  }

  /** The same for one of several files, whose sizes the guard adds up. */
  public ParsedSource parseSource(
      SourceId id, String text, @Nullable Finding error, InputSizeGuard guard) {
    Optional<Finding> tooLarge =
        guard
            .refusal(text)
            .map(why -> Finding.about(id, Severity.ERROR, Code.LIMIT_EXCEEDED.id(), why));
    Syntax syntax =
        tooLarge.isPresent() ? Syntax.of(id, "", tooLarge.get()) : Syntax.of(id, text, error);
    IParseResult result = parse(getDefaultRuleName(), new GuidedTokenSource(syntax, tokenTypes));
    if (result.hasSyntaxErrors()) {
      INode node = result.getSyntaxErrors().iterator().next();
      throw new IllegalStateException(
          "The generated parser disagrees with its guide on line " + node.getStartLine());
    }
    return new ParsedSource(result, syntax);
  }

  @Override
  public IParseResult doParse(Reader reader) {
    StringWriter text = new StringWriter();
    try {
      reader.transferTo(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return parseSource(SourceId.UNNAMED, text.toString(), null);
  }

  @Override
  protected TokenSource createLexer(CharStream stream) {
    if (stream instanceof GuidedTokenSource guided) {
      return guided;
    }
    throw new UnsupportedOperationException("Only whole files can be parsed");
  }

  /** Xtext asks the stream for the whole text, which it would otherwise piece together again. */
  @Override
  protected XtextTokenStream createTokenStream(TokenSource source) {
    return new XtextTokenStream(source, getTokenDefProvider()) {
      @Override
      public String toString() {
        return ((GuidedTokenSource) source).text();
      }
    };
  }

  @Override
  protected NodeModelBuilder createNodeModelBuilder() {
    return new NodeModelBuilder();
  }
}
