package io.reprise.pair;

import java.util.Iterator;
import java.util.function.Function;

/** An iterator's elements, each put through a function. A stream's iterator would buffer them. */
public record Mapped<A, B>(Iterator<A> in, Function<A, B> function) implements Iterator<B> {
  @Override
  public boolean hasNext() {
    return in.hasNext();
  }

  @Override
  public B next() {
    return function.apply(in.next());
  }
}
