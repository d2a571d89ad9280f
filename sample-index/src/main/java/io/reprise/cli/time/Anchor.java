package io.reprise.cli.time;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Which of a line's timestamps is the line's own, and not one that its message mentions. */
sealed interface Anchor {
  /** Returns the line's own timestamp, if it has one. */
  @Nullable Timestamp find(String line, Spelling spelling, Spelling.Endings endings);

  /** Says in a few words where that is. */
  String describe();

  /** Tells whether a place is not inside a number or a word. */
  static boolean isBoundary(String line, int at) {
    if (at == 0 || at == line.length()) {
      return true;
    }
    char before = line.charAt(at - 1);
    char after = line.charAt(at);
    return !(LineCursor.isDigit(before) && LineCursor.isDigit(after))
        && !(LineCursor.isWordLetter(before) && LineCursor.isWordLetter(after));
  }

  /** Tells whether a timestamp is in a file's name, such as grep puts before each line. */
  static boolean isInFileName(Timestamp time) {
    String line = time.line;
    LineCursor after = new LineCursor(line, time.end);
    boolean beforeExtension = after.peek(0) == '.' && after.peek(1) >= 'a' && after.peek(1) <= 'z';
    boolean afterStem =
        time.start >= 2
            && "._".indexOf(line.charAt(time.start - 1)) >= 0
            && Character.isLetterOrDigit(line.charAt(time.start - 2));
    return beforeExtension || afterStem;
  }

  /** Before it there are only punctuation and colour codes. An indented line continues another. */
  record LineStart() implements Anchor {
    @Override
    public @Nullable Timestamp find(String line, Spelling spelling, Spelling.Endings endings) {
      if (line.isEmpty() || Character.isWhitespace(line.charAt(0))) {
        return null;
      }
      for (int at = 0; at < line.length(); at++) {
        if (line.startsWith("\u001b[", at)) {
          while (at < line.length() && !LineCursor.isLetter(line.charAt(at))) {
            at++;
          }
          continue;
        }
        Timestamp time = spelling.readReal(line, at, endings);
        if (time != null || Character.isLetterOrDigit(line.charAt(at))) {
          return time == null || isInFileName(time) ? null : time;
        }
      }
      return null;
    }

    @Override
    public String describe() {
      return "at the start of a line";
    }
  }

  /** It is the value of a key, such as {@code "time":"} or {@code ts=}. */
  record Keyed(String key) implements Anchor {
    private static final Pattern ASSIGNS = Pattern.compile("(=|[\"'] ?: ?)[\"']?");

    /** Returns the key before a place in a line, if it has one. */
    static @Nullable Keyed before(String line, int start) {
      int nameEnd = Label.nameEnd(line, start);
      int nameStart = Label.nameStart(line, nameEnd);
      // A bare word and a colon may be a level, which differs on just the lines that matter.
      boolean assigns =
          ASSIGNS.matcher(line).region(nameEnd, start).matches()
              || line.startsWith("audit(", nameStart);
      return nameStart < nameEnd && assigns ? new Keyed(line.substring(nameStart, start)) : null;
    }

    /** Where an object inside the line has the key too, the outermost one counts. */
    @Override
    public @Nullable Timestamp find(String line, Spelling spelling, Spelling.Endings endings) {
      Timestamp found = null;
      for (int at = valueAfter(line, 0); at < line.length(); at = valueAfter(line, at)) {
        if (found == null || closesAnObject(line, found.start, at)) {
          Timestamp time = spelling.readReal(line, at, endings);
          found = time == null ? found : time;
        }
        if (found != null && line.lastIndexOf('{', found.start) <= 0) {
          break;
        }
      }
      return found;
    }

    private static boolean closesAnObject(String line, int from, int to) {
      int depth = 0;
      for (int at = from; at < to; at++) {
        depth += line.charAt(at) == '{' ? 1 : line.charAt(at) == '}' ? -1 : 0;
      }
      return depth < 0;
    }

    /** Returns where the key's next value starts, or the line's length. */
    int valueAfter(String line, int from) {
      for (int at = line.indexOf(key, from); at >= 0; at = line.indexOf(key, at + 1)) {
        if (at == 0 || !Label.isInName(line.charAt(at - 1))) {
          return at + key.length();
        }
      }
      return line.length();
    }

    /** Returns where its value starts, however that is spaced and quoted; or the line's length. */
    int anyValueIn(String line) {
      String name = key.substring(0, Label.nameEnd(key, key.length()));
      Keyed bare = new Keyed(name);
      for (int at = bare.valueAfter(line, 0); at < line.length(); at = bare.valueAfter(line, at)) {
        Matcher assigns = ASSIGNS.matcher(line).region(at, line.length());
        if (assigns.lookingAt()) {
          return assigns.end();
        }
      }
      return line.length();
    }

    @Override
    public String describe() {
      return "after " + key;
    }
  }

  /** It is anywhere, after some {@code earlier} ones of its spelling. */
  record Anywhere(int earlier) implements Anchor {
    @Override
    public @Nullable Timestamp find(String line, Spelling spelling, Spelling.Endings endings) {
      int passed = 0;
      int at = 0;
      while (at < line.length()) {
        Timestamp time = isBoundary(line, at) ? spelling.readReal(line, at, endings) : null;
        if (time != null
            && !isInFileName(time)
            && !spelling.isPartOfAFullerOne(time)
            && passed++ == earlier) {
          return time;
        }
        at = time == null ? at + 1 : time.end;
      }
      return null;
    }

    @Override
    public String describe() {
      return earlier == 0 ? "the first in a line" : "number " + (earlier + 1) + " in a line";
    }
  }
}
