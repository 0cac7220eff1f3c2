package mostek.language.polish;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import mostek.language.morphology.Inflection;
import mostek.language.morphology.Lexicon;
import mostek.language.synthesis.Concord;
import mostek.language.synthesis.Joint;
import mostek.language.synthesis.NounGroups;
import mostek.language.synthesis.SourceWord;
import mostek.language.synthesis.Synthesis;
import mostek.language.synthesis.Word;

/**
 * Checks agreement and government where two rows of Polish words are joined, and mends them by inflection. Which words
 * belong together is told by their places, and by the tree of the source words that they translate.
 */
final class PolishAgreement implements Concord {
    private static final Map<String, Inflection> CASES =
            Inflection.CASES.stream().collect(Collectors.toMap(name -> name, Inflection::of));
    private static final Inflection NOMINATIVE = Inflection.of("nom");
    private static final Inflection GENITIVE = Inflection.of("gen");
    private static final Inflection ACCUSATIVE = Inflection.of("acc");
    private static final Inflection INSTRUMENTAL = Inflection.of("ins");
    private static final Map<String, Inflection> PRONOUNS = Map.of(
            "on",
            Inflection.of("sing", "men"),
            "ona",
            Inflection.of("sing", "fem"),
            "ono",
            Inflection.of("sing", "neut"),
            "oni",
            Inflection.of("plur", "men"),
            "one",
            Inflection.of("plur", "fem"),
            "nic",
            Inflection.of("sing", "neut"));
    private static final Pattern FEW = Pattern.compile("dwa|dwie|trzy|cztery|oba|obie|(\\d*[02-9])?[234]");
    private static final int MOST_JOINTS = 4;

    private final Synthesis synthesis;
    private final NounGroups groups;
    private final Lexicon lexicon;
    private final List<SourceWord> source;
    private final boolean mends;

    /** Without {@code mends}, no word changes its form. */
    PolishAgreement(Synthesis synthesis, Lexicon lexicon, List<SourceWord> source, boolean mends) {
        this.synthesis = synthesis;
        this.lexicon = lexicon;
        this.source = source;
        this.mends = mends;
        groups = new NounGroups(synthesis);
    }

    @Override
    public List<Joint> join(Joint given, int[] origins, int seam, int end) {
        List<Joint> joints = new ArrayList<>(List.of(given));
        Word[] words = given.words();
        for (int left = Math.max(0, seam - 8); left < seam; left++) {
            for (int right = seam; right < Math.min(end, seam + 8) && origins[left] >= 0; right++) {
                if (origins[right] >= 0 && mayAgree(words[left], words[right])) {
                    relate(joints, origins, left, right);
                }
                if (origins[right] >= 0 && mayAgree(words[right], words[left])) {
                    relate(joints, origins, right, left);
                }
            }
        }
        govern(joints, origins, seam, end);
        return joints;
    }

    /** A quick test that spares most pairs of words the rest. */
    private static boolean mayAgree(Word noun, Word other) {
        return other.inflects && !other.isNoun() && (noun.isNoun() || noun.form.length() <= 3);
    }

    /** A way to meet a demand; it gives the same array where nothing needs to change. */
    private interface Mend {
        Optional<Word[]> apply(Word[] words);
    }

    /** Each joint that breaks the demand stays, marked, and gains a mended fellow. */
    private void demand(List<Joint> joints, Joint.Kind kind, int by, int of, boolean certain, Mend mend) {
        for (int i = joints.size() - 1; i >= 0; i--) {
            Joint joint = joints.get(i);
            Optional<Word[]> mended = mend.apply(joint.words());
            if (mended.isPresent() && sameForms(mended.get(), joint.words())) {
                joints.set(i, new Joint(mended.get(), joint.clash(), joint.repair(), joint.doubts()));
                continue;
            }
            Word[] after = mended.orElse(joint.words());
            Joint.Demand demand = new Joint.Demand(
                    kind,
                    after[by],
                    joint.words()[of],
                    kind == Joint.Kind.GOVERNMENT && mended.isEmpty()
                            ? after[by].inflection()
                            : after[of].inflection());
            joints.set(
                    i,
                    new Joint(
                            joint.words(),
                            certain ? demand : joint.clash(),
                            joint.repair(),
                            joint.doubts() + (certain ? 0 : 1)));
            if (mends && mended.isPresent() && joint.clash() == null && joints.size() < MOST_JOINTS) {
                joints.add(new Joint(after, null, demand, joint.doubts()));
            }
        }
    }

