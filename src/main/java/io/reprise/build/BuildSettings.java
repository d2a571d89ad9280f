package io.reprise.build;

import java.util.function.DoubleConsumer;

/**
 * How structures are built. The bytes do not depend on it.
 *
 * @param threads how many threads may work on one field or text
 * @param progress hears, on the calling thread, the share that is done, from 0 to 1
 * @param check is run on the calling thread several times a second, and stops the build by throwing
 */
public record BuildSettings(int threads, DoubleConsumer progress, Runnable check) {
  /** One thread, with nobody watching. */
  public static final BuildSettings PLAIN = new BuildSettings(1, done -> {}, () -> {});
}
