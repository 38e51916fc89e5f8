package org.shopwright.ide.data;

import java.util.List;
import org.shopwright.language.text.Span;

/**
 * One entry of the completion list.
 *
 * @param label what the list shows
 * @param detail a few words beside it
 * @param edit what choosing it does; it replaces the word that was begun
 * @param fields a template's tab stops, counted in the edit's text
 * @param caret where the caret ends up, counted in the edit's text
 */
public record Proposal(
    String label, String detail, ProposalKind kind, Edit edit, List<Span> fields, int caret) {

  /** What is proposed. */
  public enum ProposalKind {
    KEYWORD,
    TEMPLATE,
    UNIT,
    MACHINE,
    GROUP,
    RESOURCE,
    CALENDAR,
    ROUTING,
    JOB,
    STEP,
    FAMILY
  }

  public Proposal {
    fields = List.copyOf(fields);
  }
}
