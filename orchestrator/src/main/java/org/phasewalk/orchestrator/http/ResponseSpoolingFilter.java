package org.phasewalk.orchestrator.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectWriter;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.core.MediaType;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.apache.commons.io.IOUtils;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;
import org.jboss.resteasy.reactive.server.core.ResteasyReactiveRequestContext;
import org.jboss.resteasy.reactive.server.spi.ResteasyReactiveContainerRequestContext;
import org.jspecify.annotations.Nullable;

/**
 * Serialises every response before any of it is sent, and moves a large one to a temporary file. Quarkus would
 * otherwise keep a worker thread, and the whole response on the heap, for as long as a client took to read it.
 */
public class ResponseSpoolingFilter {
    private static final int MAX_BYTES_IN_MEMORY = 512 << 10;

    private final SpoolFiles files;
    private final ObjectWriter json;

    ResponseSpoolingFilter(SpoolFiles files, ObjectMapper mapper) {
        this.files = files;
        json = mapper.writer().without(JsonGenerator.Feature.AUTO_CLOSE_TARGET);
    }

    @ServerResponseFilter
    public void spool(ContainerResponseContext response, ResteasyReactiveContainerRequestContext request)
            throws IOException {
        var call = (ResteasyReactiveRequestContext) request.getServerRequestContext();
        Object entity = response.getEntity();
        if (entity == null || entity instanceof ChunkedBody || call.getMethod().equals(HttpMethod.HEAD)) {
            return;
        }
        Buffer buffer = new Buffer(call);
        if (entity instanceof byte[] bytes) {
            buffer.write(bytes);
        } else if (entity instanceof String text) {
            buffer.write(text.getBytes(UTF_8));
        } else if (entity instanceof InputStream stream) {
            try (stream) {
                stream.transferTo(buffer);
            }
        } else if (isJson(response.getMediaType())) {
            json.writeValue(buffer, entity);
        } else {
            return;
        }
        response.setEntity(buffer.finish());
        // The call would otherwise keep what the resource method returned until the client had gone.
        call.setResult(null);
    }

    private static boolean isJson(@Nullable MediaType type) {
        return type != null && type.getSubtype().endsWith("json");
    }

    /** Collects a response in memory, and goes on in a file once it is large. */
    private final class Buffer extends OutputStream {
        private final ResteasyReactiveRequestContext call;
        private final ByteArrayOutputStream memory = new ByteArrayOutputStream();
        private OutputStream target = memory;
        private SpoolFiles.@Nullable SpoolFile file;

        Buffer(ResteasyReactiveRequestContext call) {
            this.call = call;
        }

        @Override
        public void write(int value) throws IOException {
            write(new byte[] {(byte) value});
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            if (file == null && memory.size() + length > MAX_BYTES_IN_MEMORY) {
                SpoolFiles.SpoolFile opened = files.open();
                call.registerCompletionCallback(failure -> IOUtils.closeQuietly(opened));
                file = opened;
                target = opened.output();
                memory.writeTo(target);
            }
            // A channel copies each write to a native buffer of the same size, and keeps that for the thread's life.
            for (int done = 0; done < length; done += IOUtils.DEFAULT_BUFFER_SIZE) {
                target.write(bytes, offset + done, Math.min(IOUtils.DEFAULT_BUFFER_SIZE, length - done));
            }
        }

        /** The entity to send: the bytes themselves, or a {@link ChunkedBody} that reads the file. */
        Object finish() throws IOException {
            target.flush();
            return file == null ? memory.toByteArray() : body(file);
        }
    }

    private static ChunkedBody body(SpoolFiles.SpoolFile file) {
        return () -> {
            byte[] chunk = file.read();
            return chunk.length == 0 ? null : chunk;
        };
    }
}
