package org.shopwright.ide.bindings;

import java.util.Comparator;
import java.util.SortedSet;
import java.util.TreeSet;
import org.eclipse.xtext.ide.editor.folding.FoldingRange;
import org.eclipse.xtext.ide.editor.folding.FoldingRangeKind;
import org.eclipse.xtext.ide.editor.folding.IFoldingRangeProvider;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.CancelIndicator;
import org.shopwright.ide.ShopServices;
import org.shopwright.ide.data.Fold;

/** The declarations and comments that can be folded. */
final class ShopFoldingRangeProvider implements IFoldingRangeProvider {
  @Override
  public SortedSet<FoldingRange> getFoldingRanges(
      XtextResource resource, CancelIndicator cancelled) {
    SortedSet<FoldingRange> ranges =
        new TreeSet<>(
            Comparator.comparingInt(FoldingRange::getOffset)
                .thenComparingInt(FoldingRange::getLength));
    for (Fold fold : ShopServices.folds(DocumentResource.of(resource).awaitAnalysis(cancelled))) {
      FoldingRangeKind kind = fold.comment() ? FoldingRangeKind.COMMENT : null;
      ranges.add(new FoldingRange(fold.span().offset(), fold.span().length(), kind));
    }
    return ranges;
  }
}
