package mostek.documents.inline;

import static mostek.corpus.Texts.tr;

import com.ctc.wstx.api.WstxInputProperties;
import com.ctc.wstx.stax.WstxInputFactory;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import mostek.formats.InputException;
import mostek.formats.XmlInput;
import mostek.formats.XmlText;
import org.apache.commons.text.StringEscapeUtils;
import org.codehaus.stax2.XMLInputFactory2;
import org.codehaus.stax2.XMLStreamReader2;

/**
 * An XML element that knows its character offsets in its file, so that it can be edited in place. Elements and
 * attributes are looked up by local name. To read data without editing, {@link XmlInput} streams a file in far less
 * memory.
 */
public final class XmlElement {
    /**
     * The limit of nesting, since the tree is processed recursively. Files from Word and LibreOffice stay far below it.
     */
    private static final int MOST_DEPTH = 200;

    private static final Pattern ATTRIBUTE =
            Pattern.compile("\\s(?:[^\\s=:]++:)?([^\\s=]++)\\s*+=\\s*+(\"[^\"]*+\"|'[^']*+')");
    private static final Pattern ENCODING =
            Pattern.compile("\\s*<\\?xml[^>]*encoding=[\"'](?!(?i:utf-8)[\"'])([\\w-]+)");

    private final EditedText file;
    private final String qualifiedName;
    private final String name;
    private final int start;
    private final int contentStart;
    private int contentEnd;
    private int end;
    private List<Object> content = List.of();

    private XmlElement(EditedText file, String qualifiedName, String name, int start, int contentStart) {
        this.file = file;
        this.qualifiedName = qualifiedName;
        this.name = name;
        this.start = start;
        this.contentStart = contentStart;
    }

    /** Parses the file and returns its root. No DTD and no external entity is loaded. */
    public static XmlElement parse(EditedText file) {
        declareUtf8(file);
        WstxInputFactory factory = new WstxInputFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        factory.setProperty(XMLInputFactory.IS_COALESCING, true);
        factory.setProperty(XMLInputFactory2.P_LAZY_PARSING, false);
        factory.setProperty(WstxInputProperties.P_MAX_ATTRIBUTE_SIZE, Integer.MAX_VALUE);
        factory.setProperty(WstxInputProperties.P_ALLOW_XML11_ESCAPED_CHARS_IN_XML10, true);
        String text = file.text().stripLeading();
        try {
            return read(
                    file,
                    (XMLStreamReader2) factory.createXMLStreamReader(new StringReader(text)),
                    file.text().length() - text.length());
        } catch (XMLStreamException failure) {
            throw (InputException) XmlInput.malformed(file.name(), failure).initCause(failure);
        }
    }

    /** Changes the XML declaration to UTF-8, in which every output is written. */
    public static void declareUtf8(EditedText file) {
        Matcher encoding = ENCODING.matcher(file.text());
        if (encoding.lookingAt()) {
            file.replace(encoding.start(1), encoding.end(1), "UTF-8");
        }
    }

