package org.dyck.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import jdk.jshell.JShell;
import jdk.jshell.Snippet;
import jdk.jshell.SnippetEvent;
import jdk.jshell.SourceCodeAnalysis;
import org.dyck.cli.Program;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.platform.commons.JUnitException;
import org.opentest4j.AssertionFailedError;

/**
 * Runs the manual. In a {@code console} block, each line after {@code $} must print the lines under
 * it. In a {@code java} block, a line that ends in {@code // =>} must have the value after that.
 */
@EnabledOnOs(OS.LINUX)
class ManualIT {
  private static final Path ROOT = Path.of("..");
  private static final Pattern EXPECTATION = Pattern.compile("(?m)^(\\S.*?);\\s*// => (.*)$");

  /** The examples end before the JVM's second compiler would pay. */
  private static final String QUICK = "export JAVA_OPTS=-XX:TieredStopAtLevel=1; ";

  private static Installation dyck;

  @BeforeAll
  static void install(@TempDir Path folder) throws Exception {
    dyck = new Installation(folder);
  }

  static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
      return Stream.concat(
              Stream.of(ROOT.resolve("README.md")),
              docs.filter(page -> page.toString().endsWith(".md")).sorted())
          .toList();
    }
  }

  private static List<String> blocks(String language) throws IOException {
    List<String> blocks = new ArrayList<>();
    for (Path page : pages()) {
      if (page.endsWith("spark.md")) {
        // Its examples need an installation of Spark.
        continue;
      }
      Pattern.compile("(?s)```" + language + "\n(.*?)```")
          .matcher(Files.readString(page))
          .results()
          .forEach(block -> blocks.add(block.group(1)));
    }
    assertThat(blocks).isNotEmpty();
    return blocks;
  }

  @TestFactory
  Stream<DynamicTest> commandsPrintWhatIsShown() throws IOException {
    return blocks("console").stream()
        .flatMap(block -> Arrays.stream(block.split("(?m)^\\$ ")).skip(1))
        .map(example -> example.split("(?<!\\\\)\n", 2))
        .map(
            parts ->
                DynamicTest.dynamicTest(
                    parts[0],
                    () -> {
                      for (String program : List.of("parallel", "python3", "Rscript", "gp")) {
                        if (Pattern.compile("(^|&& |-- )" + program + " ")
                            .matcher(parts[0])
                            .find()) {
                          dyck.need(program, "command -v " + program);
                        }
                      }
                      assertThat(dyck.run(QUICK + "exec 2>&1; " + parts[0]).out())
                          .as(parts[0])
                          .isEqualTo(parts[1]);
                    }));
  }

  @Test
  void eachSectionOfThePaperHasACommandThatRuns() throws IOException {
    List<String> commands =
        Pattern.compile("(?m)^\\|[^|]*\\|[^|]*\\| `([a-z][^`]*)` \\| `")
            .matcher(Files.readString(ROOT.resolve("docs/paper.md")))
            .results()
            .map(row -> row.group(1).replace("'", ""))
            .toList();
    assertThat(commands)
        .hasSizeGreaterThan(20)
        .allSatisfy(command -> assertThat(Program.print(command)).isNotBlank());
  }

  @Test
  void javaExamplesHaveTheValuesShown() throws Exception {
    try (JShell shell = JShell.create()) {
      shell.addToClasspath(dyck.home.resolve("lib/dyck.jar").toString());
      for (Class<?> junit : List.of(Test.class, AssertionFailedError.class, JUnitException.class)) {
        shell.addToClasspath(
            Path.of(junit.getProtectionDomain().getCodeSource().getLocation().toURI()).toString());
      }
      evaluate(
          shell,
          "void same(Object a, String b) { if (!b.equals(String.valueOf(a))) throw new AssertionError(a); }");
      for (String block : blocks("java")) {
        evaluate(shell, EXPECTATION.matcher(block).replaceAll("same($1, \"$2\");"));
      }
      evaluate(shell, "new HexTest().followsItsRule();");
    }
  }

  private static void evaluate(JShell shell, String code) {
    for (String rest = code; !rest.isBlank(); ) {
      SourceCodeAnalysis.CompletionInfo next = shell.sourceCodeAnalysis().analyzeCompletion(rest);
      for (SnippetEvent event : shell.eval(next.source())) {
        assertThat(event.exception()).as(next.source()).isNull();
        if (event.causeSnippet() == null) {
          assertThat(event.status()).as(next.source()).isEqualTo(Snippet.Status.VALID);
        }
      }
      rest = next.remaining();
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void linksLeadToFiles(Path page) throws IOException {
    Pattern.compile("\\]\\(([\\w./-]+\\.(?:md|png|svg))[#)]")
        .matcher(Files.readString(page))
        .results()
        .forEach(link -> assertThat(page.resolveSibling(link.group(1))).exists());
  }
}
