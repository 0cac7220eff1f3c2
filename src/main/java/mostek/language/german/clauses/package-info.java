/**
 * Analyses German clauses by their topological fields and verb brackets, and pre-orders them for Polish. Read
 * {@link mostek.language.german.clauses.ClauseReader} first. It runs {@code Chunker}, {@code ClauseSegmenter},
 * {@code VerbComplex}, {@code ClauseMeaning}, {@code GrammaticalRoles}, {@code ClauseTree} and
 * {@code MorphFeatureAssigner} in turn. {@code ClauseOrder} reorders the result.
 */
@NullMarked
package mostek.language.german.clauses;

import org.jspecify.annotations.NullMarked;
