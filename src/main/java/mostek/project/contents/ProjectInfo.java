package mostek.project.contents;

import mostek.corpus.Languages;

/** What {@code project.json} says of a project. */
public record ProjectInfo(String name, String description, Languages languages) {}
