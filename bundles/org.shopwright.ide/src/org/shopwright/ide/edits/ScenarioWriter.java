package org.shopwright.ide.edits;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.EcoreUtil2;
import org.shopwright.ide.data.Edit;
import org.shopwright.ide.data.EditRefusedException;
import org.shopwright.ide.data.FileEdit;
import org.shopwright.language.Analysis;
import org.shopwright.language.formatting.ShopFormatter;
import org.shopwright.language.model.Spans;
import org.shopwright.language.scenarios.ScenarioChanges;
import org.shopwright.language.shop.Availability;
import org.shopwright.language.shop.Declaration;
import org.shopwright.language.shop.Header;
import org.shopwright.language.shop.JobDeclaration;
import org.shopwright.language.shop.Plan;
import org.shopwright.language.shop.ProgressBlock;
import org.shopwright.language.shop.Removal;
import org.shopwright.language.shop.Scenario;
import org.shopwright.language.shop.ShopPackage.Literals;
import org.shopwright.language.shop.Station;
import org.shopwright.language.syntax.ParsedSource;
import org.shopwright.language.syntax.Syntax;
import org.shopwright.language.syntax.TokenKind;
import org.shopwright.language.syntax.Tokens;
import org.shopwright.language.text.Names;
import org.shopwright.language.text.Span;
import org.shopwright.report.SourceId;

/**
 * Writes a scenario into its shop's {@code .shop} files. A replacement takes the place of what it
 * replaces, and a new declaration follows the last of its kind.
 */
public final class ScenarioWriter {
  private final Analysis shop;
  private final Analysis scenario;
  private final ScenarioChanges changes;
  private final Set<EObject> dropped;
  private final Map<SourceId, EditWriter> writers = new LinkedHashMap<>();

  /** The texts that go after each declaration, or in its place if it is dropped. */
  private final Map<EObject, List<String>> placed = new LinkedHashMap<>();

  public ScenarioWriter(Analysis shop, Analysis scenario) {
    this.shop = shop;
    this.scenario = scenario;
    changes = scenario.scenarioChanges().orElseThrow();
    dropped = new LinkedHashSet<>(changes.dropped());
  }

  /** The edits of each file, the main source's first. They also name the baseline. */
  public List<FileEdit> write(String baseline) throws EditRefusedException {
    requireTablesStay();
    writeHeader(baseline);
    Scenario written = changes.scenario();
    boolean isInFile = shop.declarations().topLevel().contains(written);
    List<String> rest = new ArrayList<>();
    for (Declaration declaration : written.getDeclarations()) {
      if (!(declaration instanceof Removal
          || declaration instanceof Header
          || dropped.contains(declaration))) {
        anchorOf(declaration)
            .map(anchor -> placed.computeIfAbsent(anchor, unused -> new ArrayList<>()))
            .orElse(rest)
            .add(textOf(declaration));
      }
    }
    if (isInFile) {
      dropped.add(written);
      if (!rest.isEmpty()) {
        placed.put(written, rest);
      }
    }
    placed.forEach(this::place);
    if (!isInFile && !rest.isEmpty()) {
      writerOf(shop.mainSource()).addLast(String.join("\n", rest));
    }
    for (ParsedSource source : shop.files().sources()) {
      if (!shop.files().isTable(source.id())) {
        change(source.syntax(), writerOf(source.id()), source.model());
      }
    }
    return writers.entrySet().stream()
        .map(
            file ->
                new FileEdit(
                    file.getKey(),
                    shop.syntax(file.getKey()).tokens().text(),
                    file.getValue().edits()))
        .filter(file -> !file.edits().isEmpty())
        .toList();
  }

  /** Adds a scenario as it is to the end of the main source. */
  public static List<Edit> append(Analysis shop, String scenarioText) {
    EditWriter writer = new EditWriter(shop.syntax());
    writer.addLast(scenarioText.strip());
    return writer.edits();
  }

  /**
   * A table makes up a machine or a person only until a file declares it, so those may be replaced.
   */
  private void requireTablesStay() throws EditRefusedException {
    Set<String> declared = new HashSet<>();
    EcoreUtil2.getAllContentsOfType(changes.scenario(), Station.class)
        .forEach(it -> declared.add(it.getName()));
    for (EObject object :
        Stream.concat(dropped.stream(), changes.machines().keySet().stream()).toList()) {
      List<Station> names =
          object instanceof Station station
              ? List.of(station)
              : EcoreUtil2.typeSelect(object.eContents(), Station.class);
      if (shop.files().isInTable(object)
          && (names.isEmpty() || !declared.contains(names.get(0).getName()))) {
        throw Refusals.inOtherFile(shop, object);
      }
    }
  }

