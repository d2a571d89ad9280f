package io.reprise.lucene.legacy;

import io.reprise.lucene.format.Markers;
import java.io.IOException;
import java.util.Iterator;
import java.util.function.Predicate;
import org.apache.lucene.codecs.FieldsConsumer;
import org.apache.lucene.codecs.FieldsProducer;
import org.apache.lucene.codecs.NormsProducer;
import org.apache.lucene.codecs.PostingsFormat;
import org.apache.lucene.index.Fields;
import org.apache.lucene.index.MergeState;
import org.apache.lucene.index.SegmentReadState;
import org.apache.lucene.index.SegmentWriteState;
import org.apache.lucene.index.Terms;
import org.apache.lucene.util.FixedBitSet;
import org.jspecify.annotations.Nullable;

/**
 * A codec's own postings format, but that a merge drops the grams of versions 1 and 2 from our
 * fields. It moves their documents into volumes, so they get the marker of those without grams.
 */
public final class ConvertingPostings extends PostingsFormat {
  private final PostingsFormat in;
  private final Predicate<String> fields;

  public ConvertingPostings(PostingsFormat in, Predicate<String> fields) {
    super(in.getName());
    this.in = in;
    this.fields = fields;
  }

  @Override
  public FieldsProducer fieldsProducer(SegmentReadState state) throws IOException {
    return in.fieldsProducer(state);
  }

  @Override
  public FieldsConsumer fieldsConsumer(SegmentWriteState state) throws IOException {
    FieldsConsumer consumer = in.fieldsConsumer(state);
    return new FieldsConsumer() {
      @Override
      public void write(Fields all, NormsProducer norms) throws IOException {
        consumer.write(all, norms);
      }

      @Override
      public void merge(MergeState merge, NormsProducer norms) throws IOException {
        // MergeState's constructor differs between versions of Lucene, so this one is changed and
        // restored.
        FieldsProducer[] sources = merge.fieldsProducers.clone();
        try {
          for (int i = 0; i < sources.length; i++) {
            if (sources[i] != null) {
              merge.fieldsProducers[i] = new Converted(sources[i], merge.maxDocs[i]);
            }
          }
          consumer.merge(merge, norms);
        } finally {
          System.arraycopy(sources, 0, merge.fieldsProducers, 0, sources.length);
        }
      }

      @Override
      public void close() throws IOException {
        consumer.close();
      }
    };
  }

  private final class Converted extends FieldsProducer {
    private final FieldsProducer source;
    private final int maxDoc;

    Converted(FieldsProducer source, int maxDoc) {
      this.source = source;
      this.maxDoc = maxDoc;
    }

    @Override
    public @Nullable Terms terms(String field) throws IOException {
      Terms terms = source.terms(field);
      if (terms == null
          || !fields.test(field)
          || !terms.hasFreqs()
          || terms.hasPositions()
          || !(terms.iterator().seekExact(Markers.VERSION_1)
              || terms.iterator().seekExact(Markers.GRAMS))) {
        return terms;
      }
      FixedBitSet docs = Markers.documents(terms, maxDoc);
      // A field of another kind may have that term by chance, but hardly in every document.
      return docs.cardinality() == terms.getDocCount()
          ? new OneTerm(terms, Markers.NO_GRAMS, docs)
          : terms;
    }

    @Override
    public Iterator<String> iterator() {
      return source.iterator();
    }

    @Override
    public int size() {
      return source.size();
    }

    @Override
    public void checkIntegrity() throws IOException {
      source.checkIntegrity();
    }

    @Override
    public void close() {} // The merge closes its sources.
  }
}
