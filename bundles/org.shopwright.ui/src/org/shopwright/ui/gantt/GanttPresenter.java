package org.shopwright.ui.gantt;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchPage;
import org.jspecify.annotations.Nullable;
import org.shopwright.ide.data.Mention;
import org.shopwright.language.text.FileNames;
import org.shopwright.language.text.Span;
import org.shopwright.report.SourceId;
import org.shopwright.report.gantt.ChartLayout;
import org.shopwright.report.gantt.RowOwner;
import org.shopwright.ui.ShopPreferences;
import org.shopwright.ui.build.NatureHandler;
import org.shopwright.ui.build.ShopNature;
import org.shopwright.ui.chart.ChartCanvas;
import org.shopwright.ui.chart.ChartListener;
import org.shopwright.ui.chart.LegendCanvas;
import org.shopwright.ui.chart.Selection;
import org.shopwright.ui.state.ShopState;

/** Keeps the header, the chart and the followed editor in step. For the UI thread. */
final class GanttPresenter implements EditorFollower.FollowListener, ChartListener {
  private static final String NO_EDITOR = "Open a .shop file to see its schedule.";

  private final ChartHeader header;
  private final BaselineLine baselineLine;
  private final ChartCanvas canvas;
  private final ChangeTable changes;
  private final ScenarioPane scenarios;
  private final LegendCanvas legend;
  private final EditorFollower follower;
  private final ChartLoader loader;

  /** Hears of every change, with a line for the status bar. */
  private final Consumer<String> status;

  private ChartLayout layout = ChartLayout.DEFAULT.withFolds(ShopPreferences.foldsClosedTime());
  private boolean outlines;
  private Runnable listRequest = () -> {};
  private @Nullable Chart chart;

  /**
   * The span that the chart last selected in the editor. The caret event that follows is ignored.
   */
  private @Nullable Span revealed;

  GanttPresenter(Composite parent, IWorkbenchPage page, Consumer<String> status) {
    this.status = status;
    header = new ChartHeader(parent);
    baselineLine =
        new BaselineLine(
            parent, () -> listRequest.run(), () -> writer().ifPresent(ShopWriter::setBaseline));
    SashForm sash = new SashForm(parent, SWT.HORIZONTAL);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(sash);
    canvas = new ChartCanvas(sash, this);
    changes = new ChangeTable(sash, selection -> canvas.choose(selection, false), this::opened);
    scenarios = new ScenarioPane(sash, canvas);
    legend = new LegendCanvas(parent, canvas);
    follower = new EditorFollower(page, parent.getDisplay(), this);
    loader = new ChartLoader(parent.getDisplay(), this::show);
  }

  void start() {
    header.filter().addListener(SWT.Modify, event -> changed());
    header.filter().addListener(SWT.DefaultSelection, event -> canvas.setFocus());
    header.offer().addListener(SWT.Selection, event -> toEnable().ifPresent(NatureHandler::enable));
    canvas.addDisposeListener(
        event -> {
          follower.dispose();
          loader.forget();
        });
    switched();
    follower.start();
  }

  ChartCanvas canvas() {
    return canvas;
  }

  ScenarioPane scenarios() {
    return scenarios;
  }

  ChartHeader header() {
    return header;
  }

  Optional<ShopEditor> editor() {
    ShopEditor editor = follower.editor();
    return editor == null ? Optional.empty() : Optional.of(editor);
  }

  /** Present if the chart is the shop's own, and of exactly the editor's text. */
  Optional<ShopWriter> writer() {
    ShopEditor editor = follower.editor();
    Chart shown = chart;
    if (editor == null
        || shown == null
        || shown.scenario().isPresent()
        || !editor.hasText(shown.outcome().analysis().text())) {
      return Optional.empty();
    }
    return Optional.of(new ShopWriter(editor, shown.outcome()));
  }

  Optional<PlanActions> plan() {
    return writer().map(PlanActions::new);
  }

  /** Says what the header's link to the list of changes does. */
  void onListRequest(Runnable action) {
    listRequest = action;
  }

  void setChangesListed(boolean shown) {
    changes.setWanted(shown);
    changed();
  }

  void setOutlines(boolean shown) {
    outlines = shown;
    canvas.setBaseline(shown);
    changed();
  }

  void changeLayout(UnaryOperator<ChartLayout> change) {
    layout = change.apply(layout);
    changed();
  }

  @Override
  public void toggled(RowOwner group) {
    changeLayout(old -> old.withToggled(group.gantt().groups().get(group.index()).name()));
  }

