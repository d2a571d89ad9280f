package io.reprise.expression;

import java.util.Set;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.BytesRefBuilder;
import org.apache.lucene.util.automaton.ByteRunnable;

/**
 * Decides whether a whole value matches. The value comes in parts, since it may be a chromosome:
 * the heap then holds only one part, and a timeout can end the search between two.
 */
public interface ValueTest {
  /** Takes the value's UTF-8. Each part is valid until the next is asked for. */
  boolean accepts(Iterable<BytesRef> parts);

  /** Returns the test that accepts what this one or another does. */
  default ValueTest or(ValueTest other) {
    return parts -> accepts(parts) || other.accepts(parts);
  }

  /** Returns the test of an automaton over bytes. */
  static ValueTest of(ByteRunnable automaton) {
    return parts -> {
      int state = 0;
      for (BytesRef part : parts) {
        for (int i = part.offset; i < part.offset + part.length; i++) {
          state = automaton.step(state, part.bytes[i] & 0xFF);
          if (state < 0) {
            return false;
          }
        }
      }
      return automaton.isAccept(state);
    };
  }

  /** Returns the test that accepts just some terms. */
  static ValueTest of(Set<BytesRef> terms) {
    int longest = terms.stream().mapToInt(term -> term.length).max().orElse(0);
    return parts -> {
      BytesRefBuilder whole = new BytesRefBuilder();
      for (BytesRef part : parts) {
        if (part.length > longest - whole.length()) {
          return false;
        }
        whole.append(part);
      }
      return terms.contains(whole.get());
    };
  }
}
