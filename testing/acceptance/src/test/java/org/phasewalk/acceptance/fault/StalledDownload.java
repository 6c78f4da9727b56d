package org.phasewalk.acceptance.fault;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import org.phasewalk.rig.Api;

/** A client that asks for a path and then reads nothing until it is told to. */
final class StalledDownload implements AutoCloseable {
    private final Socket socket = new Socket();

    StalledDownload(Api api, String path) throws IOException {
        socket.setReceiveBufferSize(4096);
        socket.setSoTimeout((int) Api.TIMEOUT.toMillis());
        socket.connect(
                new InetSocketAddress(api.server().getHost(), api.server().getPort()));
        // Under HTTP/1.0 the body is not cut into chunks, and ends with the connection.
        socket.getOutputStream().write(("GET " + path + " HTTP/1.0\r\nHost: localhost\r\n\r\n").getBytes(US_ASCII));
    }

    /** Reads the response's head and no more, and gives its status. */
    int status() throws IOException {
        StringBuilder head = new StringBuilder();
        while (head.indexOf("\r\n\r\n") < 0) {
            head.append((char) socket.getInputStream().readNBytes(1)[0]);
        }
        return Integer.parseInt(head.toString().split(" ", -1)[1]);
    }

    /** Reads on to the end, after {@link #status}. */
    byte[] body() throws IOException {
        return socket.getInputStream().readAllBytes();
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }
}
