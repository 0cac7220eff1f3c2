/**
 * The "Compare" tool of the Align screen, in which an adjudicator settles the links that annotators disagree on. The
 * decisions are stored as the pair's verdict, apart from each annotator's own links. Read {@link CompareTool} first.
 */
@NullMarked
package mostek.ui.team;

import org.jspecify.annotations.NullMarked;
