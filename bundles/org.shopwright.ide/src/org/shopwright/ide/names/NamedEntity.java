package org.shopwright.ide.names;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.shopwright.ide.data.TokenCategory;
import org.shopwright.language.text.Span;

/**
 * A machine, person, tool, group, calendar, routing, job, step or family. Only {@link NameIndex}
 * changes it, while it is built.
 */
public final class NamedEntity {
  /** Stands for the token of a name that nothing declares. */
  public static final int UNDECLARED = -1;

  private final TokenCategory kind;
  private final String name;
  private final int token;
  private final NameIndex home;
  private final @Nullable NamedEntity owner;
  private final int position;
  private final List<NamedEntity> steps = new ArrayList<>(0);
  private final List<NamedEntity> uses = new ArrayList<>(0);
  private @Nullable Map<String, NamedEntity> stepsByName;
  private final List<NamedEntity> needs = new ArrayList<>(0);
  private @Nullable String ownNoun;
  private boolean hasFamily;
  private @Nullable NamedEntity replaced;

  NamedEntity(NameIndex home, TokenCategory kind, String name, int token) {
    this(home, kind, name, token, null, 0);
  }

  private NamedEntity(
      NameIndex home,
      TokenCategory kind,
      String name,
      int token,
      @Nullable NamedEntity owner,
      int position) {
    this.home = home;
    this.kind = kind;
    this.name = name;
    this.token = token;
    this.owner = owner;
    this.position = position;
  }

  public TokenCategory kind() {
    return kind;
  }

  /** Its kind as a word, such as "machine". */
  public String noun() {
    String own = ownNoun;
    return own == null ? kind.name().toLowerCase(Locale.ROOT) : own;
  }

  /** Without quotes; empty for a step that has no name. */
  public String name() {
    return name;
  }

  /** The index of the file in which its {@link #token} stands. */
  public NameIndex home() {
    return home;
  }

  /** Where it is declared. */
  public Span span() {
    return home.syntax().tokens().span(token);
  }

  /** The token that declares it; for a step without a name, its {@code on}. */
  public int token() {
    return token;
  }

  public boolean isDeclared() {
    return token != UNDECLARED;
  }

  /** What it replaces, if it stands in a scenario and does; else itself. They share their name. */
  public NamedEntity original() {
    NamedEntity chain = owner;
    NamedEntity found =
        chain == null ? replaced : chain.original() == chain ? null : chain.original().step(name);
    return found == null ? this : found;
  }

  /** A step's job or routing. */
  public @Nullable NamedEntity owner() {
    return owner;
  }

  /** A step's position, from 1. */
  public int position() {
    return position;
  }

  /** A job's or routing's own steps. */
  public List<NamedEntity> steps() {
    return Collections.unmodifiableList(steps);
  }

  /** What it refers to: a step's machines and groups, a group's machines, a job's routing. */
  public List<NamedEntity> uses() {
    return Collections.unmodifiableList(uses);
  }

  /** The routing that a job makes, or else this itself: whichever holds its steps. */
  public NamedEntity route() {
    return uses.stream()
        .filter(used -> used.kind == TokenCategory.ROUTING)
        .findFirst()
        .orElse(this);
  }

  /** The machines that a step may run on or a group holds; for a machine, itself. */
  public List<NamedEntity> machines() {
    if (kind == TokenCategory.MACHINE) {
      return List.of(this);
    }
    return uses.stream()
        .filter(used -> kind == TokenCategory.STEP || used.kind == TokenCategory.MACHINE)
        .flatMap(used -> used.machines().stream())
        .distinct()
        .toList();
  }

  /** The people and tools that a step names or a group holds; for one of them, itself. */
  public List<NamedEntity> resources() {
    return switch (kind) {
      case RESOURCE -> List.of(this);
      case GROUP -> uses.stream().filter(used -> used.kind == TokenCategory.RESOURCE).toList();
      case STEP ->
          needs.stream().flatMap(needed -> needed.resources().stream()).distinct().toList();
      default -> List.of();
    };
  }

  /** Tells whether a step of this job or routing takes its name as its family. */
  public boolean isDefaultFamily() {
    return steps.stream().anyMatch(step -> !step.hasFamily);
  }

  public @Nullable NamedEntity step(String stepName) {
    Map<String, NamedEntity> named = stepsByName;
    return named == null ? null : named.get(stepName);
  }

  NamedEntity addStep(String stepName, int stepToken) {
    NamedEntity step =
        new NamedEntity(home, TokenCategory.STEP, stepName, stepToken, this, steps.size() + 1);
    steps.add(step);
    if (!stepName.isEmpty()) {
      Map<String, NamedEntity> named = stepsByName;
      if (named == null) {
        named = new HashMap<>();
        stepsByName = named;
      }
      named.putIfAbsent(stepName, step);
    }
    return step;
  }

  void use(NamedEntity used) {
    uses.add(used);
  }

  void need(NamedEntity needed) {
    needs.add(needed);
  }

  void call(String noun) {
    ownNoun = noun;
  }

  void replace(@Nullable NamedEntity ofShop) {
    replaced = ofShop;
  }

  void giveFamily() {
    hasFamily = true;
  }
}
