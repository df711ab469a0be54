package io.avirel.calc.opinion;

import java.util.ArrayList;
import java.util.List;

/** Two situations by their positions, the earlier one first. */
public record Pair(int first, int second) {
  /** The upper triangle of a matrix of this size, row by row. */
  public static List<Pair> all(int size) {
    List<Pair> pairs = new ArrayList<>();
    for (int first = 0; first < size; first++) {
      for (int second = first + 1; second < size; second++) {
        pairs.add(new Pair(first, second));
      }
    }
    return List.copyOf(pairs);
  }
}
