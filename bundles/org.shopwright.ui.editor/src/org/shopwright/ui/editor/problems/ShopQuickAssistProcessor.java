package org.shopwright.ui.editor.problems;

import java.util.Comparator;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.quickassist.IQuickAssistInvocationContext;
import org.eclipse.jface.text.quickassist.IQuickAssistProcessor;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.ISourceViewer;
import org.jspecify.annotations.Nullable;
import org.shopwright.ide.LateJobs;
import org.shopwright.ide.ShopServices;
import org.shopwright.language.Analysis;
import org.shopwright.report.Finding;
import org.shopwright.ui.editor.Documents;
import org.shopwright.ui.editor.live.LiveShop;
import org.shopwright.ui.editor.live.Snapshot;

/** Offers the fixes for the problems on the caret's line, the nearest first. */
public final class ShopQuickAssistProcessor implements IQuickAssistProcessor {
  @Override
  public ICompletionProposal[] computeQuickAssistProposals(IQuickAssistInvocationContext context) {
    ISourceViewer viewer = context.getSourceViewer();
    LiveShop shop = LiveShop.of(viewer);
    if (shop == null) {
      return new ICompletionProposal[0];
    }
    Set<ProblemKey> offered = shop.current() != null ? offeredForMarkers(context) : Set.of();
    Snapshot snapshot = shop.await();
    if (snapshot == null) {
      return new ICompletionProposal[0];
    }
    int caret = context.getOffset();
    IRegion line = Documents.lines(viewer.getDocument(), caret, caret);
    return snapshot.findings().stream()
        .filter(finding -> finding.offset() <= Documents.end(line))
        .filter(finding -> finding.offset() + finding.length() >= line.getOffset())
        .filter(finding -> !offered.contains(ProblemKey.of(finding)))
        .sorted(Comparator.comparingInt(finding -> distance(finding, caret)))
        .flatMap(finding -> proposals(shop, snapshot, finding))
        .distinct()
        .toArray(ICompletionProposal[]::new);
  }

  private static Stream<ICompletionProposal> proposals(
      LiveShop shop, Snapshot snapshot, Finding finding) {
    Analysis analysis = snapshot.analysis();
    return Stream.concat(
        ShopServices.fixes(analysis, snapshot.report(), finding).stream()
            .map(fix -> new FixProposal(shop.viewer(), snapshot.text(), fix)),
        LateJobs.of(analysis, finding).stream()
            .map(
                job ->
                    new AdviceProposal(
                        Objects.requireNonNull(shop.file()), analysis.sources().main().id(), job)));
  }

  @Override
  public boolean canFix(Annotation annotation) {
    return annotation instanceof ProblemAnnotation problem && ShopServices.mayFix(problem.code());
  }

  @Override
  public boolean canAssist(IQuickAssistInvocationContext context) {
    return false;
  }

  @Override
  public @Nullable String getErrorMessage() {
    return null;
  }

  /** The Generic Editor has already asked {@link MarkerFixes} about the markers at the caret. */
  private static Set<ProblemKey> offeredForMarkers(IQuickAssistInvocationContext context) {
    Set<ProblemKey> keys = new HashSet<>();
    IAnnotationModel model = context.getSourceViewer().getAnnotationModel();
    if (model == null) {
      return keys;
    }
    int end = context.getOffset() + Math.max(0, context.getLength());
    ProblemKey.ofMarkers(model)
        .forEach(
            (marker, key) -> {
              Position place = model.getPosition(marker);
              if (place.length == 0
                  || place.offset <= context.getOffset() && end <= place.offset + place.length) {
                keys.add(key);
              }
            });
    return keys;
  }

  private static int distance(Finding finding, int caret) {
    return Math.max(
        0, Math.max(finding.offset() - caret, caret - finding.offset() - finding.length()));
  }
}
