package io.reprise.pair;

import io.reprise.MeasuredPair;
import io.reprise.Strand;
import io.reprise.TopPairs.Entry;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.PriorityQueue;
import org.apache.lucene.store.ByteBuffersDataOutput;
import org.apache.lucene.store.DataInput;
import org.apache.lucene.store.OutputStreamDataOutput;

/**
 * Sorted runs of pairs in one temporary file, and their merge. Each pair is stored as its
 * differences from the one before.
 *
 * <p>Unlike Lucene's {@code OfflineSorter}, it needs no closing, which an iterator could not ask
 * for: the file has no name, and goes when its channel is collected or the process ends.
 */
final class SpilledRuns {
  private static final int BUFFER_BYTES = 1 << 12;
  private static final List<Strand> STRANDS = List.of(Strand.values());
  private static final Entry ZERO = new Entry(0, new MeasuredPair(0, 0, 0, Strand.FORWARD));

  private record Run(long start, int size) {}

  private final FileChannel file;
  private final List<Run> runs = new ArrayList<>();

  SpilledRuns() {
    try {
      file =
          FileChannel.open(
              Files.createTempFile("reprise", ".pairs"),
              StandardOpenOption.READ,
              StandardOpenOption.WRITE,
              StandardOpenOption.DELETE_ON_CLOSE);
    } catch (IOException e) {
      throw failure(e);
    }
  }

  void write(List<Entry> sorted) {
    try {
      runs.add(new Run(file.position(), sorted.size()));
      ByteBuffersDataOutput out = new ByteBuffersDataOutput();
      Entry last = ZERO;
      for (Entry entry : sorted) {
        MeasuredPair pair = entry.pair();
        out.writeZLong(pair.distance() - last.pair().distance());
        out.writeZInt(entry.doc() - last.doc());
        out.writeZInt(pair.first() - last.pair().first());
        out.writeZLong(
            (long) (span(pair) - span(last.pair())) << 2 | STRANDS.indexOf(pair.strand()));
        last = entry;
      }
      out.copyTo(new OutputStreamDataOutput(Channels.newOutputStream(file)));
    } catch (IOException e) {
      throw failure(e);
    }
  }

  private static int span(MeasuredPair pair) {
    return pair.second() - pair.first();
  }

  /** Returns the first {@code limit} entries of all runs and of one more sorted list. */
  Iterator<Entry> mergeWith(List<Entry> rest, Comparator<Entry> order, long limit) {
    record Head(Entry entry, Iterator<Entry> later) {}
    PriorityQueue<Head> heads = new PriorityQueue<>(Comparator.comparing(Head::entry, order));
    runs.stream().map(RunReader::new).forEach(run -> heads.add(new Head(run.next(), run)));
    if (!rest.isEmpty()) {
      heads.add(new Head(rest.get(0), rest.listIterator(1)));
    }
    return new Iterator<>() {
      private long left = limit;

      @Override
      public boolean hasNext() {
        return left > 0 && !heads.isEmpty();
      }

      @Override
      public Entry next() {
        if (!hasNext()) {
          throw new NoSuchElementException();
        }
        left--;
        Head head = heads.remove();
        if (head.later.hasNext()) {
          heads.add(new Head(head.later.next(), head.later));
        }
        return head.entry;
      }
    };
  }

  private static UncheckedIOException failure(IOException cause) {
    return new UncheckedIOException(
        new IOException(
            "a long answer is sorted in "
                + System.getProperty("java.io.tmpdir")
                + ", which failed ("
                + cause
                + "): set java.io.tmpdir to a folder with room, or ask for fewer pairs",
            cause));
  }

  /** Reads one run back. */
  private final class RunReader extends DataInput implements Iterator<Entry> {
    private final ByteBuffer buffer = ByteBuffer.allocate(BUFFER_BYTES).limit(0);
    private long position;
    private int left;
    private Entry last = ZERO;

    RunReader(Run run) {
      position = run.start;
      left = run.size;
    }

    @Override
    public boolean hasNext() {
      return left > 0;
    }

    @Override
    public Entry next() {
      try {
        long distance = last.pair().distance() + readZLong();
        int doc = last.doc() + readZInt();
        int first = last.pair().first() + readZInt();
        long spanAndStrand = readZLong();
        int second = first + span(last.pair()) + (int) (spanAndStrand >> 2);
        last =
            new Entry(
                doc,
                new MeasuredPair(first, second, distance, STRANDS.get((int) spanAndStrand & 3)));
        left--;
        return last;
      } catch (IOException e) {
        throw failure(e);
      }
    }

    @Override
    public byte readByte() throws IOException {
      if (!buffer.hasRemaining()) {
        position += file.read(buffer.clear(), position);
        buffer.flip();
      }
      return buffer.get();
    }

    @Override
    public void readBytes(byte[] bytes, int offset, int length) throws IOException {
      for (int i = 0; i < length; i++) {
        bytes[offset + i] = readByte();
      }
    }

    @Override
    public void skipBytes(long count) throws IOException {
      for (; count > 0; count--) {
        readByte();
      }
    }
  }
}
