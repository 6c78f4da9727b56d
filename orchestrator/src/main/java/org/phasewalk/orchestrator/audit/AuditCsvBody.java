package org.phasewalk.orchestrator.audit;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.phasewalk.orchestrator.http.ChunkedBody;
import org.phasewalk.schema.rest.AuditEntry;
import org.phasewalk.schema.rest.Page;

/** The audit of a whole time range as CSV. A page of it is read when the client has taken the one before. */
final class AuditCsvBody implements ChunkedBody {
    private final Function<String, Page<AuditEntry>> pageAfter;
    private final StringBuilder buffer = new StringBuilder();
    private final AuditCsv table;
    private @Nullable Page<AuditEntry> page;

    AuditCsvBody(Page<AuditEntry> first, Function<String, Page<AuditEntry>> pageAfter) throws IOException {
        this.page = first;
        this.pageAfter = pageAfter;
        table = new AuditCsv(buffer);
    }

    @Override
    public byte @Nullable [] next() throws IOException {
        if (page == null) {
            return null;
        }
        for (AuditEntry entry : page.items()) {
            table.write(entry);
        }
        page = page.next() == null ? null : pageAfter.apply(page.next());
        byte[] chunk = buffer.toString().getBytes(UTF_8);
        buffer.setLength(0);
        return chunk;
    }
}
