package io.reprise.benchmarks.harness;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;

/** Runs and times another process. */
public final class Command {
  private final List<String> words = new ArrayList<>();
  private boolean mayFindNothing;

  /** Prepares a command; each word is turned into a string. */
  public Command(Object... words) {
    Arrays.stream(words).forEach(word -> this.words.add(word.toString()));
  }

  /** Prepares a JVM like this one, with a heap of its own. */
  public static Command java(String heap, Class<?> main, Object... arguments) {
    Command command =
        new Command(
            Path.of(System.getProperty("java.home"), "bin", "java"),
            "-Xmx" + heap,
            "--enable-native-access=ALL-UNNAMED",
            "-Djava.util.logging.config.file=/dev/null",
            "-cp",
            System.getProperty("java.class.path"),
            main.getName());
    command.words.addAll(new Command(arguments).words);
    return command;
  }

  /** Takes exit status 1 as an empty answer, and not as a failure. */
  public Command mayFindNothing() {
    mayFindNothing = true;
    return this;
  }

  /** Runs the command with its output sent to a file, and returns the seconds it took. */
  public double run(Path output) throws IOException {
    long start = System.nanoTime();
    Process process =
        new ProcessBuilder(words)
            .redirectOutput(output.toFile())
            .redirectError(Redirect.INHERIT)
            .start();
    try {
      int status = process.waitFor();
      if (status != 0 && !(status == 1 && mayFindNothing)) {
        throw new IOException("exit status " + status + " from " + words);
      }
    } catch (InterruptedException e) {
      process.destroy();
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted while waiting for " + words);
    }
    return Figures.secondsSince(start);
  }

  /**
   * Runs some commands in turns, and returns the least seconds of each: on a shared machine, that
   * is the run which was disturbed least. The output of each is left in its file.
   */
  public static double[] least(int runs, List<Command> commands, IntFunction<Path> output)
      throws IOException {
    double[] seconds = new double[commands.size()];
    Arrays.fill(seconds, Double.POSITIVE_INFINITY);
    for (int run = 0; run < runs; run++) {
      for (int i = 0; i < seconds.length; i++) {
        seconds[i] = Math.min(seconds[i], commands.get(i).run(output.apply(i)));
      }
    }
    return seconds;
  }
}
