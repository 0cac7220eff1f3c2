/**
 * An open project and its edits, which the window and the command line share. Start with {@link Project}. Its data types are
 * in {@code contents} and its files in {@code store}, and {@code learning} derives rules and translators from it. The other
 * sub-packages each support one task, such as importing or translating a document.
 */
@NullMarked
package mostek.project;

import org.jspecify.annotations.NullMarked;
