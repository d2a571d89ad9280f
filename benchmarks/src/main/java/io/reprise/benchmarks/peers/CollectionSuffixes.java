package io.reprise.benchmarks.peers;

/** A plain suffix array of a whole collection: a pattern's interval is sorted, and walked once. */
public final class CollectionSuffixes extends CollectionPeer {
  private final SortedSuffixes suffixes;

  /** Takes the suffixes of the joined texts. */
  public CollectionSuffixes(JoinedTexts texts, SortedSuffixes suffixes) {
    super(texts);
    this.suffixes = suffixes;
  }

  @Override
  long cost(String pattern) {
    return suffixes.count(pattern);
  }

  @Override
  DocumentCursor cursor(String pattern) {
    int[] positions = suffixes.occurrences(pattern, 0, texts.text().length());
    return new DocumentCursor() {
      private int index;
      private int end;

      @Override
      int advance(int doc) {
        for (int start = texts.start(doc); index < positions.length; index++) {
          if (positions[index] >= start) {
            int found = texts.documentAt(positions[index]);
            end = texts.end(found);
            return found;
          }
        }
        return NONE;
      }

      @Override
      int next() {
        return index < positions.length && positions[index] < end ? positions[index++] : NONE;
      }
    };
  }
}
