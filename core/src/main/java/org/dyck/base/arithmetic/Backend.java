package org.dyck.base.arithmetic;

import java.lang.ref.WeakReference;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Makes spectra of one kind, and chooses the kind. The plain one is the default. The one on the
 * Vector API is taken where that module is present, and only once it has been timed faster: until
 * the JVM has compiled it, it is a thousand times slower.
 *
 * <p>The system property {@code dyck.vector} may be {@code off}, or {@code on} to take it at once.
 */
final class Backend {
  static final Backend PLAIN = new Backend(points -> new RowSpectrum(new Fft(points)));

  private static final String MODULE = "jdk.incubator.vector";

  /** The API incubates, so it is used only on the versions of Java that the tests run on. */
  private static final List<Integer> TESTED_VERSIONS = List.of(17, 25);

  /** The points to transform before a trial. */
  private static final long POINTS_BEFORE_TRIAL = 1_000_000;

  private static final long TRIAL_NANOS = 15_000_000_000L;
  private static final int WINS_NEEDED = 20;
  private static final String SETTING = setting();
  private static final AtomicLong UNTIL_TRIAL =
      new AtomicLong(
          SETTING.isEmpty() && ModuleLayer.boot().findModule(MODULE).isPresent()
              ? POINTS_BEFORE_TRIAL
              : 0);

  private static volatile Backend chosen =
      SETTING.equals("on") ? Objects.requireNonNullElse(vector(), PLAIN) : PLAIN;

  private final IntFunction<Spectrum> maker;

  /** Each thread's spectra, by length, for as long as the collector leaves them. */
  @SuppressWarnings("ThreadLocalUsage") // There are two back ends at most.
  private final ThreadLocal<WeakReference<Map<Integer, Deque<Spectrum>>>> spare =
      ThreadLocal.withInitial(() -> new WeakReference<>(null));

  private Backend(IntFunction<Spectrum> maker) {
    this.maker = maker;
  }

  /** Returns the back end for transforms of so many points in all. */
  static Backend forWork(long points) {
    if (UNTIL_TRIAL.get() > 0) {
      long before = UNTIL_TRIAL.getAndAdd(-points);
      if (before > 0 && before <= points) {
        Thread trial = new Thread(Backend::tryVector, "dyck-vector-trial");
        trial.setDaemon(true);
        trial.start();
      }
    }
    return chosen;
  }

  /** Where a security manager hides the property, it would also stop a trial. */
  private static String setting() {
    try {
      return System.getProperty("dyck.vector", "");
    } catch (SecurityException e) {
      return "off";
    }
  }

  Spectrum make(int points) {
    return maker.apply(points);
  }

  /** Returns the spectra of a length that this thread is done with, to take from and add to. */
  Deque<Spectrum> spare(int points) {
    Map<Integer, Deque<Spectrum>> known = spare.get().get();
    if (known == null) {
      known = new HashMap<>();
      spare.set(new WeakReference<>(known));
    }
    return known.computeIfAbsent(points, length -> new ArrayDeque<>());
  }

  /** Returns the back end on the Vector API, or null if this JVM cannot run it well. */
  @SuppressWarnings("unchecked") // The class is a maker of spectra.
  static @Nullable Backend vector() {
    String mode = System.getProperty("java.vm.info", "");
    if (!TESTED_VERSIONS.contains(Runtime.version().feature())
        || mode.contains("emulated-client")
        || mode.contains("interpreted")) {
      return null;
    }
    try {
      Module module = ModuleLayer.boot().findModule(MODULE).orElse(null);
      if (module == null) {
        return null;
      }
      Backend.class.getModule().addReads(module);
      return new Backend(
          (IntFunction<Spectrum>)
              Class.forName("org.dyck.base.arithmetic.VectorSpectrum$Maker")
                  .asSubclass(IntFunction.class)
                  .getDeclaredConstructor()
                  .newInstance());
    } catch (ReflectiveOperationException | LinkageError e) {
      return null;
    }
  }

  /** With no optimising compiler, or no fused multiply-add, the vectors never win. */
  private static void tryVector() {
    try {
      Backend vector = vector();
      long start = System.nanoTime();
      Random random = new Random(0);
      for (int wins = 0; vector != null && System.nanoTime() - start < TRIAL_NANOS; ) {
        Wide[] factors = {
          Wide.of(new BigInteger(700, random)), Wide.of(new BigInteger(700, random).negate())
        };
        wins = vector.nanos(factors) < PLAIN.nanos(factors) ? wins + 1 : 0;
        if (wins == WINS_NEEDED) {
          chosen = vector;
          return;
        }
      }
    } catch (RuntimeException | Error e) {
      // Whatever has gone wrong, such as a full heap, the plain back end does all the work.
    }
  }

  /** Times one length of each shape, so that every loop is compiled. */
  private long nanos(Wide[] factors) {
    long start = System.nanoTime();
    for (int points = Fft.SHORTEST; points <= 256; points = Fft.nextLength(points)) {
      Objects.requireNonNull(FftProducts.attempt(this, new Wide[][] {factors}, points, 16));
    }
    return System.nanoTime() - start;
  }
}
