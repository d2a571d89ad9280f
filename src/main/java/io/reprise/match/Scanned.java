package io.reprise.match;

import io.reprise.plan.Planner;
import io.reprise.suffix.Pattern;
import io.reprise.suffix.Scanner;
import java.util.ArrayList;
import java.util.List;

/** One literal's occurrences, found by reading the text. */
final class Scanned extends Remembering {
  private final Scanner scanner;
  private final int length;
  private final int lastStart;

  /** Opens a scan for some literals, given those of them that can occur. */
  static Occurrences of(Finder finder, Alternatives stored, List<Pattern> patterns) {
    if (patterns.size() > Planner.FEW_SCANS) {
      return new Matched(finder, stored);
    }
    List<Occurrences> each = new ArrayList<>(patterns.size());
    for (Pattern pattern : patterns) {
      each.add(new Scanned(finder, pattern));
    }
    return Union.of(each);
  }

  private Scanned(Finder finder, Pattern pattern) {
    scanner = new Scanner(finder.volume.text, pattern, finder.work);
    length = pattern.length();
    lastStart = finder.volume.text.length() - length;
  }

  @Override
  protected int find(int position, int limit) {
    return scanner.find(Math.max(0, position), Math.min(limit, lastStart));
  }

  @Override
  public int length(int start, int end) {
    return length <= end - start ? length : 0;
  }
}
