package org.shopwright.report.xlsx;

/** How a cell is shown. A workbook knows each style by its ordinal. */
public enum ValueStyle {
  NUMBER("General"),
  HEADING("General"),
  TEXT("@"),
  PERCENT("0%"),
  HOURS("[h]:mm"),
  SECONDS("[h]:mm:ss"),
  DATE("ddd\\ yyyy\\-mm\\-dd\\ hh:mm"),
  DAY("ddd\\ yyyy\\-mm\\-dd");

  /** The formats below this number are built in. */
  private static final int FIRST_OWN_FORMAT = 164;

  private static final int TEXT_FORMAT = 49;

  private final String format;

  ValueStyle(String format) {
    this.format = format;
  }

  boolean isText() {
    return this == HEADING || this == TEXT;
  }

  /** The content of a workbook's style sheet. */
  static String styleSheet() {
    StringBuilder formats = new StringBuilder();
    StringBuilder styles = new StringBuilder();
    for (ValueStyle style : values()) {
      int id =
          style == TEXT
              ? TEXT_FORMAT
              : style == NUMBER || style == HEADING ? 0 : FIRST_OWN_FORMAT + style.ordinal();
      if (id >= FIRST_OWN_FORMAT) {
        formats.append("<numFmt numFmtId='" + id + "' formatCode='" + style.format + "'/>");
      }
      styles.append("<xf numFmtId='" + id + "' xfId='0' borderId='0' applyNumberFormat='1' ");
      styles.append(
          style == HEADING
              ? "fontId='1' fillId='2' applyFont='1' applyFill='1'"
              : "fontId='0' fillId='0'");
      styles.append(style == TEXT ? " quotePrefix='1'/>" : "/>");
    }
    return ("<numFmts>" + formats + "</numFmts>")
        + """
          <fonts><font><sz val='11'/><name val='Calibri'/></font>\
          <font><b/><sz val='11'/><name val='Calibri'/></font></fonts>\
          <fills><fill><patternFill patternType='none'/></fill>\
          <fill><patternFill patternType='gray125'/></fill>\
          <fill><patternFill patternType='solid'><fgColor rgb='FFE3E6EB'/></patternFill></fill></fills>\
          <borders><border><left/><right/><top/><bottom/><diagonal/></border></borders>\
          <cellStyleXfs><xf numFmtId='0' fontId='0' fillId='0' borderId='0'/></cellStyleXfs>\
          """
        + ("<cellXfs>" + styles + "</cellXfs>")
        + "<cellStyles><cellStyle name='Normal' xfId='0' builtinId='0'/></cellStyles>";
  }
}
