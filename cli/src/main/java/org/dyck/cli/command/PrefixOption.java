package org.dyck.cli.command;

import org.dyck.dialect.Dialect;
import org.dyck.word.MalformedWordException;
import picocli.CommandLine.Option;

/** The letters that the words of a command begin with. */
final class PrefixOption {
  @Option(
      names = "--prefix",
      paramLabel = "P",
      description = "Only the words that begin with these letters.")
  private String typed = "";

  /** Returns them in the family's own letters. */
  String letters(Dialect<?> dialect) {
    try {
      return typed.isEmpty() ? typed : dialect.prefix(typed);
    } catch (MalformedWordException e) {
      throw refusal(e);
    }
  }

  static IllegalArgumentException refusal(MalformedWordException fault) {
    return new IllegalArgumentException("--prefix: " + fault.getMessage(), fault);
  }
}
