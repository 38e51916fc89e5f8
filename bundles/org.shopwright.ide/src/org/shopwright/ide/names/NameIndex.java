package org.shopwright.ide.names;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EClass;
import org.jspecify.annotations.Nullable;
import org.shopwright.ide.data.TokenCategory;
import org.shopwright.language.Analysis;
import org.shopwright.language.clauses.ValueKind;
import org.shopwright.language.formatting.BlockStructure;
import org.shopwright.language.shop.ShopPackage;
import org.shopwright.language.shop.ShopPackage.Literals;
import org.shopwright.language.syntax.GrammarPosition;
import org.shopwright.language.syntax.ParsedSource;
import org.shopwright.language.syntax.Syntax;
import org.shopwright.language.text.Names;

/**
 * Links every name in one of a shop's texts to its {@link NamedEntity}. Unlike the model's links it
 * also covers families and unknown names, and it is cheap enough to build on each keystroke.
 */
public final class NameIndex {

  private static final int MOST_DIGITS = 9;

  private final Syntax syntax;
  private final BlockStructure structure;
  private final @Nullable NamedEntity[] named;
  private final @Nullable NamedEntity[] enclosing;
  private final Namespaces shop;

  /** The names that hold from each of these tokens on. */
  private final NavigableMap<Integer, Namespaces> scopes = new TreeMap<>();

  private Namespaces visible;
  private final List<NameIndex> files;

  private NameIndex(Syntax syntax, List<NameIndex> files, Namespaces shop) {
    this.syntax = syntax;
    this.files = files;
    this.shop = shop;
    visible = shop;
    scopes.put(Integer.MIN_VALUE, shop);
    structure = new BlockStructure(syntax);
    named = new NamedEntity[syntax.tokens().size()];
    enclosing = new NamedEntity[named.length];
  }

  /** The index of an analysis's main source. */
  public static NameIndex of(Analysis analysis) {
    return of(analysis.syntax(), othersOf(analysis));
  }

  /** The index of a text that shares its names with others. */
  public static NameIndex of(Syntax own, List<Syntax> others) {
    List<NameIndex> files = new ArrayList<>();
    Namespaces namespaces = new Namespaces();
    files.add(new NameIndex(own, files, namespaces));
    others.forEach(other -> files.add(new NameIndex(other, files, namespaces)));
    files.forEach(NameIndex::declare);
    namespaces.linkReplacements();
    files.forEach(file -> IntStream.range(0, file.named.length).forEach(file::link));
    files.forEach(NameIndex::linkStepLines);
    return files.get(0);
  }

  /** An analysis's texts besides its main source. */
  public static List<Syntax> othersOf(Analysis analysis) {
    return analysis.files().sources().stream()
        .map(ParsedSource::syntax)
        .filter(other -> other != analysis.syntax())
        .toList();
  }

  /** Makes look-ups by name see what a token sees: in a scenario, its names too. */
  public NameIndex focusOn(int token) {
    visible = scopeOf(token);
    return this;
  }

  Namespaces scopeOf(int token) {
    return scopes.floorEntry(token).getValue();
  }

  /** The index of each of the shop's texts. */
  public List<NameIndex> files() {
    return Collections.unmodifiableList(files);
  }

  private void linkStepLines() {
    for (int token = 0; token < named.length; token++) {
      if (structure.sets(token, Literals.STEP_LINE__JOB)) {
        linkStepLine(token);
      }
    }
  }

  /** What kind of thing a name in that position stands for; a group counts as a machine here. */
  public static @Nullable TokenCategory kindOf(GrammarPosition position) {
    if (position.sets(Literals.RESOURCE_MENTION__RESOURCE)) {
      return TokenCategory.RESOURCE;
    }
    if (position.belongsTo(Literals.REMOVAL_SUBJECT)) {
      return TokenCategory.MACHINE;
    }
    EClass target = position.target();
    if (target != null) {
      return kindOf(target);
    }
    if (position.sets(Literals.NAMED__NAME)) {
      return kindOf(position.type());
    }
    return position.value() == ValueKind.FAMILY ? TokenCategory.FAMILY : null;
  }

  static TokenCategory kindOf(EClass type) {
    return switch (type.getClassifierID()) {
      case ShopPackage.MACHINE_DECLARATION, ShopPackage.STATION, ShopPackage.GROUPABLE ->
          TokenCategory.MACHINE;
      case ShopPackage.OPERATOR_DECLARATION,
          ShopPackage.CREW_DECLARATION,
          ShopPackage.TOOL_DECLARATION ->
          TokenCategory.RESOURCE;
      case ShopPackage.GROUP_DECLARATION -> TokenCategory.GROUP;
      case ShopPackage.CALENDAR_DECLARATION -> TokenCategory.CALENDAR;
      case ShopPackage.ROUTING_DECLARATION -> TokenCategory.ROUTING;
      case ShopPackage.JOB_DECLARATION -> TokenCategory.JOB;
      case ShopPackage.STEP -> TokenCategory.STEP;
      default -> throw new IllegalArgumentException("The editor knows no names of " + type);
    };
  }

