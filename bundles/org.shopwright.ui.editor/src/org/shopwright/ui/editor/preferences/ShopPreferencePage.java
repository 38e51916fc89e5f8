package org.shopwright.ui.editor.preferences;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.preference.BooleanFieldEditor;
import org.eclipse.jface.preference.FieldEditor;
import org.eclipse.jface.preference.FieldEditorPreferencePage;
import org.eclipse.jface.preference.IntegerFieldEditor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.dialogs.PreferencesUtil;
import org.shopwright.ui.ShopPreferences;
import org.shopwright.ui.editor.EditorPreferences;

/** Shopwright's page under Window, Preferences. */
public final class ShopPreferencePage extends FieldEditorPreferencePage
    implements IWorkbenchPreferencePage {
  private static final String HELP = "org.shopwright.ui.editor.preferences";
  private static final int MOST_THREADS = 1024;
  private static final int SECONDS_A_DAY = 86_400;

  public ShopPreferencePage() {
    super(GRID);
  }

  @Override
  public void init(IWorkbench workbench) {
    setPreferenceStore(ShopPreferences.store());
  }

  /** The dialog asks for it while the focus is outside the page. */
  @Override
  public void performHelp() {
    PlatformUI.getWorkbench().getHelpSystem().displayHelp(HELP);
  }

  @Override
  protected void createFieldEditors() {
    Composite parent = getFieldEditorParent();
    PlatformUI.getWorkbench().getHelpSystem().setHelp(parent, HELP);
    addField(
        new BooleanFieldEditor(
            EditorPreferences.HIDE_JOB_ENDS,
            "Hide each job's &end and lateness in the editor",
            parent));
    addField(
        new BooleanFieldEditor(
            ShopPreferences.OPEN_GANTT, "Open the &Gantt view with the first shop file", parent));
    addField(
        number(ShopPreferences.THREADS, "Search &threads (0 for all cores):", 0, MOST_THREADS));
    addField(
        number(
            ShopPreferences.LONGER_SEARCH_SECONDS,
            "&Seconds for Search Longer:",
            1,
            SECONDS_A_DAY));
    addField(new ReportFormatsField(parent));
    Link links = new Link(parent, SWT.NONE);
    links.setText(
        "Syntax colours are under <a href=\"org.eclipse.ui.preferencePages.ColorsAndFonts\">"
            + "Colors and Fonts</a>,\nautocomplete while typing under"
            + " <a href=\"org.eclipse.ui.genericeditor.GenericTextEditor\">Generic Text Editors</a>.");
    links.addListener(
        SWT.Selection,
        event -> PreferencesUtil.createPreferenceDialogOn(getShell(), event.text, null, null));
    GridDataFactory.fillDefaults().span(2, 1).indent(0, 10).applyTo(links);
  }

  private FieldEditor number(String key, String label, int least, int most) {
    IntegerFieldEditor field = new IntegerFieldEditor(key, label, getFieldEditorParent());
    field.setValidRange(least, most);
    return field;
  }
}