    private static boolean sameForms(Word[] one, Word[] other) {
        for (int i = 0; i < one.length; i++) {
            if (!one[i].equals(other[i]) && !one[i].form.equals(other[i].form)) {
                return false;
            }
        }
        return true;
    }

    /** The demands that a noun makes on another word, by how their source words are related. */
    private void relate(List<Joint> joints, int[] origins, int noun, int other) {
        Word[] words = joints.get(0).words();
        if (!words[other].inflects) {
            return;
        }
        boolean pronoun =
                !words[noun].isNoun() && words[noun].form.length() <= 3 && PRONOUNS.containsKey(words[noun].form);
        if (!(pronoun || (words[noun].isNoun() && words[noun].inflects))
                || (noun > 0 && origins[noun - 1] == origins[noun] && words[noun - 1].isNoun())) {
            return;
        }
        SourceWord ofNoun = source.get(origins[noun]);
        SourceWord ofOther = source.get(origins[other]);
        boolean helps =
                ofOther.relation().startsWith("aux") || ofOther.relation().equals("cop");
        if (ofNoun.relation().startsWith("nsubj")
                && ofNoun.head() == (helps ? ofOther.head() : origins[other])
                && words[noun].possible.meets(NOMINATIVE)) {
            demand(joints, Joint.Kind.SUBJECT, noun, other, true, row -> withSubject(row, noun, other));
        } else if (pronoun) {
            return;
        } else if (words[other].isModifier()
                && modifies(origins[other], origins[noun])
                && onlyModifiersBetween(words, noun, other)) {
            demand(joints, Joint.Kind.MODIFIER, noun, other, true, row -> withModifier(row, noun, other));
        } else if (words[other].lemma().equals("który")
                && other > noun
                && ofOther.head() >= 0
                && source.get(ofOther.head()).head() == origins[noun]) {
            demand(
                    joints,
                    Joint.Kind.MODIFIER,
                    noun,
                    other,
                    true,
                    row -> replaced(
                            row,
                            other,
                            synthesis.inflect(
                                    row[other],
                                    row[other].inflection().caseOnly().filledFrom(row[noun].inflection()))));
        }
    }

    private boolean modifies(int word, int noun) {
        SourceWord modifier = source.get(word);
        return modifier.head() == noun
                || (modifier.relation().equals("conj")
                        && modifier.head() >= 0
                        && source.get(modifier.head()).head() == noun);
    }

    private static boolean onlyModifiersBetween(Word[] words, int one, int other) {
        return IntStream.range(Math.min(one, other) + 1, Math.max(one, other))
                .allMatch(i -> words[i].isModifier()
                        || words[i].tag().equals("ADV")
                        || words[i].tag().equals("CCONJ")
                        || words[i].tag().equals("NUM"));
    }

    private static Optional<Word[]> replaced(Word[] words, int position, Optional<Word> word) {
        return word.map(found -> {
            Word[] changed = words.clone();
            changed[position] = found;
            return changed;
        });
    }

    private Optional<Word[]> withSubject(Word[] words, int subject, int predicate) {
        Word word = words[predicate];
        Inflection wanted =
                NOMINATIVE.filledFrom(PRONOUNS.getOrDefault(words[subject].form, words[subject].inflection()));
        return switch (word.reading.kind()) {
            case "fin", "future", "past" ->
                replaced(words, predicate, synthesis.inflect(word, word.reading.kind(), wanted, "3"));
            case "adj", "passive" -> replaced(words, predicate, synthesis.inflect(word, wanted));
            default -> Optional.of(words);
        };
    }

    /** The noun gives gender and number. It also gives the case, unless a word before the modifier has settled that. */
    private Optional<Word[]> withModifier(Word[] words, int noun, int modifier) {
        int before = modifier - 1;
        while (before >= 0 && words[before].isModifier()) {
            before--;
        }
        boolean settled = modifier < noun
                && before >= 0
                && (words[before].isPreposition()
                        || (words[before].isNoun()
                                && words[modifier].inflection().meets(GENITIVE)));
        Inflection governed = before >= 0
                        && words[before].isPreposition()
                        && !words[before].inflection().equals(Inflection.ANY)
                ? words[before].inflection()
                : words[modifier].inflection().caseOnly();
        NounGroups.Group own = NounGroups.around(words, noun);
        return (settled
                        ? groups.inCase(
                                words,
                                new NounGroups.Group(Math.max(own.start(), modifier + 1), own.end(), noun),
                                governed)
                        : Optional.of(words))
                .flatMap(row -> replaced(row, modifier, synthesis.inflect(row[modifier], row[noun].demand)));
    }

