package org.fraceeg.recording.internal;

import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.MissingResourceException;
import java.util.function.BiConsumer;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.fraceeg.FracEegException;

/**
 * Walks through XML. A document type is refused, since its entities can grow without bound or fetch
 * other files.
 */
public final class Xml {
  private static final int DEEPEST = 64;

  private Xml() {}

  /** Hands over each element as it ends: its path, such as /info/name, and its own text. */
  public static void read(String xml, BiConsumer<String, String> elements) {
    XMLInputFactory factory = XMLInputFactory.newFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    if (xml.contains("<!DOCTYPE")) {
      throw new FracEegException(
          "badFile",
          "The XML declares a document type, which is not read. Delete the line with DOCTYPE.");
    }
    Deque<String> paths = new ArrayDeque<>(Collections.singleton(""));
    StringBuilder text = new StringBuilder();
    try {
      for (XMLStreamReader in = factory.createXMLStreamReader(new StringReader(xml.trim()));
          in.hasNext(); ) {
        int kind = in.next();
        if (kind == XMLStreamConstants.START_ELEMENT) {
          paths.push(paths.element() + "/" + in.getLocalName());
          text.setLength(0);
        } else if (kind == XMLStreamConstants.END_ELEMENT) {
          elements.accept(paths.pop(), text.toString().trim());
          text.setLength(0);
        } else if (kind == XMLStreamConstants.CHARACTERS || kind == XMLStreamConstants.CDATA) {
          text.append(in.getText());
        }
        if (paths.size() > DEEPEST) {
          throw Limits.damaged("The XML is nested over " + DEEPEST + " deep.");
        }
      }
    } catch (XMLStreamException | MissingResourceException e) {
      throw Limits.damaged("The XML is malformed.");
    }
  }
}
