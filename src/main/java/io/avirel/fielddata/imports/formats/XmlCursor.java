package io.avirel.fielddata.imports.formats;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** Walks XML by local names, which a format's dialects share. A DTD is refused. */
final class XmlCursor implements Closeable {
  private static final int MAX_DEPTH = 100;
  private static final XMLInputFactory FACTORY = new InputFactoryImpl();

  static {
    FACTORY.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    FACTORY.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
  }

  private final Closeable source;
  private final XMLStreamReader reader;
  private int depth;

  /** Closing the cursor closes the source, as does failing to make it. */
  XmlCursor(InputStream bytes, Closeable source) throws IOException {
    this.source = source;
    try {
      reader = FACTORY.createXMLStreamReader(bytes);
    } catch (XMLStreamException failure) {
      source.close();
      throw new IOException(failure);
    }
  }

  static XmlCursor of(InputStream bytes) throws IOException {
    return new XmlCursor(bytes, bytes);
  }

  /** Moves to the next element anywhere in the document. */
  boolean next() throws XMLStreamException {
    return nextWithin(0);
  }

  /** Moves to the next element inside the one at that depth, or else to that one's end. */
  boolean nextWithin(int parentDepth) throws XMLStreamException {
    return nextWithin(parentDepth, null);
  }

  /** Also collects the text that it passes. */
  boolean nextWithin(int parentDepth, @Nullable StringBuilder text) throws XMLStreamException {
    while (depth >= parentDepth && reader.hasNext()) {
      switch (reader.next()) {
        case XMLStreamConstants.START_ELEMENT -> {
          if (++depth > MAX_DEPTH) {
            throw new XMLStreamException("Nested too deeply");
          }
          return true;
        }
        case XMLStreamConstants.END_ELEMENT -> depth--;
        case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA -> {
          if (text != null) {
            text.append(reader.getTextCharacters(), reader.getTextStart(), reader.getTextLength());
          }
        }
        case XMLStreamConstants.DTD -> throw new XMLStreamException("A spreadsheet has no DTD");
        default -> {}
      }
    }
    return false;
  }

  int depth() {
    return depth;
  }

  String name() {
    return reader.getLocalName();
  }

  boolean is(String name) {
    return name().equals(name);
  }

  /** Empty if absent. Of two with the same local name, the later counts. */
  String attribute(String name) {
    for (int index = reader.getAttributeCount() - 1; index >= 0; index--) {
      if (reader.getAttributeLocalName(index).equals(name)) {
        return reader.getAttributeValue(index);
      }
    }
    return "";
  }

  int number(String attribute, int otherwise) {
    String value = attribute(attribute).strip();
    return value.isEmpty() ? otherwise : Integer.parseInt(value);
  }

  boolean flag(String attribute) {
    return attribute(attribute).equals("1") || attribute(attribute).equals("true");
  }

  /** All the text inside this element. Moves to its end. */
  String text() throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    finish(text);
    return text.toString();
  }

  void skip() throws XMLStreamException {
    finish(null);
  }

  private void finish(@Nullable StringBuilder text) throws XMLStreamException {
    int element = depth;
    boolean inside = true;
    while (inside) {
      inside = nextWithin(element, text);
    }
  }

  @Override
  public void close() throws IOException {
    source.close();
  }
}
