package org.shopwright.language.source;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shopwright.language.problems.Code;
import org.shopwright.language.text.UnreadableException;
import org.shopwright.report.Finding;
import org.shopwright.report.Severity;
import org.shopwright.report.SourceId;

/**
 * The files that make up one shop at one moment. Equal sets give equal analyses, so a set is the
 * key of every cache.
 *
 * @param all first the main source; each comes before those that it uses, whose headers it
 *     overrides
 * @param links where each {@code use} leads
 * @param baseline the file that a header names, if one does
 */
public record SourceSet(List<Source> all, List<UseLink> links, Optional<BaselineSource> baseline) {
  public SourceSet {
    all = List.copyOf(all);
    links = List.copyOf(links);
    if (all.isEmpty() || all.stream().map(Source::id).distinct().count() < all.size()) {
      throw new IllegalArgumentException("A shop needs a main source, and each source only once");
    }
  }

  /** A shop for which no file that it names is read. */
  public SourceSet(List<Source> all) {
    this(all, List.of(), Optional.empty());
  }

  /** A shop of one text that is in no file. */
  public static SourceSet of(String text) {
    return new SourceSet(List.of(new Source(SourceId.UNNAMED, text)));
  }

  /** Reads a shop with all files that it uses. A failure becomes an error of its analysis. */
  public static SourceSet read(SourceProvider provider, SourceId main) {
    return read(provider, readOne(provider, main));
  }

  /** The same for a caller that has the main text already. */
  public static SourceSet read(SourceProvider provider, Source main) {
    return new SourceWalk(provider).from(main);
  }

  public Source main() {
    return all.get(0);
  }

  public Optional<Source> find(SourceId id) {
    return all.stream().filter(source -> source.id().equals(id)).findFirst();
  }

  /**
   * Every file that was read or looked for, the main one first. A change to any outdates this set.
   */
  public List<SourceId> files() {
    return Stream.of(
            all.stream().map(Source::id),
            links.stream().flatMap(link -> link.target().stream()),
            baseline.flatMap(BaselineSource::id).stream())
        .flatMap(Function.identity())
        .distinct()
        .toList();
  }

  /** A source, and all that it uses, directly or not. */
  public Set<SourceId> reachedFrom(SourceId start) {
    Set<SourceId> reached = new HashSet<>(Set.of(start));
    for (int known = 0; known < reached.size(); ) {
      known = reached.size();
      links.stream()
          .filter(link -> reached.contains(link.user()))
          .flatMap(link -> link.target().stream())
          .toList()
          .forEach(reached::add);
    }
    return reached;
  }

  /** Where a path that is written in a source leads. */
  public Optional<SourceId> target(SourceId user, @Nullable String path) {
    return links.stream()
        .filter(link -> link.user().equals(user) && link.path().equals(path))
        .findFirst()
        .flatMap(UseLink::target);
  }

  /** The used files that could not be read. */
  public List<SourceId> unread() {
    return links.stream()
        .filter(link -> link.fault().isPresent())
        .flatMap(link -> link.target().stream())
        .toList();
  }

  /** This shop after an edit of one source that leaves the names of other files alone. */
  public SourceSet withText(SourceId edited, String text) {
    return new SourceSet(
        all.stream()
            .map(source -> source.id().equals(edited) ? new Source(edited, text) : source)
            .toList(),
        links,
        baseline);
  }

  /** This shop with another file for its baseline, or with none. */
  public SourceSet withBaseline(Optional<BaselineSource> other) {
    return new SourceSet(all, links, other);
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
