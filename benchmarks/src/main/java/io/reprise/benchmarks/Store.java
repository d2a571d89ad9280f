package io.reprise.benchmarks;

import io.reprise.benchmarks.peers.InducedSort;
import io.reprise.benchmarks.peers.SortedSuffixes;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.apache.lucene.util.IOConsumer;
import org.apache.lucene.util.IOUtils;

/**
 * A folder of things that are slow to make. What is there is used again, so a folder that outlives
 * a run must be emptied when the code that wrote it changes.
 */
record Store(Path folder) {
  /** Returns the path of a file or a folder, which is made first if it is not there. */
  Path get(String name, IOConsumer<Path> make) throws IOException {
    Path path = folder.resolve(name);
    if (!Files.exists(path)) {
      // A run that is stopped must leave nothing that looks complete.
      Path part = Files.createTempDirectory(Files.createDirectories(folder), "part");
      try {
        make.accept(part.resolve(name));
        if (!Files.exists(path)) {
          Files.move(part.resolve(name), path);
        }
      } finally {
        IOUtils.rm(part);
      }
    }
    return path;
  }

  /** Opens the index of some texts in one layout. */
  Built index(String name, Layout layout, List<String> texts) throws IOException {
    return new Built(get(file(name, layout), path -> layout.write(path, texts)));
  }

  /** Keeps a copy of an index that was written elsewhere, unless it has one. */
  void keep(String name, Layout layout, Built index) throws IOException {
    get(file(name, layout), index::copyTo);
  }

  private static String file(String name, Layout layout) {
    return name + "-" + layout.name().toLowerCase(Locale.ROOT);
  }

  /** Returns the suffix array of a text. */
  SortedSuffixes suffixes(String name, String text) throws IOException {
    Path file =
        get(
            name + "-suffixes",
            path -> {
              ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES * text.length());
              bytes.asIntBuffer().put(InducedSort.suffixes(text));
              Files.write(path, bytes.array());
            });
    int[] suffixes = new int[text.length()];
    ByteBuffer.wrap(Files.readAllBytes(file)).asIntBuffer().get(suffixes);
    return new SortedSuffixes(text, suffixes);
  }
}
