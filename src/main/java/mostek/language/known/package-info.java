/**
 * Maps a language code to its implementation, in {@link mostek.language.known.KnownLanguages}. Only projects and
 * commands use it, and all other code is handed its languages. It is a package of its own so that {@code language} need
 * not depend on {@code german} and {@code polish}.
 */
@NullMarked
package mostek.language.known;

import org.jspecify.annotations.NullMarked;
