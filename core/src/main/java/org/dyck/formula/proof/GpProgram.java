package org.dyck.formula.proof;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dyck.base.algebra.Equations;
import org.dyck.base.algebra.Polynomial;
import org.dyck.base.algebra.Sum;
import org.dyck.base.algebra.Variable;
import org.dyck.base.text.Quote;
import org.dyck.formula.fit.LinearRecurrence;

/**
 * Writes a proof as a program for PARI/GP, which repeats the checks of {@link Checker} in its own
 * arithmetic.
 */
public final class GpProgram {
  private static final String HEAD =
      """
      \\\\ Run this with gp -q. It checks an exact proof, and prints one word.
      default(debugmem, 0);
      default(parisizemax, 2^31);
      t = varhigher("t"); A = varhigher("A"); h = varhigher("h");
      """;

  private static final String UNIQUE =
      """
      \\\\ Iteration from 0 gives the constant terms c. The Jacobian there is nilpotent, so
      \\\\ just one vector of power series with these constant terms solves the system.
      atZero = subst(sides, x, 0); c = 0*unknowns; size = #unknowns;
      for(i = 0, size, c = substvec(atZero, unknowns, c));
      isUnique() = substvec(atZero, unknowns, c) == c \\
        && substvec(matrix(size, size, i, j, deriv(atZero[i], unknowns[j])), unknowns, c)^size == 0;
      """;

  private static final String CHECKS =
      """
      \\\\ By Hensel's lemma, M has a root t in power series that agrees with start below x^known.
      \\\\ At that root each N/D is a power series, whose constant term is that in c.
      order(p) = valuation(subst(p, t, start), x);
      startsRight() = my(v = order(deriv(M, t)), w = order(D)); \\
        vecmin(apply(p -> if(p, valuation(p, x), 0), concat([M, start, D], N))) >= 0 \\
        && v < known && w < known && order(M) >= known + v \\
        && prod(i = 1, size, order(N[i] - c[i]*D) > w);

      \\\\ They satisfy the system modulo M, so they are its solution. The first is A.
      cleared = substvec(sides - unknowns, unknowns, unknowns/h) * h^2;
      solves() = substvec(cleared, concat(unknowns, h), concat(N, D)) % M == 0;
      first = if((N[1] - t*D) % M == 0, Mod(t, M), Mod(N[1], M)/Mod(D, M));
      hasEquation() = poldegree(equation, A) > 0 && subst(equation, A, first) == 0;
      """;

  private static final String BY_TERMS =
      """
      \\\\ The system is linear, so A is a quotient of polynomials whose degrees are at most bound.
      \\\\ If the equation holds on that many more terms than its own degree, it holds on all.
      bound = sum(i = 1, size, max(0, poldegree(sides[i], x)));
      known = bound + poldegree(equation, x) + 1;
      isLinear() = poldegree(substvec(sides, unknowns, h*unknowns) * unknowns~, h) <= 1;
      free = substvec(sides, unknowns, 0*unknowns); J = matrix(size, size, j, i, deriv(sides[i], unknowns[j]));
      part(m, k) = simplify(apply(p -> polcoef(p, k, x), m));
      parts = vector(1 + vecmax(apply(p -> max(0, poldegree(p, x)), J)), k, part(J, k - 1));
      solved() = my(y = vector(known), inverse = (1 - parts[1])^-1); \\
        for(k = 1, known, y[k] = (part(free, k - 1) + sum(i = 2, min(k, #parts), y[k + 1 - i]*parts[i], vector(size)))*inverse); \\
        sum(k = 1, known, y[k][1]*x^(k - 1));
      hasEquation() = isLinear() && poldegree(equation, A) == 1 && valuation(subst(equation, A, solved()), x) >= known;
      """;