    private static XmlElement read(EditedText file, XMLStreamReader2 xml, int offset) throws XMLStreamException {
        Map<String, String> localNames = new HashMap<>();
        Deque<XmlElement> open = new ArrayDeque<>(List.of(new XmlElement(file, "", "", 0, 0)));
        while (xml.hasNext()) {
            int event = xml.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                if (open.size() > MOST_DEPTH) {
                    throw new InputException(
                            file.name(),
                            xml.getLocation().getLineNumber(),
                            tr("over {0} tags are open at once", MOST_DEPTH),
                            tr("Open the document, and save it again"));
                }
                XmlElement element = new XmlElement(
                        file,
                        xml.getLocalName(),
                        localNames.computeIfAbsent(
                                xml.getLocalName(), whole -> whole.substring(whole.indexOf(':') + 1)),
                        offset + (int) xml.getLocationInfo().getStartingCharOffset(),
                        offset + (int) xml.getLocationInfo().getEndingCharOffset());
                open.getFirst().append(element);
                open.push(element);
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                XmlElement element = open.pop();
                element.end = offset + (int) xml.getLocationInfo().getEndingCharOffset();
                element.contentEnd = element.end == element.contentStart
                        ? element.end
                        : file.text().lastIndexOf('<', element.end - 1);
            } else if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                open.getFirst().append(xml.getText());
            }
        }
        return open.getFirst().children().get(0);
    }

    private void append(Object part) {
        content = content.isEmpty() ? new ArrayList<>(2) : content;
        content.add(part);
    }

    public static String escaped(String text) {
        return XmlText.legal(text).replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }

    public static String escapedInAttribute(String text) {
        return escaped(text).replace("\"", "&quot;").replace("'", "&#39;").replace("\n", "&#10;");
    }

    public EditedText file() {
        return file;
    }

    public String name() {
        return name;
    }

    /** The namespace prefix with its colon, such as "w:"; or empty. */
    public String prefix() {
        return qualifiedName.substring(0, qualifiedName.length() - name.length());
    }

    public int start() {
        return start;
    }

    public int contentStart() {
        return contentStart;
    }

    public int contentEnd() {
        return contentEnd;
    }

    public int end() {
        return end;
    }

    /** The child nodes in order. Each is a {@code String} or an {@code XmlElement}. */
    public List<Object> content() {
        return content;
    }

    public List<XmlElement> children() {
        List<XmlElement> children = new ArrayList<>(content.size());
        for (Object part : content) {
            if (part instanceof XmlElement child) {
                children.add(child);
            }
        }
        return children;
    }

    public Optional<XmlElement> child(String wanted) {
        return children().stream().filter(child -> child.name.equals(wanted)).findFirst();
    }

    /** The descendants with that name, without those nested in one another. */
    public List<XmlElement> descendants(String wanted) {
        List<XmlElement> found = new ArrayList<>();
        for (XmlElement child : children()) {
            found.addAll(child.name.equals(wanted) ? List.of(child) : child.descendants(wanted));
        }
        return found;
    }

    /** The text of the element and all its descendants. */
    public String text() {
        StringBuilder text = new StringBuilder();
        content.forEach(part -> text.append(part instanceof XmlElement child ? child.text() : part));
        return text.toString();
    }

    /** The element's source text, without any edits. */
    public String markup() {
        return file.text().substring(start, end);
    }

    public NativeCode whole() {
        return file.code(start, end);
    }

    public NativeCode startTag() {
        return file.code(start, contentStart);
    }

    public NativeCode endTag() {
        return file.code(contentEnd, end);
    }

    private Optional<Matcher> find(String attribute) {
        Matcher found = ATTRIBUTE.matcher(file.text()).region(start, contentStart);
        while (found.find()) {
            if (found.group(1).equals(attribute)) {
                return Optional.of(found);
            }
        }
        return Optional.empty();
    }

    /** The unescaped value of an attribute; empty if it is missing. */
    public String attribute(String wanted) {
        return find(wanted)
                .map(found ->
                        StringEscapeUtils.unescapeXml(file.text().substring(found.start(2) + 1, found.end(2) - 1)))
                .orElse("");
    }

    /** Changes or adds an attribute. The prefix of {@code qualified} is used only when the attribute is added. */
    public void setAttribute(String qualified, String value) {
        find(qualified.substring(qualified.indexOf(':') + 1))
                .ifPresentOrElse(
                        found -> file.replace(found.start(2) + 1, found.end(2) - 1, escapedInAttribute(value)),
                        () -> file.insert(
                                contentStart - (isEmptyTag() ? 2 : 1),
                                " " + qualified + "=\"" + escapedInAttribute(value) + "\""));
    }

    public void removeAttribute(String wanted) {
        find(wanted).ifPresent(found -> file.replace(found.start(), found.end(), ""));
    }

    /** Registers an attribute's value as a block to translate, unless it is missing or blank. */
    public Optional<Block> translateAttribute(String wanted) {
        return find(wanted).filter(found -> !attribute(wanted).isBlank()).map(found -> {
            Block block = new Block(
                    Block.Place.ASIDE,
                    List.of(new Inline.Text(attribute(wanted))),
                    text -> Inline.written(text, XmlElement::escapedInAttribute));
            file.add(found.start(2) + 1, found.end(2) - 1, block);
            return block;
        });
    }

    /** Registers the element's text as a block to translate, unless it is blank or there are child elements. */
    public void translateText() {
        if (children().isEmpty() && !text().isBlank()) {
            file.add(
                    contentStart,
                    contentEnd,
                    new Block(
                            Block.Place.ASIDE,
                            List.of(new Inline.Text(text())),
                            text -> Inline.written(text, XmlElement::escaped)));
        }
    }

    private boolean isEmptyTag() {
        return end == contentStart;
    }

    /**
     * Appends content, expanding a tag such as {@code <a/>} if need be. {@code inserter} gets the offset at which to
     * insert.
     */
    public void appendContent(IntConsumer inserter) {
        if (isEmptyTag()) {
            file.replace(end - 2, end, ">");
        }
        inserter.accept(contentEnd);
        if (isEmptyTag()) {
            file.insert(end, "</" + qualifiedName + ">");
        }
    }
}
