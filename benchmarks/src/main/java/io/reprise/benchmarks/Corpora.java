package io.reprise.benchmarks;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;

/** The real texts, as {@code benchmarks/fetch-corpora} leaves them in a folder. */
record Corpora(Path folder) {
  static final int CHROMOSOME_LENGTH = 69_999_930;

  private static final int STRETCH = 5_000_000;
  private static final int SHORTEST_PARAGRAPH = 200;

  /** A text and what the tables call it. */
  record Text(String name, String value, boolean dna) {
    int length() {
      return value.length();
    }
  }

  Text dna() throws IOException {
    return new Text("E. coli", fasta("NC_008253.fna.gz", Integer.MAX_VALUE).get(0), true);
  }

  Text english() throws IOException {
    return new Text("the Bible", Files.readString(folder.resolve("bible.txt")), false);
  }

  Text chromosome(int length) throws IOException {
    String bases = fasta("hs37chrXtrunc.fa.gz", length).get(0);
    return new Text("chromosome X", bases.substring(0, length), true);
  }

  /** Returns 5 M bases from the middle of the chromosome. */
  Text chromosomeStretch() throws IOException {
    return new Text(
        "5 M of chromosome X", chromosome(7 * STRETCH).value().substring(6 * STRETCH), true);
  }

  /** Returns 5 M characters from the middle of the manuals. */
  Text manualsStretch() throws IOException {
    String manuals = bytes(folder.resolve("manuals.txt"));
    return new Text("5 M of the manuals", manuals.substring(STRETCH, 2 * STRETCH), false);
  }

  String chinese() throws IOException {
    return Files.readString(folder.resolve("chinese"));
  }

  /** Returns the paragraphs of the manuals. A short one, such as a heading, joins the next. */
  List<String> paragraphs() throws IOException {
    List<String> paragraphs = new ArrayList<>();
    StringBuilder paragraph = new StringBuilder();
    for (String line : bytes(folder.resolve("manuals.txt")).lines().toList()) {
      if (!line.isBlank()) {
        paragraph.append(line).append('\n');
      } else if (paragraph.length() >= SHORTEST_PARAGRAPH) {
        paragraphs.add(paragraph.toString());
        paragraph.setLength(0);
      }
    }
    return paragraphs;
  }

  /** Returns a seeded sample of Boost's headers, with at most this many characters in all. */
  List<String> sourceFiles(int characters) throws IOException {
    List<Path> files;
    try (Stream<Path> all = Files.walk(folder.resolve("boost"))) {
      files = new ArrayList<>(all.filter(Files::isRegularFile).sorted().toList());
    }
    Collections.shuffle(files, new Random(6));
    List<String> sample = new ArrayList<>();
    long room = characters;
    for (Path file : files) {
      if (Files.size(file) <= room) {
        sample.add(bytes(file));
        room -= Files.size(file);
      }
    }
    return sample;
  }

  /**
   * Reads a character for each byte. The gram positions hold Latin-1 only, and indexOf is fastest
   * on it; this way no file is left out, and every contender gets the same characters.
   */
  private static String bytes(Path file) throws IOException {
    return Files.readString(file, StandardCharsets.ISO_8859_1);
  }

  /** Returns the first contigs, with about this many bases in all. */
  List<String> contigs(int bases) throws IOException {
    return fasta("contigs.fa.gz", bases);
  }

  /** Reads records, in upper case, up to the line that brings the bases to {@code enough}. */
  private List<String> fasta(String file, int enough) throws IOException {
    List<StringBuilder> records = new ArrayList<>();
    try (var in = new GZIPInputStream(Files.newInputStream(folder.resolve(file)), 1 << 16);
        var lines = new BufferedReader(new InputStreamReader(in, StandardCharsets.US_ASCII))) {
      long bases = 0;
      for (String line; bases < enough && (line = lines.readLine()) != null; ) {
        if (line.startsWith(">")) {
          records.add(new StringBuilder());
        } else {
          records.getLast().append(line.toUpperCase(Locale.ROOT));
          bases += line.length();
        }
      }
    }
    return records.stream().map(StringBuilder::toString).toList();
  }
}
