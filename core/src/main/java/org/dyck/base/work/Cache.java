package org.dyck.base.work;

import java.lang.ref.WeakReference;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A place for one value that is dear to make and can be made again. All caches share one budget, a
 * quarter of the heap; when it is spent, those that were used longest ago are emptied. A cache also
 * goes when its owner does. Safe to share between threads.
 *
 * @param <T> the type of the value
 */
public final class Cache<T> {
  /** The caches that may hold something. This list guards all the fields that count bytes. */
  private static final List<WeakReference<Cache<?>>> FILLED = new ArrayList<>();

  private static final AtomicLong CLOCK = new AtomicLong();
  private static final int LEAST_SWEEP = 1_024;

  /** At least the bytes that all caches hold. It is exact after each sweep. */
  private static long charged;

  private static int sweepAt = LEAST_SWEEP;

  private final Engine engine;
  private volatile @Nullable T value;
  private volatile long usedAt;
  private long bytes;
  private boolean listed;

  /** Takes the engine whose switch also turns this cache off. */
  public Cache(Engine engine) {
    this.engine = engine;
  }

  /** Returns the bytes that all caches together may hold. */
  public static long budget() {
    return Platform.memory() / 4;
  }

  /** Empties all caches. Work that is running keeps what it has taken from them. */
  public static void clearAll() {
    synchronized (FILLED) {
      sweep(-1, null);
    }
  }

  /** Returns the value, or null if there is none. */
  public @Nullable T get() {
    long now = CLOCK.get();
    if (usedAt != now) {
      usedAt = now;
    }
    return engine.isOn() ? value : null;
  }

  /** Returns the value, or else keeps and returns a new one that is still small. */
  public T orElse(Supplier<T> empty) {
    T known = get();
    return known != null ? known : put(empty.get(), 0);
  }

  /** Keeps a value of about so many bytes in place of the one before, and returns it. */
  public T put(T made, long size) {
    synchronized (FILLED) {
      if (engine.isOn()) {
        charged -= bytes;
        bytes = 0;
        value = made;
        grow(size);
      }
    }
    return made;
  }

  /**
   * Notes that the value has grown, and makes room in other caches. Returns false once this one
   * alone is past the budget, when its owner should keep no more.
   */
  public boolean grow(long more) {
    synchronized (FILLED) {
      if (value == null) {
        return false;
      } else if (!listed) {
        listed = true;
        FILLED.add(new WeakReference<>(this));
      }
      usedAt = CLOCK.incrementAndGet();
      bytes += more;
      charged += more;
      if ((charged > budget() && charged > bytes) || FILLED.size() > sweepAt) {
        sweep(budget() - budget() / 8, this);
      }
      return bytes <= budget();
    }
  }

  /**
   * Forgets the caches whose owners are gone, and empties the oldest until so few bytes are left.
   */
  private static void sweep(long most, @Nullable Cache<?> spared) {
    TreeMap<Long, List<Cache<?>>> byAge = new TreeMap<>();
    charged = 0;
    for (WeakReference<Cache<?>> reference : FILLED) {
      Cache<?> cache = reference.get();
      if (cache != null) {
        byAge.computeIfAbsent(cache.usedAt, time -> new ArrayList<>()).add(cache);
        charged += cache.bytes;
      }
    }
    FILLED.clear();
    for (List<Cache<?>> caches : byAge.values()) {
      for (Cache<?> cache : caches) {
        cache.listed = charged <= most || cache.equals(spared);
        if (cache.listed) {
          FILLED.add(new WeakReference<>(cache));
        } else {
          charged -= cache.bytes;
          cache.bytes = 0;
          cache.value = null;
        }
      }
    }
    sweepAt = Math.max(LEAST_SWEEP, 2 * FILLED.size());
  }

  /** Returns about the bytes that some numbers take. */
  public static long bytesOf(BigInteger[] numbers) {
    long bytes = 0;
    for (BigInteger number : numbers) {
      bytes += number.signum() == 0 ? 4 : 64 + number.bitLength() / Byte.SIZE;
    }
    return bytes;
  }
}
