package io.avirel.analyses.models;

import io.avirel.calc.markov.Channel;
import io.avirel.platform.text.Numbers;
import io.avirel.platform.text.Text;
import java.util.List;
import java.util.stream.IntStream;

/** A chain's states in a row, with forward moves arching above them and backward ones below. */
public record StateDrawing(
    int width, int height, int middle, List<StateCircle> nodes, List<Arc> arcs) {
  private static final int SPACING = 150;
  private static final int HALF_BOX = 16;
  private static final int MOST_LABELLED = 60;

  public record StateCircle(int x, String name, boolean down) {
    public String shortName() {
      return name.length() <= 13 ? name : name.substring(0, 12) + "…";
    }
  }

  /** {@code label} is the move's mean time, or empty in a crowded drawing. */
  public record Arc(String path, int labelX, int labelY, String label) {}

  static StateDrawing of(Channel channel, double stepHours) {
    int middle =
        2 * HALF_BOX + channel.moves().stream().mapToInt(StateDrawing::rise).max().orElse(0);
    List<StateCircle> nodes =
        IntStream.range(0, channel.states().size())
            .mapToObj(
                state ->
                    new StateCircle(
                        centre(state), channel.states().get(state), !channel.up().contains(state)))
            .toList();
    List<Arc> arcs =
        channel.moves().stream()
            .filter(move -> move.probability() > 0)
            .map(
                move -> {
                  int side = move.to() > move.from() ? -1 : 1;
                  int from = centre(move.from()) - 14 * side;
                  int to = centre(move.to()) + 14 * side;
                  int edge = middle + side * HALF_BOX;
                  return new Arc(
                      "M"
                          + from
                          + " "
                          + edge
                          + "Q"
                          + (from + to) / 2
                          + " "
                          + (edge + 2 * side * rise(move))
                          + " "
                          + to
                          + " "
                          + edge,
                      (from + to) / 2,
                      edge + side * rise(move) + (side < 0 ? -4 : 14),
                      channel.moves().size() > MOST_LABELLED
                          ? ""
                          : Text.of("hours", Numbers.general(stepHours / move.probability())));
                })
            .toList();
    return new StateDrawing(SPACING * nodes.size(), 2 * middle, middle, nodes, arcs);
  }

  private static int centre(int state) {
    return SPACING * state + SPACING / 2;
  }

  private static int rise(Channel.Move move) {
    return (int) (20 + 38 * Math.log(Math.abs(move.to() - move.from())));
  }
}
