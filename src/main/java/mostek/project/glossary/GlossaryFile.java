package mostek.project.glossary;

import static mostek.corpus.Texts.tr;
import static mostek.support.Regex.matches;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mostek.corpus.Languages;
import mostek.corpus.Wording;
import mostek.formats.InputException;
import mostek.formats.ReadOptions;
import mostek.formats.tables.PairTable;
import mostek.formats.tables.TermTable;
import mostek.language.Language;
import mostek.language.LanguagePair;
import mostek.language.known.KnownLanguages;
import mostek.project.contents.ProjectItems;
import mostek.translate.grammar.WrittenRuleParser;

/** Reads a glossary that was written for people: with articles, remarks on grammar, and several words in one cell. */
public final class GlossaryFile {
    /** A remark such as "(m)", "{f}", "(Pl.)" or "[techn.]". A sense limit or a whole word in brackets belongs to the term. */
    private static final Pattern REMARK = Pattern.compile(
            "(?iu)(?<=\\S)\\s*[(\\[{<]([mfnż](, ?[mfn])*|pl|sg|lm|adj|adv|v|vt|vi|(\\p{L}{1,8}\\.[ ,]*)+)[)\\]}>](?!\\p{L})");

    private static final Pattern WITH_ARTICLE =
            Pattern.compile("(\\p{Ll}{3}) (\\p{Lu}\\S+)|(\\p{Lu}[^,(]+)(?:, | \\()(\\p{Ll}{3})\\)?");

    /** A suffix of the source term which says that both sides are to be taken literally. */
    private static final String EXACT = " [exact]";

    private static final List<String> SEPARATORS = List.of("|", ";", " / ", ", ");

    private final Path file;
    private final LanguagePair languages;
    private final Consumer<String> warnings;
    private final Map<String, Glossary.Term> terms = new LinkedHashMap<>();

    private GlossaryFile(Path file, LanguagePair languages, Consumer<String> warnings) {
        this.file = file;
        this.languages = languages;
        this.warnings = warnings;
    }

    /** Reads the terms of a table or a TBX file. Of several translations for one term, the first counts. */
    public static List<Glossary.Term> read(
            Path file, Languages languages, ReadOptions options, Consumer<String> warnings) {
        GlossaryFile reader = new GlossaryFile(file, KnownLanguages.of(languages), warnings);
        TermTable.read(file, languages, options, warnings).forEach(reader::add);
        if (reader.terms.isEmpty()) {
            throw new InputException(
                    file,
                    1,
                    tr("there is no entry to import"),
                    tr("Put a word, a tab and its translation on each line"));
        }
        return List.copyOf(reader.terms.values());
    }

    /** The terms in use, as rows that {@link #read} gives back unchanged. */
    public static List<PairTable.RawPair> rowsOf(ProjectItems items, Languages languages) {
        return Glossary.inUse(items).stream()
                .map(term -> {
                    PairTable.RawPair plain = new PairTable.RawPair(term.source(), term.target(), 0);
                    GlossaryFile reader = new GlossaryFile(Path.of(""), KnownLanguages.of(languages), warning -> {});
                    reader.add(plain);
                    return List.copyOf(reader.terms.values()).equals(List.of(term))
                            ? plain
                            : new PairTable.RawPair(term.source() + EXACT, term.target(), 0);
                })
                .toList();
    }

    private void add(PairTable.RawPair row) {
        String line = String.valueOf(row.line());
        if (row.source().endsWith(EXACT)) {
            add(
                    new Glossary.Term(row.source().substring(0, row.source().length() - EXACT.length()), row.target()),
                    line);
            return;
        }
        if (row.source().equals(row.target())) {
            add(new Glossary.Term(row.source(), row.source()), line);
            return;
        }
        String source = withoutArticle(withoutRemarks(row.source()));
        List<String> targets = alternatives(withoutRemarks(row.target()), source, languages.target());
        if (targets.size() > 1) {
            warnings.accept(tr(
                    "{0}, line {1}: of the translations of {2}, the first counts.",
                    file, line, Wording.quoted(source)));
        }
        alternatives(source, row.target(), languages.source())
                .forEach(each -> add(new Glossary.Term(withoutArticle(each), targets.get(0)), line));
    }

    private void add(Glossary.Term term, String line) {
        try {
            WrittenRuleParser.parse(term.source(), term.target(), languages);
            Glossary.Term first = terms.putIfAbsent(term.source(), term);
            if (first != null && !first.equals(term)) {
                warnings.accept(tr(
                        "{0}, line {1}: {2} has a translation already, which counts.",
                        file, line, Wording.quoted(term.source())));
            }
        } catch (IllegalArgumentException noTerm) {
            warnings.accept(tr(
                    "{0}, line {1}: this is no term, so it was skipped. {2}",
                    file, line, String.valueOf(noTerm.getMessage())));
        }
    }

    private static String withoutRemarks(String cell) {
        return REMARK.matcher(cell).replaceAll("");
    }

    /** Removes an article that only shows the gender, as in "der Schlauch" or "Filter, der". */
    private String withoutArticle(String term) {
        Matcher marked = WITH_ARTICLE.matcher(term);
        if (!marked.matches()) {
            return term;
        }
        boolean leads = marked.group(1) != null;
        return languages.source().canBe(marked.group(leads ? 1 : 4), "DET") ? marked.group(leads ? 2 : 3) : term;
    }

    /**
     * Splits a cell into its alternatives. A separator is part of the term if the other side has it too, as in "Vorsicht,
     * heiß", or if a clause follows it.
     */
    private static List<String> alternatives(String cell, String otherSide, Language language) {
        return SEPARATORS.stream()
                .filter(sign -> !otherSide.contains(sign.strip()) || matches(sign, "[|;]"))
                .map(sign -> Stream.of(cell.split(Pattern.quote(sign)))
                        .map(String::strip)
                        .filter(part -> !part.isEmpty())
                        .toList())
                .filter(parts -> parts.size() > 1
                        && parts.stream()
                                .skip(1)
                                .noneMatch(part -> cell.contains(", " + part) && opensClause(part, language)))
                .findFirst()
                .orElse(List.of(cell));
    }

    private static boolean opensClause(String words, Language language) {
        String first = words.replaceFirst(" .*", "");
        return words.contains(" ")
                && Stream.of("SCONJ", "CCONJ", "PRON", "DET")
                        .anyMatch(tag -> language.canBe(first, tag)
                                || language.synthesis().listed(first, "").tag().equals(tag));
    }
}
