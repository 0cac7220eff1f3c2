package mostek.project.words;

import static mostek.corpus.Texts.tr;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import mostek.corpus.Wording;
import mostek.language.LanguagePair;
import mostek.project.contents.Edit;
import mostek.project.contents.ProjectItems;
import mostek.project.glossary.Glossary;
import mostek.rules.Review;
import mostek.rules.SenseLimit;
import mostek.rules.Symbol;
import mostek.translate.doubt.Authority;
import mostek.translate.doubt.WordUse;
import mostek.translate.grammar.ListedWords;
import mostek.translate.model.CitationForm;

/** What people have answered for words, and the edits that answer one. An answer is a decision on a rule like any other. */
public final class Answers {
    private final ProjectItems items;
    private final LanguagePair languages;
    private final Map<String, List<Review>> byWord = new HashMap<>();

    public Answers(ProjectItems items, LanguagePair languages) {
        this.items = items;
        this.languages = languages;
        for (Review review : items.reviews().all()) {
            List<Symbol> input = SenseLimit.removedFrom(review.rule()).input();
            if (input.size() == 1
                    && !input.get(0).slot()
                    && review.rule().directive().isEmpty()
                    && (review.state() == Review.State.APPROVED || review.state() == Review.State.PREFERRED)) {
                byWord.computeIfAbsent(input.get(0).text(), unseen -> new ArrayList<>(1))
                        .add(review);
            }
        }
    }

    /** The approved and preferred rules for a word, including those that are limited to a sense. */
    public List<Review> of(String word) {
        return byWord.getOrDefault(word, List.of());
    }

    /** Whether the word has an answer for all contexts. An answer that is limited to one sense does not count. */
    public boolean isAnswered(String word) {
        return of(word).stream()
                .anyMatch(review -> SenseLimit.conditionsOf(review.rule()).isEmpty());
    }

    /**
     * Approves the translations in use, or that the word is left out. Unlike a term, that leaves a word with several senses
     * free to have each. A guess or a name becomes a term, since nothing else would keep it as it is.
     */
    public Edit confirming(WordRow row) {
        if (row.inUse().size() == 1
                && (row.authority() == Authority.GUESS || row.translation().equals(row.word()))) {
            return answering(row.word(), Optional.empty(), row.translation());
        }
        return items.reviewing(
                tr("the answer for {0}", Wording.quoted(row.word())),
                (row.inUse().isEmpty() ? List.of(CitationForm.NONE) : row.inUse())
                        .stream()
                                .map(form -> WordUse.ruleOf(row.word(), form, languages))
                                .toList(),
                old -> old.state() == Review.State.PREFERRED ? old : old.with(Review.State.APPROVED));
    }

    /**
     * Makes a term of the word, everywhere or only beside a neighbour. An invalid term throws an
     * {@link IllegalArgumentException} with advice for the user.
     */
    public Edit answering(String word, Optional<String> neighbour, String translation) {
        return Glossary.adding(items, List.of(termFor(word, neighbour, translation)), languages)
                .named(tr("the answer for {0}", Wording.quoted(word)));
    }

    /**
     * Makes the term for an answer. If both sides have a preposition, as in "warten auf" and "czekać na", the term includes
     * it.
     */
    private Glossary.Term termFor(String word, Optional<String> neighbour, String translation) {
        String last = translation.substring(translation.lastIndexOf(' ') + 1);
        boolean takesPreposition = neighbour
                        .filter(other -> languages.source().canBe(other, "ADP"))
                        .isPresent()
                && !last.equals(translation)
                && languages.target().synthesis().listed(last, "ADP").isPreposition();
        return new Glossary.Term(
                word
                        + neighbour
                                .map(other -> " " + (takesPreposition ? other : SenseLimit.format(other)))
                                .orElse(""),
                translation);
    }

    /** Takes all answers for the word back. */
    public Edit reopening(String word) {
        return items.reviewing(
                tr("taking back the answer for {0}", Wording.quoted(word)),
                of(word).stream().map(Review::rule).toList(),
                old -> old.with(Review.State.OPEN));
    }

    /** The forms that a typed translation will be used in. */
    public List<String> formsOf(String translation, String sourceTag) {
        List<String> words =
                languages.target().tokenizer().tokenize(translation).forms();
        return words.isEmpty()
                ? List.of()
                : languages
                        .target()
                        .targetGrammar()
                        .usualForms(
                                ListedWords.read(
                                        words, sourceTag, languages.target().synthesis()),
                                sourceTag);
    }

    /** The lower-case words of a translation that the target language's dictionary lacks, which may be typing errors. */
    public List<String> unlistedWordsIn(String translation) {
        return languages.target().tokenizer().tokenize(translation).forms().stream()
                .filter(form -> form.chars().allMatch(Character::isLowerCase) && form.length() > 2)
                .filter(form -> !languages
                                .target()
                                .synthesis()
                                .knows(languages
                                        .target()
                                        .synthesis()
                                        .listed(form, "")
                                        .lemma())
                        && languages.target().synthesis().listed(form, "").carriesMeaning())
                .toList();
    }
}
