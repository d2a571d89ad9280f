package io.reprise.benchmarks.harness;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;

/** Processor time, which other processes on the machine move far less than they move the clock. */
public final class Clocks {
  private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

  private Clocks() {}

  /** Returns the nanoseconds that this thread has run. */
  public static long threadNanos() {
    return THREADS.getCurrentThreadCpuTime();
  }

  /** Returns the seconds that all of this JVM's threads have run, the collector's included. */
  public static double processSeconds() {
    return ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getProcessCpuTime()
        / 1e9;
  }
}
