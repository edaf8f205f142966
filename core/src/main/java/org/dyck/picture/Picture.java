package org.dyck.picture;

import java.util.List;
import org.dyck.base.text.Quote;
import org.dyck.base.text.Require;
import org.dyck.picture.figure.Cladogram;
import org.dyck.picture.figure.Figure;
import org.dyck.series.Explanation;
import org.dyck.series.Series;
import org.dyck.structure.Distribution;
import org.dyck.triangle.Wedge;
import org.dyck.word.DyckWord;

/**
 * A drawing that can be written in three formats. Immutable; making and writing one take time
 * proportional to what is drawn.
 */
public final class Picture {
  /** The most pairs in a tree or an arc diagram. */
  public static final int MAX_SIZE = 500;

  /** The most pairs in a picture with a label at each node. */
  public static final int MAX_LABELLED_SIZE = 50;

  /** What a picture can be written as. */
  public enum Format {
    /** ASCII, for a terminal. */
    TEXT,
    /** A whole SVG file, which follows the viewer's light or dark theme. */
    SVG,
    /** A {@code tikzpicture} environment, which needs only the LaTeX package tikz. */
    TIKZ;

    /** Returns the name that the command line uses, such as {@code svg}. */
    @Override
    public String toString() {
      return Quote.name(this);
    }
  }

  private final Figure figure;

  Picture(Figure figure) {
    this.figure = figure;
  }

  /** Draws a word's path. Above 100 pairs, at any size, it is drawn as an outline. */
  public static Picture path(DyckWord word) {
    return new Picture(WordFigures.path(word));
  }

  /**
   * Draws a word's ordered tree.
   *
   * @throws IllegalArgumentException above {@link #MAX_SIZE} pairs
   */
  public static Picture tree(DyckWord word) {
    Require.limit("for a tree picture, size", word.size(), 0, MAX_SIZE);
    return new Picture(WordFigures.tree(word));
  }

  /**
   * Draws a word's ordered tree sideways, with a name at each leaf. Names stay text in every
   * format.
   *
   * @param leaves the names, from the first leaf to the last
   * @throws IllegalArgumentException above {@link #MAX_SIZE} pairs, or unless each leaf has a name
   */
  public static Picture tree(DyckWord word, List<String> leaves) {
    Require.limit("for a tree picture, size", word.size(), 0, MAX_SIZE);
    return new Picture(Cladogram.of(word, leaves));
  }

  /**
   * Draws an arc between each two matching brackets.
   *
   * @throws IllegalArgumentException above {@link #MAX_SIZE} pairs
   */
  public static Picture arcs(DyckWord word) {
    Require.limit("for an arc picture, size", word.size(), 0, MAX_SIZE);
    return new Picture(PathFigures.arcs(Trace.of(word)));
  }

  /**
   * Draws the path of a word of any family with heights. One that is over 200 wide or 100 high is
   * drawn as an outline.
   *
   * <pre>{@code
   * Picture.path(Families.motzkin(), "(0)").render(Picture.Format.TEXT).lines().count()  // 3
   * }</pre>
   *
   * @throws IllegalArgumentException if the series lacks the word, or its words have no heights
   * @since 1.2
   */
  public static <W> Picture path(Series<W> series, W word) {
    Trace trace = Trace.of(series, word);
    return word instanceof DyckWord dyck ? path(dyck) : new Picture(PathFigures.path(trace));
  }

  /**
   * Draws an arc between each two letters that pair up, as the bases of an RNA structure do.
   *
   * @throws IllegalArgumentException as {@link #path(Series, Object)} does, above twice {@link
   *     #MAX_SIZE} letters, or if the letters do not pair up
   * @since 1.2
   */
  public static <W> Picture arcs(Series<W> series, W word) {
    Trace trace = Trace.of(series, word);
    Require.limit("for an arc picture, the number of letters", trace.letters(), 0, 2 * MAX_SIZE);
    return new Picture(PathFigures.arcs(trace));
  }

  /**
   * Draws a path on the inverse labels of its triangle and rings its first jumps, as in the paper's
   * Example 4.4.
   *
   * @param ringed how many jumps to ring; {@code explanation.jumps().size()} for all
   * @throws IllegalArgumentException above {@link #MAX_LABELLED_SIZE} pairs, or if there are fewer
   *     jumps
   */
  public static Picture jumps(Explanation explanation, int ringed) {
    Require.within("number of jumps", ringed, 0, explanation.jumps().size());
    return new Picture(
        TriangleFigures.jumps(explanation.word(), explanation.jumps().subList(0, ringed), true));
  }

  /**
   * Draws a path on the plain labels of its triangle and rings the mirrors of its jumps, as in the
   * paper's Example 4.2.
   *
   * @throws IllegalArgumentException above {@link #MAX_LABELLED_SIZE} pairs
   */
  public static Picture mirrors(Explanation explanation) {
    return new Picture(TriangleFigures.jumps(explanation.word(), explanation.jumps(), false));
  }

  /**
   * Draws the three segments of a node.
   *
   * @throws IllegalArgumentException if its isoline is above {@link #MAX_LABELLED_SIZE}
   */
  public static Picture wedge(Wedge wedge) {
    return new Picture(TriangleFigures.wedge(wedge));
  }

  /**
   * Draws a histogram of one statistic, or a heat map of two.
   *
   * @throws IllegalArgumentException for any other number of statistics
   */
  public static Picture distribution(Distribution distribution) {
    return new Picture(DistributionFigures.of(distribution));
  }

  /** Writes the picture. Every line, the last too, ends with a line feed. */
  public String render(Format format) {
    return switch (format) {
      case TEXT -> figure.toText();
      case SVG -> figure.toSvg();
      case TIKZ -> figure.toTikz();
    };
  }
}
