package org.shopwright.ui.whatif;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;
import org.shopwright.ide.advice.OrderRequest;
import org.shopwright.ide.advice.PromisedDate;
import org.shopwright.ide.advice.Promiser;
import org.shopwright.ide.data.EditRefusedException;
import org.shopwright.language.Analysis;
import org.shopwright.language.shop.Named;
import org.shopwright.report.ScenarioReport;
import org.shopwright.report.comparison.Comparison;
import org.shopwright.report.comparison.Comparison.ComparedRow;

/** Asks for a new order, finds the date to promise, and adds the order with that due date. */
public final class PromiseDialog extends InquiryDialog {
  private static final int FIND = IDialogConstants.CLIENT_ID;
  private static final int ADD = FIND + 1;
  private static final int RUSH = FIND + 2;
  private static final int COMPARED_LINES = 16;
  private static final String INTRODUCTION =
      "Finds the earliest date for a new order that harms no other.";

  /** The date for that version of the shop. */
  private record FoundDate(Analysis shop, PromisedDate date) {}

  private record OrderFields(Combo routing, Text quantity, Text name, Text release) {
    OrderRequest read() throws EditRefusedException {
      return OrderRequest.typed(
          routing.getText(), quantity.getText(), name.getText(), release.getText());
    }
  }

  private record PromiseWidgets(
      OrderFields fields,
      ProgressRow progress,
      Label date,
      Label limit,
      Label rush,
      ComparisonTable comparison) {}

  private final List<String> routings;
  private @Nullable PromiseWidgets widgets;
  private Optional<FoundDate> found = Optional.empty();

  private PromiseDialog(ScenarioTarget target, List<String> routings) {
    super(target, "Promise a Date");
    this.routings = routings;
  }

  /** Opens it, with the routings of this analysis to choose from. */
  public static void show(ScenarioTarget target, Analysis shop) {
    PromiseDialog dialog =
        new PromiseDialog(
            target, shop.declarations().routings().stream().map(Named::getName).toList());
    dialog.open();
    dialog.clear(INTRODUCTION);
    dialog.widgets().fields().quantity().setFocus();
  }

  @Override
  void ask() {
    clear(INTRODUCTION);
    OrderRequest request;
    try {
      request = widgets().fields().read();
    } catch (EditRefusedException refusal) {
      clear(refusal.getMessage());
      return;
    }
    widgets()
        .progress()
        .start(
            "Finding a date to promise",
            target().scheduled(),
            (shop, settings, progress) -> {
              PromisedDate date =
                  Promiser.promise(shop.analysis(), shop.report(), settings, request, progress);
              if (progress.isCancelled()) {
                return () -> clear("Cancelled.");
              }
              List<ScenarioReport> ways =
                  new ArrayList<>(
                      List.of(new ScenarioReport("With the order", date.harmless().report())));
              date.rush()
                  .ifPresent(
                      rush -> ways.add(new ScenarioReport("As a rush", rush.remedy().report())));
              Comparison comparison = new Comparison(shop.report().withScenarios(ways));
              List<ComparedRow> rows = comparison.rows();
              return () -> {
                showDate(new FoundDate(shop.analysis(), date));
                widgets().comparison().show(comparison.headings(), rows);
              };
            });
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    Composite area = (Composite) super.createDialogArea(parent);
    OrderFields fields = createFields(area);
    Label date = paragraph(area);
    date.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
    PromiseWidgets created =
        new PromiseWidgets(
            fields,
            new ProgressRow(area, this::clear),
            date,
            paragraph(area),
            paragraph(area),
            new ComparisonTable(area, SWT.BORDER));
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .hint(SWT.DEFAULT, convertHeightInCharsToPixels(COMPARED_LINES))
        .applyTo(created.comparison().control());
    widgets = created;
    return area;
  }

  private OrderFields createFields(Composite area) {
    Composite form = new Composite(area, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(4).spacing(10, 8).applyTo(form);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(form);
    new Label(form, SWT.NONE).setText("&Routing:");
    Combo routing = new Combo(form, SWT.READ_ONLY);
    routing.setItems(routings.toArray(String[]::new));
    routing.select(0);
    watch(routing);
    return new OrderFields(
        routing,
        field(form, "&Quantity:", "pieces"),
        field(form, "&Name:", "New order"),
        field(form, "Not &before:", "now"));
  }

  private Text field(Composite form, String label, String hint) {
    new Label(form, SWT.NONE).setText(label);
    Text text = new Text(form, SWT.BORDER);
    text.setMessage(hint);
    watch(text);
    return text;
  }

  /** A date holds only for the order that it was found for. */
  private void watch(Control field) {
    GridDataFactory.fillDefaults().grab(true, false).applyTo(field);
    field.addListener(SWT.Modify, event -> clear(INTRODUCTION));
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, ADD, "&Add Order", false);
    createButton(parent, RUSH, "Add as R&ush", false);
    createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CLOSE_LABEL, false);
    createButton(parent, FIND, "&Find the Date", true);
  }

  @Override
  protected void buttonPressed(int button) {
    switch (button) {
      case FIND -> ask();
      case ADD -> found.ifPresent(it -> follow(it.shop(), it.date().harmless()));
      case RUSH ->
          found.ifPresent(it -> follow(it.shop(), it.date().rush().orElseThrow().remedy()));
      default -> super.buttonPressed(button);
    }
  }

  private void showDate(FoundDate answer) {
    found = Optional.of(answer);
    say(widgets().date(), answer.date().harmless().summary() + ".");
    say(widgets().limit(), answer.date().limit());
    say(widgets().rush(), answer.date().rushSummary() + ".");
    getButton(ADD).setEnabled(true);
    getButton(RUSH).setEnabled(answer.date().rush().isPresent());
  }

  private void clear(String words) {
    found = Optional.empty();
    widgets().progress().forget();
    say(
        widgets().date(),
        routings.isEmpty()
            ? "The shop has no routing that a new order could follow. Declare one first."
            : words);
    say(widgets().limit(), "");
    say(widgets().rush(), "");
    widgets().comparison().show(List.of(), List.of());
    getButton(FIND).setEnabled(!routings.isEmpty());
    getButton(ADD).setEnabled(false);
    getButton(RUSH).setEnabled(false);
  }

  private PromiseWidgets widgets() {
    return Objects.requireNonNull(widgets);
  }
}