  @Override
  public void switched() {
    clear(NO_EDITOR);
    changed();
  }

  private void clear(String why) {
    loader.forget();
    chart = null;
    legend.show(null);
    changes.show(null);
    canvas.showPlaceholder(why);
  }

  @Override
  public void changed() {
    header.showOffer(toEnable().isPresent());
    scenarios.follow(editor().map(ShopEditor::file));
    baselineLine.show(chart, writer(), changes.isWanted());
    ShopEditor editor = follower.editor();
    if (editor == null) {
      header.show("", List.of(), "", false);
      status.accept("");
      return;
    }
    ShopState state = editor.file().state();
    Optional<SourceId> whole = editor.file().partOf();
    if (whole.isPresent() && !state.hasWork()) {
      clear(
          "This file is a part of "
              + FileNames.of(whole.get())
              + ". Open that to see the schedule.");
      header.show(editor.file().name(), List.of(), "", false);
      status.accept("");
      return;
    }
    scenarios
        .toDraw(state, chart)
        .ifPresent(it -> loader.load(it, layout.withFilter(header.filter().getText()), outlines));
    ChartStatus chartStatus = scenarios.statusOf(state, editor);
    Chart shown = chart;
    if (shown == null) {
      canvas.showPlaceholder(
          chartStatus.outdated() ? "There is no schedule to show." : "Scheduling…");
    }
    // An outdated chart stays grey through later runs, until one of them replaces it.
    boolean replaced =
        shown != null && shown.outcome().analysis().sources().equals(state.sources());
    canvas.setGreyed(
        chartStatus.outdated() || scenarios.isAhead() || canvas.isGreyed() && !replaced);
    legend.redraw();
    header.show(
        shown == null ? editor.file().name() : shown.title(editor.file().name()),
        shown == null ? List.of() : shown.figures(),
        chartStatus.words(),
        chartStatus.outdated());
    status.accept(canvas.describeSelection());
  }

  @Override
  public void caretMoved(ITextSelection caret) {
    Span echo = revealed;
    if (echo == null || echo.offset() != caret.getOffset() || echo.length() != caret.getLength()) {
      revealed = null;
      links()
          .ifPresent(
              links -> canvas.select(links.selectionAt(caret.getOffset(), canvas.selection())));
      status.accept(canvas.describeSelection());
    }
  }

  @Override
  public void selected(Selection selection) {
    links().flatMap(links -> links.spanOf(selection)).ifPresent(this::reveal);
    status.accept(canvas.describeSelection());
  }

  @Override
  public void opened() {
    selected(canvas.selection());
    Optional<Mention> place = links().flatMap(links -> links.placeOf(canvas.selection()));
    editor().ifPresent(editor -> editor.goTo(place));
  }

  @Override
  public boolean allowsMove(int operation) {
    Optional<PlanActions> plan = plan();
    boolean allowed = plan.filter(it -> it.canPin(operation)).isPresent();
    if (!allowed) {
      status.accept(
          plan.isPresent()
              ? "Work that has begun goes by its progress, and cannot be moved."
              : scenarios.chosen().isPresent()
                  ? "A scenario's bars cannot be moved. Adopt it first, or choose the shop."
                  : "Bars can be moved once the chart is of the text in the editor: save it.");
    }
    return allowed;
  }

  @Override
  public void moved(int operation, int machine, long start) {
    plan().ifPresent(plan -> plan.pin(canvas.stepsOfBar(operation), machine, start));
  }

  private void show(Chart loaded) {
    Chart old = chart;
    chart = loaded;
    canvas.show(loaded.rows());
    legend.show(loaded.legend());
    changes.show(loaded.rows().gantt());
    boolean newText = old == null || !old.outcome().analysis().equals(loaded.outcome().analysis());
    if (newText && canvas.isFocusControl()) {
      // After a move, this shows the plan line that it wrote.
      selected(canvas.selection());
    }
    changed();
  }

  private void reveal(Span span) {
    revealed = span;
    editor().ifPresent(editor -> editor.part().selectAndReveal(span.offset(), span.length()));
  }

  private Optional<SourceLinks> links() {
    Chart shown = chart;
    return shown == null ? Optional.empty() : editor().flatMap(e -> SourceLinks.of(shown, e));
  }

  /** The project of the followed file, if scheduling is not enabled there. */
  private Optional<IProject> toEnable() {
    ShopEditor editor = follower.editor();
    IFile file = editor == null ? null : editor.file().resource();
    return file == null || ShopNature.isEnabled(file.getProject())
        ? Optional.empty()
        : Optional.of(file.getProject());
  }
}
