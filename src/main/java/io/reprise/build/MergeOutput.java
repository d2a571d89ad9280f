package io.reprise.build;

import java.io.IOException;
import org.apache.lucene.codecs.CodecUtil;
import org.apache.lucene.index.SegmentWriteState;
import org.apache.lucene.store.ChecksumIndexInput;
import org.apache.lucene.store.FilterIndexOutput;
import org.apache.lucene.store.IndexOutput;
import org.apache.lucene.util.IOUtils;

/**
 * The output of a merge. A merge scheduler may pause a write to it until another merge has ended,
 * and that one may need the {@link BuildHeap} that this one has. So while a build has a share, its
 * bytes go to a temporary file, which schedulers leave alone. They are copied afterwards.
 */
public final class MergeOutput extends FilterIndexOutput {
  private final SegmentWriteState state;

  /** Where writes go: the real output, or a temporary file. */
  private IndexOutput target;

  public MergeOutput(IndexOutput out, SegmentWriteState state) {
    super(out.toString(), out.getName(), out);
    this.state = state;
    target = out;
  }

  /** Sends what follows to a temporary file. */
  void divert() throws IOException {
    target = state.directory.createTempOutput(state.segmentInfo.name, "reprise", state.context);
  }

  /** Copies what was diverted, and so may be paused. */
  void catchUp() throws IOException {
    long length = target.getFilePointer();
    CodecUtil.writeFooter(target);
    target.close();
    try (ChecksumIndexInput in = state.directory.openChecksumInput(target.getName())) {
      out.copyBytes(in, length);
      CodecUtil.checkFooter(in);
    }
    state.directory.deleteFile(target.getName());
    target = out;
  }

  /** Drops what a build that failed had diverted. */
  void abandon() {
    if (!target.equals(out)) {
      IOUtils.closeWhileHandlingException(target);
      IOUtils.deleteFilesIgnoringExceptions(state.directory, target.getName());
      target = out;
    }
  }

  @Override
  public long getFilePointer() {
    return out.getFilePointer() + (target.equals(out) ? 0 : target.getFilePointer());
  }

  @Override
  public void writeByte(byte b) throws IOException {
    target.writeByte(b);
  }

  @Override
  public void writeBytes(byte[] b, int offset, int length) throws IOException {
    target.writeBytes(b, offset, length);
  }
}
