package io.reprise.cli.input;

import static io.reprise.cli.input.Reading.pack;
import static io.reprise.cli.input.Reading.utf8;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import io.reprise.cli.time.TimeFormat;
import io.reprise.cli.time.Timestamp;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The parsers under fuzzing. Each must refuse an input in its own documented way, or give a result
 * that has the properties checked here.
 */
enum FuzzTarget {
  FASTA {
    @Override
    List<byte[]> seeds() {
      return List.of(
          utf8("; note\n>a one\r\nACGT acgt\r\n\r\n>e\n> b\nMKV*-. ;x\n"),
          utf8("#\n>\nAC\n>é\nN"),
          utf8("1 gatc aa\n7 GATC\n"));
    }

    @Override
    void check(byte[] input) {
      String text = read(input, ReadAs.TEXT, "ISO-8859-1").text();
      List<InputDocument> records = read(input, ReadAs.FASTA, "ISO-8859-1").documents();
      if (text.chars().anyMatch(c -> c > 0xff)) {
        return; // A mark chose another encoding, whose blanks the naive parser does not know.
      }
      if (!text.contains(">")) {
        records.forEach(bare -> assertEquals(text.replaceAll("[^A-Za-z]", ""), bare.text()));
        return;
      }
      List<String> sequences = new ArrayList<>();
      for (String line : text.split("[\r\n]", -1)) {
        String bare = line.replaceAll("(?s)[\\s\\x1a\\x1c-\\x1f\\xa0]|;.*", "");
        if (bare.startsWith(">")) {
          sequences.add("");
        } else if (!bare.isEmpty() && !bare.startsWith("#")) {
          sequences.add(sequences.removeLast() + bare);
        }
      }
      assertEquals(sequences, records.stream().map(InputDocument::text).toList());
    }
  },

  BED {
    @Override
    List<byte[]> seeds() {
      return List.of(
          utf8("track a=b\n#\nchrom\tstart\tend\nchr1\t0\t1,000\t+\r\n2 5 1e+05\n"),
          utf8("sep=;\n\"a\";1.0;20\n"),
          utf8("seqnames start end width strand\n1 a 3 9 7 -\n"));
    }

    @Override
    void check(byte[] input) {
      List<Region> regions = regions(input);
      for (Region region : regions) {
        assertTrue(0 <= region.from() && region.from() <= region.to());
      }
      String plain =
          regions.stream()
              .map(region -> "s\t" + region.from() + "\t" + region.to() + "\n")
              .collect(Collectors.joining());
      assertEquals(
          regions.stream().map(region -> new Range(region.from(), region.to())).toList(),
          regions(utf8(plain)).stream().map(again -> new Range(again.from(), again.to())).toList());
    }
  },

  RANGE {
    @Override
    List<byte[]> seeds() {
      return List.of(utf8("1,000-2,000"), utf8("15-"), utf8("1e+05 - 99999999999"));
    }

    @Override
    void check(byte[] input) {
      Range range = Range.parse("--range", new String(input, UTF_8));
      assertTrue(range.from() >= 0);
      assertTrue(range.from() < range.to() || range.to() == Integer.MAX_VALUE);
      if (range.from() < range.to()) {
        assertEquals(range, Range.parse("--range", (range.from() + 1) + "-" + range.to()));
      }
    }
  },

  DECODING {
    @Override
    List<byte[]> seeds() throws IOException {
      String text = "Café au lait\r\nsecond line\n";
      List<byte[]> seeds = new ArrayList<>();
      seeds.add(utf8("\ufeff" + text + "e\u0301"));
      seeds.add(text.getBytes(UTF_16LE));
      seeds.add(text.getBytes(ISO_8859_1));
      seeds.add(utf8("\0\0\0\0\u001b[1mgroß\u001b[m 5%\r9% €\n"));
      seeds.add(utf8("@r\nACGT\n+\nIIII\n"));
      for (String kind : Reading.COMPRESSIONS) {
        seeds.add(pack(kind, utf8(">s\nACGT\n")));
      }
      return seeds;
    }

    @Override
    void check(byte[] input) {
      Reading reading = read(input, ReadAs.AUTO, null);
      for (InputDocument document : reading.documents()) {
        assertFalse(document.fasta() && document.text().contains("\r"));
        assertTrue(Normalizer.isNormalized(document.text(), Normalizer.Form.NFC));
        if (!document.fasta() && !isCompressed(input)) {
          assertTrue(isDecodingOf(document.text(), input, reading.notices()));
        }
      }
    }
  },

