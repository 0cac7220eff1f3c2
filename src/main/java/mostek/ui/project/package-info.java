/**
 * The Project page, which shows a project's name, conflicts, score history, imports and annotators. Read
 * {@link mostek.ui.project.ProjectScreen} first; {@code ProjectViewModel} gathers its data.
 */
@NullMarked
package mostek.ui.project;

import org.jspecify.annotations.NullMarked;
