package org.shopwright.importers.workbook;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.InputStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** Walks through an XML file in a workbook, an element at a time. Namespaces are ignored. */
final class XmlPart {
  private final XMLStreamReader xml;
  private int depth;

  XmlPart(InputStream in) throws XMLStreamException {
    XMLInputFactory factory = new InputFactoryImpl();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    xml = factory.createXMLStreamReader(in);
  }

  /** Moves to the next element, if there is one. */
  boolean next() throws XMLStreamException {
    return nextWithin(0, null);
  }

  /** Moves to the next element inside the one that has this {@link #depth}, or else to its end. */
  boolean nextWithin(int outer) throws XMLStreamException {
    return nextWithin(outer, null);
  }

  /** The same, and adds the text on the way to {@code text}. */
  boolean nextWithin(int outer, @Nullable StringBuilder text) throws XMLStreamException {
    while (depth >= outer && xml.hasNext()) {
      int event = xml.next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        depth++;
        return true;
      } else if (event == XMLStreamConstants.END_ELEMENT) {
        depth--;
      } else if (text != null && xml.hasText() && event != XMLStreamConstants.COMMENT) {
        text.append(xml.getText());
      }
    }
    return false;
  }

  int depth() {
    return depth;
  }

  String name() {
    return xml.getLocalName();
  }

  /** An attribute of the current element; empty if it is absent. */
  String attribute(String name) {
    for (int index = 0; index < xml.getAttributeCount(); index++) {
      if (name.equals(xml.getAttributeLocalName(index))) {
        return xml.getAttributeValue(index);
      }
    }
    return "";
  }

  int number(String attribute, int fallback) {
    String value = attribute(attribute);
    return value.isEmpty() ? fallback : Integer.parseInt(value);
  }

  boolean isTrue(String attribute) {
    String value = attribute(attribute);
    return "1".equals(value) || "true".equals(value);
  }

  /** Moves to the end of the current element, and returns all text in it. */
  String text() throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    int outer = depth;
    while (depth >= outer && xml.hasNext()) {
      nextWithin(outer, text);
    }
    return text.toString();
  }
}
