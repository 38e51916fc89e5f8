package org.shopwright.ide.files;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.shopwright.language.Analysis;
import org.shopwright.language.source.Source;
import org.shopwright.language.source.SourceProvider;
import org.shopwright.language.source.SourceSet;
import org.shopwright.language.source.UseGraph;
import org.shopwright.report.SourceId;

/**
 * What an editor's analysis depends on.
 *
 * @param own the editor's file, with all that it uses
 * @param user a shop that uses the file, in which it is checked unless it stands alone
 */
public record EditedShop(SourceSet own, Optional<SourceSet> user) {
  public static EditedShop read(SourceProvider provider, Source edited) {
    return new EditedShop(
        SourceSet.read(provider, edited),
        new UseGraph(provider)
            .shopsUsing(edited.id()).stream()
                .map(shop -> SourceSet.read(provider, shop))
                .filter(shop -> shop.find(edited.id()).isPresent())
                .map(shop -> shop.withText(edited.id(), edited.text()))
                .findFirst());
  }

  /** The analysis to show, given that of {@link #own} and a way to get another. */
  public Analysis choose(Analysis alone, Function<SourceSet, Analysis> analyser) {
    return user.filter(shop -> !alone.standsAlone())
        .map(analyser)
        .map(whole -> whole.seenFrom(own.main().id()))
        .orElse(alone);
  }

  /** The files besides the editor's own. */
  public List<SourceId> otherFiles() {
    return Stream.concat(Stream.of(own), user.stream())
        .flatMap(shop -> shop.files().stream())
        .filter(file -> !file.equals(own.main().id()))
        .distinct()
        .toList();
  }
}
