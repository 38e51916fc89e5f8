package org.shopwright.report.gantt;

/** The chart's colours apart from the jobs' own, each for a light and for a dark background. */
public enum ChartColor {
  PAPER(0xFFFFFF, 0x1E2126),
  RULE(0xE3E6EB, 0x353A43),
  STRONG_RULE(0xAAB1BC, 0x5E6673),
  CLOSED(0xEBEDF1, 0x131519),
  DOWN(0x9CA3AF, 0x6A7280),
  TEXT(0x1C2330, 0xE6E9EE),
  QUIET_TEXT(0x5B6472, 0xA3ABB8),
  BAR_TEXT(0x10141B, 0x0B0D11),
  CHANGEOVER(0x78818F, 0x8B94A3),
  PAST(0xD6DAE1, 0x3A404A),
  NOW(0x7B1FA2, 0xD7A4E8),
  FROZEN(0xDCEEFB, 0x1F3548),
  FROZEN_EDGE(0x3D86C2, 0x6FB1E4),
  OVERTIME(0xFFF0C2, 0x463A14),
  OVERTIME_EDGE(0xB87E00, 0xE0B040),
  SPARE(0xEAF2F0, 0x28322F),
  LOAD(0xB2D3CB, 0x39605A),
  FULL_LOAD(0x74B0A3, 0x3F8073),
  EMPTY_ROOM(0xF8F9FB, 0xC3C8D1),
  BASELINE(0x2B3445, 0xDADFE8),
  ALERT(0xB3261E, 0xFF8A80),
  SELECTION(0x0B57D0, 0xFFFFFE);

  private final int light;
  private final int dark;

  ChartColor(int light, int dark) {
    this.light = light;
    this.dark = dark;
  }

  int rgb(boolean onDark) {
    return onDark ? dark : light;
  }
}
