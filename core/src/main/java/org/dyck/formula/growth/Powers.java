package org.dyck.formula.growth;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.Map;
import java.util.TreeMap;
import org.dyck.base.algebra.Complex;

/**
 * A sum of falling powers of n, whose exponents are given in {@link Singularities#UNIT}s. Beside
 * each coefficient stands the size of the numbers that it was made of, which says when it is 0.
 */
final class Powers {
  private record Entry(Complex value, double size) {}

  /** The sum is right down to this exponent. */
  final int known;

  /** A coefficient that is so many bits below its size is 0. */
  final int bits;

  private final TreeMap<Integer, Entry> entries = new TreeMap<>(Comparator.reverseOrder());

  Powers(int known, int bits) {
    this.known = known;
    this.bits = bits;
  }

  void add(int exponent, Complex value, double size) {
    if (exponent >= known) {
      entries.merge(
          exponent,
          new Entry(value, Math.max(size, value.log2())),
          (a, b) -> new Entry(a.value.plus(b.value), Math.max(a.size, b.size)));
    }
  }

  /** Returns the highest exponent whose coefficient is not 0, or one below those that are known. */
  int top() {
    for (Map.Entry<Integer, Entry> entry : entries.entrySet()) {
      if (entry.getValue().value.log2() > entry.getValue().size - bits) {
        return entry.getKey();
      }
    }
    return known - 1;
  }

  boolean isZero() {
    return top() < known;
  }

  Complex lead() {
    return requireNonNull(entries.get(top())).value;
  }

  /** Returns a·b − c·d. */
  static Powers crossed(Powers a, Powers b, Powers c, Powers d) {
    int known =
        Math.max(
            Math.max(a.known + b.top(), a.top() + b.known),
            Math.max(c.known + d.top(), c.top() + d.known));
    Powers sum = new Powers(known, Math.min(Math.min(a.bits, b.bits), Math.min(c.bits, d.bits)));
    sum.addProduct(a, b, 1);
    sum.addProduct(c, d, -1);
    return sum;
  }

  private void addProduct(Powers a, Powers b, int sign) {
    a.entries.forEach(
        (i, x) ->
            b.entries.forEach(
                (j, y) -> add(i + j, x.value.times(y.value).times(sign), x.size + y.size)));
  }
}
