package org.shopwright.ui.whatif;

import org.eclipse.swt.widgets.Control;
import org.shopwright.ide.advice.Remedy;
import org.shopwright.ide.data.EditRefusedException;
import org.shopwright.language.Analysis;
import org.shopwright.report.ShopReport;
import org.shopwright.ui.state.ShopSession;

/** The editor of the shop that a dialog asks about, and changes. For the UI thread. */
public interface ScenarioTarget {
  /** The editor's widget, with which its dialogs close. */
  Control control();

  /** Has the shop scheduled as its editors show it, unless it is already. */
  ShopSession scheduled();

  /** Whether the editors still show that shop. */
  boolean shows(Analysis shop);

  /**
   * Folds a scenario in and keeps its schedule, as one step of undo. False if the user declines.
   */
  boolean adopt(Analysis shop, Analysis scenario, ShopReport report) throws EditRefusedException;

  /**
   * Adds a remedy's scenario to the text, and shows it in the chart. False if the user declines.
   */
  boolean add(Analysis shop, Remedy remedy);
}
