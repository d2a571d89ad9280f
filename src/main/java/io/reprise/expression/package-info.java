/**
 * Regular expressions, and automata over whole values.
 *
 * <p>The {@link io.reprise.expression.Parser} reads an expression into a tree, which is used twice.
 * It becomes an automaton, which a {@link io.reprise.expression.Matcher} runs over a text. And it
 * gives the {@link io.reprise.expression.Need pieces} that every match contains, which a suffix
 * array or a quick scan finds, so that the automaton runs only near them.
 */
@NullMarked
package io.reprise.expression;

import org.jspecify.annotations.NullMarked;
