package mostek.project.store;

import static mostek.corpus.Texts.tr;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import mostek.corpus.Dependency;
import mostek.corpus.Multiword;
import mostek.corpus.Sentence;
import mostek.corpus.Token;
import mostek.corpus.Wording;
import mostek.support.Recent;

/** A sentence as JSON: one array for each column, left out when it says nothing. */
final class SentenceJson {
    private static final Recent<Token, Token> TOKENS = Recent.interner(17);

    private SentenceJson() {}

    static ObjectNode write(Sentence sentence) {
        ObjectNode json = JsonTrees.NODES.objectNode();
        List<Token> tokens = sentence.tokens();
        writeColumn(json, "words", tokens, Token::form);
        if (!sentence.idsArePositions()) {
            writeNumbers(json, "ids", tokens.stream().mapToInt(Token::id));
        }
        writeNumbers(
                json,
                "noSpaceAfter",
                IntStream.range(0, tokens.size()).filter(i -> !tokens.get(i).spaceAfter()));
        IntStream.range(0, tokens.size())
                .filter(i -> tokens.get(i).hasOddSpace())
                .forEach(i -> json.withObjectProperty("spaces")
                        .put(String.valueOf(i), tokens.get(i).space()));
        writeColumn(json, "lemmas", tokens, Token::lemma);
        writeColumn(json, "tags", tokens, Token::tag);
        writeColumn(json, "fineTags", tokens, Token::fineTag);
        writeColumn(json, "features", tokens, Token::features);
        writeNumbers(json, "heads", sentence.dependencies().stream().mapToInt(Dependency::head));
        writeColumn(json, "relations", sentence.dependencies(), Dependency::relation);
        for (Multiword token : sentence.multiwords()) {
            json.withArrayProperty("multiwords")
                    .addObject()
                    .put("start", token.start())
                    .put("end", token.end())
                    .put("form", token.form());
        }
        return json;
    }

    private static <T> void writeColumn(ObjectNode json, String name, List<T> rows, Function<T, String> cell) {
        if (!rows.stream().map(cell).allMatch(String::isEmpty)) {
            rows.stream().map(cell).forEach(json.putArray(name)::add);
        }
    }

    private static void writeNumbers(ObjectNode json, String name, IntStream numbers) {
        numbers.forEach(number -> json.withArrayProperty(name).add(number));
    }

    static Sentence read(JsonNode json) {
        int size = json.path("words").size();
        Json.require(json.path("words").isArray() && size > 0, tr("a sentence has no “words”"));
        String[] forms = column(json, "words", size);
        String[] lemmas = column(json, "lemmas", size);
        String[] tags = column(json, "tags", size);
        String[] fineTags = column(json, "fineTags", size);
        String[] features = column(json, "features", size);
        String[] relations = column(json, "relations", size);
        String[] spaces = spaces(json, size);
        JsonNode givenIds = json.path("ids");
        JsonNode heads = json.path("heads");

        List<Token> tokens = new ArrayList<>(size);
        List<Dependency> dependencies = new ArrayList<>(heads.size());
        Set<Integer> ids = new HashSet<>();
        for (int i = 0; i < size; i++) {
            int id = givenIds.isMissingNode() ? i : Json.number(givenIds.path(i), tr("a word's id"));
            Json.require(
                    givenIds.isMissingNode() || (id >= 0 && ids.add(id)), tr("a word's id is negative or used twice"));
            Json.require(!forms[i].isEmpty(), tr("a word is empty"));
            tokens.add(TOKENS.of(new Token(id, forms[i], lemmas[i], tags[i], fineTags[i], features[i], spaces[i])));
            if (!heads.isMissingNode()) {
                int head = Json.number(heads.path(i), tr("a word's head"));
                Json.require(head >= Dependency.ROOT && head < size, tr("a word's head is out of range"));
                dependencies.add(Dependency.of(head, relations[i]));
            }
        }
        List<Multiword> multiwords = new ArrayList<>();
        for (JsonNode token : json.path("multiwords")) {
            multiwords.add(new Multiword(
                    Json.number(token.path("start"), "“start”"),
                    Json.number(token.path("end"), "“end”"),
                    Json.string(token.path("form"), "“form”")));
        }
        return new Sentence(tokens, multiwords, dependencies);
    }

    private static String[] spaces(JsonNode json, int size) {
        String[] spaces = new String[size];
        JsonNode odd = json.path("spaces");
        for (int i = 0; i < size; i++) {
            spaces[i] = odd.isMissingNode() ? " " : odd.path(String.valueOf(i)).asText(" ");
        }
        for (JsonNode given : json.path("noSpaceAfter")) {
            int position = Json.number(given, tr("a position"));
            if (position >= 0 && position < size) {
                spaces[position] = "";
            }
        }
        return spaces;
    }

    private static String[] column(JsonNode json, String name, int size) {
        JsonNode column = json.path(name);
        if (!column.isMissingNode() && column.size() != size) {
            throw new IllegalArgumentException(tr("{0} does not have one entry for each word", Wording.quoted(name)));
        }
        String[] cells = new String[size];
        for (int i = 0; i < size; i++) {
            cells[i] = column.isMissingNode() ? "" : Json.string(column.path(i), tr("an entry"));
        }
        return cells;
    }
}
