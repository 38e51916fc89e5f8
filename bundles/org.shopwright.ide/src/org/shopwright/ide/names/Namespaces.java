package org.shopwright.ide.names;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.shopwright.ide.data.TokenCategory;

/** The names of a shop, or those of one of its scenarios, which hide the shop's. */
final class Namespaces {
  private final Map<TokenCategory, Map<String, NamedEntity>> byKind =
      new EnumMap<>(TokenCategory.class);
  private final List<Namespaces> scenarios = new ArrayList<>();
  private final Namespaces shop;

  Namespaces() {
    shop = this;
  }

  private Namespaces(Namespaces shop) {
    this.shop = shop;
  }

  Namespaces addScenario() {
    Namespaces scenario = new Namespaces(this);
    scenarios.add(scenario);
    return scenario;
  }

  /** The first of a name wins. */
  void declare(NamedEntity entity) {
    own(entity.kind()).putIfAbsent(entity.name(), entity);
  }

  /** Once all is declared, tells each scenario's entities which of the shop's they replace. */
  void linkReplacements() {
    scenarios.stream()
        .flatMap(scenario -> scenario.byKind.values().stream())
        .flatMap(names -> names.values().stream())
        .forEach(entity -> entity.replace(find(entity.kind(), entity.name())));
  }

  @Nullable NamedEntity find(TokenCategory kind, String name) {
    NamedEntity found = own(kind).get(name);
    return found == null ? shop.own(kind).get(name) : found;
  }

  /** A name that nothing declares belongs to the shop. */
  NamedEntity findOrAdd(NameIndex user, TokenCategory kind, String name) {
    NamedEntity found = find(kind, name);
    if (found == null) {
      found = new NamedEntity(user, kind, name, NamedEntity.UNDECLARED);
      shop.declare(found);
    }
    return found;
  }

  /**
   * What a thing of this namespace would meet if it had that name, in any scenario that sees it.
   */
  @Nullable NamedEntity rival(TokenCategory kind, String name) {
    NamedEntity found = find(kind, name);
    for (Namespaces scenario : scenarios) {
      found = found == null ? scenario.find(kind, name) : found;
    }
    return found;
  }

  Collection<NamedEntity> all(TokenCategory kind) {
    if (shop == this) {
      return own(kind).values();
    }
    Map<String, NamedEntity> visible = new LinkedHashMap<>(shop.own(kind));
    visible.putAll(own(kind));
    return visible.values();
  }

  /** Machines, people, tools and groups share their names. */
  private Map<String, NamedEntity> own(TokenCategory kind) {
    boolean isStation = kind == TokenCategory.GROUP || kind == TokenCategory.RESOURCE;
    return byKind.computeIfAbsent(
        isStation ? TokenCategory.MACHINE : kind, unused -> new LinkedHashMap<>());
  }
}
