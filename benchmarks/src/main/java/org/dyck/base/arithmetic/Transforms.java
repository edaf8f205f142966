package org.dyck.base.arithmetic;

import java.math.BigInteger;
import java.util.Random;
import org.apfloat.Apint;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The transform and its butterflies. This class sits in their package to call them directly. */
@State(Scope.Thread)
public class Transforms {
  private static final int WIDTH = 64;

  @Param("2000000")
  public int bits;

  private static final int ROWS = 16;

  private final double[][] re = new double[2 * ROWS][WIDTH];
  private final double[][] im = new double[2 * ROWS][WIDTH];
  private final double[] root = {0.6, 0.8};
  private BigInteger[] factors = {};
  private Apint[] apints = {};

  @Setup
  public void chooseFactors() {
    Random random = new Random(1);
    factors = new BigInteger[] {new BigInteger(bits, random), new BigInteger(bits, random)};
    apints = new Apint[] {new Apint(factors[0], 16), new Apint(factors[1], 16)};
  }

  @Benchmark
  @OperationsPerInvocation(ROWS * WIDTH)
  public double[][] butterfly() {
    for (int r = 0; r < ROWS; r++) {
      Fft.split(re[r], im[r], re[ROWS + r], im[ROWS + r], root[0], root[1]);
    }
    return re;
  }

  @Benchmark
  public BigInteger product() {
    return Products.multiply(factors[0], factors[1]);
  }

  @Benchmark
  public BigInteger jdk() {
    return factors[0].multiply(factors[1]);
  }

  /** Converting to and from apfloat's own type is not counted. */
  @Benchmark
  public Apint apfloat() {
    return apints[0].multiply(apints[1]);
  }
}
