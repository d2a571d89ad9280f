package io.reprise.benchmarks;

import io.reprise.MeasuredPair;
import io.reprise.PairRequest;
import io.reprise.Ruler;
import io.reprise.TextIndex;
import io.reprise.benchmarks.harness.Figures;
import io.reprise.benchmarks.harness.Leads;
import io.reprise.benchmarks.harness.Race.Cell;
import io.reprise.benchmarks.peers.UnitScan;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;

/** The ten closest and the ten farthest pairs in lines and in words, against a scan. */
final class RulerRace {
  private static final int QUERIES = 48;
  private static final int[] BANDS = {11, 500, 3000, 5001};

  /** The Bible has fewer patterns in the last band than a row asks for. */
  private static final int MOST_DRAWS = 200_000;

  private final String text;
  private final TextIndex index;

  private RulerRace(String text, TextIndex index) {
    this.text = text;
    this.index = index;
  }

  static void run(Bench bench) throws IOException {
    String bible = bench.corpora().english().value();
    try (Built built = bench.ours().index("bible", Layout.DEFAULT, List.of(bible)).touched()) {
      RulerRace race = new RulerRace(bible, built.text());
      List<Cell<PairRequest>> cells = new ArrayList<>(race.cells("lines", Ruler.lines()));
      cells.addAll(race.cells("words", Ruler.words()));
      Leads leads = bench.race(cells);
      bench.report().table(leads, "scan", "unit", "occurrences");
      bench.report().atLeast("worst cell", leads.worst(), 10, "×");
    }
  }

  private List<Cell<PairRequest>> cells(String unit, Ruler ruler) {
    UnitScan scan = new UnitScan(text);
    List<Cell<PairRequest>> cells = new ArrayList<>();
    for (int band = 0; band + 1 < BANDS.length; band++) {
      List<PairRequest> requests = requests(ruler, BANDS[band], BANDS[band + 1]);
      String occurrences = Figures.count(BANDS[band]) + " to " + Figures.count(BANDS[band + 1] - 1);
      cells.add(Cell.of(List.of(unit, occurrences), requests, this::answer, scan::pairs));
    }
    return cells;
  }

  private List<MeasuredPair> answer(PairRequest request) {
    List<MeasuredPair> pairs = new ArrayList<>();
    index.measure(request).forEachRemaining(pairs::add);
    return pairs;
  }

  /** Draws distinct pieces of lines, each with at least so many occurrences and below a number. */
  private List<PairRequest> requests(Ruler ruler, int least, int below) {
    Random random = new Random(least);
    Set<String> seen = new HashSet<>();
    List<PairRequest> requests = new ArrayList<>();
    for (int draw = 0; draw < MOST_DRAWS && requests.size() < QUERIES; draw++) {
      int start = random.nextInt(text.length() - 16);
      String pattern = text.substring(start, start + 4 + random.nextInt(12));
      int count = index.countOccurrences(pattern, 0, text.length());
      if (count >= least && count < below && !pattern.contains("\n") && seen.add(pattern)) {
        PairRequest all = PairRequest.of(pattern).by(ruler);
        requests.add(requests.size() % 2 == 0 ? all.closest(10) : all.farthest(10));
      }
    }
    return requests;
  }
}
