package example;

import org.dyck.series.DyckSeries;
import org.dyck.series.Order;
import org.dyck.word.DyckWord;

/** Prints the index of the paper's example. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    System.out.println(DyckSeries.of(Order.OPEN_FIRST).index(DyckWord.parse("((()(()())))")));
  }
}
