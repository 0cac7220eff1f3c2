package mostek.documents.web;

import static mostek.support.Regex.matches;

import java.util.Locale;
import mostek.corpus.Languages;
import mostek.documents.inline.Block;
import mostek.documents.inline.EditedText;
import mostek.documents.inline.Inline;
import mostek.documents.inline.InlineBuilder;
import mostek.documents.inline.XmlElement;
import mostek.formats.LanguageDetector;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Range;

/** Translates the attributes of HTML that people read, and sets those that name the language and the encoding. */
final class HtmlAttributes {
    private final EditedText file;
    private final MaskedText masked;
    private final int offset;
    private final Languages languages;

    /** {@code offset} is where the parsed text starts in the file. */
    HtmlAttributes(EditedText file, MaskedText masked, int offset, Languages languages) {
        this.file = file;
        this.masked = masked;
        this.offset = offset;
        this.languages = languages;
    }

    void read(Element element, boolean isKept) {
        for (Attribute attribute : element.attributes()) {
            Range value = attribute.sourceRange().valueRange();
            int start = offset + value.startPos();
            int end = offset + value.endPos();
            String text = attribute.getValue();
            if (!value.isTracked()
                    || text.isBlank()
                    || value.endPos() > element.sourceRange().endPos()) {
                continue;
            }
            if (HtmlTags.isShown(element, attribute.getKey())) {
                translate(start, end, text, isKept);
            } else if (matches(attribute.getKey(), "lang|xml:lang")) {
                if ((HtmlTags.isRoot(element) && !MaskedText.hasFiller(text))
                        || (!isKept && LanguageDetector.primaryCode(text).equals(languages.source()))) {
                    file.replace(start, end, languages.target());
                }
            } else if (element.nameIs("meta")) {
                readMeta(element, attribute, start, end);
            }
        }
        int nameEnd = offset
                + element.sourceRange().startPos()
                + 1
                + element.tagName().length();
        if (element.nameIs("html") && !element.hasAttr("lang")) {
            file.insert(nameEnd, " lang=\"" + languages.target() + "\"");
        }
        // A form submits the text of an option that has no value, so the original text becomes its value.
        if (element.nameIs("option") && !element.hasAttr("value") && !isKept && !MaskedText.hasFiller(element.text())) {
            file.insert(nameEnd, " value=\"" + XmlElement.escapedInAttribute(element.text()) + "\"");
        }
    }

    private void readMeta(Element meta, Attribute attribute, int start, int end) {
        String purpose = attribute.getKey().equals("content")
                ? meta.attr("http-equiv").toLowerCase(Locale.ROOT)
                : attribute.getKey();
        switch (purpose) {
            case "charset", "content-type" -> {
                String declared = file.text().substring(start, end);
                if (!matches(declared, "(?i).*utf-8\\s*")) {
                    file.replace(start, end, declared.replaceFirst("(?i)(^|charset=)[\\w-]+\\s*$", "$1UTF-8"));
                }
            }
            case "content-language" -> file.replace(start, end, languages.target());
            default -> {}
        }
    }

    private void translate(int start, int end, String text, boolean isKept) {
        String quote = "\"'".indexOf(file.text().charAt(start - 1)) >= 0 ? "" : "\"";
        InlineBuilder inlines = new InlineBuilder();
        masked.addText(text, start, inlines);
        file.insert(start, quote);
        file.add(
                start,
                end,
                new Block(
                                Block.Place.ASIDE,
                                inlines.build(),
                                content -> Inline.written(content, XmlElement::escapedInAttribute))
                        .untranslatedIf(isKept));
        file.insert(end, quote);
    }
}
