package io.reprise.cli.search;

import io.reprise.PairRequest;
import io.reprise.TextIndex;
import java.util.ArrayList;
import java.util.List;
import java.util.PrimitiveIterator;
import org.jspecify.annotations.Nullable;

/**
 * Finds a target in one window at a time. Whatever can be put as a {@link PairRequest} goes to the
 * index; the rest is worked out from the occurrences in text order.
 */
public final class Finder {
  private final Target target;
  private final Plan typed;
  private Plan planned;
  private int plannedDoc = -1;

  /** Motifs that open and close pairs, and the request that means the same, if there is one. */
  private record Plan(List<Motif> openers, List<Motif> closers, @Nullable PairRequest request) {}

  public Finder(Target target) {
    this.target = target;
    typed = plan(target.motifs(target.patterns()), target.motifs(target.then()));
    planned = typed;
  }

  /** Returns a request that has a pair in every document in which the target has one, or null. */
  public @Nullable PairRequest narrowing() {
    return target.circular() ? null : typed.request();
  }

  /** Tells whether a window is taken as a circle. A part of a circle is a line. */
  public boolean isCircle(Window window) {
    return target.circular() && window.isWhole();
  }

  /** Returns the starts of the occurrences, ascending. */
  public PrimitiveIterator.OfInt occurrences(Window window) {
    String pattern = onlyPattern(window);
    if (pattern != null) {
      return window.text().occurrenceIterator(pattern, window.from(), window.to());
    }
    Sites sites = sites(window);
    return new Lookahead() {
      @Override
      int advance() {
        return sites.next() ? sites.position() : END;
      }
    };
  }

  /**
   * Returns the leftmost occurrence, at its longest, then the leftmost after its end, and so on.
   */
  public PrimitiveIterator.OfInt nonOverlapping(Window window) {
    String pattern = onlyPattern(window);
    if (pattern != null) {
      return window.text().nonOverlappingIterator(pattern, window.from(), window.to());
    }
    Sites sites = sites(window);
    return new Lookahead() {
      private int free;

      // Where the first occurrence comes round again, which one across the origin must spare.
      private int taken = Integer.MAX_VALUE;

      @Override
      int advance() {
        while (sites.next()) {
          int end = sites.position() + sites.length();
          if (sites.position() >= free && end <= taken) {
            free = end;
            taken = Math.min(taken, sites.position() + window.to());
            return sites.position();
          }
        }
        return END;
      }
    };
  }

  /** Counts the occurrences, or those that do not overlap. */
  public long countOccurrences(Window window, boolean apart) {
    String pattern = onlyPattern(window);
    if (pattern != null && !apart) {
      return window.text().countOccurrences(pattern, window.from(), window.to());
    }
    long count = 0;
    PrimitiveIterator.OfInt starts = apart ? nonOverlapping(window) : occurrences(window);
    for (; starts.hasNext(); starts.nextInt()) {
      count++;
    }
    return count;
  }

  /** Returns the length of the longest pattern that opens, or closes, a pair at a site. */
  public int lengthAt(Window window, int site, boolean closing) {
    List<Motif> motifs = closing && !target.then().isEmpty() ? typed.closers() : typed.openers();
    if (target.patterns().size() == 1) {
      return motifs.getFirst().length();
    }
    int room = isCircle(window) ? window.to() : window.to() - site;
    int longest = 0;
    for (Motif motif : motifs) {
      int length = motif.length();
      if (length > longest
          && length <= room
          && motif.starts(window.excerpt(window.around(site, length)), 0, length).hasNext()) {
        longest = length;
      }
    }
    return longest;
  }

  PairSource pairs(Window window) {
    PairRequest request = planFor(window).request();
    return request == null || isCircle(window)
        ? new PairSource.Walked(window, sites(window), isCircle(window))
        : new PairSource.Indexed(window, request.in(window.from(), window.to()));
  }

  private @Nullable String onlyPattern(Window window) {
    PairRequest request = planFor(window).request();
    return request == null || request.patterns().size() > 1 || isCircle(window)
        ? null
        : request.patterns().getFirst();
  }

  private Sites sites(Window window) {
    Plan plan = planFor(window);
    boolean openersClose = target.then().isEmpty();
    Sites sites = new Sites();
    sites.add(plan.openers(), window, true, openersClose);
    sites.add(plan.closers(), window, false, true);
    if (isCircle(window)) {
      sites.addAcrossOrigin(typed.openers(), window, true, openersClose);
      sites.addAcrossOrigin(typed.closers(), window, false, true);
    }
    return sites;
  }

  private Plan planFor(Window window) {
    if (target.iupac() && window.doc() != plannedDoc) {
      planned = plan(adapt(typed.openers(), window.text()), adapt(typed.closers(), window.text()));
      plannedDoc = window.doc();
    }
    return planned;
  }

  private static List<Motif> adapt(List<Motif> motifs, TextIndex text) {
    List<Motif> adapted = new ArrayList<>();
    for (Motif motif : motifs) {
      adapted.addAll(motif.planFor(text));
    }
    return adapted;
  }

  private Plan plan(List<Motif> openers, List<Motif> closers) {
    List<Motif> motifs = new ArrayList<>(openers);
    motifs.addAll(closers);
    List<String> patterns = new ArrayList<>();
    long length = 0;
    for (Motif motif : motifs) {
      if (motif instanceof Motif.Literal literal) {
        patterns.add(literal.pattern());
        length += literal.length();
      }
    }
    PairRequest request = null;
    if (patterns.size() == motifs.size() && length <= PairRequest.MAX_PATTERN_LENGTH) {
      if (!target.then().isEmpty()) {
        if (openers.size() == 1 && closers.size() == 1) {
          request = PairRequest.between(patterns.get(0), patterns.get(1));
        }
      } else if (!patterns.isEmpty() && patterns.size() <= PairRequest.MAX_PATTERNS) {
        request = PairRequest.ofAny(patterns);
      }
    }
    return new Plan(openers, closers, request);
  }
}
