package org.dyck;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LayeringTest {
  /** A package may use only those before it, so none is in a circle. */
  private static final List<String> LAYERS =
      List.of(
          "limit",
          "base",
          "base.text",
          "base.work",
          "base.arithmetic",
          "base.algebra",
          "word",
          "word.literal",
          "tree.nodes",
          "tree.newick",
          "tree",
          "triangle",
          "series.ranking",
          "series.family",
          "series.family.word",
          "series.family.tree",
          "series.rule.syntax",
          "series.rule.automaton",
          "series.rule.words",
          "series.rule.walk",
          "series.rule.grammar",
          "series.rule",
          "series series.inside",
          "structure.tally",
          "structure",
          "formula.fit",
          "formula.proof",
          "formula.growth",
          "formula",
          "cases",
          "notation",
          "input.option",
          "input.reader",
          "input.reader.table",
          "input.reader.tree",
          "input.reader.rna",
          "input.reader.feed",
          "input.dialect",
          "input.catalogue",
          "input.census",
          "input",
          "picture.figure",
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
    return LAYERS.subList(from, to).stream()
        .flatMap(layer -> Stream.of(layer.split(" ")))
        .map(name -> "org.dyck." + name)
        .toArray(String[]::new);
  }

  @Test
  void theLayersFillTwelveFoldersOneAfterAnother() {
    List<String> folders = LAYERS.stream().map(layer -> layer.split("[. ]")[0]).toList();
    assertThat(folders.stream().distinct()).hasSize(12);
    assertThat(folders).isSortedAccordingTo(Comparator.comparing(folders::indexOf));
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
