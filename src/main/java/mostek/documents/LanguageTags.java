package mostek.documents;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import mostek.corpus.Languages;
import mostek.formats.LanguageSigns;

/** Where documents name their language, which Okapi leaves as it is. */
final class LanguageTags {
    private static final Pattern SOURCE = Pattern.compile("(?:source-language|srcLang)=[\"']([\\w-]+)");
    private static final Pattern TARGET = Pattern.compile("\\s(?:target-language|trgLang)=[\"']([\\w-]*)[\"']");

    private LanguageTags() {}

    static String sourceOf(String xliff, String otherwise) {
        return SOURCE.matcher(xliff)
                .results()
                .map(found -> found.group(1))
                .findFirst()
                .orElse(otherwise);
    }

    /** With the region that the file gives it. */
    static String targetOf(String xliff, String code) {
        return TARGET.matcher(xliff)
                .results()
                .map(found -> found.group(1))
                .filter(tag -> LanguageSigns.primary(tag).equals(code))
                .findFirst()
                .orElse(code);
    }

    static String inXliff(String xliff, String tag) {
        return TARGET.matcher(xliff)
                .replaceAll("")
                .replaceAll(
                        "(<file\\b[^>]*?\\ssource-language=[\"'][\\w-]*[\"'])", "$1 target-language=\"" + tag + "\"")
                .replaceFirst("\\ssrcLang=[\"'][\\w-]*[\"']", "$0 trgLang=\"" + tag + "\"");
    }

    static String inText(DocumentKind kind, String text, String code) {
        return switch (kind) {
            case HTML -> {
                String named = text.replaceFirst("(?i)<html(?![^>]*\\slang=)", "$0 lang=\"" + code + "\"");
                yield Pattern.compile("(?i)<meta[^>]*charset").matcher(named).find()
                        ? named
                        : named.replaceFirst(
                                "(?i)<head(\\s[^>]*)?>|<html[^>]*>(?!\\s*<head)", "$0<meta charset=\"UTF-8\"/>");
            }
            case PO -> Catalogue.withDraftsFlagged(text);
            case MARKDOWN -> text.replaceFirst("\\A(---\\n(?:(?!---).*\\n){0,100}?lang: *)\\S+", "$1" + code);
            default -> text;
        };
    }

    /** Copies a docx or an odt. OpenDocument wants its type first, and not packed. */
    static void copyInLanguage(Path from, Path to, Languages languages) throws IOException {
        String code = languages.target();
        String country = Stream.of(Locale.getAvailableLocales())
                .filter(locale -> locale.getLanguage().equals(code))
                .map(Locale::getCountry)
                .filter(code::equalsIgnoreCase)
                .findFirst()
                .orElse("");
        try (ZipFile in = new ZipFile(from.toFile());
                ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(to))) {
            for (ZipEntry part : in.stream()
                    .sorted(Comparator.comparing(each -> !each.getName().equals("mimetype")))
                    .toList()) {
                ZipEntry copy = new ZipEntry(part.getName());
                if (part.getName().equals("mimetype")) {
                    copy.setMethod(ZipEntry.STORED);
                    copy.setSize(part.getSize());
                    copy.setCrc(part.getCrc());
                }
                out.putNextEntry(copy);
                try (InputStream content = in.getInputStream(part)) {
                    if (part.getName().matches("(word/(styles|settings)|docProps/core|styles|content|meta)\\.xml")) {
                        out.write(inOffice(new String(content.readAllBytes(), UTF_8), code, country)
                                .getBytes(UTF_8));
                    } else {
                        content.transferTo(out);
                    }
                }
            }
        }
    }

    private static String inOffice(String xml, String code, String country) {
        String tag = country.isEmpty() ? code : code + "-" + country;
        // Okapi writes Word's two defaults in an order that the standard does not allow.
        String named = xml.replaceFirst("(<w:pPrDefault>.*?</w:pPrDefault>)(<w:rPrDefault>.*?</w:rPrDefault>)", "$2$1")
                .replaceAll("(<w:(?:lang|themeFontLang)\\b[^>]*?w:val=\")[^\"]*", "$1" + tag)
                .replaceAll("(<dc:language>)[^<]*", "$1" + tag)
                .replaceAll("fo:language=\"(?!zxx)[^\"]*\"", "fo:language=\"" + code + "\"")
                .replaceAll(
                        "fo:country=\"(?!none)[^\"]*\"",
                        "fo:country=\"" + (country.isEmpty() ? "none" : country) + "\"");
        String language = "<w:lang w:val=\"" + tag + "\"/>";
        if (!named.contains("<w:styles") || named.matches("(?s).*<w:lang [^>]*w:val=.*</w:rPrDefault>.*")) {
            return named;
        }
        // Okapi takes the language out of Word's defaults.
        return named.contains("</w:rPr></w:rPrDefault>")
                ? named.replaceFirst(
                        "(?:<w:lang [^>]*/>)?</w:rPr></w:rPrDefault>", language + "</w:rPr></w:rPrDefault>")
                : named.contains("<w:docDefaults>")
                        ? named.replaceFirst(
                                "<w:docDefaults>\\s*(<w:rPrDefault/>|<w:rPrDefault>\\s*(<w:rPr/>)?\\s*</w:rPrDefault>)?(?!\\s*<w:rPrDefault)",
                                "<w:docDefaults><w:rPrDefault><w:rPr>" + language + "</w:rPr></w:rPrDefault>")
                        : named.replaceFirst(
                                "(<w:styles[^>]*[^/]>)\\s*(<w:docDefaults/>)?",
                                "$1<w:docDefaults><w:rPrDefault><w:rPr>" + language
                                        + "</w:rPr></w:rPrDefault></w:docDefaults>");
    }
}
