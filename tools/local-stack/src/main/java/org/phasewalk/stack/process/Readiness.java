package org.phasewalk.stack.process;

import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;

/** How a server shows that it is ready. */
public sealed interface Readiness {
    /** It prints a line that contains this text. */
    record Prints(String text) implements Readiness {}

    /** It answers 200 at this address. */
    record Answers(URI address) implements Readiness {
        boolean now() {
            try {
                HttpURLConnection connection =
                        (HttpURLConnection) address.toURL().openConnection(Proxy.NO_PROXY);
                connection.setConnectTimeout(1000);
                connection.setReadTimeout(5000);
                try {
                    return connection.getResponseCode() == HttpURLConnection.HTTP_OK;
                } finally {
                    connection.disconnect();
                }
            } catch (IOException e) {
                return false;
            }
        }
    }
}
