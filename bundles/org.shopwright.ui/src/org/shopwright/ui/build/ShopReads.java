package org.shopwright.ui.build;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.core.resources.IFile;
import org.shopwright.language.source.SourceSet;
import org.shopwright.report.SourceId;
import org.shopwright.ui.state.WorkspaceSources;

/** The other files of each shop that is built, so that a change to one finds its shops. */
final class ShopReads {
  static final ShopReads INSTANCE = new ShopReads();

  private final Map<IFile, OtherFiles> known = new ConcurrentHashMap<>();

  /**
   * The files besides a shop's own.
   *
   * @param unread those of them that could not be read
   * @param published whether they are of a build, and not only looked up
   */
  record OtherFiles(List<SourceId> all, List<SourceId> unread, boolean published) {
    static OtherFiles of(SourceSet sources, boolean published) {
      return new OtherFiles(sources.files().stream().skip(1).toList(), sources.unread(), published);
    }
  }

  private ShopReads() {}

  /** Reads the shop's files if it has not been built since the workbench started. */
  List<SourceId> of(IFile shop) {
    if (!known.containsKey(shop)) {
      known.putIfAbsent(
          shop,
          OtherFiles.of(
              SourceSet.read(new WorkspaceSources(), WorkspaceSources.idOf(shop)), false));
    }
    return known.getOrDefault(shop, new OtherFiles(List.of(), List.of(), false)).all();
  }

  Map<IFile, OtherFiles> all() {
    return Map.copyOf(known);
  }

  /** Returns the files that the shop may have begun or ceased to use. */
  Set<SourceId> update(IFile shop, SourceSet sources) {
    OtherFiles now = OtherFiles.of(sources, true);
    OtherFiles before = known.put(shop, now);
    Set<SourceId> changed = new HashSet<>(now.all());
    if (before != null) {
      changed.addAll(before.all());
      changed.removeIf(
          file -> before.published() && before.all().contains(file) && now.all().contains(file));
    }
    return changed;
  }

  /** Returns the files that the shop used. */
  List<SourceId> forget(IFile shop) {
    OtherFiles before = known.remove(shop);
    return before == null ? List.of() : before.all();
  }
}
