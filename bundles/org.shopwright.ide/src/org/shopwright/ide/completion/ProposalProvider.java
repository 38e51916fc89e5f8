package org.shopwright.ide.completion;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.shopwright.ide.data.Edit;
import org.shopwright.ide.data.Proposal;
import org.shopwright.ide.data.Proposal.ProposalKind;
import org.shopwright.ide.data.TokenCategory;
import org.shopwright.ide.names.EntityLabels;
import org.shopwright.ide.names.NameCandidates;
import org.shopwright.ide.names.NameIndex;
import org.shopwright.ide.names.NamedEntity;
import org.shopwright.language.clauses.ClauseTable;
import org.shopwright.language.clauses.ValueKind;
import org.shopwright.language.shop.ShopPackage.Literals;
import org.shopwright.language.syntax.GrammarPosition;
import org.shopwright.language.syntax.Syntax;
import org.shopwright.language.syntax.Tokens;
import org.shopwright.language.text.Names;

/** The proposals at one caret. */
public final class ProposalProvider {
  /** The most names in one list. Typing more letters narrows it. */
  private static final int MOST_NAMES = 200;

  private static final List<String> PROPOSED_UNITS = List.of("min", "h", "s", "d");

  private final Syntax syntax;
  private final CompletionSite site;
  private final NameIndex index;
  private final List<Proposal> proposals = new ArrayList<>();
  private final Set<String> labels = new HashSet<>();

  private final UseProposals uses;

  private ProposalProvider(Syntax syntax, CompletionSite site, Optional<Surroundings> around) {
    this.syntax = syntax;
    this.site = site;
    index =
        NameIndex.of(
            syntax, around.map(known -> NameIndex.othersOf(known.recent())).orElse(List.of()));
    index.focusOn(syntax.tokens().previous(site.token()));
    uses = new UseProposals(syntax, site, around);
  }

  /** Returns the proposals, the likeliest first. */
  public static List<Proposal> at(Syntax syntax, int caret, Optional<Surroundings> around) {
    CompletionSite site = CompletionSite.at(syntax.tokens(), caret);
    if (site.kind() == CompletionSite.SiteKind.NOTHING) {
      return List.of();
    }
    ProposalProvider completion = new ProposalProvider(syntax, site, around);
    completion.propose();
    return List.copyOf(completion.proposals);
  }

  private void propose() {
    List<GrammarPosition> positions = new CompletionFilter(syntax, site).positions();
    if (site.kind() == CompletionSite.SiteKind.UNIT) {
      positions.stream()
          .filter(GrammarPosition::isAmount)
          .findFirst()
          .ifPresent(position -> addUnits(position, TimeStyle.of(index, site.token())));
      return;
    }
    if (site.kind() == CompletionSite.SiteKind.QUOTED) {
      positions.forEach(this::addNames);
      return;
    }
    Tokens tokens = syntax.tokens();
    int previous = tokens.previous(site.token());
    List<GrammarPosition> units = positions.stream().filter(GrammarPosition::isUnit).toList();
    TimeStyle style = TimeStyle.of(index, units.isEmpty() ? site.token() : previous);
    if (!units.isEmpty()) {
      addUnits(units.get(0), style);
      boolean mayGoWithout =
          tokens.is(previous, "0") || positions.stream().anyMatch(position -> position.is("of"));
      if (style.hasUnits() && !mayGoWithout) {
        return;
      }
    }
    positions.forEach(position -> addKeyword(position, style));
    positions.forEach(this::addNames);
  }

  private void addUnits(GrammarPosition position, TimeStyle style) {
    if (style != TimeStyle.PLAIN || position.value() == ValueKind.REAL_TIME) {
      PROPOSED_UNITS.stream()
          .filter(this::begins)
          .forEach(
              unit -> add(unit, ClauseTable.unit(unit).orElseThrow().help(), ProposalKind.UNIT));
    }
  }

  private void addKeyword(GrammarPosition position, TimeStyle style) {
    String keyword = position.keyword();
    String help = position.help();
    if (keyword == null || help.isEmpty() || position.isUnit() || !begins(keyword)) {
      return;
    }
    add(keyword, help, ProposalKind.KEYWORD);
    if (position.startsDeclaration()) {
      proposals.addAll(new Templates(index, style, site.replaced()).of(position));
    }
  }

  /** Names that begin with what was typed come first, then those that hold it. */
  private void addNames(GrammarPosition position) {
    if (position.belongsTo(Literals.USE) && position.isName()) {
      proposals.addAll(position.sets(Literals.USE__PATH) ? uses.paths() : uses.options());
    }
    if (position.sets(Literals.HEADER__ZONE)) {
      ZoneId.getAvailableZoneIds().stream()
          .filter(zone -> (zone.contains("/") || "UTC".equals(zone)) && holdsPrefix(zone))
          .sorted()
          .limit(MOST_NAMES)
          .forEach(zone -> add(Names.inQuotes(zone), "time zone", ProposalKind.KEYWORD));
    }
    new NameCandidates(index, site.token())
        .of(position).stream()
            .filter(entity -> holdsPrefix(nameOf(entity)))
            .sorted(Comparator.comparing(entity -> !begins(nameOf(entity))))
            .limit(MOST_NAMES)
            .forEach(entity -> addName(position, entity));
  }

  private void addName(GrammarPosition position, NamedEntity entity) {
    boolean asFamily = NameIndex.kindOf(position) == TokenCategory.FAMILY;
    String summary = asFamily ? "" : EntityLabels.summary(entity);
    String noun = asFamily ? "family" : entity.noun();
    ProposalKind kind = asFamily ? ProposalKind.FAMILY : ProposalKind.valueOf(entity.kind().name());
    String detail = kind == ProposalKind.STEP ? summary : (noun + " " + summary).strip();
    add(EntityLabels.reference(entity), detail, kind);
  }

  private static String nameOf(NamedEntity entity) {
    return entity.name().isEmpty() ? EntityLabels.reference(entity) : entity.name();
  }

  private boolean begins(String word) {
    return word.regionMatches(true, 0, site.prefix(), 0, site.prefix().length());
  }

  /** One letter matches only at the start: it would be found in too many names. */
  private boolean holdsPrefix(String name) {
    String prefix = site.prefix();
    int last = prefix.length() < 2 ? 0 : name.length() - prefix.length();
    for (int at = 0; at <= last; at++) {
      if (name.regionMatches(true, at, prefix, 0, prefix.length())) {
        return true;
      }
    }
    return false;
  }

  private void add(String text, String detail, ProposalKind kind) {
    if (labels.add(text)) {
      Edit edit = Edit.replace(site.replaced(), text);
      proposals.add(new Proposal(text, detail, kind, edit, List.of(), text.length()));
    }
  }
}
