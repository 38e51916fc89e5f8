package org.shopwright.language;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.util.List;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.LazyStringInputStream;
import org.jspecify.annotations.Nullable;
import org.shopwright.language.syntax.ParsedSource;
import org.shopwright.language.text.ShopText;
import org.shopwright.language.text.UnreadableException;
import org.shopwright.report.Finding;
import org.shopwright.report.ShopReport;

/**
 * A shop as Xtext's builders and language server hold it. It is analysed and solved at most once.
 */
public class ShopResource extends XtextResource {
  private @Nullable Finding unreadable;
  private @Nullable Analysis analysis;
  private @Nullable ShopReport report;

  /** Decodes by content, whatever encoding a build declares. */
  @Override
  protected Reader createReader(InputStream in) throws IOException {
    unreadable = null;
    if (in instanceof LazyStringInputStream) {
      return super.createReader(in);
    }
    try {
      return new StringReader(ShopText.read(in).text());
    } catch (UnreadableException e) {
      unreadable = e.finding();
      return new StringReader("");
    }
  }

  @Override
  protected synchronized void updateInternalState(IParseResult parsed) {
    analysis = null;
    report = null;
    super.updateInternalState(parsed);
  }

  synchronized Analysis analysis() {
    Analysis known = analysis;
    if (known == null) {
      known = new Analysis((ParsedSource) getParseResult());
      analysis = known;
    }
    return known;
  }

  synchronized ShopReport report() {
    ShopReport known = report;
    if (known == null) {
      known = ShopPipeline.schedule(analysis());
      report = known;
    }
    return known;
  }

  List<Finding> findings(boolean solved) {
    Finding refusal = unreadable;
    if (refusal != null) {
      return List.of(refusal);
    }
    return solved ? report().findings() : analysis().findings();
  }
}
