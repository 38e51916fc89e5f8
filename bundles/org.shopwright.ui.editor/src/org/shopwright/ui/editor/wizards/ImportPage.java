package org.shopwright.ui.editor.wizards;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;
import org.shopwright.importers.ImportResult;
import org.shopwright.importers.ShopImporter;
import org.shopwright.importers.TableFile;
import org.shopwright.importers.options.ImportOptions;
import org.shopwright.language.text.ShopLimits;
import org.shopwright.report.Finding;
import org.shopwright.report.Severity;
import org.shopwright.report.SourceId;

/** Chooses a file and its import options, with a preview of the resulting shop. */
final class ImportPage extends WizardPage {
  private static final int PAUSE_MILLIS = 150;

  private record Controls(Text path, ImportOptionsForm form, ShopPreview preview, Text notes) {}

  private final Consumer<String> fileChosen;
  private @Nullable Controls controls;
  private @Nullable Job conversion;
  private int request;
  private String text = "";

  ImportPage(Consumer<String> fileChosen) {
    super("source");
    this.fileChosen = fileChosen;
    setTitle("Import a Spreadsheet or Benchmark");
    setDescription(
        "Choose a CSV, XLSX, XLS or ODS file, several that belong together, or a benchmark.");
    setPageComplete(false);
  }

  /** The shop, once the page is complete. */
  String text() {
    return text;
  }

  @Override
  public void createControl(Composite parent) {
    Composite page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(2).applyTo(page);
    Text path = fileRow(page);
    ImportOptionsForm form = new ImportOptionsForm(page, this::convert);
    GridDataFactory.fillDefaults().span(1, 2).applyTo(form.control());
    ShopPreview preview = new ShopPreview(page);
    GridDataFactory.fillDefaults().grab(true, true).hint(560, 280).applyTo(preview.control());
    Text notes = new Text(page, SWT.BORDER | SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL);
    GridDataFactory.fillDefaults().hint(560, 5 * notes.getLineHeight()).applyTo(notes);
    controls = new Controls(path, form, preview, notes);
    path.addModifyListener(
        event -> {
          form.reset();
          convert();
        });
    setControl(page);
  }

  @Override
  public void setVisible(boolean visible) {
    super.setVisible(visible);
    if (visible) {
      Objects.requireNonNull(controls).path().setFocus();
    }
  }

  @Override
  public void dispose() {
    supersede();
    super.dispose();
  }

  private Text fileRow(Composite page) {
    Composite row = new Composite(page, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(3).applyTo(row);
    GridDataFactory.fillDefaults().span(2, 1).applyTo(row);
    new Label(row, SWT.NONE).setText("From fi&le:");
    Text path = new Text(row, SWT.BORDER);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(path);
    Button browse = new Button(row, SWT.PUSH);
    browse.setText("B&rowse...");
    browse.addListener(SWT.Selection, event -> browse().ifPresent(path::setText));
    return path;
  }

  /** Several files are parted as in a search path. */
  private Optional<String> browse() {
    FileDialog dialog = new FileDialog(getShell(), SWT.OPEN | SWT.MULTI);
    return dialog
        .openDialog()
        .map(
            first ->
                Stream.of(dialog.getFileNames())
                    .map(name -> Path.of(first).resolveSibling(name).toString())
                    .collect(Collectors.joining(File.pathSeparator)));
  }

  private void supersede() {
    request++;
    if (conversion != null) {
      conversion.cancel();
    }
  }

  private void convert() {
    supersede();
    setPageComplete(false);
    Controls shown = Objects.requireNonNull(controls);
    String name = shown.path().getText().strip();
    if (name.isEmpty()) {
      refuse(null);
      return;
    }
    try {
      boolean isOneFile = !name.contains(File.pathSeparator) || new File(name).exists();
      Stream<String> names =
          isOneFile ? Stream.of(name) : Stream.of(name.split(File.pathSeparator, -1));
      start(names.map(it -> Path.of(it.strip())).toList(), shown.form().options());
    } catch (InvalidPathException e) {
      refuse(name + " is not the name of a file.");
    } catch (IllegalArgumentException e) {
      refuse(e.getMessage());
    }
  }

  private void start(List<Path> files, ImportOptions options) {
    int mine = request;
    Display display = getShell().getDisplay();
    ICoreRunnable work =
        monitor -> {
          Runnable outcome = read(files, options);
          display.asyncExec(
              () -> {
                if (mine == request && !getControl().isDisposed()) {
                  outcome.run();
                }
              });
        };
    Job job = Job.createSystem("Reading " + files.get(0), work);
    conversion = job;
    job.schedule(PAUSE_MILLIS);
  }

  /** Converts in the background, and returns what is left for the UI thread to do. */
  private Runnable read(List<Path> files, ImportOptions options) {
    List<TableFile> tables = new ArrayList<>();
    for (Path file : files) {
      if (!Files.isRegularFile(file)) {
        String reason = Files.isDirectory(file) ? " is a folder." : " does not exist.";
        return () -> refuse(file + reason);
      }
      try (InputStream in = Files.newInputStream(file)) {
        // Reads one byte past the limit, so that the importer reports it.
        byte[] content = in.readNBytes(ShopLimits.MAX_FILE_BYTES + 1);
        tables.add(
            new TableFile(new SourceId(String.valueOf(file.getFileName())), content, options));
      } catch (IOException e) {
        return () -> refuse("Cannot read " + file + ": " + e.getMessage());
      }
    }
    ImportResult result = ShopImporter.convert(tables);
    return () -> show(files, result);
  }

  private void refuse(@Nullable String reason) {
    Controls shown = Objects.requireNonNull(controls);
    shown.preview().show("");
    shown.notes().setText("");
    setErrorMessage(reason);
  }

  private void show(List<Path> files, ImportResult result) {
    Controls shown = Objects.requireNonNull(controls);
    String shop = result.text();
    text = shop == null ? "" : shop;
    shown.form().offer(result.choices());
    shown.preview().show(text);
    List<String> notes =
        result.findings().stream()
            .sorted(Comparator.comparing(Finding::severity))
            .map(
                finding ->
                    finding.severity().label()
                        + ": "
                        + (files.size() > 1 ? finding.source().name() + ": " : "")
                        + finding.message())
            .toList();
    shown.notes().setText(String.join(Text.DELIMITER, notes));
    setErrorMessage(
        result.findings().stream()
            .filter(finding -> finding.severity() == Severity.ERROR)
            .map(Finding::message)
            .findFirst()
            .orElse(null));
    fileChosen.accept(String.valueOf(files.get(0).getFileName()));
    setPageComplete(shop != null);
  }
}
