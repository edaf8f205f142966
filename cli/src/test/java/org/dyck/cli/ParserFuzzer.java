package org.dyck.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.dyck.PlainGrammar;
import org.dyck.formula.Formula;
import org.dyck.input.option.Document;
import org.dyck.input.option.Problem;
import org.dyck.input.reader.Fault;
import org.dyck.input.reader.Window;
import org.dyck.input.reader.table.GroupsFile;
import org.dyck.input.reader.table.WindowsFile;
import org.dyck.limit.LimitException;
import org.dyck.notation.DotBracket;
import org.dyck.notation.Letters;
import org.dyck.notation.Notation;
import org.dyck.notation.Numerals;
import org.dyck.series.Families;
import org.dyck.series.Range;
import org.dyck.series.Series;
import org.dyck.series.inside.Recipes;
import org.dyck.word.MalformedWordException;

/**
 * The property that every parser must keep: any input ends in a value that round-trips, or in the
 * documented exception. Jazzer drives it under the profile {@code fuzz}, and {@link
 * ParserPropertyTest} with seeds.
 */
public final class ParserFuzzer {
  private static final Series<String> MOTZKIN = Families.motzkin();
  private static final Series<String> BRACKETS = Families.brackets("()[]", 3);
  private static final List<String> COMMANDS =
      List.of(
          "convert",
          "convert --keep-going",
          "check --from newick",
          "convert --from binary-newick --keep-going",
          "convert --family motzkin --keep-going",
          "check --from tableau",
          "convert --column 2 --keep-going",
          "convert --from brackets-only --keep-going",
          "convert --family topology --unrooted --keep-going",
          "convert --family topology --from ola --keep-going",
          "convert --family binary-shape --keep-going",
          "convert --arity 3 --keep-going",
          "convert --min-support 50 --unrooted --keep-going",
          "convert --regex (?s).* --from json-string --to json-string --keep-going",
          "axioms --alphabet 0()");

  /** What a command's input may be made to start with, so that each reader is reached. */
  private static final List<String> STARTS =
      List.of("", "#NEXUS\nbegin trees;\n", "tread ", "# STOCKHOLM 1.0\n#=GC SS_cons ");

  static final int NOTATIONS = Notation.values().length;
  static final int CHOICES = NOTATIONS + 7 + COMMANDS.size() * STARTS.size();
  private static final Formula FORMULA = Formula.of(MOTZKIN);
  private static final int MAX_DIGITS = 500;

  private ParserFuzzer() {}

  /** The first byte picks a parser, and the rest is its input. */
  public static void fuzzerTestOneInput(byte[] data) {
    if (data.length == 0) {
      return;
    }
    byte[] input = Arrays.copyOfRange(data, 1, data.length);
    String text = new String(input, UTF_8);
    int choice = (data[0] & 0xFF) % CHOICES;
    if (choice < Notation.values().length) {
      notation(Notation.values()[choice], text);
    } else if (choice == NOTATIONS) {
      numeral(text);
    } else if (choice == NOTATIONS + 1) {
      roundTrip(text, line -> DotBracket.parse(line, MOTZKIN), DotBracket::format);
      roundTrip(text, line -> Letters.parse(line, BRACKETS), word -> word);
    } else if (choice == NOTATIONS + 2) {
      rule(text, Families::regex, word -> Pattern.matches(text, word));
    } else if (choice == NOTATIONS + 3) {
      grammar(input, text);
    } else if (choice == NOTATIONS + 4) {
      table(text, true);
    } else if (choice == NOTATIONS + 5) {
      table(text, false);
    } else if (choice == NOTATIONS + 6) {
      claim(text);
    } else {
      int command = choice - NOTATIONS - 7;
      String start = STARTS.get(command / COMMANDS.size());
      Run run =
          Run.of(
              start.isEmpty() ? input : (start + text).getBytes(UTF_8),
              COMMANDS.get(command % COMMANDS.size()).split(" "));
      assertThat(run.status()).isIn(0, 1);
      assertThat(run.err()).doesNotContain("internal error").matches("(dyck: \\P{Cntrl}*\n)*+");
      assertThat(run.err().lines())
          .allMatch(line -> line.matches("dyck: (<stdin>|found no terms|note: ).*"));
    }
  }

