package org.shopwright.ui;

/** The identifiers of this bundle's extensions. Workspaces store them, so they never change. */
public final class ShopIds {
  public static final String PLUGIN = "org.shopwright.ui";
  public static final String PRODUCT = PLUGIN + ".product";
  public static final String CONTENT_TYPE = PLUGIN + ".shop";
  public static final String NATURE = PLUGIN + ".nature";
  public static final String BUILDER = PLUGIN + ".builder";
  public static final String MARKER = PLUGIN + ".problem";
  public static final String GANTT_VIEW = PLUGIN + ".gantt";
  public static final String ORDERS_VIEW = PLUGIN + ".orders";
  public static final String LOAD_VIEW = PLUGIN + ".load";
  public static final String PERSPECTIVE = PLUGIN + ".perspective";

  /** The marker attribute that holds the problem code. */
  public static final String MARKER_CODE = "code";

  /** The family of every job that analyses, schedules or publishes a shop. */
  public static final String JOB_FAMILY = PLUGIN + ".scheduling";

  private ShopIds() {}
}
