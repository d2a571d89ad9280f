package io.reprise.match;

import io.reprise.Strand;
import io.reprise.plan.Demand;
import org.jspecify.annotations.Nullable;

/** A cursor that passes every call on to another, which may change between calls. */
abstract class Forwarding extends Occurrences {
  abstract Occurrences in();

  @Override
  public int advance(int position, int limit) {
    return in().advance(position, limit);
  }

  @Override
  public int read(int position, int limit, int[] starts) {
    return in().read(position, limit, starts);
  }

  @Override
  public int last(int position, int limit) {
    return in().last(position, limit);
  }

  @Override
  public int nextPair(int position, int lastFirst, int lastSecond, int min, int max) {
    Occurrences in = in();
    int first = in.nextPair(position, lastFirst, lastSecond, min, max);
    partner = in.partner;
    return first;
  }

  @Override
  public @Nullable StoredPairs stored(int position, int limit) {
    return in().stored(position, limit);
  }

  @Override
  public int length(int start, int end) {
    return in().length(start, end);
  }

  @Override
  public Strand strand(int start, int end) {
    return in().strand(start, end);
  }

  @Override
  public long cost() {
    return in().cost();
  }

  @Override
  public void expect(Demand demand) {
    in().expect(demand);
  }

  @Override
  public void prepare() {
    in().prepare();
  }
}
