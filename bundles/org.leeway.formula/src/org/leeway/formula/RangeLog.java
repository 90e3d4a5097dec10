package org.leeway.formula;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Counts the calls of functions that have a {@link ValidRange}, for one piece of work. A thread
 * writes to the log that it is {@link #during}, so formulas stay immutable and can be shared by
 * work that is reported apart. Thread-safe.
 */
public final class RangeLog {
  private static final ThreadLocal<@Nullable RangeLog> CURRENT = new ThreadLocal<>();

  private final Map<ValidRange, RangeUse> uses = new ConcurrentHashMap<>();

  /** The log that this thread writes to, if any. */
  public static Optional<RangeLog> current() {
    RangeLog log = CURRENT.get();
    return log == null ? Optional.empty() : Optional.of(log);
  }

  /** Does work on this thread, with this log in the place of any other. */
  public <T> T during(Supplier<T> work) {
    RangeLog outer = CURRENT.get();
    CURRENT.set(this);
    try {
      return work.get();
    } finally {
      CURRENT.set(outer);
    }
  }

  /** Counts calls at the first points of {@code x[argument][point]} that no formula has made. */
  public void add(ValidRange range, double[][] x, int count) {
    add(RangeUse.of(range, x, count, null));
  }

  void add(RangeUse use) {
    uses.merge(use.range(), use, RangeUse::plus);
  }

  /** The functions that were called outside their ranges, in no order. */
  public List<RangeUse> strayed() {
    return uses.values().stream().filter(use -> use.outside() > 0).toList();
  }
}
