package org.shopwright.ide.advice;

import org.shopwright.language.Analysis;
import org.shopwright.report.ShopReport;

/**
 * A change to a shop, with the checked schedule that it gives.
 *
 * @param name its scenario's name, which no scenario of the shop has
 * @param summary its cost and its gain, in one sentence
 * @param scenario the scenario's text, to append to the shop's file
 * @param analysis the shop with that scenario folded in
 * @param report the valid schedule of that analysis
 */
public record Remedy(
    String name, String summary, String scenario, Analysis analysis, ShopReport report) {}
