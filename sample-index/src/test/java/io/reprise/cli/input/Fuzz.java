package io.reprise.cli.input;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** What {@code scripts/fuzz} hands to Jazzer. The property {@code fuzz.target} picks the target. */
public final class Fuzz {
  private static FuzzTarget target;

  private Fuzz() {}

  /** Writes each target's seeds to a folder of its own under the one given, and prints its name. */
  public static void main(String[] args) throws IOException {
    for (FuzzTarget each : FuzzTarget.values()) {
      String name = each.name().toLowerCase(Locale.ROOT);
      Path folder = Files.createDirectories(Path.of(args[0], name));
      List<byte[]> seeds = each.seeds();
      for (int i = 0; i < seeds.size(); i++) {
        Files.write(folder.resolve("seed-" + i), seeds.get(i));
      }
      System.out.println(name);
    }
  }

  public static void fuzzerInitialize() {
    target = FuzzTarget.valueOf(System.getProperty("fuzz.target").toUpperCase(Locale.ROOT));
  }

  public static void fuzzerTestOneInput(byte[] input) {
    target.accepts(input);
  }
}