  TIME {
    @Override
    List<byte[]> seeds() {
      return Stream.of(
              "Dec 31 23:59:58 a\nJan  1 00:00:01 b",
              "{\"t\":\"2024-02-29T09:05:01.5+01:00\"}\n{\"t\":\"2024-03-04 09:05:01,123 CET\"}",
              "04/03/24 9:05:01 PM\n24/03/04 09:05:01",
              "[Mon Mar 04 09:05:01 EST 2024]\nI0304 09:05:01.123456",
              "audit(1709543101.123:4)\n[ 1.500000] 240304 090501",
              "23:59:59",
              "=dd.MM.yy HH:mm z\n27.10.24 02:30 CEST\n27.10.24 02:30 CET")
          .map(Reading::utf8)
          .toList();
    }

    @Override
    void check(byte[] input) {
      // A first line that starts with = is the pattern.
      List<String> lines = List.of(new String(input, UTF_8).split("\n", -1));
      String pattern = lines.getFirst().startsWith("=") ? lines.getFirst().substring(1) : null;
      TimeFormat format = TimeFormat.recognize(lines, pattern, "a.log");
      Timestamp last = null;
      for (String line : lines) {
        Timestamp time = format.parse(line);
        if (time != null) {
          assertTrue(
              !time.text().isEmpty()
                  && Stream.of(time.text().split(" ", -1)).allMatch(line::contains));
          assertEquals(0, format.nanosBetween(time, time));
          if (last != null && format.nanosBetween(last, time) < 0) {
            assertTrue(format.nanosBetween(time, last) > 0);
          }
          last = time;
        }
      }
      assertTrue(last != null);
    }
  },

  ENZYME {
    @Override
    List<byte[]> seeds() {
      return Stream.of("EcoRI", "bsai-hfv2", "G^ANTC", "GGTCTC(1/5)", "(10/12)CGANNNNNNTGC(12/-9)")
          .map(Reading::utf8)
          .toList();
    }

    @Override
    void check(byte[] input) {
      EnzymeFuzzing.digest(new String(input, UTF_8));
    }

    @Override
    boolean isRefusal(RuntimeException e) {
      return EnzymeFuzzing.isRefusal(e);
    }
  },

  EXPRESSION {
    @Override
    List<byte[]> seeds() {
      return Stream.of(
              "status=5\\d\\d",
              "^.*(?:ab|b_)+$",
              "\\b[[:alpha:]_]{2,5}\\s?\\W",
              "[^\\n\\p{L}a-c]\\.?é|🙂\\t?",
              "TTGAC[AT].{1,19}")
          .map(Reading::utf8)
          .toList();
    }

    @Override
    void check(byte[] input) {
      ExpressionFuzzing.search(new String(input, UTF_8));
    }

    @Override
    boolean isRefusal(RuntimeException e) {
      return EnzymeFuzzing.isRefusal(e);
    }
  },

  FORMAT {
    @Override
    List<byte[]> seeds() throws IOException {
      return StoredTextFuzzing.seeds();
    }

    @Override
    void check(byte[] input) {
      StoredTextFuzzing.query(input);
    }

    @Override
    boolean isRefusal(RuntimeException e) {
      return StoredTextFuzzing.isRefusal(e);
    }
  },

  VOLUME {
    @Override
    List<byte[]> seeds() throws IOException {
      return SharedVolumeFuzzing.seeds();
    }

    @Override
    void check(byte[] input) {
      SharedVolumeFuzzing.query(input);
    }

    @Override
    boolean isRefusal(RuntimeException e) {
      return StoredTextFuzzing.isRefusal(e);
    }
  };

  private static final Limits LIMITS = new Limits(1 << 16, 1 << 24, 1 << 16, 1000, 10_000);

  /** Returns inputs to start from. */
  abstract List<byte[]> seeds() throws IOException;

  abstract void check(byte[] input);

  boolean isRefusal(RuntimeException e) {
    return e instanceof InputException;
  }

  /** Returns false if the input is refused, and throws if it shows a fault. */
  boolean accepts(byte[] input) {
    try {
      check(input);
      return true;
    } catch (RuntimeException e) {
      if (isRefusal(e)) {
        return false;
      }
      throw e;
    }
  }

  private static Reading read(byte[] input, ReadAs as, String encoding) {
    return Reading.of(new ByteArrayInputStream(input), as, encoding, LIMITS);
  }

  private static List<Region> regions(byte[] input) {
    return BedReader.read(new ByteArrayInputStream(input), "a.bed", LIMITS, notice -> {});
  }

  private static boolean isCompressed(byte[] input) {
    return new String(input, ISO_8859_1).matches("(?s)(\\x1f\\x8b|BZh|\\xfd7zXZ).*");
  }

  /** Only UTF-8, or an encoding that a mark or a notice names, may be used, and with no loss. */
  private static boolean isDecodingOf(String text, byte[] input, List<String> notices) {
    String raw = new String(input, ISO_8859_1);
    if (notices.toString().contains("windows-1252")) {
      // Stray bytes are weighed one by one, but the controls, spaces and digits among them stay.
      String others = "[^\\x00-\\x39]";
      String whole = raw.replaceFirst("^(\u00ef\u00bb\u00bf)+", "");
      return text.replaceAll(others, "").equals(withLineFeeds(whole).replaceAll(others, ""));
    }
    for (String name : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE")) {
      Charset charset = Charset.forName(name);
      boolean marked = raw.startsWith(new String("\ufeff".getBytes(charset), ISO_8859_1));
      String decoded = new String(input, charset).replaceFirst("^\ufeff+", "");
      if ((name.equals("UTF-8") || marked || notices.toString().contains(name))
          && raw.endsWith(new String(decoded.getBytes(charset), ISO_8859_1))
          && text.equals(Normalizer.normalize(withLineFeeds(decoded), Normalizer.Form.NFC))) {
        return true;
      }
    }
    return false;
  }

  private static String withLineFeeds(String text) {
    return text.contains("\n") ? text.replace("\r\n", "\n") : text.replace('\r', '\n');
  }
}
