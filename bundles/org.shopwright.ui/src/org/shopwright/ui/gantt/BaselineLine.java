package org.shopwright.ui.gantt;

import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Link;
import org.jspecify.annotations.Nullable;
import org.shopwright.report.ChangeList;

/**
 * The header's line on the baseline: what has changed since, and the offer that ends a longer
 * search. It takes no room while it has nothing to say.
 */
final class BaselineLine {
  private final Composite line;
  private final CLabel changes;
  private final Link list;
  private final Link keep;

  BaselineLine(Composite parent, Runnable showList, Runnable setBaseline) {
    line = new Composite(parent, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(line);
    GridLayoutFactory.fillDefaults()
        .numColumns(3)
        .extendedMargins(8, 8, 0, 4)
        .spacing(12, 0)
        .applyTo(line);
    changes = new CLabel(line, SWT.NONE);
    changes.setMargins(0, 1, 0, 1);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(changes);
    list = link("<a>List the changes</a>", showList);
    keep = link("<a>Keep this schedule as the baseline</a>", setBaseline);
    show("", false, false);
  }

  /** A longer search's result is lost at the next run, unless it becomes the baseline. */
  void show(@Nullable Chart chart, Optional<ShopWriter> writer, boolean changesAreListed) {
    String words = chart == null ? "" : chart.changes();
    boolean differs = !ChangeList.NO_CHANGE.equals(words);
    boolean offers =
        differs
            && writer
                .filter(it -> it.editor().file().state().endedLongerSearchWith(it.shown()))
                .isPresent();
    String since = words.isEmpty() ? "" : "Since the baseline: " + words + ".";
    show(
        (offers ? "The run has ended. " : "") + since,
        differs && !words.isEmpty() && !changesAreListed,
        offers);
  }

  private void show(String words, boolean offersList, boolean offersToKeep) {
    changes.setText(words);
    setShown(line, !words.isEmpty());
    setShown(list, offersList);
    setShown(keep, offersToKeep);
  }

  private Link link(String text, Runnable action) {
    Link link = new Link(line, SWT.NONE);
    link.setText(text);
    link.addListener(SWT.Selection, event -> action.run());
    GridDataFactory.swtDefaults().applyTo(link);
    return link;
  }

  /** For a control in a grid. */
  static void setShown(Control control, boolean shown) {
    if (control.getVisible() != shown) {
      control.setVisible(shown);
      ((GridData) control.getLayoutData()).exclude = !shown;
      control.requestLayout();
    }
  }
}
