package org.dyck.family.word;

import java.math.BigInteger;

/** A place on a Dyck path under a ceiling, which knows how many paths go on from it by opening. */
interface BoundedPaths {
  /** One reflection costs about as much a letter as this many heights of a strip. */
  int HEIGHTS_A_REFLECTION = 2;

  /** Returns the number of paths that go on from here with an opening bracket. */
  BigInteger opening();

  /** Takes a step that some path takes, and that leaves an opening bracket to come. */
  void append(boolean open);

  /** Stands before the first step of the paths of a size above the depth. */
  static BoundedPaths of(int depth, int size) {
    return prefersStrip(depth, size) ? new Strip(depth, size) : new Reflections(depth, size);
  }

  /** A strip has H heights, and there are about 4n/H reflections. */
  static boolean prefersStrip(int depth, int size) {
    return (long) depth * depth <= 4L * size * HEIGHTS_A_REFLECTION;
  }
}
