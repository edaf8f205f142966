package org.dyck.cli.command;

import java.security.SecureRandom;
import java.util.List;
import org.dyck.base.text.Quote;
import org.dyck.cli.io.Terminal;
import org.dyck.input.dialect.Dialect;
import org.dyck.input.option.Parameter;
import org.dyck.input.option.Problem;
import org.dyck.input.option.Selection;
import org.dyck.input.option.Type;
import org.dyck.word.MalformedWordException;
import org.dyck.word.literal.Numeral;
import org.jspecify.annotations.Nullable;

/** The options that several commands have, but that only the command line knows. */
final class Options {
  static final Parameter<String> SIZES =
      text(
          "size",
          "SIZE",
          "Pairs of brackets, letters, leaves or nodes, by the family; or a range A..B.");
  static final Parameter<String> PREFIX =
      text("prefix", "P", "Only the words that begin with these letters.").orElse("");
  static final Parameter<String> SHARD =
      text("shard", "I/K", "Only the I-th of K parts; 1/K to K/K make the whole.");
  static final Parameter<String> SEED =
      text("seed", "S", "A 64-bit integer that gives the same words on every machine and release.");
  static final List<String> PICTURES = List.of("text", "svg", "tikz");
  static final String B_FILE = "b-file";

  /**
   * Parameters are told apart by their names, so this one also finds the format of a command with
   * other choices.
   */
  static final Parameter<String> FORMAT = format("Print a picture:", PICTURES);

  static final Parameter<Integer> NODE_I = integer("i", "I", "The position: brackets read.");
  static final Parameter<Integer> NODE_J = integer("j", "J", "The height: brackets still open.");

  /** One of some parts, into which processes that need not talk to each other split a listing. */
  record Shard(int part, int parts) {}

  private Options() {}

  static Parameter<String> text(String name, String label, String help) {
    return Parameter.of(name, Type.text(label), "", help);
  }

  static Parameter<Integer> integer(String name, String label, String help) {
    return Parameter.of(name, Type.integer(label), "", help);
  }

  static Parameter<Numeral> numeral(String name, String label, String help) {
    return Parameter.of(name, Type.numeral(label), "", help);
  }

  static Parameter<Boolean> flag(String name, String help) {
    return Parameter.flag(name, "", help);
  }

  static Parameter<String> format(String help, List<String> choices) {
    return Parameter.of("format", Type.choice("FORMAT", choices), "", help);
  }

  /** Returns an option's number, or a default, and refuses one that is out of range. */
  static int within(Selection own, Parameter<Integer> option, int least, int most, int otherwise) {
    int value = own.has(option) ? own.value(option) : otherwise;
    Problem.refuse(
        own.has(option) && (value < least || value > most),
        option,
        " " + value + " is out of range; allowed: " + least + " to " + Quote.count(most));
    return value;
  }

  /** Returns the prefix in the family's own letters. */
  static String prefix(Selection own, Dialect<?> dialect) {
    try {
      return own.has(PREFIX) ? dialect.prefix(own.value(PREFIX)) : "";
    } catch (MalformedWordException e) {
      throw badPrefix(e);
    }
  }

  static IllegalArgumentException badPrefix(MalformedWordException fault) {
    return new IllegalArgumentException("--prefix: " + fault.getMessage(), fault);
  }

  /** Returns the shard, or null for the whole. */
  static @Nullable Shard shard(Selection own) {
    String shard = own.get(SHARD);
    if (shard == null) {
      return null;
    }
    String wrong =
        "--shard needs I/K with I from 1 to K and K below 10^9, such as 2/8, not "
            + Quote.excerpt(shard, 0);
    Problem.refuse(!shard.matches("\\d{1,9}/\\d{1,9}"), wrong);
    int slash = shard.indexOf('/');
    int part = Integer.parseInt(shard.substring(0, slash));
    int parts = Integer.parseInt(shard.substring(slash + 1));
    Problem.refuse(part < 1 || part > parts, wrong);
    return new Shard(part, parts);
  }

  /**
   * Returns the seed, whose 64 bits may be written with a sign or without. With none, it makes one
   * and notes it.
   */
  static long seed(Selection own, Parameter<String> option, Terminal terminal) {
    String text = own.get(option);
    if (text == null) {
      long seed = new SecureRandom().nextLong();
      terminal.report("note: --seed " + Long.toUnsignedString(seed) + " repeats this run");
      return seed;
    }
    try {
      return text.startsWith("-") ? Long.parseLong(text) : Long.parseUnsignedLong(text);
    } catch (NumberFormatException e) {
      throw Problem.usage("--seed: " + Quote.excerpt(text, 0) + " is not an integer of 64 bits");
    }
  }
}
