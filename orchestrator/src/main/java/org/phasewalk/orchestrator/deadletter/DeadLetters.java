package org.phasewalk.orchestrator.deadletter;

import io.quarkus.hibernate.orm.panache.PanacheRepository;
import jakarta.inject.Singleton;
import java.util.List;
import org.phasewalk.orchestrator.database.Sql;
import org.phasewalk.orchestrator.http.Page;
import org.phasewalk.orchestrator.http.Paging;
import org.phasewalk.orchestrator.http.Refusal;
import org.phasewalk.orchestrator.messaging.Outbox;
import org.phasewalk.schema.Topics;

/** The stored copies of the dead-letter topic's records. */
@Singleton
class DeadLetters implements PanacheRepository<DeadLetter> {
    private final Sql sql;
    private final Outbox outbox;

    DeadLetters(Sql sql, Outbox outbox) {
        this.sql = sql;
        this.outbox = outbox;
    }

    Page<DeadLetterView> newestFirst(Paging paging) {
        List<DeadLetterView> found =
                find("id < ?1 order by id desc", paging.afterOr(Long.MAX_VALUE))
                        .range(0, paging.rowsToFetch() - 1)
                        .stream()
                        .map(DeadLetter::view)
                        .toList();
        return paging.page(found, DeadLetterView::id);
    }

    byte[] payload(long id) {
        return sql.first("select payload from dead_letter where id = ?", row -> row.bytes("payload"), id)
                .orElseThrow(() -> unknown(id));
    }

    DeadLetterView resend(long id) {
        DeadLetter letter = findByIdOptional(id).orElseThrow(() -> unknown(id));
        String topic = letter.view().topic();
        if (topic == null || !Topics.ALL.contains(topic)) {
            throw Refusal.conflict("dead letter " + id + " does not name one of our topics as its source");
        }
        outbox.add(topic, letter.view().key(), payload(id));
        letter.resent();
        return letter.view();
    }

    private static Refusal unknown(long id) {
        return Refusal.notFound("there is no dead letter " + id);
    }
}
