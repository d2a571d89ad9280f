package io.reprise.cli.output;

import io.reprise.cli.input.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Standard output could not be written. */
public final class OutputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private static final int FILE_TYPE = 0xf000;
  private static final int PIPE = 0x1000;

  OutputException(IOException cause) {
    super("cannot write the output: " + InputException.reason(cause), cause);
  }

  /** Tells whether the reader has had enough and closed the pipe, as {@code head} does. */
  public boolean isClosedPipe() {
    if (String.valueOf(getCause()).contains("Broken pipe")) {
      return true;
    }
    // The system's message may be in another language, and Java does not give its number.
    try {
      return Files.getAttribute(Path.of("/dev/stdout"), "unix:mode") instanceof Integer mode
          && (mode & FILE_TYPE) == PIPE;
    } catch (IOException | UnsupportedOperationException e) {
      return false;
    }
  }
}
