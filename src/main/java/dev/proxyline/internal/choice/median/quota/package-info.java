/**
 * Internal: finds some committee that meets the quotas, or proves that there is none. Start at {@link
 * dev.proxyline.internal.choice.median.quota.QuotaSearch}, which has the argument. Its two helpers only make suggestions.
 */
@NullMarked
package dev.proxyline.internal.choice.median.quota;

import org.jspecify.annotations.NullMarked;
