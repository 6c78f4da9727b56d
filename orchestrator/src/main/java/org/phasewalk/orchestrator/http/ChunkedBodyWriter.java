package org.phasewalk.orchestrator.http;

import io.quarkus.logging.Log;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import io.smallrye.mutiny.unchecked.Unchecked;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServerResponse;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.ext.Provider;
import java.io.OutputStream;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import java.time.Duration;
import java.util.Optional;
import org.jboss.resteasy.reactive.server.core.ResteasyReactiveRequestContext;
import org.jboss.resteasy.reactive.server.spi.ResteasyReactiveResourceInfo;
import org.jboss.resteasy.reactive.server.spi.ServerMessageBodyWriter;
import org.jboss.resteasy.reactive.server.spi.ServerRequestContext;

/** Sends a {@link ChunkedBody}. While a client is slow, it occupies one chunk of heap and no thread. */
@Provider
public class ChunkedBodyWriter implements ServerMessageBodyWriter<ChunkedBody> {
    /** A client that takes no chunk for this long is disconnected. */
    private static final Duration MAX_STALL = Duration.ofMinutes(5);

    private static final Duration POLL_INTERVAL = Duration.ofMillis(20);

    @Override
    public void writeResponse(ChunkedBody body, Type type, ServerRequestContext context) {
        ResteasyReactiveRequestContext call = (ResteasyReactiveRequestContext) context;
        HttpServerResponse response = call.serverRequest().unwrap(HttpServerResponse.class);
        call.suspend();
        Multi.createBy()
                .repeating()
                .uni(() -> sendNext(body, response))
                .until(hasEnded -> hasEnded)
                .collect()
                .last()
                .eventually(Unchecked.supplier(() -> {
                    body.close();
                    return Uni.createFrom().voidItem();
                })::get)
                .subscribe()
                .with(ended -> call.resume(), failure -> abort(call, response, failure));
    }

    /** Completes when the socket has taken the chunk, and says whether the body has ended. */
    private static Uni<Boolean> sendNext(ChunkedBody body, HttpServerResponse response) {
        return Uni.createFrom()
                .item(Unchecked.supplier(() -> Optional.ofNullable(body.next())))
                .runSubscriptionOn(Infrastructure.getDefaultWorkerPool())
                .chain(chunk -> chunk.map(bytes -> write(bytes, response).replaceWith(false))
                        .orElseGet(() -> whenSent(response.end()).replaceWith(true)));
    }

    private static Uni<Void> write(byte[] chunk, HttpServerResponse response) {
        if (!response.headWritten()) {
            response.setChunked(true);
        }
        Uni<Void> written = whenSent(response.write(Buffer.buffer(chunk)));
        return chunk.length > 0 ? written : written.onItem().delayIt().by(POLL_INTERVAL);
    }

    private static Uni<Void> whenSent(io.vertx.core.Future<Void> write) {
        return Uni.createFrom()
                .completionStage(write.toCompletionStage())
                .ifNoItem()
                .after(MAX_STALL)
                .fail();
    }

    private static void abort(ResteasyReactiveRequestContext call, HttpServerResponse response, Throwable failure) {
        if (!response.headWritten()) {
            call.resume(failure);
            return;
        }
        Log.infof("A response was cut short: %s", failure);
        // Ending the response normally would pass a part of the body off as the whole.
        response.reset();
        call.resume();
    }

    @Override
    public boolean isWriteable(Class<?> type, Type generic, ResteasyReactiveResourceInfo route, MediaType media) {
        return ChunkedBody.class.isAssignableFrom(type);
    }

    @Override
    public boolean isWriteable(Class<?> type, Type generic, Annotation[] annotations, MediaType media) {
        return ChunkedBody.class.isAssignableFrom(type);
    }

    @Override
    public void writeTo(
            ChunkedBody body,
            Class<?> type,
            Type generic,
            Annotation[] annotations,
            MediaType media,
            MultivaluedMap<String, Object> headers,
            OutputStream out) {
        // Quarkus calls this only where a WriterInterceptor is registered, and it would tie a thread to the client.
        throw new UnsupportedOperationException("a chunked body cannot pass through a WriterInterceptor");
    }
}
