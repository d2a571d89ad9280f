package io.reprise.expression;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the pieces that every match of a tree contains. A piece starts wherever the expression
 * becomes more choosy, and runs on for as long as the offsets stay fixed. {@code \d+ (ms|s)} gives
 * {@code \d} at the start, then {@code "\d ms"} or {@code "\d s"} after any digits, and so on.
 */
final class TreeNeeds {
  /** No search gains from a longer piece. */
  static final int MAX_LENGTH = 64;

  /** The alternatives that follow a piece's start may split it into this many. */
  private static final int MAX_SPLIT = 16;

  /** Past this many nodes and pieces, no more pieces are made than are needed. */
  private static final int MAX_EFFORT = 1024;

  /** The nodes that are still to come: some items from an index on, and then others. */
  private record Rest(List<Node> items, int index, @Nullable Rest outer) {}

  private int effort;

  private TreeNeeds() {}

  static Need of(Node tree) {
    return new TreeNeeds().within(tree, null, Extent.EMPTY);
  }

  /** Returns the pieces that start in a node. They may run on into what follows it. */
  private Need within(Node node, @Nullable Rest after, Extent lead) {
    List<Node> items = node.items();
    List<Need> needs = new ArrayList<>();
    int lastSize = Integer.MAX_VALUE;
    for (int i = 0; i < items.size() && (needs.isEmpty() || effort < MAX_EFFORT); i++) {
      Node item = items.get(i);
      Rest rest = new Rest(items, i + 1, after);
      if (item instanceof Node.Chars chars) {
        int size = chars.set().size();
        if (size < lastSize || i % MAX_LENGTH == 0) {
          needs.add(startingAt(new Rest(items, i, after), lead));
        }
        lastSize = endsPiece(chars.set()) ? Integer.MAX_VALUE : size;
      } else if (!(item instanceof Node.Anchor)) {
        addNeeds(item, rest, lead, needs);
        lastSize = Integer.MAX_VALUE;
      }
      effort++;
      lead = lead.then(Extent.of(item));
    }
    return needs.isEmpty() ? startingAt(after, lead) : Need.each(needs);
  }

  private void addNeeds(Node item, Rest rest, Extent lead, List<Need> needs) {
    if (item instanceof Node.Choice choice) {
      List<Need> branches = new ArrayList<>();
      for (Node branch : choice.branches()) {
        branches.add(within(branch, rest, lead));
      }
      needs.add(Need.some(branches));
    } else if (item instanceof Node.Repeat repeat && repeat.least() > 0) {
      Node body = repeat.body();
      needs.add(within(body, before(lessOne(repeat), rest), lead));
      if (repeat.most() > repeat.least() && effort < MAX_EFFORT) {
        // The last copies are next to what follows, however many came before them.
        Node last = new Node.Repeat(body, repeat.least(), repeat.least());
        int spare =
            repeat.most() == Node.UNBOUNDED ? Node.UNBOUNDED : repeat.most() - repeat.least();
        needs.add(startingAt(before(last, rest), lead.then(Extent.of(body).times(0, spare))));
      }
    } else if (item instanceof Node.Sequence) {
      needs.add(within(item, rest, lead));
    }
  }

  private Need startingAt(@Nullable Rest rest, Extent lead) {
    List<List<CharSet>> spelled = new ArrayList<>();
    spell(rest, new ArrayList<>(), effort < MAX_EFFORT ? MAX_SPLIT : 1, spelled);
    effort += spelled.size();
    List<CharSet> before = new ArrayList<>();
    while (rest != null
        && before.size() < Math.min(rest.index, Long.BYTES)
        && rest.items.get(rest.index - 1 - before.size()) instanceof Node.Chars chars
        && !chars.set().hasSupplementary()) {
      before.add(chars.set());
    }
    List<Need> needs = new ArrayList<>();
    spelled.forEach(units -> needs.add(new Need.Piece(units, lead, before)));
    return Need.some(needs);
  }

  /** Adds at most {@code share} pieces: the ways in which some units go on. */
  private static void spell(
      @Nullable Rest rest, List<CharSet> units, int share, List<List<CharSet>> out) {
    // Anchors and empty groups add no unit, so the steps are bounded too.
    for (int steps = 0;
        rest != null && units.size() < MAX_LENGTH && steps < 8 * MAX_LENGTH;
        steps++) {
      if (rest.index == rest.items.size()) {
        rest = rest.outer;
        continue;
      }
      Node item = rest.items.get(rest.index);
      rest = new Rest(rest.items, rest.index + 1, rest.outer);
      if (item instanceof Node.Chars chars) {
        addUnits(chars.set(), units);
        rest = endsPiece(chars.set()) ? null : rest;
      } else if (item instanceof Node.Repeat repeat && repeat.least() > 0) {
        rest = before(repeat.body(), before(lessOne(repeat), rest));
      } else if (!(item instanceof Node.Anchor)) {
        List<Node> ways = waysThrough(item);
        if (ways.size() == 1) {
          rest = before(ways.get(0), rest);
        } else if (ways.isEmpty() || ways.size() > share) {
          break;
        } else {
          for (Node way : ways) {
            spell(before(way, rest), new ArrayList<>(units), share / ways.size(), out);
          }
          return;
        }
      }
    }
    out.add(units);
  }

  /** Returns the alternatives that a node comes to, or none if there are many. */
  private static List<Node> waysThrough(Node node) {
    if (node instanceof Node.Repeat repeat) {
      Node nothing = new Node.Sequence(List.of());
      return switch (repeat.most()) {
        case 0 -> List.of(nothing);
        case 1 -> List.of(nothing, repeat.body());
        default -> List.of();
      };
    }
    return node instanceof Node.Choice choice ? choice.branches() : List.of(node);
  }

  /** Tells whether the offset after a set is not fixed, or one of its units not known. */
  static boolean endsPiece(CharSet set) {
    return set.hasSupplementary() && set.size() > 1;
  }

  /** Adds the units of one code point of a set, or only the first if it {@link #endsPiece}. */
  static void addUnits(CharSet set, List<CharSet> units) {
    if (!set.hasSupplementary()) {
      units.add(set);
    } else if (set.size() == 1) {
      units.add(CharSet.of(Character.highSurrogate(set.first())));
      units.add(CharSet.of(Character.lowSurrogate(set.first())));
    } else {
      int first = Math.max(set.first(), Character.MIN_SUPPLEMENTARY_CODE_POINT);
      units.add(
          set.and(CharSet.range(0, Character.MAX_VALUE))
              .or(
                  CharSet.range(
                      Character.highSurrogate(first), Character.highSurrogate(set.last()))));
    }
  }

  private static Node lessOne(Node.Repeat repeat) {
    int most = repeat.most() == Node.UNBOUNDED ? Node.UNBOUNDED : repeat.most() - 1;
    return new Node.Repeat(repeat.body(), repeat.least() - 1, most);
  }

  private static Rest before(Node node, @Nullable Rest rest) {
    return new Rest(node.items(), 0, rest);
  }
}
