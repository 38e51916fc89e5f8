package org.shopwright.release;

import java.io.InputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.jar.Attributes;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathFactory;
import org.shopwright.engine.Scheduler;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;

/** All that a Java program or its build can name today, in the lines of a signature file. */
final class PublicApi {
  private static final List<String> SETUP_CLASSES =
      List.of(
          "org.shopwright.language.ShopStandaloneSetup",
          "org.shopwright.language.ShopOnTimeSetup",
          "org.shopwright.language.ShopStrictSetup");
  private static final Path DOWNLOADS = Releases.CHECKOUT.resolve("releng/dist");

  private PublicApi() {}

  static SortedSet<String> signature() throws Exception {
    SortedSet<String> lines = new TreeSet<>(mavenCoordinates());
    lines.addAll(engineManifest());
    for (String name : Stream.concat(engineClasses().stream(), SETUP_CLASSES.stream()).toList()) {
      Class<?> type = Class.forName(name);
      if (ApiSignature.isVisible(type)) {
        lines.addAll(ApiSignature.of(type));
      }
    }
    return lines;
  }

  private static List<String> engineClasses() throws Exception {
    Path code =
        Path.of(Scheduler.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    if (Files.isDirectory(code)) {
      return classesBelow(code);
    }
    try (FileSystem jar = FileSystems.newFileSystem(code)) {
      return classesBelow(jar.getPath("/"));
    }
  }

  private static List<String> classesBelow(Path root) throws Exception {
    try (Stream<Path> files = Files.walk(root.resolve("org/shopwright/engine"))) {
      return files
          .map(file -> root.relativize(file).toString().replaceAll("[/\\\\]", "."))
          .filter(name -> name.endsWith(".class") && !name.contains(".internal."))
          .map(name -> name.replaceFirst("\\.class$", ""))
          .toList();
    }
  }

  /** The names by which OSGi bundles and Java modules require the engine. */
  private static List<String> engineManifest() throws Exception {
    Path file = Releases.CHECKOUT.resolve("bundles/org.shopwright.engine/META-INF/MANIFEST.MF");
    List<String> lines = new ArrayList<>();
    try (InputStream in = Files.newInputStream(file)) {
      Attributes headers = new Manifest(in).getMainAttributes();
      for (String header :
          List.of("Bundle-SymbolicName", "Automatic-Module-Name", "Export-Package")) {
        for (String clause : String.valueOf(headers.getValue(header)).split(",")) {
          if (!clause.matches(".*x-(internal|friends).*")) {
            lines.add(header + ": " + clause.split(";")[0].strip());
          }
        }
      }
    }
    return lines;
  }

  /** Each pom of the Maven download: what it calls itself, and where a build looks for it. */
  private static List<String> mavenCoordinates() throws Exception {
    var xpath = XPathFactory.newInstance().newXPath();
    NodeList poms =
        (NodeList)
            xpath.evaluate(
                "//file[contains(source, '.pom')]",
                xml(DOWNLOADS.resolve("assembly/maven.xml")),
                XPathConstants.NODESET);
    List<String> lines = new ArrayList<>();
    for (int i = 0; i < poms.getLength(); i++) {
      Document pom = xml(DOWNLOADS.resolve(xpath.evaluate("source", poms.item(i))));
      lines.add(
          "Maven: "
              + xpath.evaluate("concat(/project/groupId, ':', /project/artifactId)", pom)
              + " at "
              + xpath.evaluate("concat(outputDirectory, '/', destName)", poms.item(i)));
    }
    return lines;
  }

  private static Document xml(Path file) throws Exception {
    return DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(file.toFile());
  }
}
