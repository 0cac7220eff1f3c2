package mostek.translate.model;

import mostek.corpus.Dependency;
import mostek.corpus.Token;
import mostek.language.synthesis.MorphFeatures;
import mostek.language.synthesis.SourceWord;
import mostek.support.Recent;
import org.jspecify.annotations.Nullable;

/** A hash key that compares source words while ignoring their position and head, so that sentences can share them. */
record UnplacedWord(SourceWord word) {
    private static final Recent<MorphFeatures, MorphFeatures> SHARED_FEATURES = Recent.interner(12);

    @Override
    public boolean equals(@Nullable Object object) {
        if (!(object instanceof UnplacedWord that)) {
            return false;
        }
        SourceWord other = that.word;
        Token token = word.token();
        return token.form().equals(other.token().form())
                && token.lemma().equals(other.token().lemma())
                && token.tag().equals(other.token().tag())
                && token.features().equals(other.token().features())
                && token.space().equals(other.token().space())
                && word.form().equals(other.form())
                && word.key().equals(other.key())
                && word.relation().equals(other.relation())
                && word.light() == other.light()
                && word.morph().equals(other.morph());
    }

    @Override
    public int hashCode() {
        return (word.form().hashCode() * 31 + word.relation().hashCode()) * 31
                + word.token().features().hashCode();
    }

    /** A copy of the word with its id, position and head reset. */
    SourceWord bare() {
        Token token = word.token();
        return new SourceWord(
                new Token(0, token.form(), token.lemma(), token.tag(), "", token.features(), token.space()),
                word.form().equals(token.form()) ? token.form() : word.form(),
                word.key().equals(word.form()) ? word.form() : word.key(),
                word.relation(),
                Dependency.ROOT,
                SHARED_FEATURES.of(word.morph()),
                word.light(),
                0);
    }
}
