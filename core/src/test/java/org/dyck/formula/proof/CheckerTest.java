package org.dyck.formula.proof;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.dyck.base.algebra.Equations;
import org.dyck.base.algebra.Field;
import org.dyck.base.algebra.Polynomial;
import org.dyck.base.algebra.Variable;
import org.junit.jupiter.api.Test;

/** Tries to make the checker accept what is false. */
class CheckerTest {
  private static final Polynomial X = Variable.X.to(1);
  private static final Polynomial T = Variable.T.to(1);
  private static final Polynomial A = Variable.A.to(1);
  private static final Polynomial ONE = Polynomial.ONE;

  /** Returns the system A = constant + factor·A². */
  private static Equations quadratic(Polynomial constant, Polynomial factor) {
    return new Equations(
        List.of(
            List.of(
                new Equations.Term(constant, Equations.NONE, Equations.NONE),
                new Equations.Term(factor, 0, 0))));
  }

  private static boolean proves(
      Equations system,
      Polynomial curve,
      Polynomial start,
      int precision,
      Polynomial above,
      Polynomial below,
      Polynomial equation) {
    return Checker.proves(
        new Certificate(system, curve, start, precision, List.of(above), below, equation));
  }

  @Test
  void theWrongBranchIsRejected() {
    // With t = x·C, the other root 1 - t satisfies the system too, but (1 - t)/x is no power
    // series.
    Equations catalan = quadratic(ONE, X);
    Polynomial curve = T.to(2).minus(T).plus(X);
    Polynomial equation = X.times(A.to(2)).minus(A).plus(ONE);
    assertThat(proves(catalan, curve, X, 2, T, X, equation)).isTrue();
    assertThat(proves(catalan, curve, ONE.minus(X), 2, T, X, equation)).isFalse();
    assertThat(proves(catalan, curve, X.times(2), 2, T, X, equation)).isFalse();
    assertThat(proves(catalan, curve, X, 2, T, X, equation.plus(X.to(900)))).isFalse();
    assertThat(proves(catalan, curve, X, 2, T, X, Polynomial.ZERO)).isFalse();
    assertThat(proves(catalan, Polynomial.ZERO, X, 2, T, X, equation)).isFalse();
  }

  @Test
  void aReducibleCurveProvesNothingOfItsOtherFactor() {
    Equations catalan = quadratic(ONE, X);
    Polynomial curve = X.times(T.to(2)).minus(T).plus(ONE).times(T.minus(ONE).minus(X));
    assertThat(proves(catalan, curve, ONE.plus(X), 5, T, ONE, A.minus(ONE).minus(X))).isFalse();
  }

  @Test
  void aSystemWithTwoSolutionsProvesOnlyThatOfIteration() {
    Equations idempotent = quadratic(Polynomial.ZERO, ONE);
    assertThat(proves(idempotent, T, Polynomial.ZERO, 1, T, ONE, A)).isTrue();
    assertThat(proves(idempotent, T.minus(ONE), ONE, 1, T, ONE, A.minus(ONE))).isFalse();
    Equations identity =
        new Equations(List.of(List.of(new Equations.Term(ONE, 0, Equations.NONE))));
    assertThat(proves(identity, T.minus(X), X, 2, T, ONE, A.minus(X))).isFalse();
  }

  @Test
  void aPrimeThatDividesACoefficientMisleadsNoProof() {
    Polynomial unlucky = ONE;
    for (Field first : List.of(Field.FIRST, Field.FIRST_FOR_SUMS)) {
      unlucky = unlucky.times(first.prime).times(first.next().prime);
    }
    for (Polynomial factor : List.of(X.times(unlucky), X.plus(X.to(3).times(unlucky)))) {
      Certificate certificate = Prover.prove(quadratic(ONE, factor));
      assertThat(certificate.equation()).isEqualTo(factor.times(A.to(2)).minus(A).plus(ONE));
      assertThat(Checker.proves(certificate)).isTrue();
    }
  }
}
