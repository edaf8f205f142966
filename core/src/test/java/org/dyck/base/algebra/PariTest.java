package org.dyck.base.algebra;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** PARI/GP checks the algebra on seeded random inputs. CI has it, and never skips these. */
class PariTest {
  private static final List<Variable> VARIABLES = List.of(Variable.Q, Variable.X, Variable.A);
  private final Random random = new Random(41);
  private final List<String> claims = new ArrayList<>();

  private BigInteger number() {
    BigInteger number = new BigInteger(random.nextInt(4) == 0 ? 200 : 3, random);
    return random.nextBoolean() ? number : number.negate();
  }

  /** Returns a polynomial in some variables, with 1 plus a power of the last in it. */
  private Polynomial polynomial(List<Variable> variables, int degree) {
    Polynomial sum =
        variables
            .get(variables.size() - 1)
            .to(degree + 1)
            .times(1 + random.nextInt(3))
            .plus(Polynomial.ONE);
    for (int terms = random.nextInt(4 * degree); terms > 0; terms--) {
      Polynomial term = Polynomial.of(number());
      for (Variable v : variables) {
        term = term.times(v.to(random.nextInt(degree + 1)));
      }
      sum = sum.plus(term);
    }
    return sum;
  }

  private void claim(String format, Object... parts) {
    claims.add(
        String.format(
            Locale.ROOT, format, Arrays.stream(parts).map(part -> "(" + part + ")").toArray()));
  }

  @AfterEach
  void pariAgrees(@TempDir Path folder) throws Exception {
    Path script = folder.resolve("claims.gp");
    Files.write(
        script, Stream.concat(claims.stream().map(claim -> claim), Stream.of("quit")).toList());
    Process gp;
    try {
      gp =
          new ProcessBuilder("gp", "-q", "-f", "-s", "200000000")
              .redirectInput(script.toFile())
              .redirectErrorStream(true)
              .start();
    } catch (IOException e) {
      org.junit.jupiter.api.Assumptions.assumeTrue(System.getenv("CI") != null, "needs PARI/GP");
      throw e;
    }
    List<String> answers = gp.inputReader().lines().toList();
    for (int i = 0; i < claims.size(); i++) {
      assertThat(answers.get(i)).as(claims.get(i)).isEqualTo("1");
    }
  }

  @Test
  void polynomials() {
    for (int round = 0; round < 60; round++) {
      List<Variable> variables = VARIABLES.subList(round % 3, 3);
      int degree = round % 3 == 2 ? 1 + random.nextInt(40) : 2;
      Polynomial a = polynomial(variables, degree);
      Polynomial b = polynomial(variables, degree);
      Polynomial c = polynomial(variables, 1);
      claim("%s*%s - %s^3 == %s", a, b, c, a.times(b).minus(c.to(3)));
      claim("subst(deriv(%s, A), A, %s) == %s", a, c, a.derivative(Variable.A).with(Variable.A, c));
      claim("%s == %s", Division.exact(a.times(b), b), a);
      claim("polresultant(%s, %s, A)^2 == %s^2", a, c, Division.resultant(a, c, Variable.A));
      Polynomial common = polynomial(VARIABLES.subList(round % 2, 2), 2);
      Polynomial first = common.times(polynomial(VARIABLES.subList(round % 2, 2), 3));
      Polynomial second = common.times(polynomial(VARIABLES.subList(round % 2, 2), 2));
      claim(
          "my(g = gcd(%s, %s)); deriv(g/x^valuation(g, x)/%s, x) == 0",
          first, second, Divisors.gcd(first, second));
    }
  }

  @Test
  void factors() {
    for (int round = 0; round < 20; round++) {
      Polynomial product =
          polynomial(List.of(Variable.X), 3)
              .times(polynomial(List.of(Variable.X), 5))
              .times(Variable.X.to(1 + round).minus(Polynomial.ONE));
      product = Divisors.squarefree(product);
      claim(
          "vecsort([f/pollead(f) | f <- %s], cmp) == vecsort([f/pollead(f) | f <- factor(%s)[,1]~], cmp)",
          Factors.of(product), product);
    }
  }

  @Test
  void powerSeries() {
    for (int terms : new int[] {1, 2, 31, 32, 33, 150}) {
      Polynomial factor = Variable.X.to(1).times(polynomial(List.of(Variable.X), 2));
      Equations system =
          new Equations(
              List.of(
                  List.of(
                      new Equations.Term(Polynomial.ONE, Equations.NONE, Equations.NONE),
                      new Equations.Term(factor, 0, 0))));
      Polynomial[] exact = Expansion.of(system).exact(terms)[0];
      claim("Vec(2/(1 + sqrt(1 - 4*%s + O(x^%s)))) == %s", factor, terms, Arrays.toString(exact));
      assertThat(WideExpansion.terms(system, 0, terms - 1)).isEqualTo(exact);
    }
  }

  @Test
  void residuesAndReconstruction() {
    for (int round = 0; round < 30; round++) {
      Modulus prime =
          new Modulus(round % 2 == 0 ? Modulus.MOST - round : 1L << 30 + round).primeBelow();
      BigInteger a = new BigInteger(300, random);
      BigInteger b = new BigInteger(300, random).setBit(0);
      claim(
          "isprime(%s) && Mod(%s, %1$s)/%s == %s",
          prime.value, a, b, prime.times(prime.of(a), prime.inverse(prime.of(b))));
      Remainders remainders = new Remainders(1);
      for (Field field = Field.FIRST; remainders.bits() < 800; field = field.next()) {
        long residue =
            Math.floorMod((long) field.times(field.of(a), field.inverse(field.of(b))), field.prime);
        remainders.add(field.prime, i -> residue);
      }
      claim("numerator(%s/%s) == %s", a, b, remainders.cleared()[0]);
    }
  }
}
