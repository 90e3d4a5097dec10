package org.leeway.model.internal.file;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.eclipse.emf.common.util.URI;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.leeway.model.io.ModelFileException;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;
import org.xml.sax.ext.DefaultHandler2;
import org.xml.sax.helpers.NamespaceSupport;

/** Parses a file's text into a tree with lines and comments. It reads nothing but that text. */
@NonNullByDefault({})
final class XmlParser extends DefaultHandler2 {
  private static final int DEEPEST_NESTING = 100;
  private static final String CONFLICT_MARKER = "(?m)^(<{7}|\\|{7}|={7}|>{7})( |$)";

  private final URI file;
  private final StartTags tags;
  private final NamespaceSupport namespaces = new NamespaceSupport();
  private final Deque<XmlElement> open = new ArrayDeque<>();
  private final List<String> comments = new ArrayList<>();
  private XmlElement root;

  private XmlParser(URI file, String text) {
    this.file = file;
    this.tags = new StartTags(text);
  }

  static XmlElement parse(URI file, String text) throws ModelFileException {
    if (text.isBlank()) {
      throw Locations.fault(file, 1, "The file is empty. Restore it from git or from a backup.");
    }
    XmlParser handler = new XmlParser(file, text);
    try {
      handler.newReader().parse(new InputSource(new StringReader(text)));
    } catch (SAXException | IOException e) {
      throw e.getCause() instanceof ModelFileException fault ? fault : explain(file, text, e);
    }
    handler.root.commentsAfter = handler.takeComments();
    return handler.root;
  }

  private XMLReader newReader() {
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
      factory.setNamespaceAware(true);
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      XMLReader reader = factory.newSAXParser().getXMLReader();
      reader.setProperty("http://apache.org/xml/properties/locale", Locale.ROOT);
      reader.setProperty("http://xml.org/sax/properties/lexical-handler", this);
      reader.setContentHandler(this);
      reader.setErrorHandler(this);
      return reader;
    } catch (ParserConfigurationException | SAXException e) {
      throw new IllegalStateException("The JDK's XML parser lacks a standard feature", e);
    }
  }

  private static ModelFileException explain(URI file, String text, Exception cause) {
    Matcher marker = Pattern.compile(CONFLICT_MARKER).matcher(text);
    if (marker.find()) {
      int line = 1 + (int) text.chars().limit(marker.start()).filter(c -> c == '\n').count();
      return Locations.fault(
          file,
          line,
          "The file holds a git merge conflict. Keep one side of each conflict and delete the"
              + " lines that start with <<<<<<<, ======= and >>>>>>>.");
    }
    int line = cause instanceof SAXParseException at ? Math.max(at.getLineNumber(), 1) : 0;
    String message = String.valueOf(cause.getMessage());
    if (message.contains("DOCTYPE")) {
      return Locations.fault(
          file,
          line,
          "A model file may not have a DOCTYPE, which could make it read other files. Remove it.");
    }
    return Locations.fault(
        file,
        line,
        "This is not well-formed XML: "
            + message
            + " Mend it in a text editor, or restore the file from git or from a backup.");
  }

  @Override
  public void startPrefixMapping(String prefix, String uri) {
    namespaces.pushContext();
    namespaces.declarePrefix(prefix, uri);
  }

  @Override
  public void endPrefixMapping(String prefix) {
    namespaces.popContext();
  }

  @Override
  public void startElement(String uri, String localName, String name, Attributes attributes)
      throws SAXException {
    XmlElement element = new XmlElement(new QName(uri, localName, prefix(name)), tags.next());
    element.commentsBefore = takeComments();
    for (int i = 0; i < attributes.getLength(); i++) {
      addAttribute(element, attributes, i);
    }
    try {
      if (root == null) {
        // Before the rest is even parsed: a newer format may mean anything by it.
        Migrations.checkVersion(file, element);
        root = element;
      } else if (open.size() < DEEPEST_NESTING) {
        open.element().children.add(element);
      } else {
        throw Locations.fault(
            file,
            element.line,
            "Elements are nested more than " + DEEPEST_NESTING + " deep. Flatten them.");
      }
    } catch (ModelFileException e) {
      throw new SAXException(e);
    }
    open.push(element);
  }

  private void addAttribute(XmlElement element, Attributes attributes, int index) {
    String namespace = attributes.getURI(index);
    String value = attributes.getValue(index);
    if (namespace.equals(XmiNames.XSI) || namespace.equals(XmiNames.XMI)) {
      String local = attributes.getLocalName(index);
      if (local.equals("type")) {
        String typeNamespace = namespaces.getURI(prefix(value));
        element.type =
            new QName(typeNamespace, value.substring(value.indexOf(':') + 1), prefix(value));
        return;
      }
      if (List.of("version", "schemaLocation", "noNamespaceSchemaLocation").contains(local)) {
        return;
      }
    }
    String name = attributes.getQName(index);
    element.attributes.put(name, new XmlElement.Value(value, tags.lineOf(name)));
  }

  private static String prefix(String qualifiedName) {
    return qualifiedName.substring(0, Math.max(qualifiedName.indexOf(':'), 0));
  }

  @Override
  public void endElement(String uri, String localName, String name) {
    open.pop().commentsAtEnd = takeComments();
  }

  @Override
  public void characters(char[] chars, int start, int length) {
    open.element().text.append(chars, start, length);
  }

  @Override
  public void comment(char[] chars, int start, int length) {
    comments.add("<!--" + new String(chars, start, length) + "-->");
  }

  @Override
  public void processingInstruction(String target, String data) {
    comments.add("<?" + target + (data.isEmpty() ? "" : " " + data) + "?>");
  }

  private List<String> takeComments() {
    List<String> taken = List.copyOf(comments);
    comments.clear();
    return taken;
  }
}
