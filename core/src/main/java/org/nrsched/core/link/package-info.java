/** How each modulation and code rate behaves on a link. Not standardised, and not public API. */
@NullMarked
package org.nrsched.core.link;

import org.jspecify.annotations.NullMarked;
