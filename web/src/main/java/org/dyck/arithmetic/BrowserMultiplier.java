package org.dyck.arithmetic;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;

/** Stands in for {@code Multiplier} in the browser: it uses the engine's own multiplication. */
final class BrowserMultiplier {
  /** From here on, passing factors as text costs less than TeaVM's own multiplication. */
  private static final int NATIVE_BITS = 160;

  private static final String HEX = "0123456789abcdef";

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
    String digits = multiply(hex(x.abs()), hex(y.abs()));
    byte[] bytes = new byte[(digits.length() + 1) / 2];
    for (int i = 0; i < digits.length(); i++) {
      int digit = HEX.indexOf(digits.charAt(digits.length() - 1 - i));
      bytes[bytes.length - 1 - i / 2] |= (byte) (digit << (4 * (i % 2)));
    }
    return new BigInteger(x.signum() * y.signum(), bytes);
  }

  @JSBody(
      params = {"x", "y"},
      script = "return (BigInt('0x' + x) * BigInt('0x' + y)).toString(16);")
  private static native String multiply(String x, String y);

  private static String hex(BigInteger value) {
    byte[] bytes = value.toByteArray();
    char[] digits = new char[2 * bytes.length];
    for (int i = 0; i < bytes.length; i++) {
      digits[2 * i] = HEX.charAt(bytes[i] >> 4 & 15);
      digits[2 * i + 1] = HEX.charAt(bytes[i] & 15);
    }
    return new String(digits);
  }

  /** There are no transforms here, so products have nothing to share. */
  static BigInteger @Nullable [] sharedSums(BigInteger[][] rows) {
    return null;
  }
}
