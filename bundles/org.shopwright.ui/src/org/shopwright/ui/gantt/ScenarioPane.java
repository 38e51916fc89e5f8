package org.shopwright.ui.gantt;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.jspecify.annotations.Nullable;
import org.shopwright.engine.problem.Problem;
import org.shopwright.language.Analysis;
import org.shopwright.report.Phrasing;
import org.shopwright.report.ScenarioReport;
import org.shopwright.report.ShopReport;
import org.shopwright.report.comparison.Comparison;
import org.shopwright.report.comparison.Comparison.ComparedRow;
import org.shopwright.report.gantt.Viewport;
import org.shopwright.ui.chart.ChartCanvas;
import org.shopwright.ui.chart.Selection;
import org.shopwright.ui.state.ComparedShop;
import org.shopwright.ui.state.ScenarioRuns;
import org.shopwright.ui.state.ScheduledShop;
import org.shopwright.ui.state.ShopSession;
import org.shopwright.ui.state.ShopState;
import org.shopwright.ui.whatif.ComparisonTable;

/**
 * The line above the chart in which a scenario is chosen, and the comparison beside the chart. They
 * take no room while the shop has no scenario.
 */
final class ScenarioPane {
  private final Composite line;
  private final Combo list;
  private final CLabel words;
  private final Link compare;
  private final Link adopt;
  private final ComparisonTable table;
  private List<String> names = List.of();
  private Optional<ShopSession> file = Optional.empty();
  private Optional<ComparedShop> compared = Optional.empty();
  private Optional<ScheduledShop> schedule = Optional.empty();
  private Optional<String> chosen = Optional.empty();
  private boolean tableWanted;

  /** The sash holds the chart and the list of changes, and the line goes above it. */
  ScenarioPane(SashForm sash, ChartCanvas canvas) {
    line = new Composite(sash.getParent(), SWT.NONE);
    line.moveAbove(sash);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(line);
    GridLayoutFactory.fillDefaults()
        .numColumns(5)
        .extendedMargins(8, 8, 0, 4)
        .spacing(12, 0)
        .applyTo(line);
    new Label(line, SWT.NONE).setText("Scenario:");
    list = new Combo(line, SWT.READ_ONLY);
    list.addListener(SWT.Selection, event -> choose(names, list.getSelectionIndex()));
    words = new CLabel(line, SWT.NONE);
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(0, SWT.DEFAULT)
        .applyTo(words);
    adopt = link("<a>Adopt Scenario</a>");
    compare = link("<a>Compare</a>");
    table = new ComparisonTable(sash, SWT.NONE);
    table.onJob(job -> select(canvas, job));
    table.onHeading(
        column ->
            compared.ifPresent(
                it ->
                    choose(
                        it.report().scenarios().stream().map(ScenarioReport::name).toList(),
                        column)));
    sash.setWeights(3, 2, 3);
  }

  void onLinks(Runnable comparing, Runnable adopting) {
    compare.addListener(SWT.Selection, event -> comparing.run());
    adopt.addListener(SWT.Selection, event -> adopting.run());
  }

  void setTableWanted(boolean wanted) {
    tableWanted = wanted;
    show();
  }

  /** Takes up the latest state of the followed file, if there is one. */
  void follow(Optional<ShopSession> followed) {
    Optional<ShopState> state = followed.map(ShopSession::state);
    boolean isSameFile = followed.equals(file);
    file = followed;
    // While the text is read, or has errors, the list stays as it was.
    List<String> latest =
        state
            .flatMap(ScenarioPane::validAnalysis)
            .map(Analysis::scenarioNames)
            .orElse(isSameFile ? names : List.of());
    if (!latest.equals(names)) {
      names = latest;
      list.setItems(
          Stream.concat(Stream.of(Comparison.SHOP), names.stream())
              .map(Phrasing::printable)
              .toArray(String[]::new));
      list.requestLayout();
    }
    Optional<ScenarioRuns> runs = followed.map(ShopSession::scenarios);
    chosen = runs.flatMap(ScenarioRuns::chosen).filter(names::contains);
    compared = runs.flatMap(it -> it.of(state.orElseThrow()));
    schedule = chosen.flatMap(name -> runs.orElseThrow().scheduleOf(state.orElseThrow(), name));
    show();
  }

  Optional<String> chosen() {
    return chosen;
  }

  Optional<ComparedShop> compared() {
    return compared;
  }

