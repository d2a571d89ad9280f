package io.reprise.benchmarks.harness;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * One cell of a {@link Race}.
 *
 * @param micros each contender's mean microseconds a query, Reprise's first
 */
public record Result(List<String> labels, int queries, List<Double> micros) {
  /** Returns the same cell with only some of the contenders. The first takes Reprise's place. */
  public Result among(int... contenders) {
    return new Result(labels, queries, Arrays.stream(contenders).mapToObj(micros::get).toList());
  }

  /** Returns the same cell with other times. */
  public Result with(Double... times) {
    return new Result(labels, queries, List.of(times));
  }

  /** Returns the best peer's time. */
  public double peer() {
    return Collections.min(micros.subList(1, micros.size()));
  }

  /** Returns the best peer's time over Reprise's. */
  public double lead() {
    return peer() / micros.getFirst();
  }

  /** Returns a table's row: the labels, the number of queries, all times, and some leads. */
  public Object[] row(double... leads) {
    List<Object> row = new ArrayList<>(labels);
    row.add(queries);
    row.addAll(micros);
    Arrays.stream(leads).mapToObj(Figures::times).forEach(row::add);
    return row.toArray();
  }
}
