package org.dyck;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

class LayeringTest {
  /** A package may use only those before it, so none is in a circle. */
  private static final List<String> LAYERS =
      List.of(
          "limit",
          "text",
          "work",
          "arithmetic",
          "word",
          "literal",
          "nodes",
          "newick",
          "tree",
          "triangle",
          "ranking",
          "family",
          "family.word",
          "family.tree",
          "rule.syntax",
          "rule.automaton",
          "rule.words",
          "rule.walk",
          "rule.grammar",
          "rule",
          "series",
          "tally",
          "structure",
          "formula",
          "cases",
          "notation",
          "option",
          "reader",
          "reader.table",
          "reader.tree",
          "reader.rna",
          "reader.feed",
          "dialect",
          "catalogue",
          "census",
          "input",
          "figure",
          "picture");

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.dyck");

  @Test
  void eachPackageUsesOnlyThoseBeforeIt() {
    noClasses().should().resideOutsideOfPackages(packages(0, LAYERS.size())).check(CLASSES);
    for (int i = 1; i < LAYERS.size(); i++) {
      noClasses()
          .that()
          .resideInAnyPackage(packages(0, i))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(packages(i, LAYERS.size()))
          .check(CLASSES);
    }
  }

  private static String[] packages(int from, int to) {
    return LAYERS.subList(from, to).stream().map(name -> "org.dyck." + name).toArray(String[]::new);
  }

  @Test
  void onlyThePlatformSeamForksThreads() {
    noClasses()
        .that()
        .doNotHaveSimpleName("Platform")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(".*ForkJoin.*")
        .check(CLASSES);
  }

  @Test
  void theLibraryNeverPrints() {
    noClasses()
        .should()
        .accessField(System.class, "out")
        .orShould()
        .accessField(System.class, "err")
        .check(CLASSES);
  }
}
