/**
 * The physical downlink control channel (PDCCH): where a DCI may lie. Nothing here is public API.
 */
@NullMarked
package org.nrsched.core.control;

import org.jspecify.annotations.NullMarked;
