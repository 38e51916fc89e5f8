package org.shopwright.language;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.LazyStringInputStream;
import org.jspecify.annotations.Nullable;
import org.shopwright.language.source.DiskSources;
import org.shopwright.language.source.Source;
import org.shopwright.language.source.SourceSet;
import org.shopwright.language.source.UseGraph;
import org.shopwright.language.syntax.ParsedSource;
import org.shopwright.language.text.ShopText;
import org.shopwright.language.text.UnreadableException;
import org.shopwright.report.Finding;
import org.shopwright.report.ShopReport;
import org.shopwright.report.SourceId;

/** Xtext's resource for a shop's main source. It is analysed and solved at most once. */
public class ShopResource extends XtextResource {
  private SourceSet sources = SourceSet.of("");
  private @Nullable Analysis analysis;
  private @Nullable ShopReport report;

  /** Unlike Xtext's own loading, this tells the parser which source it reads. */
  @Override
  protected synchronized void doLoad(InputStream in, @Nullable Map<?, ?> options)
      throws IOException {
    setEncodingFromOptions(options);
    sources = readSources(in);
    updateInternalState(internalGetParseResult(), ShopPipeline.parse(sources.main()));
  }

  /** Takes the main source from the stream, decoded by its content whatever a build declares. */
  protected SourceSet readSources(InputStream in) throws IOException {
    SourceId id = new SourceId(getURI().isFile() ? getURI().toFileString() : getURI().toString());
    Source main;
    try {
      main =
          new Source(
              id,
              in instanceof LazyStringInputStream lazy
                  ? lazy.getString()
                  : ShopText.read(in).text());
    } catch (UnreadableException e) {
      main = Source.unreadable(e.finding(id));
    }
    return SourceSet.read(DiskSources.patient(), main);
  }

  /** A later token can change how an earlier one is read, so the whole text is parsed again. */
  @Override
  public synchronized void update(int offset, int replacedLength, String newText) {
    StringBuilder text = new StringBuilder(sources.main().text());
    try {
      reparse(text.replace(offset, offset + replacedLength, newText).toString());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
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
      known = ShopPipeline.analyze(sources, (ParsedSource) getParseResult());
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

  /**
   * Whether it is only a part of other shops of the same build, which check it and report on it.
   */
  boolean isPartOfOthers() {
    List<SourceId> others =
        getResourceSet() == null
            ? List.of()
            : getResourceSet().getResources().stream()
                .filter(ShopResource.class::isInstance)
                .map(other -> ((ShopResource) other).sources)
                .filter(other -> !other.links().isEmpty())
                .map(other -> other.main().id())
                .toList();
    return !new UseGraph(new DiskSources()).shopsUsing(sources.main().id(), others).isEmpty()
        && !analysis().standsAlone();
  }

  List<Finding> findings(boolean solved) {

    if (isPartOfOthers()) {
      return List.of();
    }
    return analysis().findingsToShow(solved ? report() : null);
  }
}
