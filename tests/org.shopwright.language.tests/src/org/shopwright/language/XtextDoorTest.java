package org.shopwright.language;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.inject.Injector;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.ISetup;
import org.eclipse.xtext.generator.GeneratorContext;
import org.eclipse.xtext.generator.GeneratorDelegate;
import org.eclipse.xtext.generator.JavaIoFileSystemAccess;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.IResourceValidator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.shopwright.engine.Solver;
import org.shopwright.report.format.ReportFormat;

/** Uses the language the way that Xtext's own builder does. */
class XtextDoorTest {
  private static final String LATE =
      "machine Fräse\r\njob A due 9 { on Fräse for 6 }\r\njob B due 9 weight 2 { on Fräse for 6 }";
  private static final Injector INJECTOR = injector(new ShopStandaloneSetup());

  @TempDir Path folder;

  @Test
  void errorsHaveTheirPlaceInAnyEncoding() throws IOException {
    Resource resource = load(INJECTOR, "a.shop", "machine M\r\njob A { on X for 1 }");
    assertThat(issues(INJECTOR, resource)).containsExactly("ERROR unknown-machine 2:12-2:13");
  }

  @Test
  void lateJobsFailOnlyOnRequest() throws IOException {
    assertThat(issues(INJECTOR, load(INJECTOR, "a.shop", LATE)))
        .containsExactly("WARNING late-job 2:7-2:12");
    Injector strict = injector(new ShopStrictSetup());
    assertThat(issues(strict, load(strict, "a.shop", LATE)))
        .containsExactly("ERROR late-job 2:7-2:12");
  }

  @Test
  void theOnTimeSetupLetsOtherWarningsPass() throws IOException {
    String text = LATE + "\ngroup G { Fräse, Fräse }";
    Injector onTime = injector(new ShopOnTimeSetup());
    assertThat(issues(onTime, load(onTime, "a.shop", text)))
        .containsExactly("ERROR late-job 2:7-2:12", "WARNING repeated-machine 4:18-4:23");
    Injector strict = injector(new ShopStrictSetup());
    assertThat(issues(strict, load(strict, "a.shop", text)))
        .hasSize(2)
        .allMatch(issue -> issue.startsWith("ERROR"));
  }

  @Test
  void aBinaryFileIsOneError() throws IOException {
    assertThat(issues(INJECTOR, load(INJECTOR, "a.shop", "\0")))
        .containsExactly("ERROR unreadable-file 1:1-1:1");
  }

  @Test
  void aBaselineIsReadFromBesideTheShop() throws IOException {
    String shop = "shop { baseline \"../b.json\" } machine M job A { on M for 1 }";
    assertThat(issues(INJECTOR, load(INJECTOR, "x/a.shop", shop)))
        .containsExactly("WARNING missing-baseline 1:8-1:28");
    Files.writeString(
        folder.resolve("b.json"),
        ReportFormat.JSON.render(Shops.solve("machine M job A { on M for 1 }", Solver.SEARCH)));
    XtextResource resource = load(INJECTOR, "x/a.shop", shop);
    assertThat(issues(INJECTOR, resource)).isEmpty();
    assertThat(ShopPipeline.analyze(resource).settings().baseline()).isPresent();
  }

  @Test
  void anEditIsSeen() throws IOException {
    XtextResource resource = load(INJECTOR, "a.shop", "machine M job A { on X for 1 }");
    assertThat(issues(INJECTOR, resource)).hasSize(1);
    resource.update(8, 1, "X");
    assertThat(issues(INJECTOR, resource)).isEmpty();
  }

  @Test
  void reportsAreWrittenAndShopsOfOneNameKeptApart() throws IOException {
    XtextResourceSet all = INJECTOR.getInstance(XtextResourceSet.class);
    for (String name : List.of("week 1.shop", "a/plan.shop", "b/plan.shop")) {
      all.getResources().add(load(INJECTOR, name, LATE));
    }
    assertThat(generate(all))
        .containsExactlyInAnyOrder(
            "a",
            "b",
            "week 1.txt",
            "week 1.json",
            "week 1.csv",
            "week 1.svg",
            "week 1.html",
            "week 1.xlsx");
    assertThat(Files.readString(folder.resolve("out/b/plan.json"))).contains("Fräse", "late-job");
  }

  @Test
  void aPartIsCheckedAndReportedOnlyInTheShopThatUsesIt() throws IOException {
    XtextResourceSet all = INJECTOR.getInstance(XtextResourceSet.class);
    XtextResource plant = load(INJECTOR, "plant.shop", "machine M");
    XtextResource orders = load(INJECTOR, "orders.shop", "\n\njob A due 1 { on M for 2 }");
    XtextResource week = load(INJECTOR, "week.shop", "use \"plant.shop\" use \"orders.shop\"");
    all.getResources().addAll(List.of(plant, orders, week));
    assertThat(issues(INJECTOR, orders)).isEmpty();
    assertThat(issues(INJECTOR, week)).containsExactly("WARNING late-job 3:7-3:12");
    assertThat(generate(all)).hasSize(6).allMatch(name -> name.startsWith("week."));
  }

  private String[] generate(XtextResourceSet all) {
    JavaIoFileSystemAccess files = INJECTOR.getInstance(JavaIoFileSystemAccess.class);
    files.setOutputPath(folder.resolve("out").toString());
    for (Resource resource : all.getResources()) {
      INJECTOR
          .getInstance(GeneratorDelegate.class)
          .generate(resource, files, new GeneratorContext());
    }
    return folder.resolve("out").toFile().list();
  }

  private static Injector injector(ISetup setup) {
    return setup.createInjectorAndDoEMFRegistration();
  }

  private XtextResource load(Injector injector, String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    Files.writeString(file, text, StandardCharsets.UTF_16);
    URI uri = URI.createFileURI(file.toString());
    return (XtextResource) injector.getInstance(XtextResourceSet.class).getResource(uri, true);
  }

  private static List<String> issues(Injector injector, Resource resource) {
    return injector
        .getInstance(IResourceValidator.class)
        .validate(resource, CheckMode.ALL, CancelIndicator.NullImpl)
        .stream()
        .map(
            issue ->
                "%s %s %s:%s-%s:%s"
                    .formatted(
                        issue.getSeverity(),
                        issue.getCode(),
                        issue.getLineNumber(),
                        issue.getColumn(),
                        issue.getLineNumberEnd(),
                        issue.getColumnEnd()))
        .toList();
  }
}
