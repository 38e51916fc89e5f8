import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Code;
import org.commonmark.node.Heading;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;

/** {@code ManualWriter CHECKOUT FOLDER} turns docs/ into the pages of the workbench's help. */
final class ManualWriter {
  private static final List<Extension> TABLES = List.of(TablesExtension.create());
  private static final String TITLE = "Shopwright Manual";
  private static final String PAGE =
      """
      <!DOCTYPE html>
      <html lang="en">
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width">
      <title>%s</title>
      <link rel="stylesheet" href="manual.css">
      %s</html>
      """;

  private final Path folder;
  private final StringBuilder contents = new StringBuilder();
  private final StringBuilder toc = new StringBuilder();

  private ManualWriter(Path folder) {
    this.folder = folder;
  }

  public static void main(String[] args) throws IOException {
    Path checkout = Path.of(args[0]);
    Path folder = Path.of(args[1]);
    Files.createDirectories(folder.resolve("images"));
    for (Path image : filesIn(checkout.resolve("docs/images"))) {
      copy(image, folder.resolve("images"));
    }
    copy(checkout.resolve("releng/help/manual.css"), folder);

    ManualWriter manual = new ManualWriter(folder);
    for (Path page : inReadingOrder(checkout)) {
      manual.writePage(page);
    }
    manual.writeContents();
  }

  /** The order of the table that ends the README. */
  private static List<Path> inReadingOrder(Path checkout) throws IOException {
    String readme = Files.readString(checkout.resolve("README.md"));
    return filesIn(checkout.resolve("docs")).stream()
        .filter(file -> file.toString().endsWith(".md"))
        .sorted(
            Comparator.comparing(
                page -> readme.lastIndexOf("(docs/" + page.getFileName() + ")"),
                Integer::compareUnsigned))
        .toList();
  }

  private void writePage(Path source) throws IOException {
    String name = source.getFileName().toString().replace(".md", ".html");
    Node page = Parser.builder().extensions(TABLES).build().parse(Files.readString(source));
    page.accept(new LinkRewriter());
    Map<Node, String> anchors = anchorsOf(page);
    String body =
        HtmlRenderer.builder()
            .extensions(TABLES)
            .escapeHtml(true)
            .attributeProviderFactory(
                context ->
                    (node, tag, attributes) -> {
                      if (anchors.containsKey(node)) {
                        attributes.put("id", anchors.get(node));
                      }
                    })
            .build()
            .render(page);
    String title = escaped(textOf(page.getFirstChild()));
    String home = "<nav><a href=\"index.html\">" + TITLE + "</a></nav>\n";
    Files.writeString(folder.resolve(name), PAGE.formatted(title, home + body));
    list(name, title, anchors);
  }

  private void list(String name, String title, Map<Node, String> anchors) {
    List<String> sections = new ArrayList<>();
    toc.append("  <topic label=\"%s\" href=\"manual/%s\">\n".formatted(title, name));
    anchors.forEach(
        (heading, anchor) -> {
          if (((Heading) heading).getLevel() > 1) {
            String label = escaped(textOf(heading));
            sections.add("<a href=\"%s#%s\">%s</a>".formatted(name, anchor, label));
            toc.append(
                "    <topic label=\"%s\" href=\"manual/%s#%s\"/>\n".formatted(label, name, anchor));
          }
        });
    toc.append("  </topic>\n");
    contents.append(
        "<dt><a href=\"%s\">%s</a></dt>\n<dd>%s</dd>\n"
            .formatted(name, title, String.join(" &middot; ", sections)));
  }

  private void writeContents() throws IOException {
    String body = "<h1>" + TITLE + "</h1>\n<dl>\n" + contents + "</dl>\n";
    Files.writeString(folder.resolve("index.html"), PAGE.formatted(TITLE, body));
    Files.writeString(
        folder.resolve("toc.xml"),
        "<toc label=\"%s\" topic=\"manual/index.html\">\n%s</toc>\n".formatted(TITLE, toc));
  }

  /** As GitHub names them, since the pages' links are written for it. */
  private static Map<Node, String> anchorsOf(Node page) {
    Map<Node, String> anchors = new LinkedHashMap<>();
    for (Node node = page.getFirstChild(); node != null; node = node.getNext()) {
      if (node instanceof Heading) {
        String words = textOf(node).toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N} _-]", "");
        String first = words.replace(' ', '-');
        String anchor = first;
        for (int repeat = 1; anchors.containsValue(anchor); repeat++) {
          anchor = first + "-" + repeat;
        }
        anchors.put(node, anchor);
      }
    }
    return anchors;
  }

  private static String textOf(Node node) {
    if (node instanceof Text text) {
      return text.getLiteral();
    }
    if (node instanceof Code code) {
      return code.getLiteral();
    }
    return Stream.iterate(node.getFirstChild(), child -> child != null, Node::getNext)
        .map(ManualWriter::textOf)
        .collect(Collectors.joining());
  }

  private static String escaped(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace("\"", "&quot;");
  }

  private static List<Path> filesIn(Path directory) throws IOException {
    try (Stream<Path> files = Files.list(directory)) {
      return files.filter(Files::isRegularFile).sorted().toList();
    }
  }

  private static void copy(Path file, Path directory) throws IOException {
    Files.copy(file, directory.resolve(file.getFileName()), StandardCopyOption.REPLACE_EXISTING);
  }

  /** Points a link at a page's HTML. One to another file of the checkout leaves only its words. */
  private static final class LinkRewriter extends AbstractVisitor {
    @Override
    public void visit(Link link) {
      if (link.getDestination().startsWith("../")) {
        while (link.getFirstChild() != null) {
          link.insertBefore(link.getFirstChild());
        }
        link.unlink();
      } else {
        link.setDestination(link.getDestination().replaceFirst("^([\\w-]+)\\.md\\b", "$1.html"));
      }
    }
  }
}
