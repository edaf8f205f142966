package org.dyck.arithmetic;

import java.math.BigInteger;
import java.util.Random;
import java.util.stream.Stream;
import org.apfloat.Apint;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The transform against the JDK and apfloat. It sits in their package to call each directly. */
@State(Scope.Thread)
public class ProductCutoffs {
  @Param("5000")
  public int bits;

  private BigInteger[] f = {};
  private Apint[] apints = {};

  @Setup
  public void chooseFactors() {
    Random random = new Random(1);
    f = Stream.generate(() -> new BigInteger(bits, random)).limit(6).toArray(BigInteger[]::new);
    apints = new Apint[] {new Apint(f[0], 16), new Apint(f[1], 16)};
  }

  @Benchmark
  public BigInteger loneJdk() {
    return f[0].multiply(f[1]);
  }

  @Benchmark
  public BigInteger[] loneTransform() {
    return FftProducts.of(new BigInteger[][] {{f[0], f[1]}});
  }

  /** Converting to and from apfloat's own type is not counted. */
  @Benchmark
  public Apint loneApfloat() {
    return apints[0].multiply(apints[1]);
  }

  @Benchmark
  public BigInteger[] joinJdk() {
    return new BigInteger[] {
      f[0].multiply(f[1]).add(f[2].multiply(f[3])), f[2].multiply(f[4]), f[5].multiply(f[1])
    };
  }

  @Benchmark
  public BigInteger[] joinTransform() {
    return FftProducts.of(
        new BigInteger[][] {{f[0], f[1], f[2], f[3]}, {f[2], f[4]}, {f[5], f[1]}});
  }
}
