package org.shopwright.language.source;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.shopwright.language.problems.Code;
import org.shopwright.language.syntax.BaselineClause;
import org.shopwright.language.text.UnreadableException;
import org.shopwright.report.Finding;
import org.shopwright.report.Severity;
import org.shopwright.report.SourceId;

/**
 * The texts that make up one shop at one moment. Equal sets give equal analyses, so a set is the
 * key of every cache.
 *
 * @param all first the main source, which the user opened; declarations count in this order
 * @param baseline the file that the main source's header names, if it does
 */
public record SourceSet(List<Source> all, Optional<BaselineSource> baseline) {
  public SourceSet {
    all = List.copyOf(all);
    if (all.isEmpty() || all.stream().map(Source::id).distinct().count() < all.size()) {
      throw new IllegalArgumentException("A shop needs a main source, and each source only once");
    }
  }

  /** A shop whose baseline, if it names one, is not read. */
  public SourceSet(List<Source> all) {
    this(all, Optional.empty());
  }

  /** A shop of one text that is in no file. */
  public static SourceSet of(String text) {
    return new SourceSet(List.of(new Source(SourceId.UNNAMED, text)));
  }

  /** Reads a shop. A file that cannot be read becomes a source with an error. */
  public static SourceSet read(SourceProvider provider, SourceId main, SourceId... others) {
    return read(provider, readOne(provider, main), others);
  }

  /** The same for a caller that has the main text already. A file named twice counts once. */
  public static SourceSet read(SourceProvider provider, Source main, SourceId... others) {
    Map<SourceId, Source> sources = new LinkedHashMap<>();
    sources.put(main.id(), main);
    for (SourceId other : others) {
      sources.computeIfAbsent(other, id -> readOne(provider, id));
    }
    return new SourceSet(
        List.copyOf(sources.values()),
        BaselineClause.in(main.text()).map(path -> BaselineSource.read(provider, main.id(), path)));
  }

  public Source main() {
    return all.get(0);
  }

  /** Every file that was read or looked for. A change to any of them outdates this set. */
  public List<SourceId> files() {
    return Stream.concat(
            all.stream().map(Source::id), baseline.flatMap(BaselineSource::id).stream())
        .toList();
  }

  /** This shop after an edit of its main source that leaves the names of other files alone. */
  public SourceSet withMainText(String text) {
    List<Source> edited = new ArrayList<>(all);
    edited.set(0, new Source(main().id(), text));
    return new SourceSet(edited, baseline);
  }

  private static Source readOne(SourceProvider provider, SourceId id) {
    try {
      return provider.read(id);
    } catch (UnreadableException e) {
      return Source.unreadable(e.finding(id));
    } catch (IOException e) {
      return Source.unreadable(
          Finding.about(id, Severity.ERROR, Code.UNREADABLE_FILE.id(), FileErrors.cannotRead(e)));
    }
  }
}
