/** Branch and bound under floors, caps, groups and linear limits. */
@NullMarked
package io.stqp.solvers.internal.polytope;

import org.jspecify.annotations.NullMarked;
