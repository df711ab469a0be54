package io.avirel.trees.uploads;

import io.avirel.openpsa.FaultTree;
import io.avirel.openpsa.FaultTree.NodeKind;
import io.avirel.platform.persistence.Stored;
import io.avirel.platform.text.Text;
import io.avirel.platform.validation.RefusedException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A node of the collapsible diagram. A gate with no inputs here loads them when it is opened. */
public record TreeBranch(
    String link, FaultTree.TreeNode node, @Nullable Double probability, List<TreeBranch> inputs) {
  /** A gate with more inputs than this starts closed, unless it is the one asked for. */
  private static final int FEW = 8;

  static TreeBranch of(Stored<UploadedTree> stored, int place, int levels) {
    List<FaultTree.TreeNode> nodes = stored.data().tree().nodes();
    if (place < 0 || place >= nodes.size()) {
      throw RefusedException.notFound();
    }
    FaultTree.TreeNode node = nodes.get(place);
    List<Double> probabilities = stored.data().results().nodeProbabilities();
    Double probability = null;
    if (node.inputs().isEmpty()) {
      probability = node.probability();
    } else if (probabilities != null) {
      probability = probabilities.get(place);
    }
    List<TreeBranch> inputs =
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
    return new TreeBranch(
        "/fault-trees/" + stored.id() + "/gates/" + place, node, probability, inputs);
  }

  public boolean isGate() {
    return !node.inputs().isEmpty();
  }

  public String kind() {
    return node.kind() == NodeKind.OR && node.inputs().size() == 1
        ? Text.of("node_SAME")
        : Text.of("node_" + node.kind(), node.threshold());
  }
}
