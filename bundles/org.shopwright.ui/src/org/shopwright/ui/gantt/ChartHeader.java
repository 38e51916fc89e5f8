package org.shopwright.ui.gantt;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.shopwright.language.text.Names;

/**
 * The two lines above the chart: its figures and its status, the filter, and the link that enables
 * scheduling.
 */
final class ChartHeader {
  private static final int FILTER_WIDTH = 200;

  /** Enough for a line that fills the widest screen; a message may be much longer. */
  private static final int LONGEST_LINE = 400;

  private final CLabel figures;
  private final CLabel chartStatus;
  private final Link offer;
  private final Text filter;
  private List<String> versions = List.of("");

  ChartHeader(Composite parent) {
    Composite header = new Composite(parent, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(header);
    GridLayoutFactory.fillDefaults().numColumns(3).margins(8, 4).spacing(12, 0).applyTo(header);
    figures = line(header);
    figures.setFont(
        new LocalResourceManager(JFaceResources.getResources(), header)
            .create(FontDescriptor.createFrom(figures.getFont()).setStyle(SWT.BOLD)));
    GridDataFactory.fillDefaults().grab(true, false).span(2, 1).applyTo(figures);
    figures.addListener(SWT.Resize, event -> fitFigures());
    filter = new Text(header, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL);
    filter.setMessage("Filter by name");
    filter.setToolTipText("Parts of machine, group, job or step names, with commas between them");
    GridDataFactory.swtDefaults().hint(FILTER_WIDTH, SWT.DEFAULT).span(1, 2).applyTo(filter);
    chartStatus = line(header);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(chartStatus);
    offer = new Link(header, SWT.NONE);
    offer.setText("<a>Enable scheduling</a> in this project for markers and reports");
    GridDataFactory.swtDefaults().exclude(true).applyTo(offer);
    offer.setVisible(false);
  }

  Text filter() {
    return filter;
  }

  Link offer() {
    return offer;
  }

  /** Takes the shop's figures in versions for less and less room. */
  void show(String name, List<String> figureVersions, String standingText, boolean warns) {
    List<String> named = figureVersions.stream().map(it -> name + ": " + it).toList();
    // The editor's tab has the name too, so it goes before the makespan does.
    int kept = Math.max(0, named.size() - 2);
    versions =
        named.isEmpty()
            ? List.of(name)
            : Stream.concat(
                    named.stream().limit(Math.max(1, kept + 1)), figureVersions.stream().skip(kept))
                .toList();
    fitFigures();
    set(chartStatus, standingText);
    ISharedImages images = PlatformUI.getWorkbench().getSharedImages();
    chartStatus.setImage(warns ? images.getImage(ISharedImages.IMG_OBJS_WARN_TSK) : null);
  }

  void showOffer(boolean shown) {
    if (offer.getVisible() != shown) {
      offer.setVisible(shown);
      ((GridData) offer.getLayoutData()).exclude = !shown;
      offer.requestLayout();
    }
  }

  /** The label would cut a long line in its middle, where the count of late jobs is. */
  private void fitFigures() {
    int room = figures.getClientArea().width;
    GC gc = new GC(figures);
    gc.setFont(figures.getFont());
    set(
        figures,
        versions.stream()
            .filter(it -> room == 0 || gc.textExtent(it).x <= room)
            .findFirst()
            .orElse(versions.get(versions.size() - 1)));
    gc.dispose();
    figures.setToolTipText(LegacyActionTools.escapeMnemonics(versions.get(0)));
  }

  private static CLabel line(Composite parent) {
    CLabel label = new CLabel(parent, SWT.NONE);
    label.setMargins(0, 1, 0, 1);
    // An empty label would claim no height.
    label.setText(" ");
    return label;
  }

  private static void set(CLabel label, String text) {
    String line = Names.shortened(text, LONGEST_LINE);
    label.setText(line.isEmpty() ? " " : LegacyActionTools.escapeMnemonics(line));
  }
}
