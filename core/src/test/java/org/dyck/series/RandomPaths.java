package org.dyck.series;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A seeded random family of paths, with a brute force that shares no code with the library. */
public final class RandomPaths {
  /** The greatest length that the brute force lists. */
  public static final int LONGEST = 8;

  public final Series<String> series;
  private final List<Step> steps = new ArrayList<>();
  private final int floor;
  private final Integer end;
  private final String forbidden;

  /** A step that rises by anything from low to high. */
  private record Step(char letter, int low, int high, int width) {}

  /** Takes whether a step may fall to any depth. */
  public RandomPaths(Random random, boolean deep) {
    int up = 1 + random.nextInt(2);
    int down = -1 - random.nextInt(2);
    steps.add(new Step('U', up, up, 1));
    steps.add(new Step('D', deep ? -99 : down, down, 1));
    if (random.nextBoolean()) {
      int rise = random.nextInt(3) - 1;
      steps.add(new Step('H', rise, rise, 1 + random.nextInt(2)));
    }
    Steps stated =
        Steps.of(
            steps.stream()
                .map(s -> s.letter + "=" + (s.low < s.high ? ".." : "") + s.high + ":" + s.width)
                .collect(Collectors.joining(",")));
    floor = !deep && random.nextInt(5) == 0 ? -99 : -random.nextInt(2);
    end = random.nextInt(3) == 0 ? null : random.nextInt(2);
    stated = floor == -99 ? stated.noFloor() : stated.floor(floor);
    Series<String> all = (end == null ? stated.anyEnd() : stated.end(end)).series();
    forbidden = random.nextInt(3) == 0 ? "" : word(random, 2 + random.nextInt(2));
    series = forbidden.isEmpty() ? all : all.forbidding(forbidden);
  }

  /** Returns some of its letters. */
  public String word(Random random, int length) {
    return random
        .ints(length, 0, steps.size())
        .mapToObj(i -> "" + steps.get(i).letter)
        .collect(Collectors.joining());
  }

  /** Lists the paths of a length. A step of any depth has a _ for each unit more. */
  public List<String> words(int length) {
    List<String> words = new ArrayList<>();
    extend("", 0, length, words);
    return words;
  }

  /** Counts the places at which some letters stand in a path. */
  public static int occurrences(String path, String letters) {
    String bare = path.replace("_", "");
    return (int)
        IntStream.range(0, bare.length()).filter(at -> bare.startsWith(letters, at)).count();
  }

  private void extend(String path, int height, int left, List<String> words) {
    if (left == 0
        && (end == null || end == height)
        && (forbidden.isEmpty() || occurrences(path, forbidden) == 0)) {
      words.add(path);
    }
    for (Step step : steps) {
      for (int rise = step.high;
          step.width <= left && rise >= step.low && height + rise >= floor;
          rise--) {
        extend(
            path + step.letter + "_".repeat(step.high - rise),
            height + rise,
            left - step.width,
            words);
      }
    }
  }

  @Override
  public String toString() {
    return series.toString();
  }
}
