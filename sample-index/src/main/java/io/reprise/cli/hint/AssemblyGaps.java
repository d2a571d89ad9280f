package io.reprise.cli.hint;

import io.reprise.Digest;
import io.reprise.MeasuredPair;
import io.reprise.Motif;
import io.reprise.PairRequest;
import io.reprise.TextIndex;
import io.reprise.cli.input.Sequences;
import io.reprise.cli.store.Scope;
import io.reprise.cli.store.Window;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Notices when a reported pair of a FASTA record spans a run of N. Its distance then measures a gap
 * in the assembly, where nobody knows whether the pattern occurs.
 *
 * <p>The k best pairs are tested one by one. When all pairs are reported, it is cheaper to count
 * them again without those.
 */
public final class AssemblyGaps {
  private static final String RUN = "NN";
  private static final Motif RUNS = Motif.of(RUN);

  /** Most pairs lie in a block with no run, and need no search of their own. */
  private static final int BLOCK = 1 << 16;

  private final PairRequest request;
  private final boolean watched;
  private final BitSet seen = new BitSet();
  private final BitSet gapped = new BitSet();

  /** The gapped documents that have had a row in this scope. */
  private final BitSet listed = new BitSet();

  private final Map<Integer, Blocks> blocks = new HashMap<>();

  /** The request without the pairs that span a run. */
  private @Nullable PairRequest apart;

  private @Nullable String found;

  /** The blocks of a gapped document that have been searched, and those that have no run. */
  private static final class Blocks {
    private final TextIndex text;
    private final BitSet searched = new BitSet();
    private final BitSet clean = new BitSet();

    Blocks(TextIndex text) {
      this.text = text;
    }

    /** Tells whether a pair lies in one block, and that has no run. */
    boolean isClear(MeasuredPair pair) {
      int block = pair.first() / BLOCK;
      if (pair.second() < pair.first() || pair.second() / BLOCK != block) {
        return false;
      }
      if (!searched.get(block)) {
        searched.set(block);
        clean.set(block, !hasRun(text, block * BLOCK, (block + 1) * BLOCK));
      }
      return clean.get(block);
    }
  }

  public AssemblyGaps(PairRequest request) {
    this.request = request;
    Motif motif = request.motif();
    // Whoever looks for N, or has chosen what parts a pair, needs no advice.
    watched =
        motif.barrier() == null
            && (motif.isIupac()
                || motif.patterns().stream().noneMatch(p -> p.contains("N") || p.contains("n")));
  }

  /** Takes a pair that is being reported. */
  public void listed(Scope scope, int doc, MeasuredPair pair) {
    if (!mayBeFirst(scope, doc)) {
      return;
    }
    if (request.limit() == Integer.MAX_VALUE) {
      listed.set(doc);
      return;
    }
    if (blocks.computeIfAbsent(doc, id -> new Blocks(scope.corpus().openAnew(id))).isClear(pair)) {
      return;
    }
    Window window = scope.window(doc);
    int end = Math.min(window.to(), pair.second() + 1);
    boolean spans =
        pair.first() <= pair.second()
            ? hasRun(window.text(), Math.min(end, pair.first() + 1), end)
            : hasRun(window.text(), pair.first() + 1, window.to()) || hasRun(window.text(), 0, end);
    found = spans ? scope.corpus().name(doc) : null;
  }

  /** Hears that a scope's last pair has been {@link #listed}. */
  public void listedAll(Scope scope) {
    for (int doc = listed.nextSetBit(0); doc >= 0; doc = listed.nextSetBit(doc + 1)) {
      recount(scope, doc);
    }
    listed.clear();
  }

  /** Hears that a scope's pairs have been reported together, as a histogram. */
  public void summarised(Scope scope) {
    if (watched) {
      scope.documents().forEachRemaining((int doc) -> recount(scope, doc));
    }
  }

  private void recount(Scope scope, int doc) {
    if (mayBeFirst(scope, doc)) {
      Window window = scope.window(doc);
      if (apart == null) {
        apart =
            PairRequest.of(request.motif().notAcross(RUN)).gap(request.minGap(), request.maxGap());
      }
      if (hasRun(window.text(), window.from(), window.to())
          && window.text().count(window.narrow(apart))
              < window.text().count(window.narrow(request))) {
        found = scope.corpus().name(doc);
      }
    }
  }

  private boolean mayBeFirst(Scope scope, int doc) {
    if (!watched || found != null) {
      return false;
    }
    if (!seen.get(doc)) {
      seen.set(doc);
      if (scope.corpus().isFasta(doc)) {
        TextIndex text = scope.corpus().openAnew(doc);
        gapped.set(doc, hasRun(text, 0, text.length()) && !Sequences.looksLikeProtein(text));
      }
    }
    return gapped.get(doc);
  }

  private static boolean hasRun(TextIndex text, int from, int to) {
    return text.occurrenceIterator(RUNS, from, to).hasNext();
  }

  public Optional<String> notice() {
    return Optional.ofNullable(found).map(name -> notice("pair", name));
  }

  /**
   * Returns the notice for a digest, if one of its fragments holds a run.
   *
   * @param selects whether the digest leaves some fragments out
   * @param digested gives a scope's windows that were cut
   */
  public static Optional<String> inFragments(
      Digest digest,
      boolean selects,
      Iterable<Scope> scopes,
      Function<Scope, Stream<Window>> digested) {
    Digest apart = digest.notAcross(RUN);
    Map<Integer, Boolean> hasGap = new HashMap<>();
    Predicate<Window> spans =
        window -> {
          TextIndex text = window.text();
          // A selected fragment may reach out of the window.
          return selects
              ? hasGap.computeIfAbsent(window.doc(), doc -> hasRun(text, 0, text.length()))
                  && apart.count(text, window.from(), window.to())
                      < digest.count(text, window.from(), window.to())
              : hasRun(text, window.from(), window.to());
        };
    for (Scope scope : scopes) {
      Optional<Window> first = digested.apply(scope).filter(spans).findFirst();
      if (first.isPresent()) {
        return Optional.of(notice("fragment", scope.corpus().name(first.get().doc())));
      }
    }
    return Optional.empty();
  }

  private static String notice(String what, String name) {
    return "a "
        + what
        + " in '"
        + name
        + "' spans a run of N, where the sequence is unknown; --not-across N leaves such "
        + what
        + "s out";
  }
}
