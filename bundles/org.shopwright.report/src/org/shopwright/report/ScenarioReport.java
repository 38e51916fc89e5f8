package org.shopwright.report;

/** The report on one of a shop's scenarios. */
public record ScenarioReport(String name, ShopReport report) {
  /** The report under a title that tells it from the shop's. */
  public ShopReport titled(String shopTitle) {
    return report.titled((shopTitle.isEmpty() ? "Scenario " : shopTitle + ", scenario ") + name);
  }
}
