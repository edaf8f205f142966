package org.dyck.base.arithmetic;

/**
 * Room for an integer as the transform of its digits, where multiplication is pointwise. This is
 * the seam between the two back ends, which give the same integers.
 *
 * <p>The digits are the coefficients of a real polynomial of degree below 2n. Modulo x^n − i,
 * digits j and n + j become the real and imaginary parts of point j, and nothing is lost.
 */
interface Spectrum {
  /** Becomes the transform of |value|, in digits of so many bits. */
  void load(Wide value, int bits);

  /** Returns ±a·b ± c·d ± … for the spectra {a, b, c, d, …}, unless rounding spoils it. */
  Wide sum(Spectrum[] factors, int[] signs, int bits);
}
