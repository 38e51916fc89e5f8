package org.shopwright.language;

import java.io.ByteArrayInputStream;
import java.util.List;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.generator.AbstractGenerator;
import org.eclipse.xtext.generator.IFileSystemAccess2;
import org.eclipse.xtext.generator.IGeneratorContext;
import org.shopwright.engine.Progress;
import org.shopwright.report.ShopReport;
import org.shopwright.report.format.ReportFormat;

/** Writes a shop's report in every format, for headless builds. */
public final class ShopGenerator extends AbstractGenerator {
  @Override
  public void doGenerate(Resource resource, IFileSystemAccess2 files, IGeneratorContext context) {
    if (((ShopResource) resource).isPartOfOthers()) {
      return;
    }
    String fileName = URI.decode(resource.getURI().lastSegment());
    ShopResource shop = (ShopResource) resource;
    ShopReport report =
        new ScenarioRunner(shop.analysis(), shop.report(), shop.analysis().settings())
            .compare(Progress.NONE)
            .orTitled(fileName);
    String name = String.join("/", distinctPath(resource));
    for (ReportFormat format : ReportFormat.values()) {
      // As bytes, since a report is UTF-8 whatever encoding the build declares.
      byte[] bytes = format.bytes(report);
      files.generateFile(name + "." + format.extension(), new ByteArrayInputStream(bytes));
    }
  }

  /** A file's name, with as many of its folders as tell it from the other shops of the build. */
  private static List<String> distinctPath(Resource resource) {
    List<String> path = segments(resource);
    int length = 1;
    for (Resource other : resource.getResourceSet().getResources()) {
      if (other != resource && other instanceof ShopResource) {
        while (length < path.size() && tail(path, length).equals(tail(segments(other), length))) {
          length++;
        }
      }
    }
    return tail(path, length);
  }

  private static List<String> segments(Resource resource) {
    return resource.getURI().trimFileExtension().segmentsList().stream().map(URI::decode).toList();
  }

  private static List<String> tail(List<String> path, int length) {
    return path.subList(Math.max(0, path.size() - length), path.size());
  }
}
