package org.dyck.input.dialect;

import java.util.List;
import java.util.stream.IntStream;
import org.dyck.base.text.Characters;
import org.dyck.base.text.Require;
import org.dyck.input.option.Choice;
import org.dyck.input.option.Common;
import org.dyck.input.option.Message;
import org.dyck.input.option.Problem;
import org.dyck.input.option.Selection;
import org.dyck.input.reader.ItemSyntax;
import org.dyck.notation.Newick;
import org.dyck.notation.Notation;
import org.dyck.word.DyckWord;
import org.dyck.word.MalformedWordException;
import org.dyck.word.literal.RnaLine;
import org.jspecify.annotations.Nullable;

/** The notations that were asked for, in a family whose words are {@link DyckWord}s. */
final class DyckNotations {
  private static final String LETTERS = "()012UDud";

  /** Null to tell it from each item. */
  final @Nullable Notation from;

  final Notation to;
  private final boolean labels;
  private final boolean bracketsOnly;

  /** Takes the notation to write in if none was asked for. */
  DyckNotations(Selection selection, boolean full, Notation usual) {
    bracketsOnly = Common.BRACKETS_ONLY.equals(selection.get(Common.FROM));
    from = selection.has(Common.FROM) ? named(selection.value(Common.FROM), full) : null;
    to = selection.has(Common.TO) ? named(selection.value(Common.TO), full) : usual;
    labels = selection.has(Common.LABELS);
    Problem.refuse(
        from == Notation.PARTITION && !selection.has(Common.SIZE),
        Common.FROM.is(Notation.PARTITION),
        " needs ",
        Common.SIZE,
        ", as the parts do not tell the size");
    Problem.refuse(
        labels && to != Notation.NEWICK && to != Notation.BINARY_NEWICK,
        Common.LABELS,
        " needs ",
        Common.TO.is(Notation.NEWICK),
        " or binary-newick");
  }

  private static Notation named(String name, boolean full) {
    return switch (name) {
      case Common.DOT_BRACKET ->
          throw Problem.usage(
              "dot-bracket needs ", Common.FAMILY.is("motzkin"), " or truncated-motzkin");
      case Common.OLA ->
          throw Problem.usage("ola needs ", Common.FAMILY.is("binary-topology"), " or topology");
      case Common.JSON_STRING ->
          throw Problem.usage("json-string needs ", Common.FAMILY.is("regex"), " or grammar");
      case Common.BRACKETS_ONLY -> Notation.PARENS;
      case Common.FULL_NEWICK -> {
        Problem.refuse(!full, "full-newick needs ", Common.FAMILY.is("arity"));
        yield Notation.BINARY_NEWICK;
      }
      default -> Choice.among(List.of(Notation.values()), name);
    };
  }

  static boolean isOfBinaryTrees(@Nullable Notation notation) {
    return notation == Notation.BINARY_NEWICK || notation == Notation.BINARY_TREE;
  }

  /** Returns the word of a binary tree when it is taken as an ordered tree. */
  static DyckWord ordered(DyckWord binary) {
    return Notation.NEWICK.parse(Notation.BINARY_NEWICK.format(binary));
  }

  ItemSyntax syntax() {
    if (from == null || bracketsOnly) {
      return new ItemSyntax(
          bracketsOnly ? ItemSyntax.Kind.BRACKETS : ItemSyntax.Kind.WORDS_OR_TREES, LETTERS);
    }
    return switch (from) {
      case NEWICK, BINARY_NEWICK -> ItemSyntax.TREES;
      case DECIMAL -> ItemSyntax.NUMBERS;
      case PARENS, BINARY, ONE_TWO, STEPS -> new ItemSyntax(ItemSyntax.Kind.WORDS, LETTERS);
      case BINARY_TREE -> new ItemSyntax(ItemSyntax.Kind.WORDS, "[]nul");
      default -> new ItemSyntax(ItemSyntax.Kind.LISTS, "[]0123456789");
    };
  }

  /**
   * Reads an item that is no Newick tree. The size, or -1, is for notations that do not tell it.
   */
  DyckWord read(String text, int size) {
    if (bracketsOnly) {
      return brackets(text);
    } else if (from != null) {
      return size < 0 ? from.parse(text) : from.parse(text, size);
    }
    try {
      return text.endsWith(")") && Characters.areRoundBrackets(text)
          ? DyckWord.parse(text)
          : Notation.detect(text).parse(text);
    } catch (MalformedWordException e) {
      throw Problem.at(e.position(), e.reason(), hint(text));
    }
  }

  /** Whether the letters of an item's text are those of its word, one for one. */
  boolean isLetterwise(String text, int length) {
    return text.length() == length && (from == null || from.compareTo(Notation.STEPS) <= 0);
  }

  String write(DyckWord word) {
    if (labels) {
      return to == Notation.NEWICK ? Newick.labelled(word) : Newick.labelledBinary(word);
    }
    return to.format(word);
  }

  void requireWritable(int pairs) {
    boolean list =
        switch (to) {
          case PARENS, BINARY, ONE_TWO, STEPS, DECIMAL, NEWICK, BINARY_NEWICK, ORDERED_TREE ->
              labels;
          default -> true;
        };
    if (list) {
      Require.limit("for this notation, size", pairs, 0, Notation.MAX_LIST_SIZE);
    }
  }

  private static DyckWord brackets(String text) {
    int[] offsets =
        IntStream.range(0, text.length()).filter(i -> (text.charAt(i) | 1) == ')').toArray();
    StringBuilder word = new StringBuilder(offsets.length);
    for (int offset : offsets) {
      word.append(text.charAt(offset));
    }
    try {
      return DyckWord.parse(word);
    } catch (MalformedWordException e) {
      throw new MalformedWordException(e.reason(), offsets[e.position() - 1] + 1);
    }
  }

  /** Names the option that would read a text, if there is one. */
  private static Message hint(String text) {
    String structure = text.substring(0, RnaLine.structureEnd(text));
    if (text.startsWith(">") || (structure.contains(".") && isOf(structure, "().[]"))) {
      return Message.of("; RNA structures need ", Common.FAMILY.is("motzkin"));
    } else if (text.startsWith("0")
        && isOf(text, "01")
        && 2 * text.replace("0", "").length() == text.length()) {
      return Message.of("; if 0 opens, use ", Common.BRACKETS.is("01"));
    } else if (isOf(text, "()[]{}") && !isOf(text, "()")) {
      return Message.of(
          "; several kinds need ", Common.BRACKETS, ", as in ", Common.BRACKETS.is("()[]{}"));
    }
    return text.startsWith("[") && isOf(text, "[], 0123456789") && !isOf(text, "[], 01")
        ? Message.of("; a list needs ", Common.FROM)
        : Message.of();
  }

  private static boolean isOf(String text, String letters) {
    return text.chars().allMatch(c -> letters.indexOf(c) >= 0);
  }
}
