package org.dyck.benchmarks.report;

/** The baseline for start-up time. */
public final class Hello {
  private Hello() {}

  /** Prints one line. */
  public static void main(String[] args) {
    System.out.println("()");
  }
}
