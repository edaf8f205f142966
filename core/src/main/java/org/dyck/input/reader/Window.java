package org.dyck.input.reader;

/**
 * A stretch of a genome, with both its ends. With no scaffold, it is a tree's number in a census.
 */
public record Window(String scaffold, long start, long end) {
  /** Returns the number of its positions. */
  public long length() {
    return end - start + 1;
  }

  @Override
  public String toString() {
    return scaffold + ":" + start + "-" + end;
  }
}
