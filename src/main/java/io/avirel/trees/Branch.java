package io.avirel.trees;

import io.avirel.database.Refusal;
import io.avirel.database.Stored;
import io.avirel.mef.FaultTree;
import io.avirel.mef.FaultTree.Kind;
import io.avirel.text.Text;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A node of the collapsible diagram. A gate with no inputs here loads them when it is opened. */
public record Branch(
    String link, FaultTree.Node node, @Nullable Double probability, List<Branch> inputs) {
  /** A gate with more inputs than this starts closed, unless it is the one asked for. */
  private static final int FEW = 8;

  static Branch of(Stored<UploadedTree> stored, int place, int levels) {
    List<FaultTree.Node> nodes = stored.data().tree().nodes();
    if (place < 0 || place >= nodes.size()) {
      throw Refusal.notFound();
    }
    FaultTree.Node node = nodes.get(place);
    List<Double> probabilities = stored.data().results().nodeProbabilities();
    Double probability = null;
    if (node.inputs().isEmpty()) {
      probability = node.probability();
    } else if (probabilities != null) {
      probability = probabilities.get(place);
    }
    List<Branch> inputs =
        levels == 0
            ? List.of()
            : node.inputs().stream()
                .map(
                    input ->
                        of(
                            stored,
                            input,
                            node.inputs().size() > FEW || nodes.get(input).inputs().size() > FEW
                                ? 0
                                : levels - 1))
                .toList();
    return new Branch("/fault-trees/" + stored.id() + "/gates/" + place, node, probability, inputs);
  }

  public boolean isGate() {
    return !node.inputs().isEmpty();
  }

  public String kind() {
    return node.kind() == Kind.OR && node.inputs().size() == 1
        ? Text.of("node_SAME")
        : Text.of("node_" + node.kind(), node.threshold());
  }
}
