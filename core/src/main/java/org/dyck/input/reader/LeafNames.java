package org.dyck.input.reader;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.dyck.base.text.Characters;
import org.dyck.base.text.Quote;
import org.jspecify.annotations.Nullable;

/**
 * What the labels of leaves stand for in a block of a NEXUS file. A label is a key of the block's
 * table, or else a taxon's name, or else a taxon's number. Case matters only among names that
 * differ by nothing else. Immutable.
 */
public final class LeafNames {
  /** Leaves every label as it is. */
  public static final LeafNames NONE = new LeafNames();

  private final Map<String, String> exact = new HashMap<>();
  private final Map<String, String> folded = new HashMap<>();
  private final boolean numbered;

  private LeafNames() {
    numbered = false;
  }

  /** Takes the table, the taxa, and whether the file has given those their numbers. */
  public LeafNames(Map<String, String> table, List<String> taxa, boolean numbered) {
    this.numbered = numbered || !table.isEmpty();
    for (int i = 0; numbered && i < taxa.size(); i++) {
      exact.put(Integer.toString(i + 1), taxa.get(i));
    }
    for (String taxon : taxa) {
      put(taxon, taxon);
    }
    Map<String, String> keys = new LinkedHashMap<>();
    table.forEach(
        (key, name) ->
            keys.put(key, exact.getOrDefault(name, folded.getOrDefault(fold(name), name))));
    keys.values().forEach(name -> put(name, name));
    keys.forEach(this::put);
  }

  private void put(String label, String name) {
    exact.put(label, name);
    folded.put(fold(label), name);
  }

  /**
   * Returns the name that a label stands for, or null for a number that the file does not explain.
   */
  public @Nullable String of(String label) {
    if (exact.isEmpty()) {
      return label;
    }
    String name = exact.get(label);
    if (name == null) {
      name = folded.get(fold(label));
    }
    return name != null || (numbered && Characters.areDigits(label)) ? name : label;
  }

  /** Says that a number stands for no name. */
  public static String unexplained(String label) {
    return "the file has no name for the number " + Quote.excerpt(label, 0);
  }

  /** Returns a word as NEXUS compares it. */
  public static String fold(String word) {
    return word.replace('_', ' ').toLowerCase(Locale.ROOT);
  }
}