  public Syntax syntax() {
    return syntax;
  }

  public BlockStructure structure() {
    return structure;
  }

  /** What a token names; a step's position in a plan or progress line counts as naming it. */
  public @Nullable NamedEntity named(int token) {
    return token >= 0 && token < named.length ? named[token] : null;
  }

  /**
   * The innermost step, job, routing or group around a token; in a plan or progress line, its step
   * or job.
   */
  public @Nullable NamedEntity enclosing(int token) {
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
  public List<NamedEntity> declared(TokenCategory kind) {
    return all(kind).stream()
        .filter(entity -> entity.kind() == kind && entity.isDeclared())
        .toList();
  }

  /** All that is named in a kind's namespace, declared or not. */
  public Collection<NamedEntity> all(TokenCategory kind) {
    return visible.all(kind);
  }

  /** Finds a name in a kind's namespace; machines, people, tools and groups share one. */
  public @Nullable NamedEntity find(TokenCategory kind, String name) {
    return visible.find(kind, name);
  }

  private void declare() {
    NamedEntity owner = null;
    NamedEntity inner = null;
    for (int token = 0; token < named.length; token++) {
      GrammarPosition position = syntax.position(token);
      if (position != null && (position.startsDeclaration() || position.endsScenario())) {
        if (position.startsScenario()) {
          scopes.put(token, shop.addScenario());
        } else if (!structure.isInScenario(token) && scopeOf(token) != shop) {
          scopes.put(token, shop);
        }
        owner = null;
        inner = null;
      } else if (position != null
          && position.belongsTo(Literals.STEP)
          && structure.startsEntry(token)) {
        owner =
            owner == null
                ? new NamedEntity(this, TokenCategory.JOB, "", NamedEntity.UNDECLARED)
                : owner;
        inner = owner.addStep(position.isName() ? name(token) : "", token);
        named[token] = position.isName() ? inner : null;
      } else if (position != null && position.sets(Literals.NAMED__NAME)) {
        owner = declare(token, position);
        inner = owner;
      } else if (structure.is(token, "}")) {
        inner = owner;
      }
      enclosing[token] = inner;
    }
  }

  /** A duplicate declaration gets an entity of its own, so that it can be renamed alone. */
  private NamedEntity declare(int token, GrammarPosition position) {
    TokenCategory kind = kindOf(position.type());
    NamedEntity entity = new NamedEntity(this, kind, name(token), token);
    scopeOf(token).declare(entity);
    named[token] = entity;
    if (kind == TokenCategory.RESOURCE) {
      entity.call(
          position.belongsTo(Literals.TOOL_DECLARATION)
              ? "tool"
              : position.belongsTo(Literals.CREW_DECLARATION) ? "crew" : "person");
    }
    return entity;
  }

  private void link(int token) {
    GrammarPosition position = syntax.position(token);
    TokenCategory kind = position == null || named[token] != null ? null : kindOf(position);
    if (kind == null || kind == TokenCategory.STEP) {
      return;
    }
    NamedEntity job =
        structure.sets(token, Literals.REMOVAL_SUBJECT__REMOVED)
            ? scopeOf(token).find(TokenCategory.JOB, name(token))
            : null;
    NamedEntity entity =
        job != null && job.isDeclared() ? job : scopeOf(token).findOrAdd(this, kind, name(token));
    named[token] = entity;
    NamedEntity user = enclosing[token];
    if (user != null && kind == TokenCategory.FAMILY) {
      user.giveFamily();
    } else if (user != null && (kind == TokenCategory.MACHINE || kind == TokenCategory.ROUTING)) {
      user.use(entity);
    } else if (user != null && kind == TokenCategory.RESOURCE) {
      user.need(entity);
    }
  }

  /** Runs last, since a job's steps may be those of a routing further down. */
  private void linkStepLine(int first) {
    NamedEntity job = named[first];
    NamedEntity inner = job;
    int token = first;
    do {
      if (job != null && structure.sets(token, Literals.STEP_LINE__STEP)) {
        named[token] = job.route().step(name(token));
      } else if (job != null && structure.sets(token, Literals.STEP_LINE__POSITION)) {
        named[token] = stepAt(job.route(), syntax.tokens().text(token));
      }
      NamedEntity step = named[token];
      inner = step != null && step.kind() == TokenCategory.STEP ? step : inner;
      enclosing[token++] = inner;
    } while (token < named.length
        && !structure.startsEntry(token)
        && !structure.startsDeclaration(token)
        && !structure.is(token, "}"));
  }

  private static @Nullable NamedEntity stepAt(NamedEntity route, String number) {
    if (number.length() > MOST_DIGITS || !number.chars().allMatch(Character::isDigit)) {
      return null;
    }
    int position = Integer.parseInt(number);
    return position < 1 || position > route.steps().size() ? null : route.steps().get(position - 1);
  }

  private String name(int token) {
    return Names.unquote(syntax.tokens().text(token));
  }
}
