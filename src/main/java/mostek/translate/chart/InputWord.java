package mostek.translate.chart;

import java.util.List;

/** A word of the sentence to translate: as it was typed, and the spellings under which rules may know it. */
public record InputWord(String typed, List<String> spellings) {}
