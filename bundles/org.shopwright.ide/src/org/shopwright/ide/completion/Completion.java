package org.shopwright.ide.completion;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.shopwright.ide.data.Edit;
import org.shopwright.ide.data.Proposal;
import org.shopwright.ide.data.Proposal.Kind;
import org.shopwright.ide.data.TokenKind;
import org.shopwright.ide.help.KeywordHelp;
import org.shopwright.ide.names.Candidates;
import org.shopwright.ide.names.Entity;
import org.shopwright.ide.names.NameIndex;
import org.shopwright.ide.names.Spellings;
import org.shopwright.language.formatting.Structure;
import org.shopwright.language.syntax.Slot;
import org.shopwright.language.syntax.Syntax;
import org.shopwright.language.syntax.Tokens;

/** The proposals at one caret. */
public final class Completion {
  /** Nobody scrolls further; typing on narrows the list. */
  private static final int MOST_NAMES = 200;

  private static final List<String> PROPOSED_UNITS = List.of("min", "h", "s", "d");

  private final Syntax syntax;
  private final Site site;
  private final NameIndex index;
  private final List<Proposal> proposals = new ArrayList<>();
  private final Set<String> labels = new HashSet<>();

  private Completion(Syntax syntax, Site site) {
    this.syntax = syntax;
    this.site = site;
    index = new NameIndex(syntax);
  }

  /** Returns the proposals, the likeliest first. */
  public static List<Proposal> at(Syntax syntax, int caret) {
    Site site = Site.at(syntax.tokens(), caret);
    if (site.kind() == Site.Kind.NOTHING) {
      return List.of();
    }
    Completion completion = new Completion(syntax, site);
    completion.propose();
    return List.copyOf(completion.proposals);
  }

  private void propose() {
    List<Slot> slots = new Expectations(syntax, site).slots();
    if (site.kind() == Site.Kind.UNIT) {
      slots.stream()
          .filter(slot -> slot.rule().equals("Amount"))
          .findFirst()
          .ifPresent(slot -> addUnits(slot, TimeStyle.of(syntax, site.token())));
      return;
    }
    if (site.kind() == Site.Kind.QUOTED) {
      slots.forEach(this::addNames);
      return;
    }
    Tokens tokens = syntax.tokens();
    int previous = tokens.previous(site.token());
    List<Slot> units = slots.stream().filter(slot -> slot.rule().equals("Unit")).toList();
    TimeStyle style = TimeStyle.of(syntax, units.isEmpty() ? site.token() : previous);
    if (!units.isEmpty()) {
      addUnits(units.get(0), style);
      boolean mayGoWithout = tokens.is(previous, "0") || slots.stream().anyMatch(this::isOf);
      if (style.hasUnits() && !mayGoWithout) {
        return;
      }
    }
    slots.forEach(slot -> addKeyword(slot, style));
    slots.forEach(this::addNames);
  }

  private boolean isOf(Slot slot) {
    return "of".equals(slot.keyword());
  }

  private void addUnits(Slot slot, TimeStyle style) {
    if (style != TimeStyle.PLAIN || slot.feature().equals("limit")) {
      PROPOSED_UNITS.stream()
          .filter(this::begins)
          .forEach(unit -> add(unit, KeywordHelp.of(unit), Kind.UNIT));
    }
  }

  private void addKeyword(Slot slot, TimeStyle style) {
    String keyword = slot.keyword();
    String help = KeywordHelp.of(slot);
    if (keyword == null || help.isEmpty() || slot.rule().equals("Unit") || !begins(keyword)) {
      return;
    }
    add(keyword, help, Kind.KEYWORD);
    if (Structure.startsDeclaration(slot)) {
      proposals.addAll(new Templates(index, style, site.replaced()).of(slot));
    }
  }

  /** Names that begin with what was typed come first, then those that hold it. */
  private void addNames(Slot slot) {
    new Candidates(index, site.token())
        .of(slot).stream()
            .filter(entity -> holdsPrefix(nameOf(entity)))
            .sorted(Comparator.comparing(entity -> !begins(nameOf(entity))))
            .limit(MOST_NAMES)
            .forEach(entity -> addName(slot, entity));
  }

  private void addName(Slot slot, Entity entity) {
    boolean asFamily = NameIndex.kindOf(slot) == TokenKind.FAMILY;
    String summary = asFamily ? "" : Spellings.summary(index, entity);
    String noun = asFamily ? "family" : entity.noun();
    Kind kind = asFamily ? Kind.FAMILY : Kind.valueOf(entity.kind().name());
    String detail = kind == Kind.STEP ? summary : (noun + " " + summary).strip();
    add(Spellings.reference(entity), detail, kind);
  }

  private static String nameOf(Entity entity) {
    return entity.name().isEmpty() ? Spellings.reference(entity) : entity.name();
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

  private void add(String text, String detail, Kind kind) {
    if (labels.add(text)) {
      Edit edit = Edit.replace(site.replaced(), text);
      proposals.add(new Proposal(text, detail, kind, edit, List.of(), text.length()));
    }
  }
}
