package org.dyck.benchmarks.report;

import com.github.curiousoddman.rgxgen.RgxGen;
import com.mifmif.common.regex.Generex;
import java.util.Random;
import java.util.function.Supplier;

/**
 * Prints 100,000 strings from one of Java's other generators. Neither can draw addresses of one
 * length: Generex overflows its stack, and RgxGen cannot aim.
 */
public final class Generators {
  static final String EXPRESSION = "[a-z0-9]{200}";

  private Generators() {}

  /** Takes the generator's name. */
  public static void main(String[] args) {
    Supplier<String> next;
    if (args[0].equals("Generex")) {
      Generex generex = new Generex(EXPRESSION, new Random(1));
      next = () -> generex.random(200, 200);
    } else {
      RgxGen generator = RgxGen.parse(EXPRESSION);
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
