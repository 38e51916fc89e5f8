package org.shopwright.ide;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.shopwright.ide.completion.ProposalProvider;
import org.shopwright.ide.completion.Surroundings;
import org.shopwright.ide.data.Edit;
import org.shopwright.ide.data.Fix;
import org.shopwright.ide.data.Fold;
import org.shopwright.ide.data.Hint;
import org.shopwright.ide.data.Hover;
import org.shopwright.ide.data.Mention;
import org.shopwright.ide.data.NewLine;
import org.shopwright.ide.data.Occurrence;
import org.shopwright.ide.data.Proposal;
import org.shopwright.ide.data.RenameTarget;
import org.shopwright.ide.data.Renaming;
import org.shopwright.ide.data.Symbol;
import org.shopwright.ide.data.Token;
import org.shopwright.ide.edits.QuickFixes;
import org.shopwright.ide.help.HoverProvider;
import org.shopwright.ide.help.JobEndHints;
import org.shopwright.ide.names.Highlighter;
import org.shopwright.ide.names.NameIndex;
import org.shopwright.ide.names.NameSearch;
import org.shopwright.ide.names.Navigation;
import org.shopwright.ide.outline.Folds;
import org.shopwright.ide.outline.Outline;
import org.shopwright.ide.typing.Indenter;
import org.shopwright.language.Analysis;
import org.shopwright.language.formatting.ShopFormatter;
import org.shopwright.language.source.SourceProvider;
import org.shopwright.language.syntax.Syntax;
import org.shopwright.language.text.Span;
import org.shopwright.report.Finding;
import org.shopwright.report.ShopReport;

/**
 * The editor services. Each takes any text, however broken, and may run on several threads at once.
 * A report is passed only if it is of exactly the analysed text, and is null otherwise.
 *
 * <p>{@link #lexicalTokens}, {@link #newLine}, {@link #closeBrace}, {@link #indent} and {@link
 * #mayFix} suit a UI thread. The others take time in proportion to the whole text.
 */
public final class ShopServices {
  public static final String LINE_COMMENT = "//";
  public static final String BRACKETS = "{}";

  private ShopServices() {}

  /** Loads what completion needs, for a caller that has time before the first keystroke. */
  public static void warmUp() {
    String text = "machine M\njob J { on M for 1h }\n";
    complete(text, text.lastIndexOf('M'));
    complete(text, text.length());
  }

  /** Colours a fragment of whole lines by the looks of its tokens alone. */
  public static List<Token> lexicalTokens(String text) {
    return Highlighter.lexical(text);
  }

  /** Colours the whole text, names by what they stand for. */
  public static List<Token> tokens(Analysis analysis) {
    return Highlighter.exact(NameIndex.of(analysis));
  }

  /** What the Enter key does. */
  public static NewLine newLine(CharSequence text, int offset, String lineEnd) {
    return new Indenter(text, offset).newLine(lineEnd);
  }

  /** The edit that types a closing brace, where that also changes the indentation. */
  public static Optional<Edit> closeBrace(CharSequence text, int offset) {
    return new Indenter(text, offset).closeBrace();
  }

  /** The edit that corrects the indentation of the line at an offset. */
  public static Optional<Edit> indent(CharSequence text, int offset) {
    return new Indenter(text, offset).indentLine();
  }

  /** What fits at a caret and matches the word begun there, the likeliest first. */
  public static List<Proposal> complete(String text, int offset) {
    return ProposalProvider.at(Syntax.of(text), offset, Optional.empty());
  }

  /**
   * The same with the names and files around it, which come from the analysis of an earlier text.
   */
  public static List<Proposal> complete(
      String text, int offset, Analysis recent, SourceProvider files) {
    return ProposalProvider.at(
        Syntax.of(text), offset, Optional.of(new Surroundings(recent, files)));
  }

  /** Formats by changing white space only. A declaration with a syntax error stays as it is. */
  public static List<Edit> format(String text) {
    return ShopFormatter.changes(text).stream()
        .map(change -> new Edit(change.getOffset(), change.getLength(), change.getText()))
        .toList();
  }

  public static Optional<Hover> hover(Analysis analysis, @Nullable ShopReport report, int offset) {
    return HoverProvider.at(analysis, report, offset);
  }

  /** Each job's end and lateness; none without a valid schedule. */
  public static List<Hint> hints(Analysis analysis, @Nullable ShopReport report) {
    return JobEndHints.of(analysis, report);
  }

  /** Where a name is declared, in whichever file; for the path of a {@code use}, that file. */
  public static Optional<Mention> declaration(Analysis analysis, int offset) {
    return new Navigation(analysis).declaration(offset);
  }

  /** The word at an offset, if it has a {@link #declaration}. */
  public static Optional<Span> link(Analysis analysis, int offset) {
    return new Navigation(analysis).link(offset);
  }

  /** A name's places in the main source. */
  public static List<Occurrence> occurrences(Analysis analysis, int offset) {
    return new Navigation(analysis).occurrences(offset);
  }

  /** A name's places in all files of this shop, and of the other shops that use its file. */
  public static List<Mention> references(Analysis analysis, int offset, SourceProvider files) {
    return new NameSearch(analysis, offset, files).mentions();
  }

  public static Optional<RenameTarget> renameTarget(Analysis analysis, int offset) {
    return new Navigation(analysis).renameTarget(offset);
  }

  /** Prepares to rename all {@link #references}. A name that a table has is refused. */
  public static Renaming renaming(Analysis analysis, int offset, SourceProvider files) {
    return new NameSearch(analysis, offset, files);
  }

  public static List<Symbol> outline(Analysis analysis) {
    return Outline.of(analysis);
  }

  public static List<Fold> folds(Analysis analysis) {
    return Folds.of(analysis);
  }

  /** Tells whether findings with this code can have fixes. */
  public static boolean mayFix(String code) {
    return QuickFixes.mayFix(code);
  }

  /** The fixes for one of the analysis's or the report's findings, the likeliest first. */
  public static List<Fix> fixes(Analysis analysis, @Nullable ShopReport report, Finding finding) {
    return QuickFixes.of(analysis, report, finding);
  }
}
