package io.reprise.text;

import io.reprise.WorkCounters;
import io.reprise.match.Finder;
import io.reprise.plan.Planner;
import io.reprise.succinct.Work;
import io.reprise.suffix.SuffixSearches;
import io.reprise.volume.Volume;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Who follows a search.
 *
 * @param counters hear of its work
 * @param check may stop it by throwing
 * @param planner picks its routes
 */
public record Watch(@Nullable WorkCounters counters, @Nullable Runnable check, Planner planner) {
  public static final Watch NONE = new Watch(null, null, Planner.BY_COST);

  public Watch withCounters(WorkCounters counters) {
    return new Watch(counters, check, planner);
  }

  public Watch withCheck(Runnable check) {
    return new Watch(counters, check, planner);
  }

  public Watch withPlanner(Planner planner) {
    return new Watch(counters, check, planner);
  }

  /** Returns this with one more check. */
  public Watch and(@Nullable Runnable other) {
    Runnable first = check;
    if (first == null || other == null) {
      return other == null ? this : withCheck(other);
    }
    return withCheck(
        () -> {
          first.run();
          other.run();
        });
  }

  /** Returns what hears of one search's steps. */
  Work work() {
    return counters == null && check == null ? Work.NONE : new Meter(counters, check);
  }

  /** Starts one thread's search of some volumes, and returns what opens each. */
  public Function<Volume, Finder> start() {
    SuffixSearches searches = new SuffixSearches(work());
    return volume -> new Finder(volume, planner, searches);
  }
}
