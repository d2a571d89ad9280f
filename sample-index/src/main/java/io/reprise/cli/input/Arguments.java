package io.reprise.cli.input;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/** Checks command-line arguments, which the JVM has already decoded by the locale. */
public final class Arguments {
  /** What the JVM puts for bytes that the locale's encoding lacks. */
  static final char REPLACEMENT = '\ufffd';

  private Arguments() {}

  /** Returns the path that an argument names. */
  public static Path path(String typed) {
    if (typed.isEmpty()) {
      throw new InputException("a file name is empty: give a path");
    }
    checkDecoded("the file name", typed);
    try {
      return Path.of(typed);
    } catch (InvalidPathException e) {
      throw new InputException(
          InputException.quote(typed) + " is not a file name here: " + e.getReason(), e);
    }
  }

  /** Returns a typed document name in the form in which names are stored. */
  public static String name(String typed) {
    return Nfc.of(typed, "the name");
  }

  /** Refuses an argument that lost characters on its way in. */
  static void checkDecoded(String what, String typed) {
    if (typed.indexOf(REPLACEMENT) < 0) {
      return;
    }
    String encoding = System.getProperty("sun.jnu.encoding", "UTF-8");
    String fault = what + " " + InputException.quote(typed) + " is not valid " + encoding;
    if (!encoding.equals("UTF-8")) {
      throw new InputException(fault + ", the locale's encoding: set LC_ALL=C.UTF-8");
    }
    if (!commandLineIsUtf8()) {
      throw new InputException(fault + ": set LC_ALL to the locale that it was written in");
    }
  }

  /** Tells a replacement character that was typed from one that the JVM made, where Linux can. */
  private static boolean commandLineIsUtf8() {
    byte[] raw;
    try {
      raw = Files.readAllBytes(Path.of("/proc/self/cmdline"));
    } catch (IOException e) {
      return true;
    }
    return StandardCharsets.UTF_8
        .encode(StandardCharsets.UTF_8.decode(ByteBuffer.wrap(raw)))
        .equals(ByteBuffer.wrap(raw));
  }
}
