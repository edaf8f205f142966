package org.dyck.cli.command;

import java.math.BigInteger;
import org.dyck.text.Quote;

/**
 * A number of any length, as an option's value. It is not a bare {@link BigInteger} because picocli
 * turns each value into text, and the JDK would take many seconds over {@code 1e9999999}.
 */
public record Numeral(BigInteger value) {
  @Override
  public String toString() {
    return Quote.number(value);
  }
}
