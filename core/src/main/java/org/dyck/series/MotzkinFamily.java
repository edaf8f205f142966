package org.dyck.series;

import java.math.BigInteger;
import java.util.Iterator;
import java.util.stream.Stream;
import org.dyck.arithmetic.Binomials;
import org.dyck.word.MalformedWordException;
import org.jspecify.annotations.Nullable;

/** Motzkin words, with or without those that have a leading zero. */
final class MotzkinFamily implements Family {
  private static final BracketFamily ROUND =
      new BracketFamily("()", Integer.MAX_VALUE, Order.OPEN_FIRST);

  private final boolean truncated;

  MotzkinFamily(boolean truncated) {
    this.truncated = truncated;
  }

  @Override
  public String alphabet() {
    return "0()";
  }

  @Override
  public int maxSize() {
    return 50_000;
  }

  @Override
  public void checkRules(String text) {
    if (truncated && text.length() > 1 && text.startsWith("0")) {
      throw new MalformedWordException(
          "found a leading zero; a truncated Motzkin word is 0 or starts with '('", 1);
    }
    ROUND.checkRules(text);
  }

  @Override
  public Iterator<BigInteger> counts() {
    // (n + 2)·M(n) = (2n + 1)·M(n − 1) + (3n − 3)·M(n − 2), and M(n − 1) words start with a zero.
    record Term(long n, BigInteger motzkin, BigInteger shorter) {
      Term next() {
        BigInteger sum =
            motzkin
                .multiply(BigInteger.valueOf(2 * n + 3))
                .add(shorter.multiply(BigInteger.valueOf(3 * n)));
        return new Term(n + 1, sum.divide(BigInteger.valueOf(n + 3)), motzkin);
      }
    }
    return Stream.iterate(new Term(1, BigInteger.ONE, BigInteger.ONE), Term::next)
        .map(term -> truncated && term.n > 1 ? term.motzkin.subtract(term.shorter) : term.motzkin)
        .iterator();
  }

  @Override
  public Walk walk(int size) {
    return new Walk() {
      private int left = size;
      private int height;
      private @Nullable Trinomials trinomials;

      @Override
      public boolean allows(int letter) {
        int reached = height + rise(letter);
        boolean leadingZero = letter == '0' && left == size && size > 1;
        return reached >= 0 && reached < left && !(truncated && leadingZero);
      }

      /** With r letters left, k·T(r, k)/r words go on through height k − 1. */
      @Override
      public BigInteger count(int letter) {
        if (!allows(letter)) {
          return BigInteger.ZERO;
        }
        if (trinomials == null) {
          trinomials = Trinomials.of(left, height);
        }
        return Binomials.scale(trinomials.at(rise(letter) + 1), height + rise(letter) + 1, left);
      }

      @Override
      public void append(int letter) {
        left--;
        height += rise(letter);
        trinomials = trinomials == null ? null : trinomials.shorter(rise(letter));
      }
    };
  }

  private static int rise(int letter) {
    return letter == '(' ? 1 : letter == ')' ? -1 : 0;
  }
}
