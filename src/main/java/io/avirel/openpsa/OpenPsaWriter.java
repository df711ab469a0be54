package io.avirel.openpsa;

import io.avirel.openpsa.FaultTree.NodeKind;
import io.avirel.openpsa.FaultTree.TreeNode;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Locale;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** Writes a tree whose nodes all have names that the format allows, with constant probabilities. */
public final class OpenPsaWriter {
  private final XMLStreamWriter xml;
  private final FaultTree tree;
  private int depth;

  private OpenPsaWriter(XMLStreamWriter xml, FaultTree tree) {
    this.xml = xml;
    this.tree = tree;
  }

  /** {@code notes} go into the file as the model's label. */
  public static void write(FaultTree tree, String notes, OutputStream out) throws IOException {
    try {
      new OpenPsaWriter(
              XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out, "UTF-8"), tree)
          .model(notes);
    } catch (XMLStreamException failure) {
      throw new IOException(failure);
    }
  }

  private void model(String notes) throws XMLStreamException {
    xml.writeStartDocument("UTF-8", "1.0");
    open("opsa-mef");
    label(notes);
    open("define-fault-tree");
    xml.writeAttribute("name", "Failure");
    for (int place = tree.nodes().size() - 1; place >= 0; place--) {
      define(tree.nodes().get(place));
    }
    close();
    close();
    xml.writeCharacters("\n");
    xml.flush();
  }

  private void define(TreeNode node) throws XMLStreamException {
    open("define-" + reference(node));
    xml.writeAttribute("name", node.name());
    label(node.label());
    if (node.kind() == NodeKind.BASIC) {
      leaf("float", "value", Double.toString(node.probability()));
    } else if (node.kind() == NodeKind.HOUSE) {
      leaf("constant", "value", Boolean.toString(node.probability() == 1));
    } else {
      // Other tools refuse an "and" or "or" of one input.
      boolean bare =
          node.inputs().size() == 1 && (node.kind() == NodeKind.AND || node.kind() == NodeKind.OR);
      if (!bare) {
        open(node.kind().name().replace("_", "").toLowerCase(Locale.ROOT));
      }
      if (node.kind() == NodeKind.AT_LEAST) {
        xml.writeAttribute("min", Integer.toString(node.threshold()));
      }
      for (int input : node.inputs()) {
        leaf(reference(tree.nodes().get(input)), "name", tree.nodes().get(input).name());
      }
      if (!bare) {
        close();
      }
    }
    close();
  }

  private static String reference(TreeNode node) {
    return switch (node.kind()) {
      case BASIC -> "basic-event";
      case HOUSE -> "house-event";
      default -> "gate";
    };
  }

  private void label(String text) throws XMLStreamException {
    if (!text.isBlank()) {
      newLine();
      xml.writeStartElement("label");
      // XML cannot hold control characters, escaped or not.
      xml.writeCharacters(text.replaceAll("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}]", " "));
      xml.writeEndElement();
    }
  }

  private void leaf(String tag, String attribute, String value) throws XMLStreamException {
    newLine();
    xml.writeEmptyElement(tag);
    xml.writeAttribute(attribute, value);
  }

  private void open(String tag) throws XMLStreamException {
    newLine();
    xml.writeStartElement(tag);
    depth++;
  }

  private void close() throws XMLStreamException {
    depth--;
    newLine();
    xml.writeEndElement();
  }

  private void newLine() throws XMLStreamException {
    xml.writeCharacters("\n" + "  ".repeat(depth));
  }
}
