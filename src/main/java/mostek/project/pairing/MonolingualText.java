package mostek.project.pairing;

import static java.util.stream.Collectors.toSet;
import static mostek.support.Regex.matches;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mostek.align.sentences.DocumentSentence;
import mostek.corpus.Sentence;
import mostek.corpus.Token;
import mostek.language.Language;
import mostek.language.Tokenizer;
import mostek.translate.line.Markup;

/** The sentences of one side that are in its language, without list markers, and a count of the rest. */
final class MonolingualText {
    private static final Pattern ENDED = Pattern.compile("(?s).*[.!?:;…][\"“”«»')]*");

    private static final String HEADING = "\\p{Lu}\\p{L}*( \\p{L}+){0,4}";

    /** Above this share of foreign sentences, words that the dictionary lacks are more likely foreign than technical terms. */
    private static final double MIXED = 0.1;

    final List<DocumentSentence> sentences = new ArrayList<>();
    final LexiconLanguageCheck judge;
    int foreign;

    /** How many of the sentences are certainly in the language. */
    int certain;

    private final Language language;

    MonolingualText(Language language) {
        this.language = language;
        judge = new LexiconLanguageCheck(language);
    }

    /**
     * Splits paragraphs into sentences of any language. {@code mayBeCut} says that the paragraphs were guessed from a
     * layout, as in a PDF, and so may break a sentence.
     */
    List<DocumentSentence> sentencesOf(List<String> paragraphs, boolean mayBeCut) {
        Tokenizer tokenizer = language.tokenizer();
        List<DocumentSentence> found = new ArrayList<>();
        for (String paragraph : paragraphs) {
            List<Token> tokens =
                    tokenizer.tokenize(paragraph.replaceFirst("^\\p{Co}", "•")).tokens();
            int start = Markup.pastListMarker(tokens, 0, language);
            boolean opens = true;
            for (Sentence sentence : tokenizer.sentences(Sentence.of(tokens.subList(start, tokens.size())))) {
                DocumentSentence.Flaw flaw =
                        mayBeCut ? flawOf(sentence, opens, opens && start == 0) : DocumentSentence.Flaw.NONE;
                DocumentSentence last = found.isEmpty() ? null : found.get(found.size() - 1);
                if (last != null
                        && opens
                        && flaw == DocumentSentence.Flaw.FRAGMENT
                        && last.flaw() == DocumentSentence.Flaw.UNENDED
                        && Character.isLowerCase(sentence.form(0).charAt(0))) {
                    // This fragment ends a sentence that began in the previous paragraph, so that piece is a fragment
                    // too.
                    found.set(found.size() - 1, new DocumentSentence(last.text(), last.opensParagraph(), flaw));
                }
                found.add(new DocumentSentence(sentence.text(), opens, flaw));
                opens = false;
            }
        }
        return found;
    }

    private DocumentSentence.Flaw flawOf(Sentence sentence, boolean opens, boolean opensWithoutMarker) {
        String last = sentence.form(sentence.size() - 1);
        if (ENDED.matcher(sentence.text()).matches()) {
            return opensWithoutMarker && matches(sentence.form(0), "\\p{Ll}+")
                    ? DocumentSentence.Flaw.FRAGMENT
                    : DocumentSentence.Flaw.NONE;
        }
        boolean needsMore = matches(last, ",|\\p{Ll}+-|-")
                || (sentence.size() > 1
                        && matches(last, "\\p{Ll}+")
                        && Stream.of("DET", "CCONJ", "SCONJ").anyMatch(tag -> language.canBe(last, tag))
                        && !language.canBe(last, "ADP"));
        return needsMore || (!opens && matches(last, "\\p{L}+"))
                ? DocumentSentence.Flaw.FRAGMENT
                : DocumentSentence.Flaw.UNENDED;
    }

    /** A sentence of a document, with whether it is in this side's language and whether that is certain. */
    record Judged(DocumentSentence sentence, boolean isOwn, boolean isCertain) {}

    /**
     * Decides the language of each sentence. An unclear one follows the nearest clear ones, so that the headings of a
     * foreign section count as foreign.
     */
    List<Judged> judged(List<String> paragraphs, boolean mayBeCut) {
        List<DocumentSentence> sentences = sentencesOf(paragraphs, mayBeCut);
        List<LexiconLanguageCheck.Verdict> verdicts = sentences.stream()
                .map(unit -> unit.text().chars().filter(letter -> letter == ' ').count() >= Sentence.MAX_WORDS
                        ? LexiconLanguageCheck.Verdict.NO_PROSE
                        : judge.of(unit.text()))
                .toList();
        boolean[] foreignBefore = foreignNeighbours(verdicts, true);
        boolean[] foreignAfter = foreignNeighbours(verdicts, false);
        boolean isMixed =
                Collections.frequency(verdicts, LexiconLanguageCheck.Verdict.FOREIGN) > MIXED * verdicts.size();
        return IntStream.range(0, sentences.size())
                .mapToObj(at -> new Judged(
                        sentences.get(at),
                        switch (verdicts.get(at)) {
                            case OWN, LIKELY_OWN -> true;
                            case UNCLEAR -> !foreignBefore[at] || !foreignAfter[at];
                            case LIKELY_FOREIGN ->
                                !isMixed
                                        && !foreignAfter[at]
                                        && !(foreignBefore[at]
                                                && !sentences.get(at).opensParagraph());
                            case FOREIGN, NO_PROSE -> false;
                        },
                        verdicts.get(at) == LexiconLanguageCheck.Verdict.OWN))
                .toList();
    }

    /**
     * Adds a document's sentences that are in this language. One that the other document has too, as a foreign one, was
     * never translated and is left out.
     */
    void add(List<Judged> document, List<Judged> other) {
        Set<String> untranslated = other.stream()
                .filter(each -> !each.isOwn)
                .map(each -> each.sentence.text())
                .collect(toSet());
        Set<String> others = other.stream().map(each -> each.sentence.text()).collect(toSet());
        boolean opens = false;
        for (Judged each : document) {
            opens |= each.sentence.opensParagraph();
            if (each.isCertain || (each.isOwn && !untranslated.contains(each.sentence.text()))) {
                sentences.add(new DocumentSentence(each.sentence.text(), opens, each.sentence.flaw()));
                opens = false;
            } else if (!other.isEmpty()
                    && !others.contains(each.sentence.text())
                    && matches(each.sentence.text(), HEADING)) {
                sentences.add(new DocumentSentence(each.sentence.text(), opens, DocumentSentence.Flaw.FOREIGN));
                opens = false;
            } else {
                foreign++;
            }
            certain += each.isCertain ? 1 : 0;
        }
    }

    /** For each sentence, whether the nearest clear one on one side is foreign. */
    private static boolean[] foreignNeighbours(List<LexiconLanguageCheck.Verdict> verdicts, boolean before) {
        boolean[] found = new boolean[verdicts.size()];
        boolean isForeign = false;
        for (int step = 0; step < found.length; step++) {
            int at = before ? step : found.length - 1 - step;
            found[at] = isForeign;
            isForeign = verdicts.get(at) == LexiconLanguageCheck.Verdict.FOREIGN
                    || (isForeign && verdicts.get(at) != LexiconLanguageCheck.Verdict.OWN);
        }
        return found;
    }
}