    /** The case that the word before the seam asks of the group after it. */
    private void govern(List<Joint> joints, int[] origins, int seam, int end) {
        Word[] words = joints.get(0).words();
        Optional<NounGroups.Group> found = NounGroups.startingAt(Arrays.copyOf(words, end), seam);
        if (found.isEmpty()) {
            return;
        }
        int head = found.get().head();
        int governor = words[seam - 1].form.equals("się") && seam > 1 ? seam - 2 : seam - 1;
        Word word = words[governor];
        String role = origins[head] < 0 ? "" : roleOf(origins[head]);
        if (word.isPreposition() && !word.possible.equals(Inflection.ANY)) {
            boolean open = word.inflection().equals(Inflection.ANY);
            Inflection wanted =
                    open ? word.possible.narrowedBy(words[head].inflection().caseOnly()) : word.inflection();
            inCase(joints, governor, seam, head, !words[head].possible.meets(word.possible), wanted);
        } else if ((word.tag().equals("VERB") || word.reading.kind().equals("active"))
                && !role.equals("nom")
                && !role.equals("dat")) {
            Inflection wanted = caseAfterVerb(words, governor);
            inCase(
                    joints,
                    governor,
                    seam,
                    head,
                    !wanted.equals(ACCUSATIVE)
                            && role.equals("acc")
                            && found.get().noun() >= 0,
                    wanted);
        } else if (word.tag().equals("NUM")
                && found.get().noun() >= 0
                && !word.form.equals("1")
                && origins[governor] >= 0
                && source.get(origins[governor]).head() == origins[head]) {
            count(joints, governor, head);
        } else if (word.lemma().equals("być")
                && found.get().noun() >= 0
                && origins[head] >= 0
                && !source.get(origins[head]).relation().startsWith("nsubj")) {
            inCase(joints, governor, seam, head, false, INSTRUMENTAL);
        } else if ((word.isNoun() || (word.isModifier() && governor > 0 && words[governor - 1].isNoun()))
                && word.inflects
                && found.get().noun() >= 0
                && !role.equals("nom")) {
            inCase(joints, governor, seam, head, false, GENITIVE);
        } else if (word.tag().equals("CCONJ")
                && governor > 0
                && words[governor - 1].inflects
                && !words[governor - 1].isVerb()
                && origins[head] >= 0
                && source.get(origins[head]).relation().equals("conj")) {
            inCase(
                    joints,
                    governor - 1,
                    seam,
                    head,
                    false,
                    words[governor - 1].inflection().caseOnly());
        }
    }

    /** Two to four things are in the plural, and more in its genitive. */
    private void count(List<Joint> joints, int numeral, int noun) {
        demand(joints, Joint.Kind.GOVERNMENT, numeral, noun, false, row -> {
            boolean direct = row[noun].inflection().meets(Inflection.of("nom", "acc"));
            Inflection wanted = Inflection.of(
                    "plur", direct && !FEW.matcher(row[numeral].form).matches() ? "gen" : "");
            boolean feminineTwo =
                    row[numeral].form.equals("dwa") && row[noun].inflection().meets(Inflection.of("fem"));
            return NounGroups.startingAt(row, numeral + 1)
                    .flatMap(group -> groups.inflect(row, group, wanted))
                    .flatMap(changed -> replaced(
                            changed,
                            numeral,
                            Optional.of(feminineTwo ? synthesis.listed("dwie", "NUM") : row[numeral])));
        });
    }

    private String roleOf(int position) {
        SourceWord word = source.get(position);
        return word.relation().startsWith("amod") || word.relation().startsWith("det")
                ? source.get(word.head()).cue().role()
                : word.cue().role();
    }

    private Inflection caseAfterVerb(Word[] words, int verb) {
        for (String governed : lexicon.governedBy(words[verb].lemma())) {
            if (governed.equals("gen") || governed.equals("ins")) {
                return requireNonNull(CASES.get(governed));
            }
        }
        boolean negated = IntStream.range(Math.max(0, verb - 2), verb).anyMatch(i -> words[i].form.equals("nie"));
        return negated ? GENITIVE : ACCUSATIVE;
    }

    private void inCase(List<Joint> joints, int governor, int start, int head, boolean certain, Inflection wanted) {
        demand(
                joints,
                Joint.Kind.GOVERNMENT,
                governor,
                head,
                certain,
                row -> NounGroups.startingAt(row, start).flatMap(group -> groups.inCase(row, group, wanted)));
    }
}
