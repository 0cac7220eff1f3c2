package mostek.corpus;

/**
 * One syntactic word. An empty string means "not known".
 *
 * @param id names the token within its sentence; stored links refer to it, so they outlast changes of position
 * @param tag the universal part of speech
 * @param fineTag the language's own tag
 * @param features grammar in CoNLL-U notation, such as {@code Case=Acc|Number=Sing}
 */
public record Token(
        int id, String form, String lemma, String tag, String fineTag, String features, boolean spaceAfter) {

    public static Token plain(int id, String form, boolean spaceAfter) {
        return new Token(id, form, "", "", "", "", spaceAfter);
    }
}
