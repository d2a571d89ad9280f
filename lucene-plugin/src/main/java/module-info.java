import org.jspecify.annotations.NullMarked;

/** Consecutive occurrences in Lucene. Start at {@link io.reprise.lucene}. */
@NullMarked
module io.reprise.lucene {
  requires transitive io.reprise;
  requires transitive org.apache.lucene.core;
  requires static org.jspecify;

  exports io.reprise.lucene;

  provides org.apache.lucene.codecs.DocValuesFormat with
      io.reprise.lucene.RepriseDocValuesFormat;
}
