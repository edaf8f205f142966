package org.dyck.series;

import java.math.BigInteger;
import java.util.Iterator;
import org.dyck.arithmetic.Binomials;
import org.dyck.arithmetic.Products;
import org.dyck.text.Quote;
import org.dyck.text.Require;
import org.dyck.word.MalformedWordException;
import org.jspecify.annotations.Nullable;

/**
 * Balanced words over b kinds of bracket, nested at most so deep. With k opening brackets left, the
 * words that go on number b^k times the paths that do.
 */
final class BracketFamily implements Family {
  private static final int MAX_KINDS = 64;
  private static final int MAX_SIZE = 50_000;

  /** A bound that bites costs size²·depth bit operations, which may be this many. */
  private static final double MAX_BOUNDED_WORK = 1e11;

  private static final int MAX_BOUNDED_SIZE = 20_000;

  /** Opening letters at even places, each followed by its closing one. */
  private final Alphabet pairs;

  private final String alphabet;
  private final int kinds;
  private final int maxDepth;

  BracketFamily(String pairs, int maxDepth, Order order) {
    int letters = pairs.codePointCount(0, pairs.length());
    if (letters % 2 != 0) {
      throw new MalformedWordException(
          Quote.letter(pairs.codePointBefore(pairs.length()))
              + " has no partner; brackets come in pairs, such as ()[]",
          letters);
    }
    this.kinds = Require.within("number of bracket kinds", letters / 2, 1, MAX_KINDS);
    this.pairs = new Alphabet(pairs);
    this.alphabet =
        order == Order.OPEN_FIRST ? pairs : new StringBuilder(pairs).reverse().toString();
    this.maxDepth = Require.within("depth", maxDepth, 1, Integer.MAX_VALUE);
  }

  @Override
  public String alphabet() {
    return alphabet;
  }

  @Override
  public int lettersPerSize() {
    return 2;
  }

  @Override
  public int maxSize() {
    int bounded = (int) Math.min(MAX_BOUNDED_SIZE, Math.sqrt(MAX_BOUNDED_WORK / maxDepth));
    return Math.max(bounded, Math.min(maxDepth, MAX_SIZE));
  }

  /** Passes over letters that are not brackets, so that Motzkin words can use it too. */
  @Override
  public void checkRules(String text) {
    int[] open = new int[text.length()];
    int depth = 0;
    for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
      int place = pairs.placeOf(text.codePointAt(at));
      if (place % 2 == 0) {
        if (depth == maxDepth) {
          throw fault(text, at, "is too deep; the depth may be at most " + maxDepth);
        }
        open[depth++] = at;
      } else if (place > 0) {
        if (depth == 0) {
          throw fault(
              text, at, "closes nothing; no prefix may have more closing than opening brackets");
        }
        int opener = text.codePointAt(open[--depth]);
        if (opener != pairs.letter(place - 1)) {
          throw fault(
              text, at, "is a mismatched kind; the open bracket is " + Quote.letter(opener));
        }
      }
    }
    if (depth > 0) {
      throw fault(
          text,
          open[0],
          "is never closed; unequal counts: " + depth + " more opening than closing");
    }
  }

  private static MalformedWordException fault(String text, int at, String rule) {
    return new MalformedWordException(
        "this " + Quote.letter(text.codePointAt(at)) + " " + rule, at + 1);
  }

  @Override
  public Iterator<BigInteger> counts() {
    // Until the bound bites, the counts are Catalan's, and no row of the strip is needed.
    return new Iterator<>() {
      private int size;
      private BigInteger count = BigInteger.ONE;
      private @Nullable Strip strip;

      @Override
      public boolean hasNext() {
        return true;
      }

      @Override
      public BigInteger next() {
        size++;
        if (size <= maxDepth) {
          count = Binomials.scale(count, kinds * (4L * size - 2), size + 1L);
          return count;
        }
        if (strip == null) {
          strip = new Strip(maxDepth, 2 * size, weight(size));
        } else {
          strip.lengthen();
          strip.lengthen();
          strip.multiply(kinds);
        }
        return strip.at(0);
      }
    };
  }

  @Override
  public Walk walk(int size) {
    return new BracketWalk(size);
  }

  private BigInteger weight(int opensLeft) {
    return Products.power(BigInteger.valueOf(kinds), opensLeft);
  }

  private final class BracketWalk implements Walk {
    private final int[] closers;
    private int height;
    private int left;

    /** The words that go on from here, and those of them that open next with one given kind. */
    private @Nullable BigInteger words;

    private BigInteger opening = BigInteger.ZERO;

    /** If the bound bites: the words that go on from each height, one letter later. */
    private @Nullable Strip strip;

    BracketWalk(int size) {
      closers = new int[size];
      left = 2 * size;
    }

    @Override
    public boolean allows(int letter) {
      return opens(letter)
          ? height < maxDepth && height < left
          : height > 0 && letter == closers[height - 1];
    }

    @Override
    public BigInteger count(int letter) {
      if (!allows(letter)) {
        return BigInteger.ZERO;
      }
      BigInteger all = words == null ? startCounting() : words;
      return opens(letter) ? opening : all.subtract(opening.multiply(BigInteger.valueOf(kinds)));
    }

    @Override
    public void append(int letter) {
      BigInteger taken = words == null ? null : count(letter);
      left--;
      if (opens(letter)) {
        closers[height++] = pairs.letter(pairs.placeOf(letter) + 1);
      } else {
        height--;
      }
      if (taken != null && left > 0) {
        if (strip != null) {
          strip.shorten(opens(letter) ? kinds : 1);
        }
        split(taken);
      }
    }

    private BigInteger startCounting() {
      BigInteger weight = weight((left - height) / 2);
      if (closers.length <= maxDepth) {
        return split(Products.multiply(Binomials.ballot(left, height), weight));
      }
      strip = new Strip(maxDepth, left - 1, weight);
      return split(strip.at(height - 1).add(strip.at(height + 1)));
    }

    private BigInteger split(BigInteger all) {
      words = all;
      opening = strip == null ? Binomials.opening(all, left, height) : strip.at(height + 1);
      opening = kinds == 1 ? opening : opening.divide(BigInteger.valueOf(kinds));
      return all;
    }

    private boolean opens(int letter) {
      return pairs.placeOf(letter) % 2 == 0;
    }
  }
}
