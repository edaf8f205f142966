package org.dyck.benchmarks.report;

import com.github.curiousoddman.rgxgen.RgxGen;
import com.mifmif.common.regex.Generex;
import java.util.Random;
import java.util.function.Supplier;

/**
 * Prints 100,000 strings from one of Java's other generators. Neither is uniform, and RgxGen cannot
 * aim at a length.
 */
public final class Generators {
  static final String ADDRESS = "[a-z]+(\\.[a-z]+)*@[a-z0-9]+\\.(com|org)";

  private Generators() {}

  /** Takes the generator's name. */
  public static void main(String[] args) {
    Supplier<String> next;
    if (args[0].equals("Generex")) {
      // In its syntax, a bare @ is any string.
      Generex generex = new Generex(ADDRESS.replace("@", "\\@"), new Random(1));
      next = () -> generex.random(200, 200);
    } else {
      RgxGen generator = RgxGen.parse(ADDRESS);
      Random random = new Random(1);
      next = () -> generator.generate(random);
    }
    StringBuilder lines = new StringBuilder();
    for (int i = 0; i < 100_000; i++) {
      lines.append(next.get()).append('\n');
    }
    System.out.print(lines);
  }
}
