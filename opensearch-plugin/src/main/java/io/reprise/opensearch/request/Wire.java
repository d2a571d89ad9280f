package io.reprise.opensearch.request;

import java.io.IOException;
import org.opensearch.core.common.io.stream.StreamInput;
import org.opensearch.core.common.io.stream.StreamOutput;

/**
 * Versions what nodes send each other. A stream's own version is OpenSearch's, which does not
 * change when only the plugin does.
 *
 * <p>A message of version 1 starts with a positive number. A later one puts a 0 and its version
 * before that. A sender takes the lowest version that holds its message, so during a rolling
 * restart all that an older node could be asked still reaches it, and the rest fails there and is
 * not misread.
 *
 * @param version 1; 2 for motifs beyond literals, for rulers, and for pairs that carry their
 *     distance; 3 for expressions, partners, keys, matched text and several values
 * @param first the message's first number
 */
public record Wire(int version, int first) {
  public static final int CURRENT = 3;

  public static Wire read(StreamInput in) throws IOException {
    int first = in.readVInt();
    if (first > 0) {
      return new Wire(1, first);
    }
    int version = in.readVInt();
    if (version > CURRENT) {
      throw new IllegalArgumentException(
          "another node's Reprise plugin sent version "
              + version
              + " of a message, and this node's reads up to "
              + CURRENT
              + ": upgrade the plugin on every node");
    }
    return new Wire(version, in.readVInt());
  }

  public void writeTo(StreamOutput out) throws IOException {
    if (version > 1) {
      out.writeVInt(0);
      out.writeVInt(version);
    }
    out.writeVInt(first);
  }
}
