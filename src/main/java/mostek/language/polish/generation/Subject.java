package mostek.language.polish.generation;

import mostek.language.generation.TargetNode;
import mostek.language.synthesis.MorphFeatures;

/** The number, gender and person that a verb, a predicate or an attribute agrees with. */
record Subject(String number, String gender, String person) {
    static final Subject IMPERSONAL = new Subject("sing", "neut", "3");

    static Subject of(GenerationState sentence, PolishClause clause) {
        TargetNode subject = clause.subject();
        if (clause.has(MorphFeatures.Flag.POLITE) && (subject == null || subject.isSilent())) {
            return addressed(sentence, clause.has(MorphFeatures.Flag.THEY));
        }
        return subject == null ? IMPERSONAL : of(sentence, subject);
    }

    /** Returns the agreement features of a whole phrase. Coordination makes it plural, and "pięć lamp" is neuter singular. */
    static Subject of(GenerationState sentence, TargetNode phrase) {
        Subject own = ofWord(sentence, phrase);
        boolean joined = false;
        boolean men = own.gender.equals("men");
        String person = own.person;
        for (TargetNode other : phrase.dependents) {
            if (other.is("conj") && other.has(MorphFeatures.Flag.ADDITIVE) && !other.lemma.equals(phrase.lemma)) {
                Subject more = ofWord(sentence, other);
                joined = true;
                men |= more.gender.equals("men");
                person = more.person.compareTo(person) < 0 ? more.person : person;
            }
        }
        if (joined) {
            return new Subject("plur", men ? "men" : "fem", person);
        }
        Numerals count = Numerals.of(sentence, phrase);
        return count != null && count.takesGenitive() ? IMPERSONAL : own;
    }

    /** Returns the agreement features of one word. A pronoun has the number and gender of its Polish antecedent. */
    static Subject ofWord(GenerationState sentence, TargetNode node) {
        MorphFeatures features = node.features;
        TargetNode referent = node.referent;
        if (referent != null && !referent.equals(node) && !referent.sourceTag.equals("PRON")) {
            return ofWord(sentence, referent);
        }
        if (!node.gender.isEmpty()) {
            return new Subject(node.number, node.gender, "3");
        }
        if (node.has(MorphFeatures.Flag.PERSONAL) && node.has(MorphFeatures.Flag.POLITE)) {
            return addressed(sentence, false);
        }
        TargetNode among = node.hasLemma("jeden|każdy|żaden") ? node.dependent("nmod") : null;
        if (among != null) {
            return new Subject("sing", ofWord(sentence, among).gender, "3");
        }
        String number = features.number().equals("plur") ? "plur" : "sing";
        if (node.sourceTag.equals("PRON")) {
            return new Subject(
                    number,
                    features.gender().equals("fem") || features.gender().equals("neut")
                            ? features.gender()
                            : node.has(MorphFeatures.Flag.PERSONAL) || number.equals("sing") ? "men" : "fem",
                    features.person().isEmpty() ? "3" : features.person());
        }
        boolean feminine = features.gender().equals("fem") || node.isWord(word -> word.form.endsWith("a"));
        return new Subject(number, feminine ? "fem" : node.sourceTag.equals("PROPN") ? "men" : "masc", "3");
    }

    private static Subject addressed(GenerationState sentence, boolean mayBeThey) {
        return switch (sentence.style.address(mayBeThey)) {
            case "pan", "użytkownik" -> new Subject("sing", "men", "3");
            case "on" -> new Subject("plur", "men", "3");
            case "wy" -> new Subject("plur", "men", "2");
            default -> new Subject("sing", "men", "2");
        };
    }

    void agree(TargetNode word, String kind) {
        word.kind = kind;
        word.number = number;
        word.gender = gender;
    }
}
