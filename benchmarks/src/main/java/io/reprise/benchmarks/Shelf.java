package io.reprise.benchmarks;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The collections of documents that are measured. */
enum Shelf {
  PROSE("paragraphs"),
  SOURCE("source files"),
  LOGS("log lines"),
  DNA("contigs");

  private static final int CHARACTERS = 24_000_000;

  private static final int LOG_LINES = 500_000;

  final String label;

  Shelf(String label) {
    this.label = label;
  }

  /** Returns what sections and files call it. */
  String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  boolean dna() {
    return this == DNA;
  }

  /** Returns documents with about 24 M characters in all, or half a million log lines. */
  List<String> documents(Bench bench) throws IOException {
    int characters = this == LOGS ? Integer.MAX_VALUE : bench.scaled(CHARACTERS);
    Corpora corpora = bench.corpora();
    List<String> all =
        switch (this) {
          case PROSE -> // The manuals have 20 M characters, and the Bible tops them up.
              Stream.concat(corpora.paragraphs().stream(), corpora.english().value().lines())
                  .toList();
          case SOURCE -> corpora.sourceFiles(characters);
          case LOGS -> Generated.logLines(bench.scaled(LOG_LINES));
          case DNA -> corpora.contigs(characters);
        };
    int documents = 0;
    for (long sum = 0; documents < all.size() && sum < characters; documents++) {
      sum += all.get(documents).length();
    }
    return List.copyOf(all.subList(0, documents));
  }
}
