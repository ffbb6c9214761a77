package io.stqp.format.internal.text;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Walks the elements of one XML file of a workbook. It loads no DTD and no external entity. */
final class XmlPart implements Closeable {
  /** How much XML may hold no value, so that endless empty cells end soon. */
  private static final long MAX_IDLE_BYTES = 128 << 20;

  private static final int BYTES_PER_VALUE = 1000;
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  private final Source source;
  private final InputStream bytes;
  private final XMLStreamReader xml;
  private long allowance = MAX_IDLE_BYTES;

  XmlPart(Source source, String name) throws IOException, XMLStreamException {
    Archive.Member member = source.archive().find(name);
    if (member == null) {
      throw new XMLStreamException("there is no part " + name);
    }
    this.source = source;
    this.bytes = source.archive().open(member);
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    // Without a DTD these would limit only how often &amp; and its like occur.
    factory.setProperty("jdk.xml.totalEntitySizeLimit", "0");
    factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
    try {
      this.xml = factory.createXMLStreamReader(decode(new Metered()));
    } catch (IOException | XMLStreamException e) {
      bytes.close();
      throw e;
    }
  }

  /** The parser would print to the console if it met a wrong byte itself. */
  private static Reader decode(InputStream bytes) throws IOException {
    PushbackInputStream in = new PushbackInputStream(bytes, 3);
    byte[] first = in.readNBytes(3);
    String mark = new String(first, StandardCharsets.ISO_8859_1);
    if (!mark.equals("\u00ef\u00bb\u00bf")) {
      in.unread(first);
    }
    boolean wide = mark.startsWith("\u00ff\u00fe") || mark.startsWith("\u00fe\u00ff");
    return new InputStreamReader(in, wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
  }

  /** Moves to the next element anywhere in the file, and tells whether there is one. */
  boolean next() throws XMLStreamException {
    return nextWithin("");
  }

  /** Moves to the next element before the end of the enclosing one of this name, if any. */
  boolean nextWithin(String parent) throws XMLStreamException {
    while (xml.hasNext()) {
      int event = xml.next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        return true;
      }
      if (event == XMLStreamConstants.END_ELEMENT && name().equals(parent)) {
        break;
      }
    }
    return false;
  }

  String name() {
    return xml.getLocalName();
  }

  /** Returns an attribute in any namespace, or "". */
  String attribute(String name) {
    String value = xml.getAttributeValue(null, name);
    return value == null ? "" : value;
  }

  boolean flag(String name) {
    String value = attribute(name);
    return value.equals("1") || value.equals("true");
  }

  int integer(String name, int absent) {
    String value = attribute(name);
    return value.isEmpty() ? absent : Integer.parseInt(value);
  }

  /** Consumes an element that holds only text. */
  String text() throws XMLStreamException {
    String text = xml.getElementText();
    allowance += text.isEmpty() ? 0 : BYTES_PER_VALUE;
    return text;
  }

  /** Consumes a string element, and joins its runs without their phonetic readings. */
  String richText() throws XMLStreamException {
    String parent = name();
    StringBuilder text = new StringBuilder();
    boolean phonetic = false;
    while (nextWithin(parent)) {
      phonetic |= name().equals("rPh");
      if (name().equals("t") && !phonetic) {
        text.append(text());
      }
    }
    return text.indexOf("_x") < 0
        ? text.toString()
        : ESCAPE
            .matcher(text)
            .replaceAll(
                code ->
                    Matcher.quoteReplacement(
                        Character.toString(Integer.parseInt(code.group(1), 16))));
  }

  @Override
  public void close() throws IOException {
    bytes.close();
  }

  private final class Metered extends BlockStream {
    @Override
    int readBlock(byte[] target, int offset, int length) throws IOException {
      allowance -= length;
      if (allowance < 0) {
        throw source.fault(
            "the workbook unpacks to more than "
                + (MAX_IDLE_BYTES >> 20)
                + " MB that hold no values; copy the table to a new workbook, or save it as CSV");
      }
      int count = bytes.read(target, offset, length);
      allowance += length - Math.max(0, count);
      return count;
    }
  }
}
