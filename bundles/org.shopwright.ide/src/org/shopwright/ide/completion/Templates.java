package org.shopwright.ide.completion;

import java.util.ArrayList;
import java.util.List;
import org.shopwright.ide.data.Edit;
import org.shopwright.ide.data.Proposal;
import org.shopwright.ide.data.TokenCategory;
import org.shopwright.ide.names.EntityLabels;
import org.shopwright.ide.names.NameIndex;
import org.shopwright.ide.names.NamedEntity;
import org.shopwright.language.formatting.ShopFormatter;
import org.shopwright.language.syntax.GrammarPosition;
import org.shopwright.language.syntax.Tokens;
import org.shopwright.language.text.Span;
import org.shopwright.report.SourceId;

/** Whole declarations to fill in, with this file's own names and way of writing times. */
final class Templates {
  private final NameIndex index;
  private final TimeStyle style;
  private final Span replaced;

  Templates(NameIndex index, TimeStyle style, Span replaced) {
    this.index = index;
    this.style = style;
    this.replaced = replaced;
  }

  /** The templates that begin with the keyword of a position that starts a declaration. */
  List<Proposal> of(GrammarPosition position) {
    String keyword = position.keyword();
    return switch (keyword == null ? "" : keyword) {
      case "job" -> jobs();
      case "routing" ->
          List.of(
              template(
                  "routing with steps",
                  "routing <> {\n\t<> on <> for <>\n}",
                  unused("Part", TokenCategory.ROUTING),
                  "first",
                  first(TokenCategory.MACHINE, "Machine"),
                  time(1)));
      case "machine" ->
          List.of(
              template(
                  "machine with changeover",
                  "machine <> {\n\tchangeover <>\n}",
                  unused("Machine", TokenCategory.MACHINE),
                  time(1)),
              template(
                  "machine that takes loads",
                  "machine <> batch <>",
                  unused("Oven", TokenCategory.MACHINE),
                  "100"));
      case "crew" -> List.of(crew());
      case "scenario" ->
          List.of(
              template(
                  "scenario with another machine",
                  "scenario \"<>\" {\n\tmachine <>\n}",
                  "One more",
                  unused("Machine", TokenCategory.MACHINE)),
              template(
                  "scenario without an order",
                  "scenario \"<>\" {\n\twithout <>\n}",
                  "One fewer",
                  first(TokenCategory.JOB, "Order")));
      case "tool" ->
          List.of(
              template(
                  "tool with capacity",
                  "tool <> capacity <>",
                  unused("Fixture", TokenCategory.RESOURCE),
                  "2"));
      case "group" ->
          List.of(
              template(
                  "group of machines",
                  "group <> { <> }",
                  unused("Group", TokenCategory.GROUP),
                  first(TokenCategory.MACHINE, "Machine")));
      case "calendar" ->
          List.of(
              template(
                  "calendar with a shift",
                  "calendar <> {\n\t<> <>\n}",
                  unused("Days", TokenCategory.CALENDAR),
                  "mon-fri",
                  "06:00-14:00"));
      default -> List.of();
    };
  }

  private Proposal crew() {
    String name = unused("Crew", TokenCategory.RESOURCE);
    String calendar = first(TokenCategory.CALENDAR, "");
    return calendar.isEmpty()
        ? template("crew of a size", "crew <> { <> }", name, "2")
        : template("crew by shift", "crew <> { <> calendar <> }", name, "2", calendar);
  }

  private List<Proposal> jobs() {
    String name = unused("Order", TokenCategory.JOB);
    String machine = first(TokenCategory.MACHINE, "Machine");
    List<Proposal> jobs = new ArrayList<>();
    jobs.add(
        template(
            "job with steps",
            "job <> due <> {\n\ton <> for <>\n}",
            name,
            time(8),
            machine,
            time(1)));
    String routing = first(TokenCategory.ROUTING, "");
    if (!routing.isEmpty()) {
      jobs.add(
          template(
              "job from a routing", "job <> makes <> of <> due <>", name, "10", routing, time(8)));
    }
    return jobs;
  }

  /** Each {@code <>} of the pattern is a field. */
  private Proposal template(String label, String pattern, String... values) {
    String lineEnd = ShopFormatter.lineEnd(index.syntax().tokens().text());
    String[] parts =
        pattern
            .replace("\n", lineEnd + margin())
            .replace("\t", ShopFormatter.INDENT)
            .split("<>", -1);
    StringBuilder text = new StringBuilder(parts[0]);
    List<Span> fields = new ArrayList<>();
    for (int field = 0; field < values.length; field++) {
      fields.add(new Span(SourceId.UNNAMED, text.length(), values[field].length()));
      text.append(values[field]).append(parts[field + 1]);
    }
    Edit edit = Edit.replace(replaced, text.toString());
    return new Proposal(
        label, "template", Proposal.ProposalKind.TEMPLATE, edit, fields, text.length());
  }

  /** In a scenario, a template's further lines are indented too. */
  private String margin() {
    Tokens tokens = index.syntax().tokens();
    return index.structure().isInScenario(tokens.previous(tokens.indexAt(replaced.offset())))
        ? ShopFormatter.INDENT
        : "";
  }

  private String time(int amount) {
    return amount + (style.hasUnits() ? "h" : "");
  }

  private String first(TokenCategory kind, String otherwise) {
    List<NamedEntity> declared = index.declared(kind);
    return declared.isEmpty() ? otherwise : EntityLabels.reference(declared.get(0));
  }

  private String unused(String stem, TokenCategory kind) {
    String name = stem;
    for (int number = 2; index.find(kind, name) != null; number++) {
      name = stem + number;
    }
    return name;
  }
}
