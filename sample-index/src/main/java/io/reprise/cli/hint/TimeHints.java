package io.reprise.cli.hint;

import io.reprise.MeasuredPair;
import io.reprise.Motif;
import io.reprise.PairRequest;
import io.reprise.cli.output.Escapes;
import io.reprise.cli.time.TimeRuler;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Says when the pairs that were listed by time are likely not those that the user meant. */
public final class TimeHints {
  private final PairRequest request;
  private boolean oneLine;
  private boolean stepBack;

  public TimeHints(PairRequest request) {
    this.request = request;
  }

  /** Notes a pair that was listed. */
  public void listed(int doc, MeasuredPair pair) {
    if (pair.distance() == 0 && request.ruler() instanceof TimeRuler ruler) {
      // The end of a range has no occurrence, and shares its line with one as a matter of course.
      oneLine =
          oneLine
              || (!request.motif().isWithEnds()
                  && ruler.areOnOneLine(doc, pair.first(), pair.second()));
      stepBack = stepBack || ruler.stepsBack(doc, pair.first(), pair.second());
    }
  }

  /** Returns the hints for the pairs that were noted. */
  public List<String> hints() {
    List<String> hints = new ArrayList<>();
    if (!(request.ruler() instanceof TimeRuler ruler)) {
      return hints;
    }
    if (oneLine && !request.isBetween()) {
      hints.add(
          "hint: some pairs are two occurrences on one line; "
              + oncePerLine()
              + " occurs once a line");
    }
    if (stepBack) {
      hints.add(
          "hint: some pairs are 0 apart since time steps back; --min "
              + ruler.tick()
              + " leaves out all at 0");
    }
    if (request.isBetween() && ruler.hasNewestFirst()) {
      hints.add(
          "hint: the newest line is first, so --then looks back in time; swap the patterns to look"
              + " forward");
    }
    return hints;
  }

  private String oncePerLine() {
    Motif motif = request.motif();
    List<String> patterns = request.patterns();
    String any =
        patterns.stream()
            .map(
                pattern ->
                    motif.isRegex()
                        ? pattern
                        : pattern.replaceAll("[\\\\.\\[\\]{}()*+?^$|]", "\\\\$0"))
            .collect(Collectors.joining("|"));
    String group = patterns.size() > 1 || motif.isRegex() ? "(" + any + ")" : any;
    String expression = "^.*" + (motif.isWords() ? "\\b" + group + "\\b" : group);
    return "-E "
        + Escapes.forShell(expression)
        + (motif.isWords() ? ", without -w," : "")
        + (patterns.size() > 1 ? " in place of all the patterns" : "");
  }
}