  /** The chosen scenario's schedule, if it has one by now. */
  Optional<ScheduledShop> schedule() {
    return schedule;
  }

  /** Whether the chart cannot show what is chosen, for now or at all. */
  boolean isAhead() {
    return chosen.isPresent() && schedule.isEmpty();
  }

  boolean canAdopt() {
    return schedule.filter(it -> it.report().isValid()).isPresent();
  }

  /**
   * The schedule to draw, if not the one that is drawn. While the shop is scheduled anew, its older
   * schedule does not come back in place of a scenario's, which may just have been adopted.
   */
  Optional<ScheduledShop> toDraw(ShopState state, @Nullable Chart drawn) {
    boolean isComing = state.phase() == ShopState.Phase.RUNNING && !state.isOutcomeCurrent();
    ScheduledShop own = state.outcome();
    return own == null || drawn != null && (isAhead() || isComing && drawn.scenario().isPresent())
        ? schedule
        : Optional.of(schedule.orElse(own));
  }

  /** The shop's status, unless an up-to-date scenario is shown in its place. */
  ChartStatus statusOf(ShopState state, ShopEditor editor) {
    boolean edited = !editor.hasText(state.text());
    return schedule.isPresent() && !edited
        ? new ChartStatus("This is a scenario. The shop itself is unchanged.", false)
        : ChartStatus.of(state, edited, editor.file().isTryingEdits());
  }

  /** The chosen scenario's report, or else the shop's with its scenarios. */
  ShopReport toExport(ShopReport shop) {
    ShopReport whole = compared.map(ComparedShop::report).orElse(shop);
    String title = file.map(it -> shop.orTitled(it.name())).orElse(shop).title();
    return whole.scenarios().stream()
        .filter(it -> chosen.equals(Optional.of(it.name())))
        .map(it -> it.titled(title))
        .findFirst()
        .orElse(whole);
  }

  private void choose(List<String> listed, int fromTheShop) {
    file.ifPresent(
        it ->
            it.scenarios()
                .choose(
                    fromTheShop > 0 ? Optional.of(listed.get(fromTheShop - 1)) : Optional.empty()));
  }

  private void show() {
    int index = chosen.map(names::indexOf).orElse(-1) + 1;
    if (list.getSelectionIndex() != index) {
      list.select(index);
    }
    String sentence = LegacyActionTools.escapeMnemonics(Phrasing.printable(sentence()));
    words.setText(sentence.isEmpty() ? " " : sentence);
    BaselineLine.setShown(line, !names.isEmpty());
    BaselineLine.setShown(adopt, canAdopt());
    BaselineLine.setShown(compare, !tableWanted);
    boolean hasTable = tableWanted && !names.isEmpty();
    if (hasTable) {
      List<ComparedRow> rows = compared.map(ComparedShop::rows).orElse(List.of());
      table.show(rows.isEmpty() ? List.of() : compared.orElseThrow().comparison().headings(), rows);
    }
    if (table.control().getVisible() != hasTable) {
      table.control().setVisible(hasTable);
      table.control().requestLayout();
    }
  }

  private String sentence() {
    if (compared.isEmpty()) {
      return chosen.isEmpty() ? "" : "It is scheduled after the shop.";
    }
    ComparedShop shop = compared.get();
    Optional<String> outcome = chosen.flatMap(shop.comparison()::outcomeOf);
    int left = shop.analysis().scenarioNames().size() - shop.report().scenarios().size();
    return outcome.orElse(
        left == 0
            ? ""
            : shop.running()
                ? "Scheduling " + Phrasing.count(left, "scenario") + "…"
                : "Stopped. Choose a scenario to go on.");
  }

  private Link link(String text) {
    Link link = new Link(line, SWT.NONE);
    link.setText(text);
    GridDataFactory.swtDefaults().applyTo(link);
    return link;
  }

  private static Optional<Analysis> validAnalysis(ShopState state) {
    Analysis analysis = state.analysis();
    return analysis == null || analysis.problem().isEmpty()
        ? Optional.empty()
        : Optional.of(analysis);
  }

  private static void select(ChartCanvas canvas, String name) {
    Viewport view = canvas.view();
    if (view != null) {
      Problem problem = view.rows().gantt().problem();
      problem.jobs().stream()
          .filter(job -> job.name().equals(name))
          .findFirst()
          .ifPresent(
              job -> canvas.choose(Selection.ofOperation(problem, job.last().index()), false));
    }
  }
}
