package org.shopwright.ui.editor.assist;

import java.util.List;
import java.util.Locale;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.swt.widgets.Display;
import org.shopwright.ide.data.Proposal;
import org.shopwright.language.clauses.ClauseTable;
import org.shopwright.ui.editor.Documents;

/** The proposals of one popup, and which of them stay in it while the user types on. */
final class ProposalList {
  /** The service cuts a list of names off here. */
  private static final int LONGEST_LIST = 200;

  private final ITextViewer viewer;
  private final List<Proposal> proposals;
  private final int invokedAt;
  private final boolean unasked;
  private boolean askedAgain;

  ProposalList(ITextViewer viewer, List<Proposal> proposals, int invokedAt, boolean unasked) {
    this.unasked = unasked;
    this.viewer = viewer;
    this.proposals = proposals;
    this.invokedAt = invokedAt;
  }

  ITextViewer viewer() {
    return viewer;
  }

  int invokedAt() {
    return invokedAt;
  }

  /**
   * Whether a popup must not open unasked: after a word that may end a line, it would capture
   * Enter.
   */
  boolean isInTheWay(String text) {
    return proposals.stream()
        .anyMatch(
            proposal -> {
              String typed = text.substring(proposal.edit().offset(), invokedAt);
              return mayBeFinished(proposal, typed)
                  || typed.isEmpty() && proposal.kind() == Proposal.ProposalKind.UNIT;
            });
  }

  boolean keeps(Proposal proposal, int caret) {
    if (caret == invokedAt) {
      return true;
    }
    if (caret < proposal.edit().offset()) {
      return false;
    }
    String typed = Documents.text(viewer.getDocument(), proposal.edit().offset(), caret);
    if (unasked && proposals.stream().anyMatch(other -> mayBeFinished(other, typed))) {
      return false;
    }
    if (proposals.size() >= LONGEST_LIST) {
      askAgain(typed);
      return false;
    }
    // With nothing left to complete the popup closes, so that Enter starts a new line.
    return matches(proposal, typed)
        && proposals.stream()
            .anyMatch(other -> matches(other, typed) && !isWrittenOut(other, typed));
  }

  private void askAgain(String typed) {
    // A popup that came with typing comes back by itself.
    if (!unasked
        && !askedAgain
        && !typed.isEmpty()
        && Documents.isWordPart(typed.charAt(typed.length() - 1))) {
      askedAgain = true;
      Display.getCurrent()
          .asyncExec(
              () -> {
                if (viewer.getTextWidget() != null) {
                  viewer
                      .getTextOperationTarget()
                      .doOperation(ISourceViewer.CONTENTASSIST_PROPOSALS);
                }
              });
    }
  }

  /** Any word is a family, which nothing declares, and {@code m} is a unit that is not proposed. */
  private static boolean mayBeFinished(Proposal proposal, String typed) {
    return switch (proposal.kind()) {
      case FAMILY -> true;
      case UNIT -> ClauseTable.unit(typed).isPresent();
      default -> isWrittenOut(proposal, typed);
    };
  }

  private static boolean isWrittenOut(Proposal proposal, String typed) {
    return proposal.edit().text().equals(typed);
  }

  private static boolean matches(Proposal proposal, String typed) {
    String begun = plain(typed);
    String text = plain(proposal.edit().text());
    return switch (proposal.kind()) {
      case KEYWORD, UNIT -> text.startsWith(begun);
      // A template is dropped once the user types past its keyword.
      case TEMPLATE -> text.startsWith(begun) && !begun.contains(" ");
      default -> begun.length() < 2 ? text.startsWith(begun) : text.contains(begun);
    };
  }

  private static String plain(String name) {
    return name.replace("\"", "").toLowerCase(Locale.ROOT);
  }
}
