package org.shopwright.ide.completion;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.shopwright.ide.data.Edit;
import org.shopwright.ide.data.Proposal;
import org.shopwright.ide.data.Proposal.ProposalKind;
import org.shopwright.language.formatting.BlockStructure;
import org.shopwright.language.shop.ShopPackage.Literals;
import org.shopwright.language.source.LocalFiles;
import org.shopwright.language.source.Source;
import org.shopwright.language.syntax.Syntax;
import org.shopwright.language.syntax.UsePaths;
import org.shopwright.language.text.Names;
import org.shopwright.language.uses.OptionEntry;
import org.shopwright.language.uses.TableReader;
import org.shopwright.language.uses.TableReader.OptionValue;
import org.shopwright.language.uses.TableReader.TableOption;
import org.shopwright.language.uses.TableReader.TableUse;
import org.shopwright.report.SourceId;

/** Proposes the files that a {@code use} can name, and a table's options with their values. */
record UseProposals(Syntax syntax, CompletionSite site, Optional<Surroundings> around) {
  private static final Pattern USABLE =
      Pattern.compile("(?is).*\\.(shop|csv|tsv|txt|xlsx|xlsm|xls|ods)");
  private static final int MOST_FILES = 200;

  List<Proposal> paths() {
    String typed = site.prefix().replace('\\', '/');
    String folder = typed.substring(0, typed.lastIndexOf('/') + 1);
    List<String> used = UsePaths.in(syntax.tokens().text());
    Optional<Path> own =
        around
            .flatMap(known -> known.files().locationOf(known.recent().mainSource()))
            .map(LocalFiles::identity);
    List<Proposal> proposals = new ArrayList<>();
    for (Path entry :
        LocalFiles.list(
            locate(folder + "any").map(file -> file.toAbsolutePath().getParent()).orElse(null))) {
      String path = folder + entry.getFileName();
      if (!begins(path, typed) || proposals.size() == MOST_FILES) {
        continue;
      }
      if (Files.isDirectory(entry)) {
        String text = Names.inQuotes(path + "/");
        proposals.add(proposal(text, "folder", text.length() - 1));
      } else if (USABLE.matcher(path).matches()
          && (!used.contains(path) || path.equals(typed))
          && !own.equals(Optional.of(LocalFiles.identity(entry)))) {
        proposals.add(
            proposal(Names.inQuotes(path), Source.isShopName(path) ? "shop file" : "table"));
      }
    }
    return proposals;
  }

  List<Proposal> options() {
    List<OptionEntry> entries = OptionEntry.around(syntax, syntax.tokens().previous(site.token()));
    OptionEntry last =
        entries.stream()
            .filter(entry -> entry.first() < site.token())
            .reduce((a, b) -> b)
            .orElse(null);
    if (last != null && last.option().isPresent()) {
      TableOption option = last.option().get();
      long written = last.words().stream().filter(word -> word < site.token()).count();
      if (written < OptionEntry.valueIndex(option)) {
        return words(option.keys(), option.help());
      }
      if (written == OptionEntry.valueIndex(option)) {
        return option.choices().isEmpty()
            ? valuesInTable(option, entries, last)
            : words(option.choices(), option.help());
      }
    }
    Set<TableOption> given =
        entries.stream()
            .filter(entry -> entry.first() != site.token() || site.replaced().length() == 0)
            .flatMap(entry -> entry.option().stream())
            .collect(Collectors.toSet());
    return OptionEntry.known().stream()
        .filter(
            option ->
                !Source.isShopName(path()) && (!option.keys().isEmpty() || !given.contains(option)))
        .flatMap(option -> words(List.of(option.name()), option.help()).stream())
        .toList();
  }

  private List<Proposal> words(List<String> words, String help) {
    return words.stream()
        .filter(word -> site.kind() == CompletionSite.SiteKind.WORD && begins(word, site.prefix()))
        .map(word -> proposal(word, help))
        .toList();
  }

  /** The table's own sheets or headers, as it is read with the other options. */
  private List<Proposal> valuesInTable(
      TableOption option, List<OptionEntry> entries, OptionEntry typed) {
    TableReader reader = TableReader.installed().orElseThrow();
    List<OptionValue> others =
        entries.stream()
            .filter(entry -> !entry.equals(typed))
            .flatMap(entry -> entry.value(syntax.tokens()).stream())
            .filter(value -> reader.objection(value).isEmpty())
            .toList();
    try {
      Optional<SourceId> file = beside(path());
      if (file.isEmpty()) {
        return List.of();
      }
      TableUse table =
          new TableUse(file.get(), around.orElseThrow().files().readTable(file.get()), others);
      return reader.valuesIn(table, option.name()).stream()
          .filter(value -> !value.isBlank() && begins(value, site.prefix()))
          .distinct()
          .map(value -> proposal(Names.inQuotes(value), "in " + path()))
          .toList();
    } catch (IOException unreadable) {
      return List.of();
    }
  }

  /** The path of the {@code use} in whose braces the caret is. */
  private String path() {
    BlockStructure structure = new BlockStructure(syntax);
    int token = site.token() - 1;
    while (token >= 0 && !structure.sets(token, Literals.USE__PATH)) {
      token--;
    }
    return token < 0 ? "" : Names.unquote(syntax.tokens().text(token));
  }

  private Optional<Path> locate(String path) {
    return beside(path).flatMap(file -> around.orElseThrow().files().locationOf(file));
  }

  private Optional<SourceId> beside(String path) {
    try {
      return around.isEmpty()
          ? Optional.empty()
          : Optional.of(
              around
                  .get()
                  .files()
                  .beside(around.get().recent().mainSource(), LocalFiles.relativePath(path)));
    } catch (IOException | IllegalArgumentException noFile) {
      return Optional.empty();
    }
  }

  private static boolean begins(String word, String prefix) {
    return word.regionMatches(true, 0, prefix, 0, prefix.length());
  }

  private Proposal proposal(String text, String detail) {
    return proposal(text, detail, text.length());
  }

  private Proposal proposal(String text, String detail, int caret) {
    return new Proposal(
        text, detail, ProposalKind.KEYWORD, Edit.replace(site.replaced(), text), List.of(), caret);
  }
}
