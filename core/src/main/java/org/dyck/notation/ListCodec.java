package org.dyck.notation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.dyck.base.text.Require;
import org.dyck.structure.Bijection;
import org.dyck.structure.Bijection.Diagonal;
import org.dyck.structure.Bijection.Partition;
import org.dyck.structure.Bijection.Tableau;
import org.dyck.structure.Bijection.Triangulation;
import org.dyck.word.DyckWord;
import org.dyck.word.MalformedWordException;
import org.dyck.word.literal.JsonScanner;

/**
 * An object written as a JSON list of numbers, or of such lists.
 *
 * @param reader reads the object, given the size if that is known
 * @param lists turns the object into nested lists
 */
record ListCodec<T>(
    Bijection<T> bijection, BiFunction<JsonScanner, Integer, T> reader, Function<T, List<?>> lists)
    implements Codec {

  static Codec flat(Bijection<List<Integer>> bijection) {
    return new ListCodec<>(bijection, (json, size) -> json.wholeList(), list -> list);
  }

  static Codec noncrossingPartition() {
    return new ListCodec<>(
        Bijection.NONCROSSING_PARTITION, (json, size) -> json.rows(), list -> list);
  }

  static Codec partition() {
    return new ListCodec<>(Bijection.PARTITION, ListCodec::readPartition, Partition::parts);
  }

  static Codec tableau() {
    return new ListCodec<>(
        Bijection.TABLEAU,
        (json, size) -> readTableau(json),
        tableau -> tableau.top().isEmpty() ? List.of() : List.of(tableau.top(), tableau.bottom()));
  }

  static Codec triangulation() {
    return new ListCodec<>(
        Bijection.TRIANGULATION,
        ListCodec::readTriangulation,
        triangulation ->
            triangulation.diagonals().stream().map(d -> List.of(d.from(), d.to())).toList());
  }

  @Override
  public DyckWord read(String text, int size) {
    JsonScanner json = new JsonScanner(text);
    T object = reader.apply(json, size);
    json.end();
    try {
      return limited(bijection.toWord(object));
    } catch (IllegalArgumentException e) {
      throw new MalformedWordException(String.valueOf(e.getMessage()), 1);
    }
  }

  @Override
  public String write(DyckWord word) {
    StringBuilder text = new StringBuilder();
    append(lists.apply(bijection.fromWord(limited(word))), text);
    return text.toString();
  }

  static DyckWord limited(DyckWord word) {
    Require.limit("for this notation, size", word.size(), 0, Notation.MAX_LIST_SIZE);
    return word;
  }

  private static void append(List<?> list, StringBuilder text) {
    text.append('[');
    for (int i = 0; i < list.size(); i++) {
      text.append(i == 0 ? "" : ",");
      if (list.get(i) instanceof List<?> inner) {
        append(inner, text);
      } else {
        text.append(list.get(i));
      }
    }
    text.append(']');
  }

  private static Partition readPartition(JsonScanner json, int size) {
    if (size == ANY_SIZE) {
      throw new IllegalArgumentException("a partition does not tell the word's size; give it too");
    }
    return new Partition(size, json.wholeList());
  }

  private static Tableau readTableau(JsonScanner json) {
    List<List<Integer>> rows = json.rows();
    if (rows.isEmpty()) {
      return new Tableau(List.of(), List.of());
    }
    if (rows.size() != 2) {
      throw new MalformedWordException("the tableau has " + rows.size() + " rows; it needs two", 1);
    }
    return new Tableau(rows.get(0), rows.get(1));
  }

  private static Triangulation readTriangulation(JsonScanner json, int size) {
    List<Diagonal> diagonals = new ArrayList<>();
    for (List<Integer> ends : json.rows()) {
      if (ends.size() != 2) {
        throw new MalformedWordException(
            "diagonal " + (diagonals.size() + 1) + " has " + ends.size() + " corners; it needs two",
            1);
      }
      diagonals.add(new Diagonal(ends.get(0), ends.get(1)));
    }
    return new Triangulation(size == ANY_SIZE ? diagonals.size() + 1 : size, diagonals);
  }
}
