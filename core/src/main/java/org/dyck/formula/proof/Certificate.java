package org.dyck.formula.proof;

import java.util.List;
import org.dyck.base.algebra.Equations;
import org.dyck.base.algebra.Polynomial;

/**
 * What a {@link Checker} needs to prove an equation of a system's first unknown.
 *
 * @param curve a polynomial M in x, q and t
 * @param start the terms, below x^precision, of the root t of M that is meant
 * @param numerators the claim is that unknown i is the i-th of these over the denominator, at that
 *     root
 * @param equation a polynomial in x, q and A
 */
public record Certificate(
    Equations system,
    Polynomial curve,
    Polynomial start,
    int precision,
    List<Polynomial> numerators,
    Polynomial denominator,
    Polynomial equation) {}
