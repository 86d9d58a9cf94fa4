package org.ensent.io.internal.format;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * The elements of a part of a workbook, one after another. It follows no reference to anything
 * outside.
 */
final class Xml implements Closeable {
  private final InputStream in;
  private final XMLStreamReader reader;

  Xml(ZipFile zip, String part) throws IOException, XMLStreamException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    // From JDK 24 these limits count each &amp;. With no DTD, no entity can grow.
    Stream.of("totalEntitySizeLimit", "maxGeneralEntitySizeLimit")
        .forEach(limit -> factory.setProperty("jdk.xml." + limit, 0));
    in = Archive.open(zip, part);
    reader = factory.createXMLStreamReader(in);
  }

  /**
   * The name of the next element that starts; empty at the end of an element named {@code within},
   * or of all.
   */
  String next(String within) throws XMLStreamException {
    while (reader.hasNext()) {
      reader.next();
      if (reader.isStartElement()) {
        return reader.getLocalName();
      } else if (reader.isEndElement() && reader.getLocalName().equals(within)) {
        break;
      }
    }
    return "";
  }

  /** Moves to the next element of a name, unless the one named {@code within} ends first. */
  boolean find(String name, String within) throws XMLStreamException {
    String found = next(within);
    while (!found.isEmpty() && !found.equals(name)) {
      found = next(within);
    }
    return !found.isEmpty();
  }

  /** Empty if the element has none of that name. */
  String attribute(String name) {
    return Objects.toString(reader.getAttributeValue(null, name), "");
  }

  boolean isSet(String name) {
    return attribute(name).equals("1") || attribute(name).equals("true");
  }

  String text() throws XMLStreamException {
    return reader.getElementText();
  }

  /** The runs of text up to the end of an element, without the guides to their reading. */
  String richText(String element) throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    for (String name = next(element); !name.isEmpty(); name = next(element)) {
      if (name.equals("rPh")) {
        find("", "rPh");
      } else if (name.equals("t")) {
        text.append(text());
      }
    }
    return text.toString();
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