  private static final String RECURRENCE =
      """
      \\\\ With theta = x*d/dx, the sum of x^i*p_i(theta + i) applied to A has the left side at n as its
      \\\\ coefficient of x^n. Modulo the equation that is a polynomial, of a degree below from.
      slope = -x*deriv(equation, x) / Mod(deriv(equation, A), equation);
      thetaOf(f) = x*deriv(lift(f), x) + deriv(lift(f), A)*slope;
      operator = sum(i = 1, #recurrence, x^(i - 1)*subst(recurrence[i], n, h + i - 1));
      hasRecurrence() = my(f = Mod(A, equation), rest = 0); \\
        for(k = 0, poldegree(operator, h), rest += polcoef(operator, k, h)*f; f = thetaOf(f)); \\
        rest = simplify(lift(rest)); \\
        poldegree(rest, A) <= 0 && poldegree(denominator(rest, x), x) == 0 && poldegree(rest, x) < from;
      """;

  private final StringBuilder text = new StringBuilder();
  private final List<String> checks = new ArrayList<>(List.of("isUnique()"));

  /** Starts with a system, what its first unknown counts, and its equation. */
  public GpProgram(String rule, Equations system, Polynomial equation) {
    text.append("\\\\ The generating function A of: ")
        .append(Quote.escape(rule))
        .append(".\n")
        .append(HEAD);
    text.append("\n\\\\ The theorem: this is 0.\nequation = ")
        .append(Sum.collected(equation, Variable.A))
        .append(";\n");
    text.append("\n\\\\ The rule: each unknown equals its entry in this system.\n");
    text.append("unknowns = [")
        .append(
            IntStream.range(0, system.size())
                .mapToObj(Equations::name)
                .collect(Collectors.joining(", ")))
        .append("];\n");
    vector("sides", IntStream.range(0, system.size()).mapToObj(system::side).toList());
    text.append('\n').append(UNIQUE).append('\n');
  }

  private void vector(String name, List<String> entries) {
    text.append(name).append(" = {[\n  ").append(String.join(",\n  ", entries)).append("\n]};\n");
  }

  /** Adds the proof of the equation by a certificate. */
  public GpProgram by(Certificate proof) {
    text.append("\\\\ The certificate: unknown i is N[i]/D, at a root t of M.\n");
    text.append("M = ").append(Sum.collected(proof.curve(), Variable.T)).append(";\n");
    text.append("start = ")
        .append(Sum.rising(proof.start()))
        .append("; known = ")
        .append(proof.precision())
        .append(";\n");
    text.append("D = ").append(Sum.collected(proof.denominator(), Variable.T)).append(";\n");
    vector("N", proof.numerators().stream().map(p -> Sum.collected(p, Variable.T)).toList());
    text.append('\n').append(CHECKS);
    Collections.addAll(checks, "startsRight()", "solves()", "hasEquation()");
    return this;
  }

  /** Adds the proof of the equation of a linear system by its terms. */
  public GpProgram byTerms() {
    text.append(BY_TERMS);
    checks.add("hasEquation()");
    return this;
  }

  /** Adds the proof of a recurrence. */
  public GpProgram and(LinearRecurrence recurrence) {
    text.append("\n\\\\ The sum of p_i(n)*a(n - i) is 0 for n >= from, with these p_0, p_1, ...\n");
    vector("recurrence", recurrence.coefficients().stream().map(Sum::falling).toList());
    text.append("from = ").append(recurrence.from()).append(";\n").append(RECURRENCE);
    checks.add("hasRecurrence()");
    return this;
  }

  /** Adds the proof that another polynomial in x, q and A is 0. */
  public GpProgram and(Polynomial claim) {
    text.append("\n\\\\ The claim is a multiple of the equation, so it is 0 too.\nclaim = ")
        .append(Sum.collected(claim, Variable.A))
        .append(";\n");
    checks.add("claim % equation == 0");
    return this;
  }

  @Override
  public String toString() {
    return text
        + "\nprint(if("
        + String.join(" && ", checks)
        + ", \"proved\", \"rejected\"));\nquit;\n";
  }
}
