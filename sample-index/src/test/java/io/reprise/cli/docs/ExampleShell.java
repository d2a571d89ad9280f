package io.reprise.cli.docs;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.reprise.cli.command.Reprise;
import io.reprise.cli.output.Terminal;
import io.reprise.cli.output.Terminal.Screen;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/**
 * Runs a bash script in which {@code reprise} is answered by this process, since a JVM for each
 * example would take a minute. It is a process of its own so that paths are relative to its folder.
 */
final class ExampleShell {
  /** Leaves a call in a folder, names it on descriptor 3, and waits for its status on 4. */
  static final String PRELUDE =
      """
      exec 3>&1 4<&0 </dev/null
      reprise() {
        local call status word
        call=$(mktemp -d "$RESULTS/call.XXXXXX")
        printf '%s\\0' "$@" >"$call/args"
        : >"$call/in"
        for word; do [ "$word" != - ] || cat >>"$call/in"; done
        if [ /dev/fd/1 -ef "$SCREEN" ]; then : >"$call/screen"; fi
        echo "$call" >&3
        read -r status <&4
        cat "$call/out"
        cat "$call/err" >&2
        return "$status"
      }
      """;

  private ExampleShell() {}

  /** Takes the script. */
  public static void main(String[] args) throws IOException, InterruptedException {
    Process bash =
        new ProcessBuilder("bash", args[0]).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    try (BufferedReader calls = bash.inputReader(UTF_8);
        Writer statuses = bash.outputWriter(UTF_8)) {
      for (String call = calls.readLine(); call != null; call = calls.readLine()) {
        statuses.write(answer(Path.of(call)) + "\n");
        statuses.flush();
      }
    }
    System.exit(bash.waitFor());
  }

  private static int answer(Path call) throws IOException {
    String[] args = Files.readString(call.resolve("args")).split("\0", -1);
    Screen screen = new Screen(Files.exists(call.resolve("screen")), false, false, 80);
    try (InputStream in = Files.newInputStream(call.resolve("in"));
        OutputStream out = Files.newOutputStream(call.resolve("out"));
        OutputStream err = Files.newOutputStream(call.resolve("err"))) {
      return Reprise.execute(
          new Terminal(in, out, err, screen), Arrays.copyOf(args, args.length - 1));
    }
  }
}
