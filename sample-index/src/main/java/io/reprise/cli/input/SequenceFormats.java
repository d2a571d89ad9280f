package io.reprise.cli.input;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * Knows the formats that hold sequences and are not read. As text, their positions would count the
 * annotations, so each is refused by name, with a tool that converts it.
 */
final class SequenceFormats {
  /** A format, and how its files start: with these bytes, or for text, with this expression. */
  private record Known(String name, String tool, String start) {}

  private static final String SEQRET = "EMBOSS's 'seqret'";
  private static final String SAMTOOLS = "'samtools fasta'";

  private static final List<Known> BINARY =
      List.of(
          new Known("2bit", "'twoBitToFa'", "C'A\u001a"),
          new Known("2bit", "'twoBitToFa'", "\u001aA'C"),
          new Known("nib", "'nibFrag'", ":=\u00e9k"),
          new Known("SnapGene", "Biopython's 'SeqIO.convert'", "\t\0\0\0\u000eSnapGene"),
          new Known("BAM", SAMTOOLS, "BAM\1"),
          new Known("CRAM", SAMTOOLS, "CRAM\2"),
          new Known("CRAM", SAMTOOLS, "CRAM\3"),
          new Known("an ABI trace", SEQRET, "ABIF\0"),
          new Known("SFF", "Biopython's 'SeqIO.convert'", ".sff\0"),
          new Known("an SRA archive", "'fasterq-dump --fasta'", "NCBI.sra"));

  /** Compiled when a file first needs them: one that starts with a FASTA header never does. */
  private static final class Textual {
    static final Map<Known, Pattern> PATTERNS = new LinkedHashMap<>();

    static {
      add(
          "FASTQ",
          "'seqkit fq2fa'",
          "@.*+\\n(?:[A-Za-z.*\\-\\n]*+(?<=\\n)\\+.*+(?:\\n[!-~]*+(?:\\n|\\z)|\\z)"
              + "|[ACGTUNacgtun\\n]{100,}+\\z)");
      add(
          "GenBank",
          "'any2fasta'",
          "LOCUS[ \\t](?:.*\\d (?:bp|aa)\\b"
              + "|(?s:.*)\\n(?:DEFINITION|ACCESSION|FEATURES|ORIGIN)\\b)"
              + "|\\S++ ++Genetic Sequence Data Bank");
      add("EMBL", "'any2fasta'", "ID   .*\\d (?:BP|AA)\\.");
      add(
          "SAM",
          SAMTOOLS,
          "@(?:HD|SQ|RG|PG)\\t[A-Z]{2}:|@CO\\t"
              + "|\\S++\\t\\d++\\t\\S++\\t\\d++\\t\\d++\\t[*\\dMIDNSHPX=]++"
              + "\\t\\S++\\t\\d++\\t-?\\d++\\t[*A-Za-z=.]");
      add(
          "GFA",
          "'gfatools gfa2fa'",
          "H\\t.*\\bVN:Z:|(?:[#HLJCPW].*+\\n)*+S\\t\\S++\\t(?:\\d++\\t)?"
              + "(?:\\*|[ACGTUNRYSWKMBDHVacgtun]++)(?:[\\t\\n]|\\z)");
      add(
          "a Clustal alignment",
          SEQRET,
          "CLUSTAL.*alignment|CLUSTAL ?[WOX]?\\b.*+\\n\\n"
              + "|[A-Z]++ .*multiple sequence alignment\\n\\n");
      add("a Stockholm alignment", SEQRET, "# STOCKHOLM \\d");
      add(
          "a PHYLIP alignment",
          SEQRET,
          "\\d++ ++\\d++[ IS]*+\\n++\\S.{0,60}?[ACGTUNacgtun?-]{10}"
              + "|\\d++ ++\\d++ *+\\n\\S++ ++(?:[ACGTUN?-]{4,}+|[A-Z?-]{10,}+)"
              + "\\s");
      add("NEXUS", SEQRET, "(?is)#NEXUS\\b.*\\bmatrix\\b");
      add("MEGA", SEQRET, "(?i)#MEGA\\s*+\\n\\s*+!?TITLE");
      add("GCG or MSF", SEQRET, "!![NA]A_(?:MULTIPLE_ALIGNMENT|SEQUENCE)|PileUp\\s++MSF:");
      add("ACE", SEQRET, "AS \\d++ \\d++\\s++CO ");
      add("a MAF alignment", "Biopython's 'AlignIO.convert'", "(?:track .*+\\n)?##maf\\b");
    }

    private static void add(String name, String tool, String start) {
      PATTERNS.put(new Known(name, tool, start), Pattern.compile(start));
    }
  }

  /** Its second line is a title, which a reader of FASTA would take for residues. */
  private static final Pattern PIR = Pattern.compile(">(?:P1|F1|DL|DC|RL|RC|N3|N1|XX);");

  private SequenceFormats() {}

  /** Refuses a binary format by its first bytes, which are given one to a character. */
  static void refuseBinary(String head, String label) {
    for (Known format : BINARY) {
      if (head.startsWith(format.start())) {
        throw refusal(label, format.name(), format.tool());
      }
    }
  }

  /** Refuses a format of text by its first block. */
  static void refuseText(String head, String label) {
    String start = head.stripLeading();
    if (start.startsWith(">")) {
      if (PIR.matcher(start).lookingAt()) {
        throw refusal(label, "PIR", SEQRET);
      }
      return;
    }
    Textual.PATTERNS.forEach(
        (format, pattern) -> {
          if (pattern.matcher(start).lookingAt()) {
            throw refusal(label, format.name(), format.tool());
          }
        });
    refuseAnnotated(start, label);
  }

  /** Refuses GFF that has sequences. They come last, so only the whole text rules them out. */
  static void refuseAnnotated(String text, String label) {
    boolean gff = text.startsWith("##gff-version");
    if (gff ? text.contains("\n>") : text.contains("\n##FASTA\n>")) {
      throw refusal(label, "GFF with sequences", "\"sed -n '/^>/,$p'\"");
    }
  }

  private static InputException refusal(String label, String format, String tool) {
    return new UnsupportedFileException(
        label + " is " + format + ": convert it to FASTA with " + tool);
  }
}
