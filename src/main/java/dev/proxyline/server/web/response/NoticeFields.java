package dev.proxyline.server.web.response;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The two fields in which an answer lists its {@link Notices}. Both are left out where there are none. */
public record NoticeFields(
        @Schema(description = "Only where there are any: remarks for people to read. Their wording may change.")
        @Nullable
        List<String> notices,

        @Schema(description = Notices.DETAILS) @Nullable List<NoticeDetail> noticeDetails) {

    static NoticeFields of(Notices notices) {
        return notices.texts().isEmpty()
                ? new NoticeFields(null, null)
                : new NoticeFields(notices.texts(), notices.details());
    }
}
