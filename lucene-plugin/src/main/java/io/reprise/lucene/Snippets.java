package io.reprise.lucene;

import io.reprise.MeasuredPair;
import io.reprise.Occurrence;
import io.reprise.PairRequest;
import io.reprise.Strand;
import io.reprise.TextIndex;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PrimitiveIterator;

/**
 * Shows a pair, or a substring, in its text, for a page of results. No stored field or analyzer is
 * needed.
 *
 * <pre>{@code
 * TextIndex text = StoredTexts.get(reader, "body", doc);
 * String html = Snippets.html(text, request, text.measure(request).next(), 40);
 * }</pre>
 */
public final class Snippets {
  private static final char ELLIPSIS = '\u2026';

  private record Span(int from, int to) {}

  private Snippets() {}

  /**
   * Returns a pair's two occurrences, each in an {@code <em>} element, with the text around them.
   * The text is escaped for HTML, and an ellipsis stands for each stretch that is left out.
   * Occurrences that overlap share an element, those of a circle come in the order of the text, and
   * a surrogate pair is never cut.
   *
   * @param pair one of the request's pairs in this text
   * @param context how many characters to show on each side of an occurrence
   */
  public static String html(TextIndex text, PairRequest request, MeasuredPair pair, int context) {
    return html(text, text.occurrencesOf(request, pair), context);
  }

  /**
   * Does the same for a substring, as a {@link SubstringQuery} finds it: it shows the first few of
   * its occurrences that do not overlap. With none, it returns an empty string.
   *
   * @param most how many occurrences to show
   */
  public static String html(TextIndex text, String substring, int most, int context) {
    if (most < 1) {
      throw new IllegalArgumentException("at least one occurrence must be shown, got " + most);
    }
    List<Occurrence> found = new ArrayList<>();
    PrimitiveIterator.OfInt starts = text.nonOverlappingIterator(substring, 0, text.length());
    while (found.size() < most && starts.hasNext()) {
      found.add(new Occurrence(starts.nextInt(), substring.length(), Strand.FORWARD));
    }
    String html = html(text, found, context);
    return found.isEmpty() ? "" : html;
  }

  private static String html(TextIndex text, List<Occurrence> shownOccurrences, int context) {
    if (context < 0) {
      throw new IllegalArgumentException("the context must not be negative, got " + context);
    }
    List<Span> occurrences = new ArrayList<>();
    for (Occurrence occurrence : shownOccurrences) {
      int end = occurrence.start() + occurrence.length();
      occurrences.add(new Span(occurrence.start(), Math.min(end, text.length())));
      if (end > text.length()) {
        occurrences.add(new Span(0, Math.min(end - text.length(), text.length())));
      }
    }
    occurrences.sort(Comparator.comparingInt(Span::from));
    List<Span> marks = widen(text, occurrences, 0, false);
    StringBuilder html = new StringBuilder();
    int done = 0;
    for (Span shown : widen(text, occurrences, context, true)) {
      if (shown.from == shown.to) {
        continue;
      }
      if (shown.from > done) {
        html.append(ELLIPSIS);
      }
      done = shown.from;
      for (Span mark : marks) {
        // An end of the range is an occurrence of no characters.
        if (mark.from >= done && mark.to <= shown.to && mark.from < mark.to) {
          escape(text.text(done, mark.from), html).append("<em>");
          escape(text.text(mark.from, mark.to), html).append("</em>");
          done = mark.to;
        }
      }
      escape(text.text(done, shown.to), html);
      done = shown.to;
    }
    return (done < text.length() ? html.append(ELLIPSIS) : html).toString();
  }

  /**
   * Widens sorted spans by a margin and to whole code points, and joins those that then overlap.
   */
  private static List<Span> widen(
      TextIndex text, List<Span> spans, int margin, boolean joinsTouching) {
    List<Span> joined = new ArrayList<>();
    for (Span span : spans) {
      int from = Math.max(0, span.from - margin);
      int to = (int) Math.min(text.length(), (long) span.to + margin);
      if (from < to) {
        from -= cutsCodePoint(text, from) ? 1 : 0;
        to += cutsCodePoint(text, to) ? 1 : 0;
      }
      Span last = joined.isEmpty() ? null : joined.get(joined.size() - 1);
      if (last != null && (from < last.to || (joinsTouching && from == last.to))) {
        joined.set(joined.size() - 1, new Span(Math.min(last.from, from), Math.max(last.to, to)));
      } else {
        joined.add(new Span(from, to));
      }
    }
    return joined;
  }

  private static boolean cutsCodePoint(TextIndex text, int position) {
    return position > 0
        && position < text.length()
        && Character.isSupplementaryCodePoint(text.text(position - 1, position + 1).codePointAt(0));
  }

  private static StringBuilder escape(String plain, StringBuilder html) {
    for (int i = 0; i < plain.length(); i++) {
      switch (plain.charAt(i)) {
        case '&' -> html.append("&amp;");
        case '<' -> html.append("&lt;");
        case '>' -> html.append("&gt;");
        case '"' -> html.append("&quot;");
        case '\'' -> html.append("&#39;");
        default -> html.append(plain.charAt(i));
      }
    }
    return html;
  }
}
