/** Reads German clauses by their fields and verb brackets, and puts their parts in the order of Polish. */
@NullMarked
package mostek.language.german.clauses;

import org.jspecify.annotations.NullMarked;