  private void writeHeader(String baseline) throws EditRefusedException {
    EditWriter writer = writerOf(shop.mainSource());
    Map<EStructuralFeature, String> settings = new LinkedHashMap<>();
    for (Header own : EcoreUtil2.typeSelect(changes.scenario().getDeclarations(), Header.class)) {
      HeaderWriter.goalsOf(own)
          .ifPresent(
              span ->
                  settings.put(
                      Literals.HEADER__GOAL,
                      span.in(scenario.syntax(span.source()).tokens().text())));
      if (own.isReentry()) {
        settings.put(Literals.HEADER__REENTRY, "reentry");
      }
    }
    settings.put(Literals.HEADER__BASELINE, Names.inQuotes(baseline));
    HeaderWriter.set(shop, writer, settings);
  }

  private Optional<EObject> anchorOf(Declaration own) {
    EObject replaced = changes.replaced().get(own);
    if (replaced != null && !shop.files().isInTable(replaced)) {
      return Optional.of(replaced);
    }
    // A plant that is changed may name what is new, and must stay whole for its other users.
    Optional<EObject> inPlant =
        changes.scenario().getDeclarations().stream()
            .flatMap(it -> Stream.ofNullable(changes.replaced().get(it)))
            .filter(
                it ->
                    isOfPlant(own)
                        && isOfPlant(it)
                        && !shop.isInMainSource(it)
                        && !shop.files().isInTable(it))
            .findFirst();
    ParsedSource file = ParsedSource.of(inPlant.orElse(shop.model()));
    return file.model().getDeclarations().stream()
        .filter(it -> it.eClass() == own.eClass() && !dropped.contains(it))
        .map(EObject.class::cast)
        .reduce((earlier, later) -> later)
        .or(() -> inPlant);
  }

  private static boolean isOfPlant(EObject declaration) {
    return !(declaration instanceof JobDeclaration
        || declaration instanceof Availability
        || declaration instanceof Plan
        || declaration instanceof ProgressBlock);
  }

  /** One of the scenario's declarations with its comments, laid out for the top of a file. */
  private String textOf(Declaration own) {
    Syntax syntax = ParsedSource.of(own).syntax();
    Tokens tokens = syntax.tokens();
    int first = tokens.indexAt(Spans.of(own).offset());
    while (tokens.kind(first - 1) == TokenKind.COMMENT && tokens.startsLine(first - 1)) {
      first--;
    }
    int last = tokens.indexAt(Spans.of(own).end()) - 1;
    while (tokens.kind(last + 1) == TokenKind.COMMENT && !tokens.startsLine(last + 1)) {
      last++;
    }
    EditWriter writer = new EditWriter(syntax);
    change(syntax, writer, own);
    int start = tokens.start(first);
    List<Edit> edits =
        writer.edits().stream()
            .map(it -> new Edit(it.offset() - start, it.length(), it.text()))
            .toList();
    String text = Edit.apply(tokens.text().substring(start, tokens.end(last)), edits);
    return ShopFormatter.format(text).strip().replaceAll("\r\n?", "\n");
  }

  private void place(EObject anchor, List<String> texts) {
    Span span = Spans.of(anchor);
    EditWriter writer = writerOf(span.source());
    if (dropped.contains(anchor)) {
      writer.insert(span.offset(), String.join("\n", texts));
      writer.replace(span, "");
    } else {
      writer.addAfter(anchor, String.join("\n", texts));
    }
  }

  /** Makes the changes that lie within an object, unless all that holds them goes. */
  private void change(Syntax syntax, EditWriter writer, EObject within) {
    DroppedText.remove(
        syntax,
        writer,
        dropped.stream()
            .filter(it -> !placed.containsKey(it) && staysIn(within, it.eContainer()))
            .toList());
    changes
        .machines()
        .forEach(
            (line, machine) -> {
              if (staysIn(within, line)) {
                writer.insert(
                    Spans.of(line, Literals.FACT_LINE__STATE).end(), " on " + Names.quote(machine));
              }
            });
  }

  private boolean staysIn(EObject within, EObject object) {
    EObject holder = object;
    while (holder != null && holder != within && !dropped.contains(holder)) {
      holder = holder.eContainer();
    }
    return holder == within;
  }

  private EditWriter writerOf(SourceId file) {
    return writers.computeIfAbsent(file, unused -> new EditWriter(shop.syntax(file)));
  }
}
