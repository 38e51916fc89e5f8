package org.shopwright.language.formatting;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.shopwright.language.syntax.Syntax;
import org.shopwright.language.syntax.TokenKind;
import org.shopwright.language.syntax.Tokens;
import org.shopwright.report.TextWidth;

/** Widens gaps until the columns of neighbouring lines stand under one another. */
final class ColumnAligner {
  private final Map<Integer, List<AlignedGap>> table = new TreeMap<>();
  private final List<AlignedGap> line = new ArrayList<>();

  /** A line of a table, which moves right as its gaps are widened. */
  private static final class AlignedLine {
    private int shift;
  }

  private record AlignedGap(AlignedLine row, Gap gap, int unaligned) {
    int position() {
      return unaligned + row.shift;
    }
  }

  private ColumnAligner() {}

  /** A table ends at an empty line, and at a declaration or closing brace that has no columns. */
  static void align(Syntax syntax, @Nullable Gap[] gaps) {
    Tokens tokens = syntax.tokens();
    BlockStructure structure = new BlockStructure(syntax);
    ColumnAligner tables = new ColumnAligner();
    for (int token = 0; token < tokens.size(); ) {
      Gap first = gaps[token];
      boolean outermost = structure.startsDeclaration(token) || structure.is(token, "}");
      token = tables.readLine(tokens, gaps, token);
      if (first == null || first.lineBreaks() > 1 || outermost && tables.line.isEmpty()) {
        tables.finishTable();
      }
      tables.addLineToTable();
    }
    tables.finishTable();
  }

  /** Returns the first token of the next line. */
  private int readLine(Tokens tokens, @Nullable Gap[] gaps, int from) {
    AlignedLine row = new AlignedLine();
    int position = 0;
    int lastColumn = Gap.NO_COLUMN;
    for (int token = from; token < tokens.size(); token++) {
      Gap gap = gaps[token];
      if (token > from && (gap == null || gap.lineBreaks() > 0)) {
        return token;
      }
      position += gap == null ? 0 : gap.spaces();
      if (gap != null && gap.column() > lastColumn && position < GapLayout.LINE_WIDTH) {
        lastColumn = gap.column();
        line.add(new AlignedGap(row, gap, position));
      }
      // What follows a comment would push the other lines' columns far out.
      lastColumn = tokens.kind(token) == TokenKind.COMMENT ? Integer.MAX_VALUE : lastColumn;
      position += TextWidth.of(tokens.text(token));
    }
    return tokens.size();
  }

  private void addLineToTable() {
    for (AlignedGap cell : line) {
      table.computeIfAbsent(cell.gap().column(), unused -> new ArrayList<>()).add(cell);
    }
    line.clear();
  }

  private void finishTable() {
    for (List<AlignedGap> column : table.values()) {
      int target = column.stream().mapToInt(AlignedGap::position).max().orElse(0);
      for (AlignedGap cell : column) {
        int missing = target - cell.position();
        cell.gap().widen(missing);
        cell.row().shift += missing;
      }
    }
    table.clear();
  }
}
