import org.jspecify.annotations.NullMarked;

/** The consecutive-occurrence index of one text. Start at {@link io.reprise.TextIndex}. */
@NullMarked
module io.reprise {
  requires org.apache.lucene.core;
  requires static org.jspecify;

  exports io.reprise;
}
