package org.dyck.tree.nodes;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.dyck.base.text.Characters;
import org.dyck.base.text.Quote;
import org.jspecify.annotations.Nullable;

/** Distinct leaf names in an order, which numbers them from 0. An underscore counts as a blank. */
public final class Taxa {
  /** The names, or null for 1, 2, 3, … */
  private final String @Nullable [] names;

  private final int size;
  private final boolean natural;
  private final Map<String, Integer> places = new HashMap<>();

  /** The labels that have been asked for. Strings are safe to share without a lock. */
  private final @Nullable String[] labels;

  private Taxa(String @Nullable [] names, int size, boolean natural) {
    this.labels = new String[names == null ? 0 : size];
    this.names = names;
    this.size = size;
    this.natural = natural;
    for (int i = 0; names != null && i < size; i++) {
      if (names[i].isEmpty()) {
        throw new IllegalArgumentException("a name is empty; each leaf needs one");
      } else if (places.put(key(names[i]), i) != null) {
        throw new IllegalArgumentException(repeated(names[i]));
      }
    }
  }

  /** Returns the names 1 to n. */
  public static Taxa numbered(int size) {
    return new Taxa(null, size, true);
  }

  /** Returns names in the order given, and refuses an empty or a repeated one. */
  public static Taxa inOrder(List<String> names) {
    boolean natural = true;
    for (int i = 1; i < names.size() && natural; i++) {
      natural = compare(names.get(i - 1), names.get(i)) < 0;
    }
    return new Taxa(names.toArray(new String[0]), names.size(), natural);
  }

  /** Returns the distinct names that are not empty, in their natural order. */
  public static Taxa sorted(List<String> names) {
    Taxa numbered = numbered(names.size());
    if (names.stream().allMatch(name -> numbered.placeOf(name) >= 0)) {
      return numbered;
    }
    String[] sorted = names.toArray(new String[0]);
    Arrays.sort(sorted, Taxa::compare);
    int size = 0;
    for (String name : sorted) {
      if (!name.isEmpty() && (size == 0 || compare(sorted[size - 1], name) != 0)) {
        sorted[size++] = name;
      }
    }
    return new Taxa(sorted, size, true);
  }

  /** Says that a name stands twice. */
  public static String repeated(String name) {
    return "the name " + Quote.excerpt(name, 0) + " is repeated; each may stand once";
  }

  /** Returns the number of names. */
  public int size() {
    return size;
  }

  /** Returns the name at a place. */
  public String name(int place) {
    return names == null ? Integer.toString(place + 1) : names[place];
  }

  /** Returns the name at a place as Newick writes it. */
  String newick(int place) {
    String label = labels.length == 0 ? name(place) : labels[place];
    if (label == null) {
      label = NewickWriter.label(name(place));
      labels[place] = label;
    }
    return label;
  }

  /** Returns the names in order. */
  public List<String> names() {
    return IntStream.range(0, size).mapToObj(this::name).toList();
  }

  /** Returns a name's place, or -1. */
  public int placeOf(String name) {
    if (names != null) {
      return places.getOrDefault(key(name), -1);
    }
    boolean number = name.length() < 10 && Characters.areDigits(name) && name.charAt(0) != '0';
    return number && Integer.parseInt(name) <= size ? Integer.parseInt(name) - 1 : -1;
  }

  /** Returns the first names. */
  public Taxa first(int count) {
    return count == size ? this : new Taxa(names, count, natural);
  }

  /** Returns those of these names that a list has too, in this order. */
  public Taxa among(List<String> others) {
    int[] found =
        others.stream()
            .mapToInt(this::placeOf)
            .filter(place -> place >= 0)
            .sorted()
            .distinct()
            .toArray();
    return found.length == size
        ? this
        : inOrder(Arrays.stream(found).mapToObj(this::name).toList());
  }

  /** Returns whether the order is that of {@link #sorted}. */
  public boolean isNatural() {
    return natural;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    if (!(other instanceof Taxa taxa) || taxa.size != size) {
      return false;
    }
    boolean same = true;
    for (int i = 0; names != taxa.names && i < size && same; i++) {
      same = taxa.placeOf(name(i)) == i;
    }
    return same;
  }

  @Override
  public int hashCode() {
    return size == 0 ? 0 : key(name(0)).hashCode() + 31 * size;
  }

  private static String key(String name) {
    return name.replace('_', ' ');
  }

  /** Runs of digits compare by value, the rest by code point, and ties by code point too. */
  private static int compare(String first, String second) {
    int tie = 0;
    int i = 0;
    int j = 0;
    while (i < first.length() && j < second.length()) {
      int x = first.charAt(i) == '_' ? ' ' : first.codePointAt(i);
      int y = second.charAt(j) == '_' ? ' ' : second.codePointAt(j);
      int endI = i + Character.charCount(x);
      int endJ = j + Character.charCount(y);
      int order = x - y;
      if (Characters.isDigit(x) && Characters.isDigit(y)) {
        endI = endOfDigits(first, i);
        endJ = endOfDigits(second, j);
        order = 0;
        for (int back = Math.max(endI - i, endJ - j); back > 0 && order == 0; back--) {
          order =
              (endI - back < i ? '0' : first.charAt(endI - back))
                  - (endJ - back < j ? '0' : second.charAt(endJ - back));
        }
        if (order == 0 && tie == 0 && endI - i != endJ - j) {
          tie = key(first.substring(i)).compareTo(key(second.substring(j)));
        }
      }
      if (order != 0) {
        return order;
      }
      i = endI;
      j = endJ;
    }
    return i < first.length() ? 1 : j < second.length() ? -1 : tie;
  }

  private static int endOfDigits(String name, int from) {
    int end = from;
    while (end < name.length() && Characters.isDigit(name.charAt(end))) {
      end++;
    }
    return end;
  }
}
