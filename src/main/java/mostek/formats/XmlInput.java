package mostek.formats;

import static java.util.stream.Collectors.joining;
import static mostek.corpus.Texts.tr;

import java.io.Reader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.MissingResourceException;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import mostek.corpus.Tree;

/** Streams an XML file record by record. It loads no DTD and no external entity, but a file may name them. */
public final class XmlInput {
    private static final int MOST_PARTS = 200_000;

    private static final int FIRST_LOOK = 80;
    private static final int LAST_LOOK = 20_000;
    private static final Pattern OPENING = Pattern.compile(
            "<(\\?xml|!--|!DOCTYPE|(\\w+:)?(tmx|xliff|martif|tbx|corpus|subcorpus|treealign|alignments)\\b|s [^>]*>\\s*<graph)");

    private final Deque<Element> open = new ArrayDeque<>();
    private final String name;
    private final XMLStreamReader xml;
    private int parts;

    /** An element with its local name. Each part of its content is a {@code String} or an {@code Element}. */
    public record Element(String name, Map<String, String> attributes, List<Object> content, int line) {
        public String attribute(String key) {
            return attributes.getOrDefault(key, "");
        }

        public Stream<Element> children(String wanted) {
            return content.stream()
                    .filter(part -> part instanceof Element child && child.name.equals(wanted))
                    .map(Element.class::cast);
        }

        /** The text of the element and all its descendants. */
        public String text() {
            return content.stream()
                    .map(part -> part instanceof Element inner ? inner.text() : part.toString())
                    .collect(joining());
        }

        public Stream<Element> descendants(String wanted) {
            return content.stream()
                    .filter(Element.class::isInstance)
                    .map(Element.class::cast)
                    .flatMap(child -> child.name.equals(wanted) ? Stream.of(child) : child.descendants(wanted));
        }
    }

    public XmlInput(TextLines lines) {
        name = lines.name();
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        factory.setProperty(XMLInputFactory.IS_COALESCING, true);
        try {
            xml = factory.createXMLStreamReader(new LineReader(lines));
        } catch (XMLStreamException failure) {
            throw malformed(failure);
        }
    }

    /** The name of the root element, if the text is XML. */
    public static Optional<String> rootOf(TextLines lines) {
        for (int count = FIRST_LOOK; ; count *= 8) {
            String start = lines.peekLines(count)
                    .map(line -> line.contains("-->") ? line : line.substring(0, Math.min(line.length(), 2000)))
                    .collect(joining("\n"))
                    .strip();
            if (!OPENING.matcher(start).lookingAt()) {
                return Optional.empty();
            }
            Matcher root = Pattern.compile("<(?:\\w+:)?(\\w+)").matcher(start.replaceAll("(?s)<!--.*?(-->|\\z)", ""));
            boolean found = root.find();
            if (found || lines.peek(count).isEmpty() || count > LAST_LOOK) {
                return Optional.of(found ? root.group(1) : "");
            }
        }
    }

    /** The attribute's value on the nearest ancestor of the element last returned; empty if no ancestor has it. */
    public String inherited(String attribute) {
        return open.stream()
                .map(element -> element.attribute(attribute))
                .filter(value -> !value.isEmpty())
                .findFirst()
                .orElse("");
    }

    /**
     * The next element with one of the names, with all its content. {@code passed} gets the start tag of each other
     * element on the way.
     */
    public Optional<Element> next(Set<String> wanted, Consumer<Element> passed) {
        try {
            while (xml.hasNext()) {
                int event = xml.next();
                if (event == XMLStreamConstants.END_ELEMENT) {
                    open.poll();
                } else if (event == XMLStreamConstants.START_ELEMENT) {
                    Element element = start();
                    if (wanted.contains(element.name())) {
                        parts = 0;
                        return Optional.of(filled(element, 0));
                    }
                    passed.accept(element);
                    open.push(element);
                    if (open.size() > Tree.MAX_DEPTH) {
                        throw tooLarge(element);
                    }
                }
            }
            return Optional.empty();
        } catch (XMLStreamException failure) {
            throw malformed(failure);
        } catch (MissingResourceException insideDoctype) {
            // The JDK's parser throws this when it has no message for a fault in the DOCTYPE.
            throw new InputException(name, 1, tr("the DOCTYPE is damaged"), tr("Delete it"));
        }
    }

