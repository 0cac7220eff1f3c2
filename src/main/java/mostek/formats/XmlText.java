package mostek.formats;

import java.io.IOException;
import java.io.Writer;
import java.util.regex.Pattern;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** Helpers for writing XML, and for removing characters that XML does not allow. */
public final class XmlText {
    private static final Pattern ILLEGAL = Pattern.compile("[\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F\\uFFFE\\uFFFF]");

    private static final Pattern CONTROL_REFERENCE =
            Pattern.compile("&#(?:x0*(1?\\p{XDigit}|(?i:FFF[EF]))|0*(\\d{1,2}));");

    private XmlText() {}

    /** Writes part of a document. */
    public interface Content {
        void writeTo(XMLStreamWriter xml) throws XMLStreamException;
    }

    /** XML has no way to write a control character, so it becomes a space. */
    public static String legal(String text) {
        return ILLEGAL.matcher(text).replaceAll(" ");
    }

    /**
     * Replaces references to control characters, which XML forbids. Word uses 0x1E for a non-breaking hyphen and 0x1F
     * for a soft one.
     */
    static String withLegalReferences(String xml) {
        return !xml.contains("&#")
                ? xml
                : CONTROL_REFERENCE.matcher(xml).replaceAll(reference -> {
                    int code = reference.group(1) == null
                            ? Integer.parseInt(reference.group(2))
                            : Integer.parseInt(reference.group(1), 16);
                    return code == 0x1E
                            ? "-"
                            : code == 0x1F
                                    ? ""
                                    : ILLEGAL.matcher(Character.toString(code)).matches() ? " " : reference.group();
                });
    }

    /** Writes a document that is declared as UTF-8. Elements that {@code content} leaves open are closed. */
    public static void write(Writer out, Content content) throws IOException {
        try {
            XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out);
            out.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
            content.writeTo(xml);
            xml.writeEndDocument();
            xml.flush();
            out.write("\n");
        } catch (XMLStreamException failure) {
            throw failure.getCause() instanceof IOException cause ? cause : new IOException(failure);
        }
    }

    /** Opens an element on a line of its own. The attributes are names and values in turn. */
    public static void open(XMLStreamWriter xml, String name, String... attributes) throws XMLStreamException {
        xml.writeCharacters("\n");
        xml.writeStartElement(name);
        for (int i = 0; i < attributes.length; i += 2) {
            xml.writeAttribute(attributes[i], legal(attributes[i + 1]));
        }
    }

    public static void empty(XMLStreamWriter xml, String name, String... attributes) throws XMLStreamException {
        open(xml, name, attributes);
        xml.writeEndElement();
    }
}
