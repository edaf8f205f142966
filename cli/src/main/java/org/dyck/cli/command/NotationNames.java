package org.dyck.cli.command;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.dyck.notation.Notation;

/** The values of {@code --from} and {@code --to}. */
final class NotationNames implements Iterable<String> {
  static final String DOT_BRACKET = "dot-bracket";

  /** Returns the notation for Dyck words that has this name. */
  static Notation dyck(String name) {
    UsageException.refuse(
        name.equals(DOT_BRACKET), "dot-bracket needs --family motzkin or truncated-motzkin");
    return Choice.among(List.of(Notation.values()), name);
  }

  @Override
  public Iterator<String> iterator() {
    return Stream.concat(
            Arrays.stream(Notation.values()).map(Notation::toString), Stream.of(DOT_BRACKET))
        .iterator();
  }
}
