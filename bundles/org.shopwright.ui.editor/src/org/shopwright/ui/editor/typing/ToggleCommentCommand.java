package org.shopwright.ui.editor.typing;

import static org.shopwright.ide.ShopServices.LINE_COMMENT;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.texteditor.ITextEditor;
import org.shopwright.ide.data.Edit;
import org.shopwright.ui.editor.Documents;
import org.shopwright.ui.editor.TextEdits;
import org.shopwright.ui.editor.live.LiveShop;
import org.shopwright.ui.editor.live.ShopCommand;

/** Comments the selected lines out, or back in if they all are comments. */
public final class ToggleCommentCommand extends ShopCommand {
  /** The start of a line that is not blank: its indentation, and its comment mark if it has one. */
  private static final Pattern LINE_START =
      Pattern.compile(
          "(?:^|(?<=[\\r\\n]))([ \\t]*+)(?=\\S)(" + Pattern.quote(LINE_COMMENT) + " ?)?");

  @Override
  protected void run(ITextEditor editor, LiveShop shop) {
    if (!mayChange(editor)) {
      return;
    }
    IDocument document = shop.viewer().getDocument();
    Point selection = shop.viewer().getSelectedRange();
    // A selection that ends at the start of a line leaves that line out.
    IRegion lines =
        Documents.lines(document, selection.x, selection.x + Math.max(0, selection.y - 1));
    int base = lines.getOffset();
    List<MatchResult> starts =
        LINE_START.matcher(Documents.text(document, base, Documents.end(lines))).results().toList();
    boolean commented = starts.stream().allMatch(start -> start.group(2) != null);
    int indent = starts.stream().mapToInt(start -> start.group(1).length()).min().orElse(0);
    TextEdits.apply(
        shop.viewer(),
        starts.stream()
            .map(
                start ->
                    commented
                        ? new Edit(base + start.start(2), start.group(2).length(), "")
                        : new Edit(base + start.start() + indent, 0, LINE_COMMENT + " "))
            .toList());
  }
}