  /**
   * As a text, a grammar is refused, or its words are those that its own parser takes. As a seed,
   * the same bytes make a grammar whose words a slow parser knows.
   */
  private static void grammar(byte[] input, String text) {
    rule(text, Families::grammar, word -> Families.grammar(text).contains(word));
    PlainGrammar plain = PlainGrammar.random(new Random(Arrays.hashCode(input)));
    try {
      Series<String> series =
          Families.grammar(
              input.length % 2 == 0
                  ? plain.toString()
                  : plain.toString().replace(" = ", " ::= ").replace('/', '|'));
      for (int size = 0; size <= 4; size++) {
        assertThat(series.range(size).stream())
            .as("%s", plain)
            .containsExactlyElementsOf(
                Families.regex("[ab]*").range(size).stream()
                    .filter(word -> plain.parses(word) > 0)
                    .toList());
      }
    } catch (MalformedWordException e) {
      assertThat(e).hasMessageContaining("has no words");
    }
  }

  /** A table of groups or of windows is refused with its place, or holds what it gives. */
  private static void table(String text, boolean ofGroups) {
    try {
      if (ofGroups) {
        for (GroupsFile.Member member :
            GroupsFile.read(
                new Document("t", text),
                names -> names.contains("a") ? Set.of("a") : Set.of(),
                note -> {})) {
          assertThat(member.place()).matches("t:\\d+");
          assertThat(text.replaceAll("['\"\\\\]", ""))
              .contains(member.leaf().replaceAll("['\"\\\\]", ""));
        }
        return;
      }
      WindowsFile file =
          new WindowsFile(
              "t",
              new ByteArrayInputStream(("chrom,start,end\n" + text).getBytes(UTF_8)),
              note -> {});
      for (Window window = file.next(); window != null; window = file.next()) {
        assertThat(window.length()).isPositive();
      }
    } catch (Problem | Fault.Fatal e) {
      assertThat(e).hasMessageStartingWith("t:");
    }
  }

  /** A rule is refused, or its short words match it and have their ranks. */
  private static void rule(
      String text, Function<String, Series<String>> read, Predicate<String> matches) {
    try {
      Series<String> series = read.apply(text);
      for (int size = 0; size <= 5; size++) {
        Range<String> range = series.range(size);
        List<String> words = range.stream().limit(5).toList();
        assertThat(words).as(text).allMatch(matches);
        for (int rank = 0;
            rank < words.size()
                && Recipes.numbering(series).isCountable()
                && series.caveat().isEmpty();
            rank++) {
          assertThat(range.rank(words.get(rank))).as(text).isEqualTo(rank);
        }
      }
    } catch (MalformedWordException e) {
      assertThat(e.position()).isBetween(1, text.length() + 1);
    } catch (LimitException e) {
      assertThat(e).hasMessageContaining("limit");
    }
  }

  private static void notation(Notation notation, String text) {
    // A power spells millions of digits in a few letters, which is right but slow.
    if (notation != Notation.DECIMAL || numeral(text)) {
      roundTrip(
          text,
          item -> notation == Notation.PARTITION ? notation.parse(item, 9) : notation.parse(item),
          notation::format);
    }
  }

  /** Returns whether the number is short enough, or is none at all. */
  private static boolean numeral(String text) {
    BigInteger number;
    try {
      number = Numerals.parse(text, MAX_DIGITS);
    } catch (NumberFormatException e) {
      return !e.getMessage().contains("limit");
    }
    assertThat(Numerals.parse(Numerals.format(number), MAX_DIGITS)).isEqualTo(number);
    return true;
  }

  private static <W> void roundTrip(
      String text, Function<String, W> read, Function<W, String> write) {
    W word;
    try {
      word = read.apply(text);
    } catch (MalformedWordException e) {
      assertThat(e.position()).isBetween(1, text.length() + 1);
      return;
    }
    assertThat(read.apply(write.apply(word))).isEqualTo(word);
  }

  /** A claim is settled, or refused at a position. */
  private static void claim(String text) {
    try {
      assertThat(FORMULA.prove(text).toString()).matches("(proved|false|not decided).*");
    } catch (IllegalArgumentException e) {
      assertThat(e).hasMessageContaining("position");
    }
  }
}
