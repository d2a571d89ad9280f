package io.reprise.opensearch.fetch;

import io.reprise.TextIndex;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apache.lucene.search.highlight.Encoder;
import org.opensearch.search.fetch.subphase.highlight.HighlightUtils.Encoders;
import org.opensearch.search.fetch.subphase.highlight.SearchHighlightContext.FieldOptions;

/** Cuts a text into the fragments that the options of {@code highlight} ask for. */
final class Fragments {
  /** A value up to this length is one fragment whatever their size, as on a keyword field. */
  private static final int SHOWN_WHOLE = 1024;

  private record Fragment(Span shown, List<Span> marks) {}

  private final TextIndex text;
  private final FieldOptions options;
  private final int mostCharacters;
  private final Encoder encoder;

  /** Takes the most characters that the fragments may show together. */
  Fragments(TextIndex text, FieldOptions options, int mostCharacters) {
    this.text = text;
    this.options = options;
    this.mostCharacters = mostCharacters;
    encoder = options.encoder().equals("html") ? Encoders.HTML : Encoders.DEFAULT;
  }

  /** Returns the fragments around some marks, which may overlap and come in any order. */
  List<String> of(List<Span> marks) {
    List<Fragment> fragments = cut(disjoint(marks));
    if (fragments.isEmpty() && options.noMatchSize() > 0 && valueAt(0).length() > 0) {
      int end = Math.min(valueAt(0).to(), Math.min(options.noMatchSize(), mostCharacters));
      fragments.add(new Fragment(new Span(0, boundary(end)), List.of()));
    }
    if (options.scoreOrdered()) {
      fragments.sort(Comparator.comparingInt(fragment -> -fragment.marks.size()));
    }
    int wanted = options.numberOfFragments() > 0 ? options.numberOfFragments() : fragments.size();
    List<String> rendered = new ArrayList<>();
    long characters = 0;
    for (Fragment fragment : fragments.subList(0, Math.min(wanted, fragments.size()))) {
      characters += fragment.shown.length();
      if (characters > mostCharacters && !rendered.isEmpty()) {
        break;
      }
      rendered.add(render(fragment));
    }
    return rendered;
  }

  private List<Span> disjoint(List<Span> marks) {
    List<Span> joined = new ArrayList<>();
    for (Span mark : marks.stream().sorted(Comparator.comparingInt(Span::from)).toList()) {
      if (mark.from() < 0 || mark.length() <= 0) {
        continue;
      }
      int from = boundary(mark.from());
      int to = Math.min(mark.to(), valueAt(from).to()); // An occurrence may run around a circle.
      to += to - boundary(to);
      if (!joined.isEmpty() && from < joined.getLast().to()) {
        Span last = joined.removeLast();
        joined.add(new Span(last.from(), Math.max(last.to(), to)));
      } else {
        joined.add(new Span(from, to));
      }
    }
    return joined;
  }

  private List<Fragment> cut(List<Span> marks) {
    List<Fragment> fragments = new ArrayList<>();
    int done = 0;
    for (int first = 0, next; first < marks.size(); first = next) {
      Span mark = marks.get(first);
      Span value = valueAt(mark.from());
      int size = sizeIn(value);
      int before = size >= value.length() ? size : Math.max(0, size - mark.length()) / 2;
      int from = boundary(Math.max(Math.max(done, value.from()), mark.from() - before));
      int to = boundary((int) Math.min(value.to(), (long) from + size));
      next = first + 1;
      while (next < marks.size() && marks.get(next).from() < to) {
        next++;
      }
      // A mark is shown whole, unless that would pass the limit.
      done = Math.max(to, marks.get(next - 1).to());
      done = boundary((int) Math.min(done, (long) from + mostCharacters));
      fragments.add(new Fragment(new Span(from, done), marks.subList(first, next)));
    }
    return fragments;
  }

  private int sizeIn(Span value) {
    boolean whole =
        value.length() <= SHOWN_WHOLE
            || options.numberOfFragments() == 0
            || options.fragmentCharSize() <= 0;
    return Math.min(mostCharacters, whole ? value.length() : options.fragmentCharSize());
  }

  private String render(Fragment fragment) {
    StringBuilder out = new StringBuilder();
    int done = fragment.shown.from();
    for (Span mark : fragment.marks) {
      out.append(encoded(done, mark.from())).append(options.preTags()[0]);
      done = Math.min(mark.to(), fragment.shown.to());
      out.append(encoded(mark.from(), done)).append(options.postTags()[0]);
    }
    return out.append(encoded(done, fragment.shown.to())).toString();
  }

  private String encoded(int from, int to) {
    return from < to ? encoder.encodeText(text.text(from, to)) : "";
  }

  private Span valueAt(int position) {
    return Span.ofValue(text, text.valueAt(position));
  }

  /** Moves a position back out of the middle of a surrogate pair. */
  private int boundary(int position) {
    boolean inside =
        position > 0
            && position < text.length()
            && Character.isSupplementaryCodePoint(
                text.text(position - 1, position + 1).codePointAt(0));
    return inside ? position - 1 : position;
  }
}
