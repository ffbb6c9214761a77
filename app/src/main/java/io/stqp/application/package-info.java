/**
 * Questions that reduce to standard quadratic programs, answered in their own terms: the largest
 * clique of a graph, the copositivity of a matrix, and the clusters in a table of similarities.
 */
@NullMarked
package io.stqp.application;

import org.jspecify.annotations.NullMarked;
