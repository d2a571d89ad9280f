package io.reprise.cli.command;

import io.reprise.cli.input.TextHeap;
import io.reprise.cli.output.Numbers;
import java.io.File;

/** Tells a user who ran out of memory what heap would do. */
final class Heap {

  private static final int USUAL_COMPRESSION = 5;
  private static final long MB = 1 << 20;

  private Heap() {}

  /** Tells whether a failure was for want of memory, in whichever thread. */
  static boolean ranOut(Throwable failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof OutOfMemoryError) {
        return true;
      }
    }
    return false;
  }

  /** Guesses the characters in a file or a stream that could not be read to its end. */
  static long charactersIn(String file) {
    long bytes = new File(file).length();
    return file.matches("(?is).*\\.(gz|bgz|bz2|xz)") ? USUAL_COMPRESSION * bytes : bytes;
  }

  /** Guesses the heap that holds a file's text. */
  static long toHold(String file) {
    return TextHeap.toHold(charactersIn(file));
  }

  /** Returns a message that asks for the needed bytes, and for twice today's heap at least. */
  static String advice(String task, long needed) {
    long heap = Runtime.getRuntime().maxMemory();
    long wanted = Math.max(needed, Math.max(2 * heap, 256 * MB));
    String size =
        wanted < 1000 * MB ? Math.ceilDiv(wanted, MB) + "m" : Math.ceilDiv(wanted, 1024 * MB) + "g";
    return "a heap of "
        + Numbers.grouped(heap / MB)
        + " MB is too little memory"
        + task
        + "; run again with JAVA_OPTS=-Xmx"
        + size;
  }
}
