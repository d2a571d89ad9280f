package io.reprise.match;

import io.reprise.plan.Demand;
import io.reprise.volume.Volume;

/** Finds the documents of a volume that match something, by ordinal. It is quickest forwards. */
public interface TextCursor {
  /** The answer when no document matches. */
  int END = Integer.MAX_VALUE;

  /** What {@link #count} returns if it would have to find the documents. */
  int UNKNOWN = -1;

  Volume volume();

  /** Returns the first match from an ordinal up to an end, which is excluded; or {@link #END}. */
  int next(int ordinal, int end);

  /** Returns about how many documents match. It is 0 only if none does. */
  long cost();

  /** Says what will be asked. The demand is in the volume's positions. */
  void expect(Demand demand);

  /** Starts the look-ups, so that they run side by side with those of other volumes. */
  void prepare();

  /** Returns how many documents match, if the index knows. */
  default int count() {
    return UNKNOWN;
  }

  /** Returns the demand for all of the documents from an ordinal up to an end. */
  static Demand demand(Volume volume, int ordinal, int end) {
    return Demand.of(volume.documents.start(ordinal), volume.documents.start(end));
  }
}
