package io.reprise.opensearch.breaker;

import java.util.Collection;
import java.util.Map;
import org.opensearch.common.lease.Releasable;
import org.opensearch.common.settings.Settings;
import org.opensearch.core.common.breaker.CircuitBreaker;
import org.opensearch.indices.breaker.BreakerSettings;

/** The heap that one request's pairs hold on one node, as charged to the plugin's breaker. */
public final class HeapAccount implements Releasable {
  private static final String BREAKER = "reprise";

  /** A map of three numbers as it is read from the wire, and its JSON. */
  private static final int BYTES_PER_FETCHED_PAIR = 512;

  /** On the heap, and then escaped in the response. */
  private static final int BYTES_PER_CHARACTER = 4;

  /** Each charge makes the node measure its whole heap. */
  private static final int CHARGED_AT_ONCE = 1 << 18;

  private final CircuitBreaker breaker;
  private long charged;
  private boolean closed;

  public HeapAccount(CircuitBreaker breaker) {
    this.breaker = breaker;
  }

  public static BreakerSettings breakerSettings(Settings node) {
    long limit = Runtime.getRuntime().maxMemory() / 4;
    return BreakerSettings.updateFromSettings(
        new BreakerSettings(
            BREAKER, limit, 1, CircuitBreaker.Type.MEMORY, CircuitBreaker.Durability.TRANSIENT),
        node);
  }

  /** Returns the bytes that one of a hit's pairs takes. */
  public static long bytesOf(Map<?, ?> pair) {
    return BYTES_PER_FETCHED_PAIR + bytesOfStrings(pair.values());
  }

  /** Returns the bytes that the strings among a response's values take. */
  public static long bytesOfStrings(Collection<?> values) {
    long bytes = 0;
    for (Object value : values) {
      bytes += value instanceof String text ? (long) BYTES_PER_CHARACTER * text.length() : 0;
    }
    return bytes;
  }

  /** Throws if the node cannot spare the bytes. An answer that outlives its request is free. */
  public synchronized void charge(long bytes) {
    if (!closed && bytes > 0) {
      breaker.addEstimateBytesAndMaybeBreak(bytes, "the pairs of a search: lower [size] or [k]");
      charged += bytes;
    }
  }

  /** Charges bytes that are worth a charge of their own, and returns those that it left. */
  public long chargeIfMuch(long bytes) {
    if (bytes < CHARGED_AT_ONCE) {
      return bytes;
    }
    charge(bytes);
    return 0;
  }

  @Override
  public synchronized void close() {
    closed = true;
    breaker.addWithoutBreaking(-charged);
    charged = 0;
  }
}
