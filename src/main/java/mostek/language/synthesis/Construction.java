package mostek.language.synthesis;

import static mostek.corpus.Texts.tr;

/** The built-in rules of clause grammar. Each is listed with its two sides, can be rejected, and is a step where it is used. */
public enum Construction {
    WHOLE_VERB("‹verb› … ‹verb›", "‹whole-verb› …"),
    SUBJECT_FIRST("‹verb› ‹subject›", "‹subject› ‹verb›"),
    TENSE("‹verb›", "‹verb-in-its-tense›"),
    ORDER("‹order›", "‹imperative›"),
    PROHIBITION("‹order› nicht", "nie ‹imperfective›"),
    MODAL("‹modal› ‹verb›", "‹modal› ‹infinitive›"),
    PASSIVE("werden ‹participle›", "zostać ‹participle›"),
    INFINITIVE("zu ‹verb›", "‹infinitive›"),
    WITHOUT("ohne zu ‹verb›", "bez ‹verbal-noun›"),
    MEANS("indem ‹verb›", "‹participle-in-ąc›"),
    NEGATION("nicht ‹verb›", "nie ‹verb›"),
    EXISTENCE("es gibt kein", "nie ma"),
    QUESTION("‹verb-first› ?", "czy ‹clause› ?"),
    CONDITION("‹verb-first› ,", "jeśli ‹clause› ,"),
    OPENER("‹conjunction› ‹clause›", ", ‹conjunction› ‹clause›"),
    REFLEXIVE("sich ‹verb›", "‹verb› się"),
    SILENT_SUBJECT("‹pronoun› ‹verb›", "‹verb-alone›"),
    SUBJECT("‹subject›", "‹nominative›"),
    OBJECT("‹verb› ‹object›", "‹verb› ‹its-case›"),
    NEGATED_OBJECT("nicht ‹verb› ‹object›", "nie ‹verb› ‹genitive›"),
    PREPOSITION("‹preposition› ‹noun›", "‹preposition› ‹its-case›"),
    ATTRIBUTE("‹noun› ‹noun›", "‹noun› ‹genitive›"),
    PREDICATE("sein ‹predicate›", "być ‹predicate›"),
    NUMERAL("‹number› ‹noun›", "‹number› ‹counted-noun›"),
    CLOCK("um ‹number› Uhr", "o ‹ordinal›"),
    DATE("am ‹day› ‹month›", "‹day› ‹genitive›"),
    REQUEST("bitten ‹object› , zu ‹verb›", "prosić ‹object› , aby ‹past›"),
    GOAL("‹verb› in ‹accusative›", "‹verb› do ‹genitive›"),
    RELATIVE("‹noun› , ‹relative›", "‹noun› , który"),
    PRONOUN("‹noun› … ‹pronoun›", "‹noun› … ‹agreeing-pronoun›"),
    KEPT("‹small-word›", "‹its-translation›"),
    SHORT_PRONOUN("‹verb› ‹pronoun›", "… ‹pronoun› ‹verb›"),
    POSSESSIVE("‹possessive›", "swój"),
    COMPARISON("‹comparative› als", "‹comparative› niż"),
    SET_PHRASE("‹adverb›", "‹whole-phrase›"),
    TASK("zu ‹participle› ‹noun›", "‹noun› do ‹verbal-noun›"),
    ADVERB("‹adjective› ‹verb›", "‹adverb› ‹verb›"),
    LABEL("‹noun› ‹Name›", "‹noun› ‹Name›");

    /** A sketch of the source side and of the target side, which also name it in decisions. */
    public final String input;

    public final String output;

    Construction(String input, String output) {
        this.input = input;
        this.output = output;
    }

    /** One plain sentence. */
    public String describe() {
        return switch (this) {
            case WHOLE_VERB -> tr("The parts of the verb and its negation are put together, before the objects.");
            case SUBJECT_FIRST -> tr("The subject goes before its verb.");
            case TENSE -> tr("The verb takes the tense of the German, and agrees with its subject.");
            case ORDER -> tr("An order takes the form that the pairs give to orders, and else the imperative.");
            case PROHIBITION -> tr("What is forbidden or needless takes the imperfective verb.");
            case MODAL -> tr("The modal fits its subject and its negation, and takes an infinitive.");
            case PASSIVE -> tr("The passive has “zostać” for one event and “być” for a state or a habit.");
            case INFINITIVE -> tr("“zu” with a verb is a bare infinitive, and “um … zu” has “aby” before it.");
            case WITHOUT -> tr("“ohne … zu” is “bez” with a noun made from the verb.");
            case MEANS -> tr("“indem” with a verb is the participle in “-ąc”.");
            case NEGATION ->
                tr("A negated clause has one “nie”, just before its first verb, also beside “nikt” or “nigdy”.");
            case EXISTENCE -> tr("What does not exist is said with “nie ma” and the genitive.");
            case QUESTION -> tr("A question that is answered by yes or no begins with “czy”.");
            case CONDITION -> tr("A condition that begins with its verb gets “jeśli”.");
            case OPENER -> tr("A subordinate clause keeps its conjunction, and is set off by commas.");
            case REFLEXIVE -> tr("A reflexive verb has one “się” beside it.");
            case SILENT_SUBJECT -> tr("A pronoun is left out where the verb shows the subject.");
            case SUBJECT -> tr("The subject is in the nominative.");
            case OBJECT -> tr("An object is in the case that its Polish verb takes.");
            case NEGATED_OBJECT -> tr("The object of a negated verb is in the genitive.");
            case PREPOSITION -> tr("A noun is in the case that its preposition takes.");
            case ATTRIBUTE -> tr("A noun that belongs to another is in the genitive.");
            case PREDICATE ->
                tr("After “być” a noun is in the instrumental, and an adjective agrees with the subject.");
            case NUMERAL -> tr("Two to four things are in the plural, and more in its genitive.");
            case CLOCK -> tr("The hour is told by an ordinal, with no word for “Uhr”.");
            case DATE -> tr("A day has no preposition and its month is in the genitive, while a year has “w”.");
            case REQUEST -> tr("What someone is asked to do takes “aby”, and agrees with that person.");
            case GOAL -> tr("Where something is moved or added to takes “do”.");
            case RELATIVE -> tr("“który” agrees with its noun, and has the case of its own clause.");
            case PRONOUN -> tr("A pronoun agrees with the Polish noun that it stands for.");
            case KEPT -> tr("An object pronoun, “to” and “nigdy” are never left out.");
            case SHORT_PRONOUN -> tr("A short pronoun avoids the first and the last place of its clause.");
            case POSSESSIVE -> tr("What the subject owns is “swój”, and nothing else is.");
            case COMPARISON -> tr("An adjective or adverb keeps its degree.");
            case SET_PHRASE -> tr("A set phrase such as “na przykład” comes whole.");
            case TASK -> tr("What is to be done to a thing follows it, after “do”.");
            case ADVERB -> tr("An adjective that describes a verb is an adverb.");
            case LABEL -> tr("The name of a button or menu keeps its capital and its basic form.");
        };
    }
}
