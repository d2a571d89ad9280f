package io.reprise.opensearch.mapper;

import io.reprise.lucene.RepriseCodec;
import io.reprise.lucene.RepriseDocValuesFormat;
import io.reprise.opensearch.breaker.BuildBudget;
import java.io.IOException;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.apache.logging.log4j.LogManager;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.codecs.DocValuesConsumer;
import org.apache.lucene.codecs.DocValuesFormat;
import org.apache.lucene.codecs.DocValuesProducer;
import org.apache.lucene.codecs.FilterCodec;
import org.apache.lucene.codecs.lucene104.Lucene104Codec;
import org.apache.lucene.codecs.perfield.PerFieldDocValuesFormat;
import org.apache.lucene.index.BinaryDocValues;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.MergeState;
import org.apache.lucene.index.SegmentReadState;
import org.apache.lucene.index.SegmentWriteState;
import org.jspecify.annotations.Nullable;
import org.opensearch.common.settings.Settings;
import org.opensearch.index.codec.PerFieldMappingPostingFormatCodec;
import org.opensearch.index.engine.EngineConfig;
import org.opensearch.index.mapper.MapperService;

/**
 * What {@code "index.codec": "reprise"} selects: {@link RepriseCodec} over the index's default
 * codec, with each flush waiting for its share of the node's {@link BuildBudget}. Segments carry
 * the default codec's name.
 */
public final class ShardCodec extends FilterCodec {
  static final String NAME = "reprise";

  /** The same over OpenSearch's {@code best_compression}, which shrinks the stored fields. */
  static final String COMPRESSING_NAME = "reprise_best_compression";

  public static final Set<String> NAMES = Set.of(NAME, COMPRESSING_NAME);

  private final DocValuesFormat docValues;

  private ShardCodec(Codec codec, Predicate<String> fields, BuildBudget budget) {
    super(codec.getName(), codec);
    DocValuesFormat format = codec.docValuesFormat();
    docValues =
        new DocValuesFormat(format.getName()) {
          @Override
          public DocValuesConsumer fieldsConsumer(SegmentWriteState state) throws IOException {
            return new BudgetedConsumer(format.fieldsConsumer(state), fields, budget);
          }

          @Override
          public DocValuesProducer fieldsProducer(SegmentReadState state) throws IOException {
            return format.fieldsProducer(state);
          }
        };
  }

  /** Creates a shard's codecs, by name. They follow the mappings as those gain fields. */
  public static Map<String, Codec> create(
      Codec stock, @Nullable MapperService mappings, BuildBudget budget) {
    Lucene104Codec.Mode mode = Lucene104Codec.Mode.BEST_COMPRESSION;
    Codec compressing =
        mappings == null
            ? new Lucene104Codec(mode)
            : new PerFieldMappingPostingFormatCodec(
                mode, mappings, LogManager.getLogger(ShardCodec.class));
    boolean starTree = !(stock.docValuesFormat() instanceof PerFieldDocValuesFormat);
    // A star-tree index needs its own codec, and is not given our fields.
    return Map.of(
        NAME,
        starTree ? stock : over(stock, mappings, budget),
        COMPRESSING_NAME,
        starTree ? stock : over(compressing, mappings, budget));
  }

  private static Codec over(Codec stock, @Nullable MapperService mappings, BuildBudget budget) {
    Predicate<String> fields =
        field -> mappings != null && RepriseFieldType.is(mappings.fieldType(field));
    return new ShardCodec(
        new RepriseCodec(stock, fields, new RepriseDocValuesFormat()), fields, budget);
  }

  public static boolean isChosen(Settings index) {
    return NAMES.contains(index.get(EngineConfig.INDEX_CODEC_SETTING.getKey(), ""));
  }

  @Override
  public DocValuesFormat docValuesFormat() {
    return docValues;
  }

  private static final class BudgetedConsumer extends DocValuesConsumer {
    private final DocValuesConsumer in;
    private final Predicate<String> fields;
    private final BuildBudget budget;

    BudgetedConsumer(DocValuesConsumer in, Predicate<String> fields, BuildBudget budget) {
      this.in = in;
      this.fields = fields;
      this.budget = budget;
    }

    @Override
    public void addBinaryField(FieldInfo field, DocValuesProducer values) throws IOException {
      if (!fields.test(field.name)) {
        in.addBinaryField(field, values);
        return;
      }
      // A value has at least a byte for each character.
      long total = 0;
      int longest = 0;
      BinaryDocValues texts = values.getBinary(field);
      while (texts.nextDoc() != BinaryDocValues.NO_MORE_DOCS) {
        int length = texts.binaryValue().length;
        total += length;
        longest = Math.max(longest, length);
      }
      budget.build(
          (int) Math.min(total, Integer.MAX_VALUE),
          longest,
          () -> in.addBinaryField(field, values));
    }

    /**
     * Lucene can pause a merge, so it must hold nothing that a flush waits for. The library's own
     * budget bounds its builds.
     */
    @Override
    public void merge(MergeState state) throws IOException {
      in.merge(state);
    }

    @Override
    public void addNumericField(FieldInfo field, DocValuesProducer values) throws IOException {
      in.addNumericField(field, values);
    }

    @Override
    public void addSortedField(FieldInfo field, DocValuesProducer values) throws IOException {
      in.addSortedField(field, values);
    }

    @Override
    public void addSortedNumericField(FieldInfo field, DocValuesProducer values)
        throws IOException {
      in.addSortedNumericField(field, values);
    }

    @Override
    public void addSortedSetField(FieldInfo field, DocValuesProducer values) throws IOException {
      in.addSortedSetField(field, values);
    }

    @Override
    public void close() throws IOException {
      in.close();
    }
  }
}
