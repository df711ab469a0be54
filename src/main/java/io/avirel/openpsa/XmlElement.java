package io.avirel.openpsa;

import static java.util.stream.Collectors.joining;

import io.avirel.calc.InvalidModelException;
import io.avirel.platform.text.Text;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** An XML element that knows where it stands, so that every refusal can say so. */
final class XmlElement {
  private static final int MAX_DEPTH = 100;
  private static final int MAX_ELEMENTS = 200_000;
  private static final int MAX_TEXT = 500;
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?");

  private final String name;
  private final String file;
  private final int line;
  private final Map<String, String> attributes;
  private final List<XmlElement> children = new ArrayList<>(0);
  private String label = "";

  private XmlElement(String file, XMLStreamReader xml) {
    this.file = file;
    name =
        xml.getPrefix() == null || xml.getPrefix().isEmpty()
            ? xml.getLocalName()
            : xml.getPrefix() + ":" + xml.getLocalName();
    line = xml.getLocation().getLineNumber();
    Map<String, String> found = new HashMap<>();
    for (int index = 0; index < xml.getAttributeCount(); index++) {
      found.put(xml.getAttributeLocalName(index), xml.getAttributeValue(index).strip());
    }
    attributes = Map.copyOf(found);
  }

  /** The root element of each file. Nothing that a file points to is ever opened. */
  static List<XmlElement> roots(List<OpenPsaFile> files) {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
    AtomicInteger elements = new AtomicInteger();
    List<XmlElement> roots = new ArrayList<>();
    for (OpenPsaFile file : files) {
      try {
        roots.add(
            root(
                file.name(),
                factory.createXMLStreamReader(new ByteArrayInputStream(file.content())),
                elements));
      } catch (XMLStreamException malformed) {
        String cause = String.valueOf(malformed.getMessage()).replaceFirst("(?s).*Message: ", "");
        throw refusal(
            file.name(),
            malformed.getLocation() == null
                ? 1
                : Math.max(1, malformed.getLocation().getLineNumber()),
            "mef_malformed",
            cause);
      }
    }
    return roots;
  }

  private static XmlElement root(String file, XMLStreamReader xml, AtomicInteger elements)
      throws XMLStreamException {
    while (xml.next() != XMLStreamConstants.START_ELEMENT) {
      if (xml.getEventType() == XMLStreamConstants.DTD
          && !xml.getText().matches("<!DOCTYPE\\s+[\\w-]+\\s*>")) {
        throw refusal(file, xml.getLocation().getLineNumber(), "mef_entity");
      }
    }
    XmlElement root = new XmlElement(file, xml);
    root.fill(xml, 1, elements);
    while (xml.hasNext()) {
      xml.next();
    }
    return root;
  }

  private void fill(XMLStreamReader xml, int depth, AtomicInteger elements)
      throws XMLStreamException {
    if (depth > MAX_DEPTH) {
      throw refuse("mef_tooDeep", MAX_DEPTH);
    } else if (elements.incrementAndGet() > MAX_ELEMENTS) {
      throw refuse("mef_tooManyElements", MAX_ELEMENTS);
    }
    while (xml.next() != XMLStreamConstants.END_ELEMENT) {
      if (xml.isStartElement() && xml.getLocalName().equals("label")) {
        String text = xml.getElementText().strip().replaceAll("\\s+", " ");
        label =
            text.substring(
                0,
                text.offsetByCodePoints(
                    0, Math.min(MAX_TEXT, text.codePointCount(0, text.length()))));
      } else if (xml.isStartElement()) {
        XmlElement child = new XmlElement(file, xml);
        child.fill(xml, depth + 1, elements);
        // Attributes are a tool's own notes, and change no number.
        if (child.is("attributes")) {
          child.children.forEach(note -> note.require("attribute"));
        } else {
          children.add(child);
        }
      } else if (xml.isCharacters() && !xml.getText().isBlank()) {
        throw refuse("mef_text", name);
      }
    }
  }

  String name() {
    return name;
  }

  String label() {
    return label;
  }

  boolean is(String expected) {
    return name.equals(expected);
  }

  void require(String expected) {
    if (!is(expected)) {
      throw unsupported();
    }
  }

  List<XmlElement> children() {
    return children;
  }

  /** The children, of which there must be one of these counts. */
  List<XmlElement> children(Integer... counts) {
    if (!List.of(counts).contains(children.size())) {
      throw refuse(
          "mef_arguments",
          name,
          Stream.of(counts).map(String::valueOf).collect(joining(" / ")),
          children.size());
    }
    return children;
  }

  XmlElement onlyChild() {
    return children(1).get(0);
  }

  String attribute(String key) {
    String value = attribute(key, "");
    if (value.isEmpty() || value.length() > MAX_TEXT) {
      throw refuse("mef_attribute", name, key, MAX_TEXT);
    }
    return value;
  }

  String attribute(String key, String otherwise) {
    return attributes.getOrDefault(key, otherwise);
  }

  double number(String key) {
    String text = attribute(key);
    if (!NUMBER.matcher(text).matches()) {
      throw refuse("mef_value", name, text);
    }
    return Double.parseDouble(text);
  }

  boolean truth() {
    return switch (attribute("value")) {
      case "true", "1" -> true;
      case "false", "0" -> false;
      default -> throw refuse("mef_value", name, attribute("value"));
    };
  }

  InvalidModelException unsupported() {
    return refuse("mef_unsupported", name);
  }

  InvalidModelException refuse(String key, Object... details) {
    return refusal(file, line, key, details);
  }

  private static InvalidModelException refusal(
      String file, int line, String key, Object... details) {
    return new InvalidModelException(
        "files",
        Text.of(
            file.isEmpty() ? "mef_atLine" : "mef_inFile",
            file,
            String.valueOf(line),
            Text.of(key, details)));
  }
}