    /** Whether the file has a DOCTYPE. This consumes the input up to the root's start tag. */
    public boolean hasDoctype() {
        try {
            int event = xml.next();
            while (event != XMLStreamConstants.DTD && event != XMLStreamConstants.START_ELEMENT) {
                event = xml.next();
            }
            return event == XMLStreamConstants.DTD;
        } catch (XMLStreamException failure) {
            throw malformed(failure);
        } catch (MissingResourceException insideDoctype) {
            return true;
        }
    }

    /** All remaining elements with one of the names, as {@link #next} gives them. */
    public Stream<Element> all(Set<String> wanted, Consumer<Element> passed) {
        return Stream.generate(() -> next(wanted, passed))
                .takeWhile(Optional::isPresent)
                .map(Optional::orElseThrow);
    }

    private Element start() {
        Map<String, String> attributes = new HashMap<>();
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            attributes.put(local(xml.getAttributeLocalName(i)), TextLines.clean(xml.getAttributeValue(i)));
        }
        return new Element(
                local(xml.getLocalName()),
                attributes,
                new ArrayList<>(),
                xml.getLocation().getLineNumber());
    }

    private static String local(String qualified) {
        return qualified.substring(qualified.indexOf(':') + 1);
    }

    private Element filled(Element element, int depth) throws XMLStreamException {
        for (int event = xml.next(); event != XMLStreamConstants.END_ELEMENT; event = xml.next()) {
            if (depth > Tree.MAX_DEPTH || ++parts > MOST_PARTS) {
                throw tooLarge(element);
            }
            if (event == XMLStreamConstants.START_ELEMENT) {
                element.content().add(filled(start(), depth + 1));
            } else if (event == XMLStreamConstants.ENTITY_REFERENCE) {
                throw new InputException(
                        name,
                        xml.getLocation().getLineNumber(),
                        tr("the entity &{0}; is not read", xml.getLocalName()),
                        tr("Write its text in its place"));
            } else if (xml.isCharacters() || event == XMLStreamConstants.CDATA) {
                element.content().add(xml.getText());
            }
        }
        return element;
    }

    private InputException tooLarge(Element element) {
        return new InputException(
                name,
                element.line(),
                tr("this element is too deep or too large for one sentence"),
                tr("Check that its tags are closed"));
    }

    private InputException malformed(XMLStreamException failure) {
        return malformed(name, failure);
    }

    public static InputException malformed(String name, XMLStreamException failure) {
        String reason = String.valueOf(failure.getMessage())
                .replaceFirst("(?s).*Message: ", "")
                .replaceFirst("(?s)\\s+at \\[row,col.*", "")
                .strip()
                .replaceFirst("\\.$", "");
        return new InputException(
                name,
                failure.getLocation() == null
                        ? 1
                        : Math.max(1, failure.getLocation().getLineNumber()),
                tr("this is not well-formed XML ({0})", reason),
                tr("Correct the line, or export the file again"));
    }

    /** The decoded lines as one text, from its first tag on. */
    private static final class LineReader extends Reader {
        private final TextLines lines;
        private String line = "";
        private int at;
        private boolean started;
        private int blankLines;

        LineReader(TextLines lines) {
            this.lines = lines;
        }

        @Override
        public int read(char[] buffer, int offset, int length) {
            while (at == line.length()) {
                Optional<String> next = lines.next();
                if (next.isEmpty()) {
                    return -1;
                }
                at = 0;
                line = started
                        ? XmlText.legal(XmlText.withLegalReferences(next.get())) + "\n"
                        : next.get().isBlank() ? "" : next.get().stripLeading() + "\n".repeat(blankLines + 1);
                started |= !line.isEmpty();
                blankLines++;
            }
            int count = Math.min(length, line.length() - at);
            line.getChars(at, at + count, buffer, offset);
            at += count;
            return count;
        }

        @Override
        public void close() {
            // Whoever opened the lines closes them.
        }
    }
}
