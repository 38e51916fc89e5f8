package org.shopwright.ide.advice;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.shopwright.language.Analysis;
import org.shopwright.language.formatting.ShopFormatter;
import org.shopwright.language.model.Spans;
import org.shopwright.language.shop.Declaration;
import org.shopwright.language.text.Names;
import org.shopwright.language.text.Span;

/** Writes scenarios, and the declarations in them that replace a shop's own. */
final class ScenarioText {
  private final Analysis shop;

  /** For each declaration to replace, the new text of each of its spans that changes. */
  private final Map<Declaration, Map<Span, String>> changes = new LinkedHashMap<>();

  private final List<String> added = new ArrayList<>();
  private final Set<String> taken = new HashSet<>();

  ScenarioText(Analysis shop) {
    this.shop = shop;
    shop.declarations().stations().forEach(it -> taken.add(it.getName()));
    shop.declarations().calendars().forEach(it -> taken.add(it.getName()));
  }

  static String of(String name, List<String> declarations) {
    String body =
        ShopFormatter.format(String.join("\n", declarations))
            .lines()
            .map(line -> line.isEmpty() ? "\n" : ShopFormatter.INDENT + line + "\n")
            .collect(Collectors.joining());
    return "scenario " + Names.inQuotes(name) + " {\n" + body + "}\n";
  }

  /** Returns the name itself if it is free, and else with the first number that makes it so. */
  static String unique(String name, Collection<String> taken) {
    String free = name;
    for (int number = 2; taken.contains(free); number++) {
      free = name + " " + number;
    }
    return free;
  }

  /** Returns a free name for another of the same kind: Mill3 for Mill1, and Saw2 for Saw. */
  String nameLike(String name) {
    String stem = name.replaceFirst("\\d+$", "");
    int number = 2;
    while (!taken.add(stem + number)) {
      number++;
    }
    return stem + number;
  }

  /** Returns a free name for a station or a calendar. */
  String freeName(String wanted) {
    String name = unique(wanted, taken);
    taken.add(name);
    return name;
  }

  String written(EObject object) {
    return written(Spans.of(object));
  }

  String written(Span span) {
    return shop.syntax(span.source()).tokens().text().substring(span.offset(), span.end());
  }

  void add(String declaration) {
    added.add(declaration);
  }

  /** Declares anew what holds an object, with another text in a span of it. */
  void replace(EObject within, Span span, String text) {
    EObject holder = within;
    while (!(holder instanceof Declaration)) {
      holder = holder.eContainer();
    }
    changes
        .computeIfAbsent(
            (Declaration) holder, any -> new TreeMap<>(Comparator.comparingInt(Span::offset)))
        .merge(span, text, (known, more) -> span.length() == 0 ? known + more : more);
  }

  /** The same with a text right behind the object. */
  void append(EObject object, String text) {
    Span span = Spans.of(object);
    replace(object, new Span(span.source(), span.end(), 0), text);
  }

  List<String> declarations() {
    List<String> all = new ArrayList<>(added);
    changes.forEach(
        (declaration, edits) -> {
          Span whole = Spans.of(declaration);
          StringBuilder text = new StringBuilder(written(whole));
          int shift = -whole.offset();
          for (Map.Entry<Span, String> edit : edits.entrySet()) {
            Span span = edit.getKey();
            text.replace(span.offset() + shift, span.end() + shift, edit.getValue());
            shift += edit.getValue().length() - span.length();
          }
          all.add(text.toString());
        });
    return all;
  }
}
