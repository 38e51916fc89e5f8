package org.shopwright.ui.whatif;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;
import org.shopwright.ide.advice.Advice;
import org.shopwright.ide.advice.Advisor;
import org.shopwright.ide.advice.Remedy;
import org.shopwright.language.Analysis;
import org.shopwright.report.Phrasing;
import org.shopwright.report.ScenarioReport;
import org.shopwright.report.ShopReport;
import org.shopwright.report.comparison.Comparison;
import org.shopwright.report.comparison.Comparison.ComparedRow;
import org.shopwright.ui.state.ScheduledShop;

/** Lists the remedies for late orders, each with its scenario and its comparison, to follow one. */
public final class AdviceDialog extends InquiryDialog {
  private static final int FOLLOW = IDialogConstants.CLIENT_ID;
  private static final int ADD = FOLLOW + 1;
  private static final int REMEDY_LINES = 10;
  private static final int DETAILS_WIDTH = 190;
  private static final int COMPARED_LINES = 18;
  private static final List<String> HEADINGS = List.of("Remedy", "Late jobs", "Weighted tardiness");

  /** A remedy for that version of the shop, with the rows that compare it with it. */
  private record ComparedRemedy(Analysis shop, Remedy remedy, List<ComparedRow> rows) {}

  private record AdviceWidgets(
      Label verdict,
      ProgressRow progress,
      Table list,
      Label summary,
      Text scenario,
      ComparisonTable comparison) {}

  private final Function<ScheduledShop, Optional<String>> job;
  private @Nullable AdviceWidgets widgets;
  private List<ComparedRemedy> remedies = List.of();

  private AdviceDialog(ScenarioTarget target, Function<ScheduledShop, Optional<String>> job) {
    super(target, "What Would Help");
    this.job = job;
  }

  /** Opens it and starts the search, for the one order that {@code job} names, or else for all. */
  public static void show(ScenarioTarget target, Function<ScheduledShop, Optional<String>> job) {
    AdviceDialog dialog = new AdviceDialog(target, job);
    dialog.open();
    dialog.ask();
  }

  @Override
  void ask() {
    list("Looking for remedies. Each is scheduled and checked before it is shown.", List.of());
    widgets()
        .progress()
        .start(
            "Finding what would help",
            target().scheduled(),
            (shop, settings, progress) -> {
              Advice advice =
                  Advisor.advise(
                      shop.analysis(), shop.report(), settings, job.apply(shop), progress);
              String verdict =
                  advice.verdict()
                      + (progress.isCancelled() ? " Cancelled: not all remedies were tried." : "");
              List<ComparedRemedy> found =
                  advice.remedies().stream().map(it -> compared(shop, it)).toList();
              return () -> list(verdict, found);
            });
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    Composite area = (Composite) super.createDialogArea(parent);
    Label verdict = paragraph(area);
    ProgressRow progress = new ProgressRow(area, why -> list(why, List.of()));
    Table list = new Table(area, SWT.BORDER | SWT.FULL_SELECTION | SWT.SINGLE);
    list.setHeaderVisible(true);
    HEADINGS.forEach(heading -> new TableColumn(list, SWT.LEAD).setText(heading));
    list.addListener(SWT.Selection, event -> showSelected());
    GridDataFactory.fillDefaults()
        .hint(SWT.DEFAULT, convertHeightInCharsToPixels(REMEDY_LINES))
        .applyTo(list);
    Label summary = paragraph(area);
    summary.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
    SashForm details = new SashForm(area, SWT.HORIZONTAL);
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .hint(
            convertWidthInCharsToPixels(DETAILS_WIDTH),
            convertHeightInCharsToPixels(COMPARED_LINES))
        .applyTo(details);
    Text scenario =
        new Text(details, SWT.BORDER | SWT.MULTI | SWT.READ_ONLY | SWT.V_SCROLL | SWT.WRAP);
    scenario.setFont(JFaceResources.getTextFont());
    list.setFocus();
    widgets =
        new AdviceWidgets(
            verdict, progress, list, summary, scenario, new ComparisonTable(details, SWT.BORDER));
    details.setWeights(2, 3);
    return area;
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, ADD, "&Add as Scenario", false)
        .setToolTipText("Adds it to the file and shows it in the chart. The shop stays as it is.");
    createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CLOSE_LABEL, false);
    createButton(parent, FOLLOW, "&Follow", true)
        .setToolTipText("Changes the shop, and keeps this schedule as its baseline.");
  }

  @Override
  protected void buttonPressed(int button) {
    if (button == FOLLOW) {
      selected().ifPresent(it -> follow(it.shop(), it.remedy()));
    } else if (button == ADD) {
      selected()
          .filter(it -> stillHolds(it.shop()) && target().add(it.shop(), it.remedy()))
          .ifPresent(it -> close());
    } else {
      super.buttonPressed(button);
    }
  }

  private static ComparedRemedy compared(ScheduledShop shop, Remedy remedy) {
    ShopReport both =
        shop.report().withScenarios(List.of(new ScenarioReport(remedy.name(), remedy.report())));
    return new ComparedRemedy(shop.analysis(), remedy, new Comparison(both).rows());
  }

  private void list(String verdict, List<ComparedRemedy> found) {
    remedies = found;
    say(widgets().verdict(), verdict);
    Table list = widgets().list();
    list.removeAll();
    for (ComparedRemedy each : found) {
      TableItem item = new TableItem(list, SWT.NONE);
      item.setText(0, Phrasing.printable(each.remedy().name()));
      // The comparison begins with the same figures.
      for (int column = 1; column < HEADINGS.size(); column++) {
        item.setText(column, each.rows().get(column - 1).cells().get(1).text());
      }
    }
    for (TableColumn column : list.getColumns()) {
      column.pack();
      column.setWidth(column.getWidth() + convertWidthInCharsToPixels(3));
    }
    list.select(0);

    showSelected();
  }

  private void showSelected() {
    Optional<ComparedRemedy> selected = selected();
    say(widgets().summary(), selected.map(it -> it.remedy().summary() + ".").orElse(""));
    widgets().scenario().setText(selected.map(it -> it.remedy().scenario().strip()).orElse(""));
    widgets()
        .comparison()
        .show(
            selected.isEmpty() ? List.of() : List.of(Comparison.SHOP, "With this remedy"),
            selected.map(ComparedRemedy::rows).orElse(List.of()));
    getButton(FOLLOW).setEnabled(selected.isPresent());
    getButton(ADD).setEnabled(selected.isPresent());
  }

  private Optional<ComparedRemedy> selected() {
    int index = widgets().list().getSelectionIndex();
    return index < 0 ? Optional.empty() : Optional.of(remedies.get(index));
  }

  private AdviceWidgets widgets() {
    return Objects.requireNonNull(widgets);
  }
}
