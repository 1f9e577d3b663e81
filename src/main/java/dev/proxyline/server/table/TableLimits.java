package dev.proxyline.server.table;

import dev.proxyline.internal.number.NumberParser;

/** How large a table may be; see {@link dev.proxyline.internal.model.Limit}. */
public record TableLimits(
        int maxRows,
        int maxColumns,
        long maxUnpackedBytes,
        int maxNameLength,
        NumberParser numbers,
        int maxDenominatorDigits,
        SurveyLimits survey) {}
