package io.reprise.lucene.search;

import io.reprise.Motif;
import io.reprise.lucene.SubstringQuery;
import io.reprise.lucene.format.SegmentTexts;
import io.reprise.lucene.legacy.GramCandidates;
import io.reprise.match.CompiledMotif;
import io.reprise.match.Containing;
import io.reprise.match.Finder;
import io.reprise.text.StoredText;
import io.reprise.text.Watch;
import java.io.IOException;
import org.apache.lucene.search.Matches;
import org.apache.lucene.search.MatchesUtils;
import org.apache.lucene.search.ScoreMode;
import org.jspecify.annotations.Nullable;

/** The weight of a {@link SubstringQuery}. */
public final class SubstringWeight extends HitsWeight<Containing> {
  private final SubstringQuery query;
  private final CompiledMotif motif;

  public SubstringWeight(SubstringQuery query, ScoreMode scoreMode, float boost, Watch watch) {
    super(query, query.getField(), scoreMode, boost, watch);
    this.query = query;
    motif = (CompiledMotif) Motif.of(query.getText());
  }

  @Override
  Containing open(Finder finder) {
    return new Containing(finder, motif.all());
  }

  @Override
  @Nullable GramCandidates candidates(SegmentTexts texts) throws IOException {
    return GramCandidates.find(texts, motif.required(), false);
  }

  @Override
  boolean countsQuickly() {
    return true;
  }

  @Override
  Matches matchesIn(StoredText text) throws IOException {
    return MatchesUtils.forField(field, () -> new SubstringMatches(query, text));
  }
}
