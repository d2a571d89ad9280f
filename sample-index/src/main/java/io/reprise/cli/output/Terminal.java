package io.reprise.cli.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;

/** The three standard streams, and what is known of the screen behind them. All output is UTF-8. */
public final class Terminal {
  private static final int BUFFER = 1 << 15;
  private static final int DEFAULT_WIDTH = 80;

  /**
   * What the streams are connected to.
   *
   * @param out whether standard output is a terminal
   * @param err whether standard error is one
   * @param colour whether standard output takes colour
   */
  public record Screen(boolean out, boolean err, boolean colour, int width) {
    /** Pipes or files. */
    public static final Screen NONE = new Screen(false, false, false, DEFAULT_WIDTH);

    /** Reads what the start script found out; Java cannot tell the streams apart itself. */
    static Screen detect() {
      boolean out = Boolean.getBoolean("reprise.stdout.tty");
      String noColour = System.getenv("NO_COLOR");
      boolean plain =
          (noColour != null && !noColour.isEmpty()) || "dumb".equals(System.getenv("TERM"));
      int width = Integer.getInteger("reprise.columns", 0);
      return new Screen(
          out,
          Boolean.getBoolean("reprise.stderr.tty"),
          out && !plain,
          width > 0 ? width : DEFAULT_WIDTH);
    }
  }

  private final InputStream in;
  private final OutputStream out;
  private final PrintStream err;
  private final Screen screen;
  private final StringBuilder pending = new StringBuilder();

  public Terminal(InputStream in, OutputStream out, OutputStream err, Screen screen) {
    this.in = in;
    this.out = out;
    this.err = new PrintStream(err, true, UTF_8);
    this.screen = screen;
  }

  /** Returns this process's streams. */
  public static Terminal system() {
    return new Terminal(
        System.in,
        new FileOutputStream(FileDescriptor.out),
        new FileOutputStream(FileDescriptor.err),
        Screen.detect());
  }

  /** Returns the same streams, with standard output treated as read by a person. */
  public Terminal withTables() {
    return new Terminal(
        in, out, err, new Screen(true, screen.err(), screen.colour(), screen.width()));
  }

  public InputStream in() {
    return in;
  }

  public Screen screen() {
    return screen;
  }

  /** Writes a line, whose text the caller has escaped, to standard output. */
  public void println(CharSequence line) {
    pending.append(line).append('\n');
    if (pending.length() >= BUFFER) {
      flush();
    }
  }

  /** Sends on what was written to standard output. */
  public void flush() {
    byte[] bytes = pending.toString().getBytes(UTF_8);
    pending.setLength(0);
    try {
      out.write(bytes);
      out.flush();
    } catch (IOException e) {
      throw new OutputException(e);
    }
  }

  /** Writes a message to standard error as one line, whatever it holds. */
  public void say(String message) {
    status("reprise: " + Escapes.forScreen(message) + "\n");
  }

  /** Writes to standard error as it is. */
  public void status(String raw) {
    err.print(raw);
    err.flush();
  }

  /** Makes text bold, if there is colour. */
  public String bold(String text) {
    return paint("1", text);
  }

  /** Makes text blue, if there is colour. */
  String blue(String text) {
    return paint("34", text);
  }

  private String paint(String code, String text) {
    return screen.colour() ? "\u001b[" + code + "m" + text + "\u001b[0m" : text;
  }
}
