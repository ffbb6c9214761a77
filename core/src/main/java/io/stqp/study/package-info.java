/**
 * What a study finds: decisions, their scores and the summary. Later releases may add components to
 * these records and constants to these enums, so read them, but do not construct them.
 */
@NullMarked
package io.stqp.study;

import org.jspecify.annotations.NullMarked;
