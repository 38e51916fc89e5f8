package org.shopwright.ui;

import java.time.Duration;
import java.util.List;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.preferences.AbstractPreferenceInitializer;
import org.eclipse.core.runtime.preferences.DefaultScope;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.ui.preferences.ScopedPreferenceStore;

/** The workspace's preferences: their keys, defaults and values. */
public final class ShopPreferences extends AbstractPreferenceInitializer {
  /** The formats that the builder writes, by name, with commas between them. */
  public static final String REPORT_FORMATS = "reportFormats";

  /** The most threads that a search uses; 0 stands for one on every core. */
  public static final String THREADS = "threads";

  /** How long Search Longer runs. */
  public static final String LONGER_SEARCH_SECONDS = "longerSearchSeconds";

  /** Whether the Gantt view opens with the first shop file. */
  public static final String OPEN_GANTT = "openGantt";

  /** Whether the Gantt view folds nights and weekends away. */
  public static final String FOLD_CLOSED_TIME = "foldClosedTime";

  @Override
  public void initializeDefaultPreferences() {
    IEclipsePreferences defaults = DefaultScope.INSTANCE.getNode(ShopIds.PLUGIN);
    defaults.put(REPORT_FORMATS, "html,svg,csv");
    defaults.putInt(THREADS, 0);
    defaults.putInt(LONGER_SEARCH_SECONDS, 30);
    defaults.putBoolean(OPEN_GANTT, true);
  }

  /** Returns a store for a preference page. */
  public static IPreferenceStore store() {
    return new ScopedPreferenceStore(InstanceScope.INSTANCE, ShopIds.PLUGIN);
  }

  /** Returns the names of the formats that the builder writes. */
  public static List<String> reportFormats() {
    String names =
        Platform.getPreferencesService().getString(ShopIds.PLUGIN, REPORT_FORMATS, "", null);
    return List.of(names.strip().split("\\s*,\\s*"));
  }

  /** Returns the most threads that a search uses. */
  public static int threads() {
    int chosen = number(THREADS);
    return chosen > 0 ? chosen : Runtime.getRuntime().availableProcessors();
  }

  /** Returns how long Prove This Schedule runs at most: a minute, or as long as Search Longer. */
  public static Duration proofTime() {
    return Duration.ofSeconds(Math.max(60, number(LONGER_SEARCH_SECONDS)));
  }

  /** Returns how long Search Longer runs. */
  public static Duration longerSearch() {
    return Duration.ofSeconds(Math.max(1, number(LONGER_SEARCH_SECONDS)));
  }

  /** Tells whether the Gantt view opens with the first shop file. */
  public static boolean opensGantt() {
    return Platform.getPreferencesService().getBoolean(ShopIds.PLUGIN, OPEN_GANTT, true, null);
  }

  /** Tells whether the Gantt view folds nights and weekends away. */
  public static boolean foldsClosedTime() {
    return Platform.getPreferencesService()
        .getBoolean(ShopIds.PLUGIN, FOLD_CLOSED_TIME, false, null);
  }

  private static int number(String key) {
    return Platform.getPreferencesService().getInt(ShopIds.PLUGIN, key, 0, null);
  }
}
