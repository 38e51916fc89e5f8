package org.shopwright.architecture;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.xtext.AbstractRule;
import org.junit.jupiter.api.Test;
import org.shopwright.language.syntax.ShopGrammar;

/** A name leads to one class, and the grammar is named only through its generated constants. */
class NamingTest {
  private static final Pattern STRING = Pattern.compile("\"((?:[^\"\\\\\\n]|\\\\.)*+)\"");

  /** The methods that turn a part of the grammar into its name, or a name into that part. */
  private static final Pattern BY_NAME =
      Pattern.compile(
          "org\\.eclipse\\.emf\\.ecore\\.E\\w+\\.(getName|getEClassifier|getEStructuralFeature)\\(.*"
              + "|org\\.eclipse\\.xtext\\.(\\w+Rule\\.getName|Assignment\\.getFeature|GrammarUtil\\.findRuleForName)\\(.*");

  @Test
  void noSimpleNameOccursTwice() {
    Map<String, List<String>> classes =
        Product.CLASSES.stream()
            .filter(
                type -> !type.isAnonymousClass() && !type.getSimpleName().equals("package-info"))
            .collect(
                Collectors.groupingBy(
                    JavaClass::getSimpleName,
                    Collectors.mapping(JavaClass::getName, Collectors.toList())));
    assertThat(classes).containsKeys("Step", "Problem", "Clause");
    assertThat(classes.values()).filteredOn(namesakes -> namesakes.size() > 1).isEmpty();
  }

  /** Without such a call, a string could not be compared with any part of the grammar. */
  @Test
  void onlyTheParsersAdaptersHandleGrammarNames() {
    noClasses()
        .that()
        .haveNameNotMatching(".*\\.language\\.(shop|parser|serializer|services)\\..*")
        .and()
        .haveNameNotMatching(".*\\.syntax\\.(GrammarGraph|GuidedTokenSource|ShopValueConverter)")
        .should()
        .accessTargetWhere(
            DescribedPredicate.<JavaAccess<?>>describe(
                "it takes or gives the name of a type, rule or feature",
                access -> BY_NAME.matcher(access.getTarget().getFullName()).matches()))
        .check(Product.CLASSES);
  }

  @Test
  void noStringNamesATypeOrRule() throws IOException {
    String rules =
        ShopGrammar.access().getGrammar().getRules().stream()
            .map(AbstractRule::getName)
            .collect(Collectors.joining("|"));
    // A rule alone, or with a keyword or feature, as in "Step.family".
    Pattern naming = Pattern.compile("(RULE_)?(" + rules + ")([ .]\\S+)?");
    List<Path> files = Checkout.files("bundles", "org.shopwright.{language,ide}/src/**.java");
    assertThat(files).isNotEmpty();
    for (Path file : files) {
      assertThat(STRING.matcher(Files.readString(file)).results().map(string -> string.group(1)))
          .as(file.toString())
          .noneMatch(naming.asMatchPredicate());
    }
  }
}
