package org.shopwright.ide.names;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.shopwright.ide.data.TokenKind;
import org.shopwright.language.formatting.Structure;
import org.shopwright.language.syntax.Slot;
import org.shopwright.language.syntax.Syntax;
import org.shopwright.language.text.Names;

/**
 * Links every name in a text to its {@link Entity}. Unlike the model's links it also covers
 * families and unknown names, and it is cheap enough to build on each keystroke.
 */
public final class NameIndex {
  private static final Map<String, TokenKind> KIND_OF_CLASS =
      Map.of(
          "MachineDeclaration", TokenKind.MACHINE,
          "Station", TokenKind.MACHINE,
          "GroupDeclaration", TokenKind.GROUP,
          "CalendarDeclaration", TokenKind.CALENDAR,
          "RoutingDeclaration", TokenKind.ROUTING,
          "JobDeclaration", TokenKind.JOB,
          "Step", TokenKind.STEP);
  private static final int MOST_DIGITS = 9;

  private final Syntax syntax;
  private final Structure structure;
  private final @Nullable Entity[] named;
  private final @Nullable Entity[] enclosing;
  private final Map<TokenKind, Map<String, Entity>> namespaces = new EnumMap<>(TokenKind.class);

  public NameIndex(Syntax syntax) {
    this.syntax = syntax;
    structure = new Structure(syntax);
    named = new Entity[syntax.tokens().size()];
    enclosing = new Entity[named.length];
    declare();
    List<Integer> planLines = new ArrayList<>();
    for (int token = 0; token < named.length; token++) {
      link(token);
      if (structure.sets(token, "PlanLine", "job")) {
        planLines.add(token);
      }
    }
    planLines.forEach(this::linkPlanLine);
  }

  /** What kind of thing a name in that slot stands for; a group counts as a machine here. */
  public static @Nullable TokenKind kindOf(Slot slot) {
    if (!slot.isName() || slot.type().equals("Header")) {
      return null;
    }
    String target = slot.target();
    if (target == null && !slot.feature().equals("name")) {
      return TokenKind.FAMILY;
    }
    return KIND_OF_CLASS.get(target == null ? slot.type() : target);
  }

  public Syntax syntax() {
    return syntax;
  }

  public Structure structure() {
    return structure;
  }

  /** What a token names; a step's position in a plan line counts as naming it. */
  public @Nullable Entity named(int token) {
    return token >= 0 && token < named.length ? named[token] : null;
  }

  /** The innermost step, job, routing or group around a token; in a plan line, its step or job. */
  public @Nullable Entity enclosing(int token) {
    return token >= 0 && token < enclosing.length ? enclosing[token] : null;
  }

  /** The token that names something under a caret, or just before it. */
  public Optional<Integer> nameAt(int caret) {
    int token = syntax.tokens().indexAt(caret);
    if (named(token) != null && syntax.tokens().start(token) <= caret) {
      return Optional.of(token);
    }
    boolean touches = named(token - 1) != null && syntax.tokens().end(token - 1) == caret;
    return touches ? Optional.of(token - 1) : Optional.empty();
  }

  /** All that is declared of one kind, in the order of the text. */
  public List<Entity> declared(TokenKind kind) {
    return all(kind).stream()
        .filter(entity -> entity.kind() == kind && entity.isDeclared())
        .toList();
  }

  /** All that is named in a kind's namespace, declared or not. */
  public Collection<Entity> all(TokenKind kind) {
    return namespace(kind).values();
  }

  /** Finds a name in a kind's namespace; machines and groups share one. */
  public @Nullable Entity find(TokenKind kind, String name) {
    return namespace(kind).get(name);
  }

  private void declare() {
    Entity owner = null;
    Entity inner = null;
    for (int token = 0; token < named.length; token++) {
      Slot slot = syntax.slot(token);
      if (slot != null && Structure.startsDeclaration(slot)) {
        owner = null;
        inner = null;
      } else if (slot != null && slot.type().equals("Step") && structure.startsEntry(token)) {
        owner = owner == null ? new Entity(TokenKind.JOB, "", Entity.UNDECLARED) : owner;
        inner = owner.addStep(slot.isName() ? name(token) : "", token);
        named[token] = slot.isName() ? inner : null;
      } else if (slot != null && slot.feature().equals("name")) {
        owner = declare(token, slot);
        inner = owner;
      } else if (structure.is(token, "}")) {
        inner = owner;
      }
      enclosing[token] = inner;
    }
  }

  /** A second declaration of a name stands alone, so that renaming can tell the two apart. */
  private Entity declare(int token, Slot slot) {
    TokenKind kind = KIND_OF_CLASS.getOrDefault(slot.type(), TokenKind.JOB);
    Entity entity = new Entity(kind, name(token), token);
    namespace(kind).putIfAbsent(entity.name(), entity);
    named[token] = entity;
    return entity;
  }

  private void link(int token) {
    Slot slot = syntax.slot(token);
    TokenKind kind = slot == null || named[token] != null ? null : kindOf(slot);
    if (kind == null || kind == TokenKind.STEP) {
      return;
    }
    Entity entity =
        namespace(kind).computeIfAbsent(name(token), n -> new Entity(kind, n, Entity.UNDECLARED));
    named[token] = entity;
    Entity user = enclosing[token];
    if (user != null && kind == TokenKind.FAMILY) {
      user.giveFamily();
    } else if (user != null && (kind == TokenKind.MACHINE || kind == TokenKind.ROUTING)) {
      user.use(entity);
    }
  }

  /** Runs last, since a job's steps may be those of a routing further down. */
  private void linkPlanLine(int first) {
    Entity job = named[first];
    Entity inner = job;
    int token = first;
    do {
      if (job != null && structure.sets(token, "PlanLine", "step")) {
        named[token] = job.route().step(name(token));
      } else if (job != null && structure.sets(token, "PlanLine", "position")) {
        named[token] = stepAt(job.route(), syntax.tokens().text(token));
      }
      Entity step = named[token];
      inner = step != null && step.kind() == TokenKind.STEP ? step : inner;
      enclosing[token++] = inner;
    } while (token < named.length
        && !structure.startsEntry(token)
        && !structure.startsDeclaration(token)
        && !structure.is(token, "}"));
  }

  private static @Nullable Entity stepAt(Entity route, String number) {
    if (number.length() > MOST_DIGITS || !number.chars().allMatch(Character::isDigit)) {
      return null;
    }
    int position = Integer.parseInt(number);
    return position < 1 || position > route.steps().size() ? null : route.steps().get(position - 1);
  }

  private Map<String, Entity> namespace(TokenKind kind) {
    return namespaces.computeIfAbsent(
        kind == TokenKind.GROUP ? TokenKind.MACHINE : kind, unused -> new LinkedHashMap<>());
  }

  private String name(int token) {
    return Names.unquote(syntax.tokens().text(token));
  }
}
