package org.shopwright.language.source;

import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.shopwright.language.problems.Code;
import org.shopwright.language.syntax.BaselineClause;
import org.shopwright.language.syntax.UsePaths;
import org.shopwright.language.text.Names;
import org.shopwright.language.text.ShopLimits;
import org.shopwright.language.text.UnreadableException;
import org.shopwright.report.SourceId;

/** Follows the {@code use} declarations from one file, and reads each file that they reach once. */
final class SourceWalk {
  private static final int MOST_FILES = 1000;

  private final SourceProvider provider;
  private final Map<SourceId, Source> sources = new LinkedHashMap<>();
  private final Map<SourceId, List<UseLink>> links = new LinkedHashMap<>();

  /** The name under which each file was first reached; a link or {@code ..} can give it others. */
  private final Map<Path, SourceId> names = new HashMap<>();

  private long size;

  SourceWalk(SourceProvider provider) {
    this.provider = provider;
  }

  SourceSet from(Source main) {
    List<String> paths = UsePaths.in(main.text());
    sources.put(main.id(), main);
    if (!paths.isEmpty()) {
      size = main.size();
      firstName(main.id());
    }
    follow(main, paths);
    Deque<Source> ranked = new ArrayDeque<>();
    rank(main.id(), new HashSet<>(), ranked);
    return new SourceSet(
        List.copyOf(ranked),
        links.values().stream().flatMap(List::stream).toList(),
        baseline(ranked));
  }

  private void follow(Source user, List<String> paths) {
    List<UseLink> own = new ArrayList<>();
    links.put(user.id(), own);
    paths.forEach(path -> own.add(link(user.id(), path)));
  }

  private UseLink link(SourceId user, String path) {
    Optional<SourceId> target = Optional.empty();
    String cannot = "Cannot read " + Names.inQuotes(path) + ": ";
    UseLink.UseFault fault;
    try {
      target = Optional.of(firstName(provider.beside(user, LocalFiles.relativePath(path))));
      if (!sources.containsKey(target.get())) {
        add(read(target.get(), path));
      }
      return new UseLink(user, path, target, Optional.empty());
    } catch (UnreadableException e) {
      fault = new UseLink.UseFault(e.code(), Names.inQuotes(path) + ": " + e.getMessage());
    } catch (NoSuchFileException e) {
      fault = new UseLink.UseFault(Code.UNREADABLE_FILE, cannot + "it does not exist.");
    } catch (IOException e) {
      fault =
          new UseLink.UseFault(
              Code.UNREADABLE_FILE, cannot + FileErrors.reason(e).replaceFirst("\\.?$", "."));
    } catch (IllegalArgumentException e) {
      fault = new UseLink.UseFault(Code.UNREADABLE_FILE, cannot + "it is no valid path.");
    }
    return new UseLink(user, path, target, Optional.of(fault));
  }

  private SourceId firstName(SourceId id) {
    return provider
        .locationOf(id)
        .map(file -> names.computeIfAbsent(LocalFiles.identity(file), unused -> id))
        .orElse(id);
  }

  private Source read(SourceId id, String path) throws IOException {
    if (sources.size() >= MOST_FILES) {
      throw new UnreadableException(
          Code.LIMIT_EXCEEDED, "A shop has at most " + ShopLimits.grouped(MOST_FILES) + " files.");
    }
    Source source =
        Source.isShopName(path) ? provider.read(id) : Source.ofTable(id, provider.readTable(id));
    if (source.table().map(table -> table.size() == 0).orElseGet(source.text()::isBlank)) {
      throw new IOException("it is empty");
    }
    if (size + source.size() > ShopLimits.MAX_FILE_BYTES) {
      throw new UnreadableException(
          Code.LIMIT_EXCEEDED,
          "With this file, the shop's files together are larger than the limit of 32 MiB.");
    }
    return source;
  }

  private void add(Source source) {
    size += source.size();
    sources.put(source.id(), source);
    follow(source, UsePaths.in(source.text()));
  }

  /** Puts each file before all that it uses, and otherwise keeps the order of the text. */
  private void rank(SourceId id, Set<SourceId> seen, Deque<Source> ranked) {
    if (sources.containsKey(id) && seen.add(id)) {
      List<UseLink> own = links.get(id);
      for (int index = own.size() - 1; index >= 0; index--) {
        own.get(index).target().ifPresent(target -> rank(target, seen, ranked));
      }
      ranked.addFirst(sources.get(id));
    }
  }

  private Optional<BaselineSource> baseline(Collection<Source> ranked) {
    for (Source source : ranked) {
      Optional<String> path = BaselineClause.in(source.text());
      if (path.isPresent()) {
        return Optional.of(BaselineSource.read(provider, source.id(), path.get()));
      }
    }
    return Optional.empty();
  }
}
