package org.dyck.picture.figure;

import org.jspecify.annotations.Nullable;

/**
 * What a shape means. No two meanings differ by colour alone: each also has its own outline, and
 * its own marks in text.
 */
public enum Style {
  /** Lines and dots that only help the eye, and that text leaves out. */
  GUIDE(Colour.FAINT, null, 1, false, 0, ""),
  /** The sides of the supporting triangle. */
  BORDER(Colour.MUTED, null, 1, true, 0, ""),
  /** The height 0, under a path that goes below it. */
  LEVEL(Colour.MUTED, null, 1, false, 0, ""),
  AXIS(Colour.MUTED, null, 0, false, 0, ""),
  LETTER(Colour.INK, null, 0, false, 0, ""),
  PATH(Colour.VERMILION, null, 2.5, false, 0, ""),
  /** The step that a jump does not take. */
  SKIPPED(Colour.BLUE, null, 1.5, true, 0, ""),
  BRANCH(Colour.BLUE, null, 1.8, false, 0, ""),
  /** An edge that another tree lacks. */
  NEW_BRANCH(Colour.VERMILION, null, 4.5, false, 0, ""),
  LABEL(Colour.PAPER, Colour.PAPER, 0, false, 8, ""),
  ON_PATH(Colour.VERMILION, Colour.PAPER, 1, false, 3, ""),
  RINGED(Colour.BLUE, Colour.PALE_BLUE, 2, false, 10, "()"),
  MIRRORED(Colour.BLUE, Colour.PAPER, 1.5, true, 10, "<>"),
  MARKED(Colour.ORANGE, Colour.PALE_ORANGE, 1, false, 3, "[]"),
  MAIN(Colour.BLUE, Colour.PALE_BLUE, 1, false, 10, "()"),
  DIFFERENCE(Colour.INK, Colour.FAINT, 1, false, 0, "[]"),
  DEAD(Colour.ORANGE, Colour.PALE_ORANGE, 1.5, true, 4, "~~"),
  JOINT(Colour.INK, Colour.PALE_BLUE, 2.5, false, 4, "**");

  final Colour stroke;
  final @Nullable Colour fill;
  final double width;
  final boolean dashed;
  final int cornerRadius;
  private final String marks;

  Style(
      Colour stroke,
      @Nullable Colour fill,
      double width,
      boolean dashed,
      int cornerRadius,
      String marks) {
    this.stroke = stroke;
    this.fill = fill;
    this.width = width;
    this.dashed = dashed;
    this.cornerRadius = cornerRadius;
    this.marks = marks;
  }

  /** Returns a label as terminal text shows it. */
  public String mark(String text) {
    return marks.isEmpty() ? text : marks.charAt(0) + text + marks.charAt(1);
  }
}
