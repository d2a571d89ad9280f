package io.reprise.match;

/** A cursor that works its occurrences out, and never searches the stretch before one twice. */
public abstract class Remembering extends Occurrences {
  // Nothing starts from searched up to until. Something starts there if found is set.
  private int searched;
  private int until;
  private boolean found;

  /** Does the work of {@link #advance}, for a position that is not past the limit. */
  protected abstract int find(int position, int limit);

  @Override
  public final int advance(int position, int limit) {
    if (position < searched || position > until) {
      searched = position;
      until = position;
      found = false;
    }
    if (!found && until <= limit) {
      int next = find(until, limit);
      found = next != END;
      until = found ? next : limit + 1;
    }
    return found && until <= limit ? until : END;
  }
}
