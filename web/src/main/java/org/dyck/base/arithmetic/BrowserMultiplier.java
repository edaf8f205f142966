package org.dyck.base.arithmetic;

import java.math.BigInteger;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;

/** Stands in for {@code Multiplier} in the browser: it uses the engine's own multiplication. */
final class BrowserMultiplier {
  /** From here on, passing factors to the engine costs less than TeaVM's own multiplication. */
  private static final int NATIVE_BITS = 160;

  private BrowserMultiplier() {}

  /** TeaVM's longs are JavaScript's unbounded integers. */
  @JSBody(
      params = {"x", "y"},
      script = "return (x * y) >> BigInt(64);")
  static native long multiplyHigh(long x, long y);

  static BigInteger multiply(BigInteger x, BigInteger y) {
    if (Math.min(x.bitLength(), y.bitLength()) < NATIVE_BITS) {
      return x.multiply(y);
    }
    return longSums(new Wide[][] {{Wide.of(x), Wide.of(y)}})[0].toBigInteger();
  }

  /** Passes limbs to the engine's integers and back. */
  static Wide[] longSums(Wide[][] rows) {
    Wide[] sums = new Wide[rows.length];
    for (int r = 0; r < rows.length; r++) {
      JSObject sum = toNative(0);
      int length = 0;
      for (int i = 0; i < rows[r].length; i += 2) {
        Wide x = rows[r][i];
        Wide y = rows[r][i + 1];
        sum = addProduct(sum, x.sign * y.sign, pack(x, 0, x.length), pack(y, 0, y.length));
        length = Math.max(length, x.length + y.length);
      }
      long[] limbs = new long[length + 1];
      unpack(sum, limbs, 0, limbs.length);
      sums[r] = Wide.ofComplement(1, limbs);
    }
    return sums;
  }

  private static JSObject pack(Wide value, int from, int to) {
    int middle = (from + to) / 2;
    return to - from <= 1
        ? toNative(value.limb(from))
        : join(pack(value, from, middle), pack(value, middle, to), (middle - from) * Limbs.BITS);
  }

  private static void unpack(JSObject value, long[] limbs, int from, int to) {
    if (to - from == 1) {
      limbs[from] = toLimb(value);
      return;
    }
    int middle = (from + to) / 2;
    unpack(below(value, (middle - from) * Limbs.BITS), limbs, from, middle);
    unpack(above(value, (middle - from) * Limbs.BITS), limbs, middle, to);
  }

  @JSBody(params = "limb", script = "return limb;")
  private static native JSObject toNative(long limb);

  @JSBody(params = "x", script = "return BigInt.asUintN(62, x);")
  private static native long toLimb(JSObject x);

  @JSBody(
      params = {"sum", "sign", "x", "y"},
      script = "return sum + BigInt(sign) * x * y;")
  private static native JSObject addProduct(JSObject sum, int sign, JSObject x, JSObject y);

  @JSBody(
      params = {"low", "high", "bits"},
      script = "return low | high << BigInt(bits);")
  private static native JSObject join(JSObject low, JSObject high, int bits);

  @JSBody(
      params = {"x", "bits"},
      script = "return BigInt.asUintN(bits, x);")
  private static native JSObject below(JSObject x, int bits);

  @JSBody(
      params = {"x", "bits"},
      script = "return x >> BigInt(bits);")
  private static native JSObject above(JSObject x, int bits);
}
